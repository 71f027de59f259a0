package org.scute.projection.forecast.trial;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.scute.events.HarvestRule;
import org.scute.events.VitalRates;
import org.scute.numerics.Quantiles;
import org.scute.numerics.Refusal;
import org.scute.numerics.Require;
import org.scute.numerics.Seed;
import org.scute.projection.forecast.Harvest;
import org.scute.projection.forecast.findings.HarvestAdvice;
import org.scute.projection.forecast.fitted.ClosedLoop;
import org.scute.projection.forecast.fitted.FittedFuture;
import org.scute.projection.forecast.fitted.HarvestTrials;
import org.scute.projection.forecast.fitted.Stress;
import org.scute.projection.forecast.inputs.Basis;
import org.scute.projection.forecast.quota.Quotas;
import org.scute.projection.simulation.Runs;
import org.scute.projection.simulation.YearEstimate;
import org.scute.river.management.AgencyRule;
import org.scute.river.management.Harm;
import org.scute.river.management.Look;
import org.scute.river.management.ScutesRule;

/** Tries harvest rules on a population's own fit, as they are and under each {@link Stress}. */
public final class RuleTrial {
    private final Basis basis;
    private final FittedFuture future;
    private final ClosedLoop loop;

    /** The place of the trial's first year in the runs. */
    private final int first;

    private final Map<Stress, Runs> unfished = new HashMap<>();

    private RuleTrial(Basis basis, FittedFuture future, ClosedLoop loop) {
        this.basis = basis;
        this.future = future;
        this.loop = loop;
        first = ClosedLoop.fromYear(future) - future.startYear();
    }

    /** @param saved gives the vital rates of the population with an id */
    public static RuleTrialResult of(RuleTrialRequest request, Function<String, VitalRates> saved) {
        request.check();
        VitalRates rates = saved.apply(request.population());
        Seed own = Seed.forSubject(rates.population().id());
        Basis basis = Basis.of(rates, request.seed() == null ? own : Seed.of(request.seed()), false);
        FittedFuture future = basis.future();
        if (future == null) {
            throw Refusal.unusable("A trial of rules needs a fitted forecast. "
                    + HarvestAdvice.withoutFit(basis).reason());
        }
        Require.that(
                !future.lacksNumber(),
                "A trial of rules needs the number of adults, and an index gives none. Send a census or captures of tagged fish, or set adults.");
        String bar = new HarvestTrials(future, ClosedLoop.fromYear(future)).bar();
        Require.that(bar == null, "No rule can be tried. " + bar);
        Look today = new Quotas(basis, new HarvestTrials(future, future.startYear())).look();
        Require.that(
                today.adults() >= 1,
                "No adults are left of the last estimate, so no rule can be tried. Send a newer survey, or check the harvest.");
        var loop = new ClosedLoop(
                future, today, request.span(), request.interval(), basis.seed().child("trial"));
        var trial = new RuleTrial(basis, future, loop);
        return new RuleTrialResult(
                rates.population().id(),
                ClosedLoop.fromYear(future),
                request.span(),
                request.interval(),
                future.replicates(),
                basis.target(),
                loop.surveyError(),
                trial.byYear(trial.unfished(Stress.NONE)),
                IntStream.range(0, request.rules().size())
                        .mapToObj(i -> trial.tried(request.rules().get(i), "rules[" + i + "]"))
                        .toList());
    }

    private RuleTrialResult.TriedRule tried(RuleTrialRequest.NamedRule named, String field) {
        HarvestRule setting = named.setting();
        Harvest legal = Quotas.harvestOf(setting);
        Require.field(
                future.findsFish(legal),
                field + ".legalSize",
                "holds none of the fitted size classes. Check that its lengths are in mm.");
        ToDoubleFunction<Look> rule = setting != null
                ? new AgencyRule(setting)::fishPerYear
                : Quotas.barred(basis) != null ? any -> 0 : look -> new ScutesRule(look).fishPerYear();
        ClosedLoop.Fished fished = loop.run(rule, legal, Stress.NONE);
        Runs adults = fished.adults();
        OptionalDouble swing =
                Arrays.stream(fished.swing()).filter(Double::isFinite).average();
        return new RuleTrialResult.TriedRule(
                named.name(),
                Quantiles.of(fished.meanCatch()).medianAndLimits(),
                adults.in(adults.years()),
                swing.isPresent() ? swing.getAsDouble() : null,
                adults.shareAtLeast(adults.years(), basis.target()),
                harmed(adults, Stress.NONE),
                Stress.ALL.stream()
                        .map(stress -> new RuleTrialResult.UnderStress(
                                stress.code(),
                                stress.description(),
                                harmed(loop.run(rule, legal, stress).adults(), stress)))
                        .toList(),
                byYear(adults));
    }

    private double harmed(Runs adults, Stress stress) {
        Runs twin = unfished(stress);
        int harmed = 0;
        for (int year = first + 1; year <= adults.years(); year++) {
            for (int i = 0; i < future.replicates(); i++) {
                harmed += Harm.in(adults.of(i, year), twin.of(i, year), basis.target()) ? 1 : 0;
            }
        }
        return (double) harmed / future.replicates() / (adults.years() - first);
    }

    private Runs unfished(Stress stress) {
        return unfished.computeIfAbsent(
                stress,
                any -> loop.run(look -> 0, Quotas.harvestOf(null), stress).adults());
    }

    private List<YearEstimate> byYear(Runs adults) {
        return IntStream.rangeClosed(first, adults.years())
                .mapToObj(year -> YearEstimate.of(future.startYear() + year, adults.in(year)))
                .toList();
    }
}
