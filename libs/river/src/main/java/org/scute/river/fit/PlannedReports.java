package org.scute.river.fit;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scute.events.Counts;
import org.scute.river.records.Batch;
import org.scute.river.records.Catches;
import org.scute.river.records.CountSeries;
import org.scute.river.records.History.Ending;
import org.scute.river.records.Records;
import org.scute.river.records.Survey;
import org.scute.river.records.TagReturns;

/** The tags and trawls of a plan, with nothing yet reported: a pattern from which a {@link Model} simulates them. */
final class PlannedReports {
    private static final int RECENT_SEASONS = 5;

    /** Where no full reward is set, any sum above the others serves. */
    private static final double ANY_FULL_REWARD = 1e6;

    private PlannedReports() {}

    static Records of(Records past, Planner.Plan plan) {
        Records.Settings set = past.settings();
        double full = requireNonNullElse(set.fullReward(), ANY_FULL_REWARD);
        return past.extended(plan.years())
                .with(
                        new Records.Settings(
                                set.surveyedShare(),
                                set.spawningRun(),
                                set.spawningPeriodicity(),
                                full,
                                set.reportingRate(),
                                set.priors(),
                                set.gearChanges()),
                        past.survey().netted() && (past.returns().any() || plan.rewardShare() != null)
                                ? tags(past, plan, full)
                                : TagReturns.NONE,
                        Stream.concat(
                                        past.young().stream(),
                                        Stream.ofNullable(plan.youngIndexCv())
                                                .map(error -> trawl(past.survey(), plan.years(), error)))
                                .toList());
    }

    /** As many new fish are tagged as in the latest seasons, times the plan's effort. Unless it says otherwise, as many bear a full reward. */
    private static TagReturns tags(Records past, Planner.Plan plan, double full) {
        Survey survey = past.survey();
        TagReturns before = past.returns();
        double[] caught = survey.caught();
        int[] recent = IntStream.iterate(caught.length - 1, t -> t >= 0, t -> t - 1)
                .filter(t -> caught[t] > 0)
                .limit(RECENT_SEASONS)
                .toArray();
        Catches tagged =
                Catches.asMeasured(survey).firstCaptures(history -> history.ending() == Ending.RELEASED_TAGGED);
        List<Batch> latest = before.batches().stream()
                .filter(batch -> batch.season() >= recent[recent.length - 1])
                .toList();
        double share = requireNonNullElse(
                plan.rewardShare(),
                latest.stream()
                                .filter(batch -> batch.reward() >= full)
                                .mapToDouble(Batch::released)
                                .sum()
                        / Math.max(
                                1, latest.stream().mapToDouble(Batch::released).sum()));
        double plain = before.rewards().stream()
                .filter(reward -> reward < full)
                .findFirst()
                .orElse(0.0);
        List<Batch> batches = new ArrayList<>(before.batches());
        for (int t = survey.seasons(); t < survey.seasons() + plan.years(); t++) {
            for (boolean rewarded : List.of(false, true)) {
                double part = plan.effort() * (rewarded ? share : 1 - share) / recent.length;
                double[][] fish = IntStream.range(0, survey.sexes())
                        .mapToObj(x -> IntStream.range(0, survey.classes().count())
                                .mapToDouble(j -> Math.rint(part
                                        * IntStream.of(recent)
                                                .mapToDouble(season -> tagged.of(season, x, j))
                                                .sum()))
                                .toArray())
                        .toArray(double[][]::new);
                batches.add(new Batch(t, rewarded ? full : plain, fish, List.of()));
            }
        }
        return new TagReturns(
                batches.stream().filter(batch -> batch.released() > 0).toList(),
                IntStream.range(0, survey.seasons() + plan.years())
                        .mapToObj(t -> t >= survey.seasons()
                                ? 1
                                : t < before.covered().size() ? before.covered().get(t) : 0.0)
                        .toList(),
                before.afterTagging());
    }

    private static CountSeries trawl(Survey survey, int years, double error) {
        return new CountSeries(
                "planned",
                Counts.Of.JUVENILES,
                Counts.Scale.INDEX,
                0,
                false,
                IntStream.rangeClosed(1, years)
                        .mapToObj(on -> new CountSeries.Point(survey.lastSeason() + on, 1, error))
                        .toList());
    }
}
