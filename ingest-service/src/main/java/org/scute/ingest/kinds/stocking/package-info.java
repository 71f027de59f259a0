/** Releases of hatchery fish. */
@NullMarked
package org.scute.ingest.kinds.stocking;

import org.jspecify.annotations.NullMarked;
