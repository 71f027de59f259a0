/** Turns a request's changes into a scenario, and answers the reverse question. */
@NullMarked
package org.scute.projection.forecast.whatif;

import org.jspecify.annotations.NullMarked;
