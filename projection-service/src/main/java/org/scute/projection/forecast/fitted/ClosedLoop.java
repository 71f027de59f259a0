package org.scute.projection.forecast.fitted;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;
import org.scute.events.FittedRiver;
import org.scute.events.Quota;
import org.scute.numerics.Seed;
import org.scute.projection.forecast.Harvest;
import org.scute.projection.simulation.Runs;
import org.scute.river.management.Look;
import org.scute.river.management.Refitting;

/** Takes each draw of a fit as a true river, and fishes it under a rule that sees it only through {@link Refitting}. */
public final class ClosedLoop {
    /** The log deviation of a year's catch about its quota. */
    private static final double CATCH_ERROR = 0.1;

    private final FittedFuture future;
    private final Look today;
    private final int years;
    private final int everyYears;
    private final Seed seed;
    private final int fromYear;
    private final double[] errors;

    /**
     * @param adults from the forecast's first year, which may be before the trial's
     * @param meanCatch by run, as {@code swing} is
     * @param swing NaN where the run has no quota
     */
    public record Fished(Runs adults, double[] meanCatch, double[] swing) {}

    public ClosedLoop(FittedFuture future, Look today, int years, int everyYears, Seed seed) {
        this.future = future;
        this.today = today;
        this.years = years;
        this.everyYears = everyYears;
        this.seed = seed;
        fromYear = fromYear(future);
        double estimate = future.adults().estimate();
        errors = future.each(
                draw -> Math.log(estimate / (draw.unseen() * future.shoal(draw).adults())));
    }

    /** The first year whose deaths have not been reported. */
    public static int fromYear(FittedFuture future) {
        FittedRiver river = future.river();
        return Math.max(
                future.startYear(),
                river.lastSeason()
                        + (river.killedSince() == null ? 0 : river.killedSince().size()));
    }

    public double surveyError() {
        return Math.sqrt(StatUtils.variance(errors));
    }

    /** @param legal a harvest of the fish that the rule may take */
    public Fished run(ToDoubleFunction<Look> rule, Harvest legal, Stress stress) {
        Management usual = future.unchanged();
        RateEffects same = usual.rates();
        var management = new Management(
                fromYear,
                new RateEffects(1, stress.young(), 1, same.deaths(), same.survivors()),
                legal,
                usual.cohorts(),
                usual.catastrophesBefore(),
                usual.catastrophes(),
                false);
        List<Managed> runs = IntStream.range(0, future.replicates())
                .mapToObj(i -> new Managed(rule, stress, seed.stream(i)))
                .toList();
        return new Fished(
                future.runs(management, fromYear - future.startYear() + years, runs::get),
                runs.stream().mapToDouble(run -> run.caught / years).toArray(),
                runs.stream().mapToDouble(run -> run.changes / run.quotas).toArray());
    }

    /** It draws the same random numbers whatever the rule does. */
    private final class Managed implements Fishery {
        private final ToDoubleFunction<Look> rule;
        private final Stress stress;
        private final UniformRandomProvider random;
        private final ZigguratSampler normal;
        private @Nullable Refitting fits;
        private double quota;
        private double adultsTaken;
        private double caught;
        private double quotas;
        private double changes;

        Managed(ToDoubleFunction<Look> rule, Stress stress, UniformRandomProvider random) {
            this.rule = rule;
            this.stress = stress;
            this.random = random;
            normal = ZigguratSampler.NormalizedGaussian.of(random);
        }

        @Override
        public Harvest harvest(int year, double adults, double legal) {
            if (fits == null) {
                fits = new Refitting(today, errors, adults);
            } else {
                fits.advance(adultsTaken, adults, random);
            }
            if (year % everyYears == 0) {
                Look look = fits.look(stress.bias()).withLegal(adults > 0 ? legal / adults : 0);
                double next = Math.floor(rule.applyAsDouble(look) + 1e-9);
                changes += year == 0 ? 0 : Math.abs(next - quota);
                quotas += next;
                quota = next;
            }
            double taken = Math.min(legal, quota * Math.exp(CATCH_ERROR * (normal.sample() - CATCH_ERROR / 2)));
            caught += taken;
            adultsTaken = legal > adults ? taken * adults / legal : taken;
            return new Harvest(null, taken, null, null);
        }

        @Override
        public double spared(int year) {
            return year == Quota.YEARS ? stress.spared() : 1;
        }
    }
}
