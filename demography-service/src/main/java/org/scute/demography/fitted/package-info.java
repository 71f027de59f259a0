/**
 * The fitted model: a Jolly-Seber model with size classes. {@link org.scute.demography.fitted.RiverFit} is the way in,
 * and docs/fitted-model.md gives the model and the reason for each prior.
 *
 * <p>Indices: x is a sex, t and u are seasons, j and k size classes, c a catchability, and a the years since a fish was
 * last present. Sizes are shares of the adult length.
 */
@NullMarked
package org.scute.demography.fitted;

import org.jspecify.annotations.NullMarked;
