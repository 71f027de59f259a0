/** The records of a forecast, and the two ways to ask for one: {@code Forecaster} and {@code WhatIf}. The packages below do the work, and are no part of the public interface. */
@NullMarked
package org.scute.projection.forecast;

import org.jspecify.annotations.NullMarked;
