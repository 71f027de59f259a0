/** What other agencies may see of a file: only what is known to give no place away. */
@NullMarked
package org.scute.ingest.privacy;

import org.jspecify.annotations.NullMarked;
