/** Trials of harvest rules in closed loop, on the draws of a population's own fit. */
@NullMarked
package org.scute.projection.forecast.trial;

import org.jspecify.annotations.NullMarked;
