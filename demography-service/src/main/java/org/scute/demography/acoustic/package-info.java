/** Joins acoustic detections to the fish that bore the transmitters. */
@NullMarked
package org.scute.demography.acoustic;

import org.jspecify.annotations.NullMarked;
