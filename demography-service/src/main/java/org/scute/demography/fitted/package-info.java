/**
 * The fitted model: a Jolly-Seber model with size classes. {@link org.scute.demography.fitted.RiverFit} is the way in,
 * and docs/fitted-model.md gives the model and the reason for each prior.
 */
@NullMarked
package org.scute.demography.fitted;

import org.jspecify.annotations.NullMarked;
