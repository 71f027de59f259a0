/** The fish: their state, their rates, and the one yearly step that the fit, the forecast and survey plans all take. */
@NullMarked
package org.scute.river.biology;

import org.jspecify.annotations.NullMarked;
