/** What the models share: repeated runs, a root finder, and figures in sentences. */
@NullMarked
package org.scute.projection.simulation;

import org.jspecify.annotations.NullMarked;
