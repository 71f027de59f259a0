package org.scute.events;

import java.util.List;
import java.util.function.UnaryOperator;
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
 * @param relative whether indices alone gave a trend but no number. In vital rates the last season's adults are then 1,
 *     and in a forecast they are those that are set or assumed
 * @param hatcheryAdults those of the adults that were stocked; empty where none were
 * @param lastSurvey the last season that measured the stock: a harvest or a stocking is no survey. Null, like {@code
 *     spawningRun}, in a fit made by a release that had none
 * @param spawningRun whether the nets catch only fish that have come to spawn, as set or as the fit decided
 * @param harvestRate the share of the legal fish that was taken after each season's survey; empty where no harvest and no
 *     rate of reporting is known
 * @param legalFish the fish of that year's legal size; empty with no fishery
 * @param reporting by reward; empty with no returns, and where {@code harvestRate} is
 * @param returns each year's returns and harvest beside the fit; empty with no returns
 * @param sampling null in a quick fit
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
        boolean relative,
        List<Year> hatcheryAdults,
        List<Series> series,
        Checks checks,
        @Nullable Integer lastSurvey,
        @Nullable Boolean spawningRun,
        @Nullable List<Year> harvestRate,
        @Nullable List<Year> legalFish,
        @Nullable List<Reporting> reporting,
        @Nullable List<Fished> returns,
        @Nullable Sampling sampling) {

    /** @deprecated It lacks {@code lastSurvey} and the components after it. */
    @Deprecated
    public Fit(
            List<Year> adults,
            List<Year> juveniles,
            List<Year> recruits,
            Estimate survival,
            List<Interval> yearsBetweenSpawnings,
            Estimate tagLoss,
            Estimate immigrants,
            Estimate visitors,
            boolean surveyedWatersOnly,
            boolean relative,
            List<Year> hatcheryAdults,
            List<Series> series,
            Checks checks) {
        this(
                adults,
                juveniles,
                recruits,
                survival,
                yearsBetweenSpawnings,
                tagLoss,
                immigrants,
                visitors,
                surveyedWatersOnly,
                relative,
                hatcheryAdults,
                series,
                checks,
                null,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    /** The same, with every number of fish multiplied. */
    public Fit scaledBy(double multiple) {
        UnaryOperator<List<Year>> scale = years -> years.stream()
                .map(row ->
                        new Year(row.year, row.estimate * multiple, null, row.lower * multiple, row.upper * multiple))
                .toList();
        return new Fit(
                scale.apply(adults),
                scale.apply(juveniles),
                scale.apply(recruits),
                survival,
                yearsBetweenSpawnings,
                tagLoss,
                immigrants.times(multiple),
                visitors,
                surveyedWatersOnly,
                relative,
                scale.apply(hatcheryAdults),
                series,
                checks,
                lastSurvey,
                spawningRun,
                harvestRate,
                legalFish == null ? null : scale.apply(legalFish),
                reporting,
                returns,
                sampling);
    }

    public Fit withSeries(List<Series> others) {
        return with(others, checks, lastSurvey);
    }

    /** The same, with the last season that measured the stock. */
    public Fit withLastSurvey(int season) {
        return with(series, checks, season);
    }

    /** The same, but not passing its checks. */
    public Fit failed() {
        return with(
                series,
                new Checks(
                        false,
                        checks.converged,
                        checks.startsAgree,
                        checks.dispersion,
                        checks.widening,
                        checks.bySeason,
                        checks.bySize,
                        checks.unmoved,
                        checks.results),
                lastSurvey);
    }

    private Fit with(List<Series> otherSeries, Checks otherChecks, @Nullable Integer otherLastSurvey) {
        return new Fit(
                adults,
                juveniles,
                recruits,
                survival,
                yearsBetweenSpawnings,
                tagLoss,
                immigrants,
                visitors,
                surveyedWatersOnly,
                relative,
                hatcheryAdults,
                otherSeries,
                otherChecks,
                otherLastSurvey,
                spawningRun,
                harvestRate,
                legalFish,
                reporting,
                returns,
                sampling);
    }

    /**
     * The share of the tags that anglers report.
     *
     * @param reward 0 for none
     */
    public record Reporting(
            double reward, double estimate, @Nullable Double se, double lower, double upper) {}

    /**
     * One season's fishing.
     *
     * @param returns the first report of each fish that the fit follows
     * @param harvested null where none is on record
     * @param fittedHarvest one on record times a multiple that all years share, or else what the returns imply; null where the records do not measure it
     */
    public record Fished(
            int year,
            Tally returns,
            @Nullable Double harvested,
            @Nullable Double fittedHarvest) {}

    /**
     * A series of counts beside the fit.
     *
     * @param agrees false where the counts lie to one side of the fit, or drift from it
     * @param age that of the fish, in an index of year classes
     * @param withinReach true for a catch per hour, which is of all the fish that the nets can take, whatever {@code of} says
     */
    public record Series(
            String name,
            Counts.Of of,
            Counts.Scale scale,
            boolean agrees,
            List<Counted> counts,
            @Nullable Integer age,
            @Nullable Boolean withinReach) {
        /** @deprecated It lacks {@code age} and {@code withinReach}. */
        @Deprecated
        public Series(String name, Counts.Of of, Counts.Scale scale, boolean agrees, List<Counted> counts) {
            this(name, of, scale, agrees, counts, null, null);
        }
    }

    /** @param expected the count that the fit expects, in the series' own units */
    public record Counted(int year, double count, @Nullable Double se, double expected) {}

    /** A median and its 95% limits. */
    public record Year(int year, double estimate, @Nullable Double se, double lower, double upper) {}

    /**
     * The years between a fish's visits to the nets, which on a spawning run are its spawnings.
     *
     * @param sex null where the model has no sexes
     */
    public record Interval(Capture.@Nullable Sex sex, Estimate years) {}

    /**
     * @param passed whether the searches converged and agree, and the captures and counts are as the fit expects
     * @param converged whether the search ended at a small gradient
     * @param startsAgree whether a search from a second start found the same river, or a clearly worse one
     * @param dispersion Pearson's χ² of the captures below, for each degree of freedom; near 1 in a good fit, and 0 with no captures
     * @param widening the multiple by which the limits were widened for the records' scatter
     * @param unmoved the parameters that the data hardly moved from their priors
     * @param results every check that was made; null in a fit made by a release that had none
     */
    public record Checks(
            boolean passed,
            boolean converged,
            boolean startsAgree,
            double dispersion,
            double widening,
            List<SeasonCatch> bySeason,
            List<SizeCatch> bySize,
            List<String> unmoved,
            @Nullable List<Check> results) {

        /** @deprecated It lacks {@code results}. */
        @Deprecated
        public Checks(
                boolean passed,
                boolean converged,
                boolean startsAgree,
                double dispersion,
                double widening,
                List<SeasonCatch> bySeason,
                List<SizeCatch> bySize,
                List<String> unmoved) {
            this(passed, converged, startsAgree, dispersion, widening, bySeason, bySize, unmoved, null);
        }
    }

    /**
     * One check of a fit. A failure is also a serious finding, with the same code and message.
     *
     * @param message a sentence with its figures, and for a failure what would mend it
     */
    public record Check(String code, boolean passed, String message) {}

    /**
     * How well a sampler's chains explored the posterior.
     *
     * @param divergences the draws whose path left the posterior, where it curves too sharply for the step
     * @param worstRhat the greatest disagreement between the chains, of all that is reported; 1 where there is none
     * @param leastEffectiveDraws the independent draws that the chains are worth, for the quantity that has fewest
     * @param effectiveDrawsOfAdults the same for the last season's adults
     */
    public record Sampling(
            int draws, int divergences, double worstRhat, double leastEffectiveDraws, double effectiveDrawsOfAdults) {}

    public record SeasonCatch(int year, Tally firstCaptures, Tally recaptures) {}

    /** @param fromMm the class's smallest length */
    public record SizeCatch(double fromMm, Tally firstCaptures, Tally recaptures) {}

    public record Tally(double observed, double expected) {}
}
