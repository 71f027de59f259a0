/** The quota of a forecast, and its reason. The rules themselves are in {@code org.scute.river.management}. */
@NullMarked
package org.scute.projection.forecast.quota;

import org.jspecify.annotations.NullMarked;
