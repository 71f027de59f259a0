/** Fish that several waters have met. */
@NullMarked
package org.scute.demography.exchange;

import org.jspecify.annotations.NullMarked;
