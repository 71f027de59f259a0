/** What a manager should know before acting on a forecast. */
@NullMarked
package org.scute.projection.forecast.findings;

import org.jspecify.annotations.NullMarked;
