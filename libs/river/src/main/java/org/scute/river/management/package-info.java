/** What people take from a river. */
@NullMarked
package org.scute.river.management;

import org.jspecify.annotations.NullMarked;
