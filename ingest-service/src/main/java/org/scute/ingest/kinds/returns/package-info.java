/** Tags that anglers reported. */
@NullMarked
package org.scute.ingest.kinds.returns;

import org.jspecify.annotations.NullMarked;
