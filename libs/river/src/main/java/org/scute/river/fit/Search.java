package org.scute.river.fit;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;
import org.scute.events.Fit;
import org.scute.numerics.Objective;
import org.scute.numerics.Seed;
import org.scute.numerics.inference.Peak;
import org.scute.numerics.inference.Var;
import org.scute.river.priors.Parameters;
import org.scute.river.priors.Prior;

/**
 * The most probable river that searches from several starts can find.
 *
 * @param rival another peak, about as high, whose adults or mortality differ
 */
record Search(Peak best, @Nullable Peak rival) {
    private static final int FURTHER_STARTS = 2;

    /** A peak that is lower than the best by this much in log posterior has no weight. */
    private static final double CLEARLY_WORSE = 3;

    /** Two peaks are one river unless they are this many deviations apart in something that matters. */
    private static final double APART = 1.5;

    /** Searches again from a mirrored pair of starts that are drawn from the priors. One river is far smaller than the first, and one far larger. */
    static Search beyond(Peak first, Model model, Twins twins, int iterations, Seed seed) {
        var normal = ZigguratSampler.NormalizedGaussian.of(seed.stream(0));
        List<Parameters.Declared> unknowns = model.unknowns();
        double[] drawn = unknowns.stream()
                .mapToDouble(one -> one.single() ? normal.sample() : 0)
                .toArray();
        List<double[]> starts = IntStream.of(-1, 1)
                .mapToObj(side -> IntStream.range(0, drawn.length)
                        .mapToDouble(k ->
                                unknowns.get(k).prior() == Prior.RECRUITS ? first.mode()[k] + side : side * drawn[k])
                        .toArray())
                .toList();
        var found = new Search(first, null);
        for (double[] end : twins.atEach(
                starts, (posterior, start) -> first.climbFromAfar(posterior, start, model.scales(), iterations))) {
            found = found.with(end, model, iterations);
        }
        return found;
    }

    private Search with(double[] end, Model model, int iterations) {
        double gap = model.posterior().value(end) - best.depth();
        boolean worthALook = gap < -0.01 || (gap < CLEARLY_WORSE && differs(best, end, model));
        if (!worthALook) {
            return this;
        }
        Peak other = Peak.near(model.posterior(), end, iterations);
        List<Peak> peaks = Stream.of(best, other, rival)
                .filter(Objects::nonNull)
                .sorted(Comparator.comparingDouble(Peak::depth))
                .toList();
        Peak top = peaks.get(0);
        return new Search(
                top,
                peaks.stream()
                        .filter(one -> one.converged()
                                && one.depth() - top.depth() < CLEARLY_WORSE
                                && differs(top, one.mode(), model))
                        .findFirst()
                        .orElse(null));
    }

    private static boolean differs(Peak peak, double[] point, Model model) {
        Var mortality = model.river.rates()
                .mortality()[0][model.records.survey().classes().juveniles() + 1];
        return peak.distanceTo(point) > APART
                && Stream.of(model.logAdults(), model.quantity(mortality.log()))
                        .anyMatch(quantity -> Math.abs(quantity.value(point) - quantity.value(peak.mode()))
                                > APART * peak.deviationOf(quantity));
    }

    /** A rival has its share of the two peaks' heights. */
    Posterior posterior(Report report, double widening) {
        Posterior ofBest = Posterior.at(best, report, widening);
        return rival == null
                ? ofBest
                : ofBest.or(Posterior.at(rival, report, widening), 1 / (1 + Math.exp(rival.depth() - best.depth())));
    }

    List<Fit.Check> checks(Model model) {
        Objective adults = model.logAdults();
        return List.of(
                new Fit.Check(
                        "fit-not-converged",
                        best.converged(),
                        best.converged()
                                ? "The search settled on a peak."
                                : "The search for the best fit did not settle, so its numbers may be wrong. Check that each tag is one fish's, and that the lengths are in mm."),
                new Fit.Check(
                        "fit-ambiguous",
                        rival == null,
                        rival == null
                                ? Words.of(
                                        "Searches from %d starts found no other river that is about as good.",
                                        FURTHER_STARTS + 1)
                                : Words.of(
                                        "Two different rivers explain the records about equally well, and one has %.1f times the other's adults. The limits allow for both. More seasons would tell them apart.",
                                        Math.exp(Math.abs(adults.value(best.mode()) - adults.value(rival.mode()))))));
    }
}
