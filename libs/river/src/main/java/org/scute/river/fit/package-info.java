/** From a river's records to its posterior, and the checks of that. */
@NullMarked
package org.scute.river.fit;

import org.jspecify.annotations.NullMarked;
