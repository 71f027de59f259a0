/** The captures of a survey: a Jolly-Seber model with size classes. */
@NullMarked
package org.scute.river.observation.capture;

import org.jspecify.annotations.NullMarked;
