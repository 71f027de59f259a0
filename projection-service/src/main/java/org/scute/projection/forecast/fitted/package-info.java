/** Carries the draws of a fitted river forward, and takes a manager's answers from those runs. */
@NullMarked
package org.scute.projection.forecast.fitted;

import org.jspecify.annotations.NullMarked;
