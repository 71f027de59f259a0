/** Harvest returns. */
@NullMarked
package org.scute.ingest.kinds.harvest;

import org.jspecify.annotations.NullMarked;
