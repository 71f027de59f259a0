/** Exact gradients, priors and the posterior's normal approximation. Nothing here knows a model. */
@NullMarked
package org.scute.numerics.inference;

import org.jspecify.annotations.NullMarked;
