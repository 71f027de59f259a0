/** Chooses what a forecast rests on: the life history, the trend, today's adults and the targets. */
@NullMarked
package org.scute.projection.forecast.inputs;

import org.jspecify.annotations.NullMarked;
