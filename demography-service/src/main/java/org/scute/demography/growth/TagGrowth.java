package org.scute.demography.growth;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scute.demography.statistics.Logit;
import org.scute.demography.statistics.MaximumLikelihood;
import org.scute.demography.statistics.Plausible;
import org.scute.numerics.Estimate;
import org.scute.numerics.Require;

/**
 * Growth from the increments of tagged fish (Francis 1988). The parameters are the yearly growth at the two reference
 * lengths, the logs of ν and s, and any logit of the outliers' share. Lengths among them are in a unit near the usual
 * yearly increment.
 */
public final class TagGrowth {
    public static final int MOST_FISH = 20_000;
    private static final int LEAST_FISH = 10;

    private final double alpha;
    private final double beta;
    private final double[] lengths;
    private final double[] increments;
    private final double[] years;
    private final double range;
    private final double unit;

    /** A fish that was measured twice on one day shows the error of measuring. */
    public record GrownFish(double releaseLengthMm, double recaptureLengthMm, double yearsAtLarge) {}

    /**
     * @param referenceLengthsMm two lengths within the range of those at release, the smaller first
     * @param outliers whether a share of the increments may be mistakes
     */
    public record TagGrowthRequest(
            List<GrownFish> fish,
            List<Double> referenceLengthsMm,
            @Nullable Boolean outliers,
            @Nullable Long seed) {}

    /**
     * @param yearlyGrowthMm at each reference length
     * @param variability the deviation of a fish's growth, as a share of the expected growth
     */
    public record TagGrowthResult(
            List<Double> referenceLengthsMm,
            List<Estimate> yearlyGrowthMm,
            Estimate variability,
            Estimate measurementErrorMm,
            @Nullable Estimate outlierShare,
            Estimate asymptoticLengthMm,
            Estimate k,
            double logLikelihood,
            List<String> warnings) {}

    private TagGrowth(TagGrowthRequest request) {
        List<GrownFish> fish = request.fish();
        Require.withinLimit("The number of fish", fish.size(), MOST_FISH);
        Require.that(
                fish.size() >= LEAST_FISH,
                "Growth from tags needs %s fish that were measured twice. Fish so far: %s."
                        .formatted(LEAST_FISH, fish.size()));
        List<Double> reference = request.referenceLengthsMm();
        Require.field(
                reference.size() == 2 && reference.get(0) < reference.get(1),
                "referenceLengthsMm",
                "must be two lengths, the smaller first.");
        alpha = Plausible.lengthMm("referenceLengthsMm[0]", reference.get(0));
        beta = Plausible.lengthMm("referenceLengthsMm[1]", reference.get(1));
        lengths = new double[fish.size()];
        increments = new double[fish.size()];
        years = new double[fish.size()];
        for (int n = 0; n < lengths.length; n++) {
            String field = "fish[" + n + "].";
            lengths[n] =
                    Plausible.lengthMm(field + "releaseLengthMm", fish.get(n).releaseLengthMm());
            increments[n] =
                    Plausible.lengthMm(field + "recaptureLengthMm", fish.get(n).recaptureLengthMm()) - lengths[n];
            years[n] = Require.between(field + "yearsAtLarge", fish.get(n).yearsAtLarge(), 0, 200);
        }
        var spread = Arrays.stream(increments).summaryStatistics();
        range = spread.getMax() - spread.getMin();
        Require.that(
                range > 0 && Arrays.stream(years).sum() > 0,
                "Every fish grew by the same amount, or in no time, so no curve can be fitted. Check the lengths and times.");
        unit = Arrays.stream(increments).map(Math::abs).sum()
                / Arrays.stream(years).sum();
    }

    public static TagGrowthResult estimate(TagGrowthRequest request) {
        return new TagGrowth(request).fit(Boolean.TRUE.equals(request.outliers()));
    }

    private TagGrowthResult fit(boolean outliers) {
        // The scatter may be mostly the fish's or mostly the measurer's, and each can be a local maximum.
        double slowing = Math.min(0.3, 0.05 * (beta - alpha) / unit);
        double scatter = Math.log(range / unit / 10);
        List<double[]> starts = List.of(
                        new double[] {1 + slowing, 1 - slowing, -0.7, scatter - 1, -3},
                        new double[] {1 + slowing, 1 - slowing, -2, scatter, -3})
                .stream()
                .map(start -> Arrays.copyOf(start, outliers ? 5 : 4))
                .toList();
        var fit = MaximumLikelihood.of(
                this::misfit,
                starts,
                parameter -> parameter >= 2,
                "The curve may have no asymptote. Add fish of other lengths and times at large.");
        Require.that(
                fit.value(this::slowing) > 0 && fit.value(this::asymptote) > 0,
                "Large fish grew no more slowly than small ones, so the curve has no asymptote. Add fish of a wider range of lengths.");
        Estimate k = fit.positive(at -> -Math.log1p(-slowing(at)));
        List<String> warnings = new ArrayList<>(fit.boundWarnings());
        if (k.estimate() <= Estimate.Z95 * requireNonNull(k.se())) {
            warnings.add(
                    "k is within 1.96 errors of 0, so the asymptotic length is barely known. Use the yearly growth at the reference lengths.");
        }
        return new TagGrowthResult(
                List.of(alpha, beta),
                List.of(fit.plain(at -> unit * at[0]), fit.plain(at -> unit * at[1])),
                fit.positive(at -> Math.exp(at[2])),
                fit.positive(at -> unit * Math.exp(at[3])),
                outliers ? fit.chance(4) : null,
                fit.positive(this::asymptote),
                k,
                fit.logLikelihood(),
                warnings);
    }

    /** 1 − e⁻ᵏ: the yearly growth that is lost for each mm of length. */
    private double slowing(double[] at) {
        return unit * (at[0] - at[1]) / (beta - alpha);
    }

    private double asymptote(double[] at) {
        return alpha + unit * at[0] / slowing(at);
    }

    /** The mean increment is written without L∞, so that it stays smooth where growth does not slow at all. */
    private double misfit(double[] at) {
        double slowing = slowing(at);
        double k = -Math.log1p(-slowing);
        double variability = Math.exp(at[2]);
        double error = unit * Math.exp(at[3]);
        double share = at.length > 4 ? Logit.inverse(at[4]) : 0;
        double sum = 0;
        for (int n = 0; n < lengths.length; n++) {
            double firstYear = unit * at[0] - slowing * (lengths[n] - alpha);
            double mean = firstYear * (slowing == 0 ? years[n] : -Math.expm1(-k * years[n]) / slowing);
            double own = variability * Math.max(mean, 0);
            double variance = own * own + error * error;
            double exponent = -(increments[n] - mean) * (increments[n] - mean) / (2 * variance);
            sum += at.length > 4
                    ? Math.log((1 - share) * Math.exp(exponent) / Math.sqrt(2 * Math.PI * variance) + share / range)
                    : exponent - Math.log(2 * Math.PI * variance) / 2;
        }
        return -sum;
    }
}
