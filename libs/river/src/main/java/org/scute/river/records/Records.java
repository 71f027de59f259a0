package org.scute.river.records;

import java.util.List;
import org.scute.events.Yearlings;
import org.scute.numerics.Finding;
import org.scute.numerics.inference.Grid;
import org.scute.river.management.Removals;

/**
 * All that a river's fit rests on, reduced to what the model reads. It names no fish and no place.
 *
 * @param surveyedShare the share of the adults that ever use the surveyed waters. The model holds only those, so it
 *     takes that share of the fish that were stocked or killed
 * @param hours by season, those of netting; 0 where they are unknown
 * @param followed the fish with transmitters that have no history in the survey
 * @param findings those that came of reading the records
 */
public record Records(
        Survey survey,
        double surveyedShare,
        boolean shareSet,
        List<Yearlings> stocked,
        Removals removals,
        List<CountSeries> counts,
        List<Double> hours,
        List<Transmitter> followed,
        List<AgedFish> aged,
        List<Finding> findings) {
    public static final int MOST_SEASONS = 80;

    private static final int LARGE_SEASONS = 35;
    private static final int LARGE_HISTORIES = 8000;

    /** Where nothing gives the river's size, the search starts from this many adults. */
    private static final double ANY_ADULTS = 1000;

    /** Whether its fit may take more than a second or two. */
    public boolean large() {
        return survey.seasons() > LARGE_SEASONS || survey.histories().size() > LARGE_HISTORIES;
    }

    public int lastSeason() {
        return survey.firstSeason() + survey.seasons() - 1;
    }

    /** The last season with a capture or a count. */
    public int lastSurvey() {
        int counted = counts.stream()
                .flatMap(series -> series.points().stream())
                .mapToInt(CountSeries.Point::year)
                .max()
                .orElse(0);
        return survey.histories().stream()
                .mapToInt(group -> survey.firstSeason() + group.history().last().season())
                .reduce(counted, Math::max);
    }

    public boolean hasCensus() {
        return counts.stream().anyMatch(CountSeries::census);
    }

    /** Whether counts give the trend, with too few fish followed by tag or transmitter to measure survival. */
    public boolean restsOnCounts() {
        return !counts.isEmpty()
                && followed.isEmpty()
                && !survey.listening().contains(true)
                && survey.laterRecaptures() < 20;
    }

    /** Whether indices alone give a trend, but no number. */
    public boolean relative() {
        return survey.histories().isEmpty() && !hasCensus();
    }

    /** A rough number of adults, on which the widest priors are centred. */
    public double usualAdults() {
        return counts.stream()
                .filter(CountSeries::census)
                .mapToDouble(series -> Math.exp(series.meanLog()) + 1)
                .max()
                .orElse(survey.histories().isEmpty() ? ANY_ADULTS : 10 * survey.usualCatch());
    }

    /** With more seasons at its end, of which nothing is known but that the reported deaths go on. */
    public Records extended(int seasons) {
        return new Records(
                survey.extended(seasons),
                surveyedShare,
                shareSet,
                stocked,
                removals.extended(seasons),
                counts,
                Grid.padded(hours, seasons, 0.0),
                followed,
                aged,
                findings);
    }

    public Records with(Removals others) {
        return new Records(survey, surveyedShare, shareSet, stocked, others, counts, hours, followed, aged, findings);
    }
}
