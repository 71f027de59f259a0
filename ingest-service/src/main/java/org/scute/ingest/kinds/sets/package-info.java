/** Nets that were set. */
@NullMarked
package org.scute.ingest.kinds.sets;

import org.jspecify.annotations.NullMarked;
