/** Work that takes seconds or minutes, run apart from the results that people wait for. Start at {@link SlowAnalysis}. */
@NullMarked
package org.scute.kit.slow;

import org.jspecify.annotations.NullMarked;
