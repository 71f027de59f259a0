/** Fish in the hand. */
@NullMarked
package org.scute.ingest.kinds.captures;

import org.jspecify.annotations.NullMarked;
