/** Maps of the bottom. */
@NullMarked
package org.scute.ingest.kinds.substrate;

import org.jspecify.annotations.NullMarked;
