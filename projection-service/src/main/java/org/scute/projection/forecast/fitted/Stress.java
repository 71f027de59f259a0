package org.scute.projection.forecast.fitted;

import java.util.List;

/**
 * Something that goes wrong in a trial of rules, and of which no rule is told.
 *
 * @param young the multiple of the young that survive their first year, from the start
 * @param spared the share of all the fish that live through the trial's sixth year
 * @param bias the multiple of every estimate
 */
public record Stress(String code, String description, double young, double spared, double bias) {
    public static final Stress NONE = new Stress("none", "Nothing goes wrong.", 1, 1, 1);

    public static final List<Stress> ALL = List.of(
            new Stress("recruits-fail", "From the first year on, a quarter as many young survive.", 0.25, 1, 1),
            new Stress("die-off", "Four fish in ten die in the sixth year.", 1, 0.6, 1),
            new Stress("overestimate", "Every estimate of adults is half as high again as it would be.", 1, 1, 1.5));
}
