/** Acoustic detections, reduced to the days on which each transmitter was heard at each station. */
@NullMarked
package org.scute.ingest.kinds.detections;

import org.jspecify.annotations.NullMarked;
