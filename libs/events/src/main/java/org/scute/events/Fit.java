package org.scute.events;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scute.numerics.Estimate;

/**
 * What the fitted model says of a river's past, and how well it fits.
 *
 * @param juveniles those of at least 0.7 of the adult length
 * @param recruits the fish that reach 0.7 of the adult length, wild and stocked
 * @param survival of adults in a usual year, from natural causes and deaths that nobody reported
 * @param tagLoss a tagged fish's yearly chance of losing every tag
 * @param immigrants the adults that join for good each year
 * @param visitors the adults that come for one season, for each of the river's own that is present
 * @param surveyedWatersOnly whether the numbers are of the fish that use the surveyed waters, since surveyedShare is unset
 */
public record Fit(
        List<Year> adults,
        List<Year> juveniles,
        List<Year> recruits,
        Estimate survival,
        List<Interval> yearsBetweenSpawnings,
        Estimate tagLoss,
        Estimate immigrants,
        Estimate visitors,
        boolean surveyedWatersOnly,
        Checks checks) {

    /** A median and its 95% limits. */
    public record Year(int year, double estimate, @Nullable Double se, double lower, double upper) {}

    /**
     * The years between a fish's visits to the nets, which on a spawning run are its spawnings.
     *
     * @param sex null where the model has no sexes
     */
    public record Interval(Capture.@Nullable Sex sex, Estimate years) {}

    /**
     * @param passed whether the searches converged and agree, and the captures are as the fit expects
     * @param converged whether the search ended at a small gradient
     * @param startsAgree whether a search from a second start found the same river, or a clearly worse one
     * @param dispersion Pearson's χ² of the captures below, for each degree of freedom; near 1 in a good fit
     * @param widening the multiple by which a poor fit has widened the limits
     * @param unmoved the parameters that the data hardly moved from their priors
     */
    public record Checks(
            boolean passed,
            boolean converged,
            boolean startsAgree,
            double dispersion,
            double widening,
            List<SeasonCatch> bySeason,
            List<SizeCatch> bySize,
            List<String> unmoved) {}

    public record SeasonCatch(int year, Tally firstCaptures, Tally recaptures) {}

    /** @param fromMm the class's smallest length */
    public record SizeCatch(double fromMm, Tally firstCaptures, Tally recaptures) {}

    public record Tally(double observed, double expected) {}
}
