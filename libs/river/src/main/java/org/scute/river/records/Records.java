package org.scute.river.records;

import java.util.List;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.events.Fit;
import org.scute.events.PopulationSettings;
import org.scute.events.PriorRange;
import org.scute.events.Yearlings;
import org.scute.numerics.Finding;
import org.scute.river.management.Removals;

/**
 * All that a river's fit rests on. It names no fish and no place.
 *
 * @param stocked the releases that have been made
 * @param hours by season, those of netting; 0 where they are unknown. It may end before the seasons do
 * @param transmitters the fish with one that have no history in the survey
 * @param elsewhere the tagged fish, with those that were met in other waters; empty where none was
 * @param young the indices of year classes, which are not among the counts
 * @param findings those that came of reading the records
 * @param checks those that were made in reading them
 */
public record Records(
        Settings settings,
        Survey survey,
        List<Yearlings> stocked,
        Removals removals,
        List<CountSeries> counts,
        List<Double> hours,
        List<Transmitter> transmitters,
        List<AgedFish> aged,
        TagReturns returns,
        List<Batch> elsewhere,
        List<CountSeries> young,
        List<Finding> findings,
        List<Fit.Check> checks) {
    public static final int MOST_SEASONS = 80;

    private static final int LARGE_SEASONS = 35;
    private static final int LARGE_HISTORIES = 8000;

    /** Where nothing gives the river's size, the search starts from this many adults. */
    private static final double ANY_ADULTS = 1000;

    /**
     * What the agency has said of its river. Each is null where it has not.
     *
     * @param surveyedShare the share of the adults that ever use the surveyed waters
     * @param spawningRun whether the nets meet only fish that have come to spawn
     * @param spawningPeriodicity the years between a female's spawnings
     * @param fullReward the least reward at which nine tags in ten or more are reported
     * @param reportingRate that of the tags with the least reward
     * @param gearChanges the seasons from which the nets are new ones
     */
    public record Settings(
            @Nullable Double surveyedShare,
            @Nullable Boolean spawningRun,
            @Nullable Double spawningPeriodicity,
            @Nullable Double fullReward,
            PopulationSettings.@Nullable ReportingRate reportingRate,
            @Nullable SortedMap<String, PriorRange> priors,
            List<Integer> gearChanges) {
        public static final Settings NONE = new Settings(null, null, null, null, null, null, List.of());

        /** How many of the changes of gear that are set had come by a season. Seasons with the same number had the same nets. */
        public int netsIn(int year) {
            return (int) gearChanges.stream().filter(change -> change <= year).count();
        }

        /** Whether the share that is reported is known for any of these tags. */
        public boolean knowsReporting(TagReturns returns) {
            return returns.any()
                    && (reportingRate != null || returns.rewards().stream().anyMatch(this::isFull));
        }

        public boolean isFull(double reward) {
            return fullReward != null && reward >= fullReward;
        }
    }

    /** Whether its fit may take more than a second or two. */
    public boolean large() {
        return survey.seasons() > LARGE_SEASONS || survey.histories().size() > LARGE_HISTORIES;
    }

    /** The last season in which fish were caught, heard or counted. A harvest or a stocking is no survey. */
    public int lastSurvey() {
        return Stream.of(
                        counts.stream()
                                .flatMap(series -> series.points().stream())
                                .map(CountSeries.Point::year),
                        transmitters.stream().map(Transmitter::lastKnownAlive),
                        survey.histories().stream()
                                .map(group -> survey.firstSeason()
                                        + group.history().last().season()))
                .flatMap(years -> years)
                .reduce(survey.firstSeason(), Math::max);
    }

    public boolean hasCensus() {
        return counts.stream().anyMatch(CountSeries::census);
    }

    /** Whether indices alone give a trend, but no number. */
    public boolean relative() {
        return !survey.netted() && !hasCensus();
    }

    /** A rough number of adults, on which the widest priors are centred. */
    public double roughAdults() {
        return counts.stream()
                .filter(CountSeries::census)
                .mapToDouble(series -> series.usualCount() + 1)
                .max()
                .orElse(survey.netted() ? 10 * Math.max(survey.usualCatch(), removals.usual()) : ANY_ADULTS);
    }

    /** With more seasons at its end, of which nothing is known but that the reported deaths go on. */
    public Records extended(int seasons) {
        return with(survey.extended(seasons), counts);
    }

    public Records with(Survey other, List<CountSeries> otherCounts) {
        return new Records(
                settings,
                other,
                stocked,
                removals,
                otherCounts,
                hours,
                transmitters,
                aged,
                returns,
                elsewhere,
                young,
                findings,
                checks);
    }

    public Records with(Removals others) {
        return new Records(
                settings,
                survey,
                stocked,
                others,
                counts,
                hours,
                transmitters,
                aged,
                returns,
                elsewhere,
                young,
                findings,
                checks);
    }

    public Records with(Settings otherSettings, TagReturns otherReturns, List<CountSeries> otherYoung) {
        return new Records(
                otherSettings,
                survey,
                stocked,
                removals,
                counts,
                hours,
                transmitters,
                aged,
                otherReturns,
                elsewhere,
                otherYoung,
                findings,
                checks);
    }

    public Records withoutReturns() {
        return with(settings, TagReturns.NONE, young);
    }
}
