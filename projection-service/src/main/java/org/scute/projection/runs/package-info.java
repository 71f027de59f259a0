/** What is reported of a population's runs, and of its sensitivity. */
@NullMarked
package org.scute.projection.runs;

import org.jspecify.annotations.NullMarked;
