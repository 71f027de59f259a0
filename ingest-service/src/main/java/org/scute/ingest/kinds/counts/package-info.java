/** Yearly counts, such as by sonar. */
@NullMarked
package org.scute.ingest.kinds.counts;

import org.jspecify.annotations.NullMarked;
