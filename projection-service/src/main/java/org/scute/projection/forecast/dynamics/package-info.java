/** The models that move a population from year to year, and the simulation that runs any of them. */
@NullMarked
package org.scute.projection.forecast.dynamics;

import org.jspecify.annotations.NullMarked;
