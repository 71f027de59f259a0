package org.scute.demography.fitted;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.scute.demography.fish.Fish;
import org.scute.events.Yearlings;
import org.scute.numerics.Finding;
import org.scute.numerics.Refusal;
import org.scute.numerics.Require;

/**
 * All that a river's fit rests on, reduced to what the model reads. It names no fish and no place.
 *
 * @param surveyedShare the share of the adults that ever use the surveyed waters. The model holds only those, so it
 *     takes that share of the fish that were stocked or killed
 * @param removed by season, the adults reported dead apart from the captures
 * @param findings those that came of reading the records
 */
public record Evidence(
        Survey survey,
        double surveyedShare,
        boolean shareSet,
        List<Yearlings> stocked,
        List<Double> removed,
        List<Finding> findings) {
    public static final int MOST_SEASONS = 80;

    /** Seasons squared, times classes and states, is about what one evaluation costs. */
    private static final int LARGE_SEASONS = 35;

    private static final int LARGE_HISTORIES = 8000;

    private static final String NO_RECAPTURE =
            "No fish of at least 0.7 of the adult length has been caught again in a later season, so there is nothing to fit. Send captures of tagged fish, with their lengths, from several seasons.";

    /** @throws Refusal where there is nothing to fit */
    public static Evidence of(RiverRecords records) {
        List<Finding> findings = new ArrayList<>();
        Survey survey = survey(records, findings);
        double share = records.surveyedShare() == null ? 1 : records.surveyedShare();
        return new Evidence(
                survey,
                share,
                records.surveyedShare() != null,
                records.stocked().stream()
                        .map(one -> new Yearlings(one.yearClass(), one.fish() * share))
                        .toList(),
                IntStream.range(0, survey.seasons())
                        .mapToObj(t -> share
                                * records.deathsElsewhere().stream()
                                        .filter(deaths -> deaths.year() == survey.firstSeason() + t)
                                        .mapToDouble(deaths -> deaths.fish())
                                        .sum())
                        .toList(),
                List.copyOf(findings));
    }

    /** Whether its fit may take more than a second or two. */
    public boolean large() {
        return survey.seasons() > LARGE_SEASONS || survey.histories().size() > LARGE_HISTORIES;
    }

    private static Survey survey(RiverRecords records, List<Finding> findings) {
        List<Fish> all = SurveyReader.caughtHere(records.fish(), 0);
        IntSummaryStatistics years = years(all);
        List<Fish> fish = SurveyReader.caughtHere(all, years.getCount() == 0 ? 0 : years.getMax() - MOST_SEASONS + 1);
        Require.that(fish.stream().anyMatch(one -> one.years().size() > 1), NO_RECAPTURE);
        int first = years(fish).getMin();
        if (first > years.getMin()) {
            findings.add(Finding.note(
                    "old-seasons-left-out",
                    "The fit holds at most %s seasons, so it leaves out the captures before %s."
                            .formatted(MOST_SEASONS, first)));
        }
        var survey = SurveyReader.read(fish, first, years.getMax() - first + 1, records.adultMm());
        int recaptures = survey.histories().stream()
                .mapToInt(group -> group.fish() * (group.history().encounters().size() - 1))
                .sum();
        Require.that(recaptures > 0, NO_RECAPTURE);
        findings.addAll(SurveyFindings.of(survey, recaptures));
        return survey;
    }

    private static IntSummaryStatistics years(List<Fish> fish) {
        return fish.stream()
                .flatMap(one -> one.years().stream())
                .mapToInt(Integer::intValue)
                .summaryStatistics();
    }
}
