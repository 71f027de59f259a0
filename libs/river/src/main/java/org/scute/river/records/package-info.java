/** What has been observed of a river, reduced to what the model reads. Nothing here names a fish or a place. */
@NullMarked
package org.scute.river.records;

import org.jspecify.annotations.NullMarked;
