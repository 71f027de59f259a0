package org.scute.river.fit;

import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;
import org.scute.events.Counts;
import org.scute.numerics.inference.Grid;
import org.scute.numerics.inference.Values;
import org.scute.numerics.inference.Var;
import org.scute.river.observation.capture.Fieldwork;
import org.scute.river.observation.capture.SimulatedNetting;
import org.scute.river.priors.Prior;
import org.scute.river.records.CountSeries;
import org.scute.river.records.Records;
import org.scute.river.records.Survey;

/** Simulates, from a river's best fit, the survey that it has had and then a planned one. Counts and harvests stay as they were. */
public final class Planner {
    private static final int RECENT_SEASONS = 5;

    /**
     * @param effort a multiple of the mean of the last five seasons that were netted
     * @param doubleTags whether every fish is let go with two tags
     * @param transmitters those fitted to adults each year
     * @param countCv the error of a yearly census of the adults; null for none
     * @param rewardShare the share of the new tags that bear a full reward; null to go on as before
     * @param youngIndexCv the error of a yearly trawl of the year's young; null for none
     */
    public record Plan(
            int years,
            double effort,
            boolean doubleTags,
            int transmitters,
            @Nullable Double countCv,
            @Nullable Double rewardShare,
            @Nullable Double youngIndexCv) {}

    private final Records past;
    private final Model model;
    private final double[] mode;
    private final double[] adults;
    private final List<Fieldwork> done;
    private final @Nullable SimulatedNetting netting;

    /** @param years the most that any plan will take */
    public Planner(Records past, int years) {
        this.past = past;
        model = Model.of(past.extended(years), 1);
        Var[] bySeason = Grid.row(past.survey().seasons() + years, model.river::adults);
        mode = model.peak(Fitter.Options.USUAL.iterations()).mode();
        Values truth = model.at(mode);
        adults = truth.of(bySeason);
        done = model.netted == null
                ? List.of()
                : model.netted
                        .captures()
                        .seasons(truth)
                        .subList(0, past.survey().seasons());
        netting = model.netted == null ? null : model.netted.captures().simulator(truth);
    }

    /** Threads may ask at once. */
    public Records recordsAfter(Plan plan, UniformRandomProvider random) {
        Records longer = PlannedReports.of(past, plan);
        if (longer.returns().any() || !longer.young().isEmpty()) {
            var pattern = Model.of(longer, 1);
            longer = pattern.withSimulatedReports(pattern.at(pattern.sameAs(mode, model.unknowns())), random);
        }
        return longer.with(
                netting == null
                        ? longer.survey()
                        : netting.run(
                                Stream.concat(done.stream(), Collections.nCopies(plan.years, season(plan)).stream())
                                        .toList(),
                                random),
                Stream.concat(
                                past.counts().stream(),
                                Stream.ofNullable(plan.countCv).map(error -> census(plan.years, error, random)))
                        .toList());
    }

    private Fieldwork season(Plan plan) {
        List<Fieldwork> netted =
                done.stream().filter(season -> season.effort() > 0).toList();
        List<Fieldwork> recent = netted.subList(Math.max(0, netted.size() - RECENT_SEASONS), netted.size());
        double hearing = done.get(done.size() - 1).hearing();
        return new Fieldwork(
                plan.effort * mean(recent, Fieldwork::effort),
                (int) Math.round(mean(recent, Fieldwork::days)),
                plan.effort * mean(recent, Fieldwork::adultsCaught),
                plan.transmitters,
                hearing == 0 && plan.transmitters > 0 ? Prior.HEARING.row().median() : hearing,
                plan.doubleTags);
    }

    private static double mean(List<Fieldwork> seasons, ToDoubleFunction<Fieldwork> part) {
        return seasons.stream().mapToDouble(part).average().orElseThrow();
    }

    private CountSeries census(int years, double error, UniformRandomProvider random) {
        var normal = ZigguratSampler.NormalizedGaussian.of(random);
        Survey survey = past.survey();
        return new CountSeries(
                "planned",
                Counts.Of.ADULTS,
                Counts.Scale.CENSUS,
                IntStream.range(survey.seasons(), survey.seasons() + years)
                        .mapToObj(t -> {
                            double count = adults[t] * Math.exp(Math.sqrt(Math.log1p(error * error)) * normal.sample());
                            return new CountSeries.Point(survey.firstSeason() + t, count, error * count);
                        })
                        .toList());
    }
}
