/** What is usual for sturgeon and their surveys, in one table. */
@NullMarked
package org.scute.river.priors;

import org.jspecify.annotations.NullMarked;
