package org.scute.events;

import org.jspecify.annotations.Nullable;

/**
 * The harvest that allows no decline, in any of the next 20 years. The {@link Quota} is the advice on what to take.
 *
 * @param rate the share of today's adults that can be taken each year, reported deaths included
 * @param fishPerYear that share of today's adults; null where the data give a trend but no number
 * @param reason why no harvest is advised; always given where the rate is 0
 */
public record SafeHarvest(
        double rate, @Nullable Double fishPerYear, @Nullable String reason) {
    public static SafeHarvest none(String reason) {
        return new SafeHarvest(0, 0.0, reason);
    }
}
