package org.scute.demography.fitted;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.scute.events.Counts;
import org.scute.numerics.Finding;
import org.scute.river.records.CountSeries;
import org.scute.river.records.Records;
import org.scute.river.records.Survey;
import org.scute.river.records.TagReturns;

/** Where a survey is too thin to bear much weight. */
final class SurveyFindings {
    private static final int FEW_RECAPTURES = 20;

    private static final int LONG_GAP_YEARS = 5;

    private SurveyFindings() {}

    static List<Finding> of(Survey survey, List<CountSeries> counts) {
        List<Finding> findings = new ArrayList<>(ofCounts(counts));
        if (survey.histories().isEmpty()) {
            findings.add(
                    Finding.caution(
                            "counts-alone",
                            "The fit has no recaptures. The counts show the trend, but growth and recruits are what is usual for lake sturgeon, and so is survival unless transmitters show it. Captures of tagged fish would measure them."));
            return findings;
        }
        long recaptures = survey.laterRecaptures();
        if (recaptures < FEW_RECAPTURES) {
            findings.add(Finding.caution(
                    "few-recaptures",
                    "The fit has only %s in a later season, so it leans on what is usual for sturgeon. More seasons of tagging would narrow its limits."
                            .formatted(recaptures == 1 ? "one recapture" : recaptures + " recaptures")));
        }
        double[] caught = survey.caught();
        int lastNetted = caught.length;
        for (int t = 0; t < caught.length; t++) {
            if (caught[t] > 0) {
                if (t - lastNetted > LONG_GAP_YEARS) {
                    findings.add(Finding.note(
                            "survey-gap",
                            "Nothing was caught from %s to %s, so the fit infers those years from the ones around them."
                                    .formatted(survey.firstSeason() + lastNetted + 1, survey.firstSeason() + t - 1)));
                }
                lastNetted = t;
            }
        }
        return findings;
    }

    static List<Finding> ofReturns(TagReturns returns, Records.Settings settings) {
        return !returns.any() || settings.knowsReporting(returns)
                ? List.of()
                : List.of(
                        Finding.caution(
                                "reporting-unknown",
                                "No tag's rate of reporting is known, so the returns show survival and the course of the fishery, but not how many fish were taken. Set fullReward to a reward that some tags bear, or set reportingRate."));
    }

    /** An index that takes over from another with no year in common, as when a sonar is changed, starts afresh. */
    private static List<Finding> ofCounts(List<CountSeries> counts) {
        List<Finding> findings = new ArrayList<>();
        for (CountSeries series : counts) {
            int first = series.points().get(0).year();
            List<CountSeries> earlier = counts.stream()
                    .filter(other ->
                            other.of() == series.of() && other.points().get(0).year() < first)
                    .toList();
            if (!earlier.isEmpty()
                    && earlier.stream()
                            .allMatch(other -> other.from(first).points().isEmpty())) {
                findings.add(
                        Finding.caution(
                                "count-series-changed",
                                "The counts changed method in %s, with no year in common. %s A year of counting both ways would join them."
                                        .formatted(
                                                first,
                                                series.census()
                                                        ? "Each series is taken as a true census, so a change in the gear's reach would show as a change in the fish."
                                                        : "Each series has its own scale, so the step between them says nothing of the trend.")));
            }
            if (series.of() == Counts.Of.JUVENILES) {
                findings.add(
                        Finding.caution(
                                "juvenile-index-without-age",
                                "An index of juveniles has no age, so it is read as fish from 0.7 of the adult length up to it, in the same year. If it counts younger fish, send it again with a column of their age."));
            }
            if (series.points().stream().anyMatch(point -> point.count() == 0)) {
                findings.add(
                        Finding.note(
                                "count-of-zero",
                                "A count of zero is taken as a year in which no fish was seen. Leave a year out if nobody counted."));
            }
        }
        return findings;
    }

    /** A change of gear tells the fit something only where there was netting both before it and since. */
    static List<Finding> ofGearChanges(Survey survey, List<CountSeries> counts, Records.Settings settings) {
        double[] caught = survey.caught();
        IntSummaryStatistics netted = IntStream.concat(
                        IntStream.range(0, caught.length)
                                .filter(t -> caught[t] > 0)
                                .map(t -> survey.firstSeason() + t),
                        counts.stream()
                                .filter(CountSeries::ofNets)
                                .flatMap(series -> series.points().stream())
                                .mapToInt(CountSeries.Point::year))
                .summaryStatistics();
        return settings.gearChanges().stream()
                .filter(year -> year <= netted.getMin() || year > netted.getMax())
                .map(year -> Finding.caution(
                        "setting-unused",
                        "The change of gear in %s changes nothing, since the fit has no netting both before it and since."
                                .formatted(year)))
                .toList();
    }
}
