/** A class for each source of records. It gives its likelihood, and simulates its own records. */
@NullMarked
package org.scute.river.observation;

import org.jspecify.annotations.NullMarked;
