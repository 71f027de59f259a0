package org.scute.demography.survival;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.jspecify.annotations.Nullable;
import org.scute.demography.statistics.Logit;
import org.scute.demography.statistics.MaximumLikelihood;
import org.scute.demography.survival.CormackJollySeber.History;
import org.scute.demography.survival.CormackJollySeber.Variation;
import org.scute.numerics.Estimate;
import org.scute.numerics.Require;

/**
 * Abundance, recruits and survival in an open population. Of N fish, shares b are first present at each occasion. The
 * parameters are the logits of survival, the logits of detection, the logs of b over that of the first occasion with a
 * catch, and the log of the fish that were never caught.
 */
public final class Popan {
    private final double[] years;
    private final int occasions;
    private final int survivals;
    private final int detections;
    private final int firstCatch;
    private final double[] first;
    private final double[] dead;
    private final double seen;
    private final HistoryLikelihood afterRelease;

    /** @param intervals the years between occasions; 1 by default */
    public record PopanRequest(
            List<History> histories,
            @Nullable Variation survival,
            @Nullable Variation detection,
            @Nullable List<Double> intervals,
            @Nullable Long seed) {}

    /**
     * @param survival one annual rate, or one for each interval
     * @param detection one rate, or one for each occasion
     * @param superpopulation the fish that were ever present
     * @param recruits those first present on each occasion after the first
     * @param growthRate yearly, over each interval that began with any fish; null for another
     */
    public record PopanResult(
            List<Estimate> survival,
            List<Estimate> detection,
            Estimate superpopulation,
            List<Estimate> recruits,
            List<Estimate> abundance,
            List<@Nullable Estimate> growthRate,
            double logLikelihood,
            List<String> warnings) {}

    private Popan(PopanRequest request) {
        MArray array = MArray.of(request.histories());
        occasions = array.occasions();
        years = CormackJollySeber.intervals(request.intervals(), occasions);
        Require.that(
                array.recaptures() > 0,
                "No fish was recaptured on a later occasion, so nothing can be estimated. Add histories with recaptures.");
        survivals = request.survival() == Variation.YEARLY ? occasions - 1 : 1;
        detections = request.detection() == Variation.YEARLY ? occasions - (survivals > 1 ? 2 : 1) : 1;
        first = array.first();
        firstCatch = IntStream.range(0, occasions)
                .filter(t -> first[t] > 0)
                .findFirst()
                .orElseThrow();
        dead = IntStream.range(0, occasions)
                .mapToDouble(t -> array.caught(t) - array.released()[t])
                .toArray();
        seen = Arrays.stream(first).sum();
        afterRelease = new HistoryLikelihood(array, years, true, false);
    }

    public static PopanResult estimate(PopanRequest request) {
        return new Popan(request).fit(request.detection() == Variation.YEARLY);
    }

    private PopanResult fit(boolean yearlyDetection) {
        double[] start = new double[survivals + detections + occasions];
        Arrays.fill(start, 0, survivals, 1);
        Arrays.fill(start, survivals + detections, start.length, -1);
        start[start.length - 1] = Math.log(seen);
        var fit =
                MaximumLikelihood.of(this::misfit, List.of(start), any -> true, "Hold survival or detection constant.");
        List<String> warnings = new ArrayList<>(List.of(
                CormackJollySeber.APPARENT,
                "If some fish are easier to catch than others, or skip years, the abundance is too low."));
        if (yearlyDetection) {
            warnings.add("Detection on the first occasion cannot be estimated, so it is tied to the second's%s."
                    .formatted(survivals > 1 ? ", and the last is tied to the one before" : ""));
        }
        warnings.addAll(fit.boundWarnings());
        List<Estimate> abundance = IntStream.range(0, occasions)
                .mapToObj(t -> fit.positive(at -> abundance(at)[t]))
                .toList();
        List<@Nullable Estimate> growth = new ArrayList<>();
        IntStream.range(0, occasions - 1)
                .forEach(t -> growth.add(
                        abundance.get(t).estimate() == 0
                                ? null
                                : fit.positive(at -> Math.pow(abundance(at)[t + 1] / abundance(at)[t], 1 / years[t]))));
        return new PopanResult(
                IntStream.range(0, survivals).mapToObj(fit::chance).toList(),
                IntStream.range(0, yearlyDetection ? occasions : 1)
                        .mapToObj(t -> fit.chance(detectionIndex(t)))
                        .toList(),
                fit.positive(this::superpopulation),
                IntStream.range(1, occasions)
                        .mapToObj(t -> fit.positive(at -> superpopulation(at) * entering(at)[t]))
                        .toList(),
                abundance,
                growth,
                fit.logLikelihood(),
                warnings);
    }

    /** A history's chance is that of being first caught when it was, times that of the rest, as in Cormack-Jolly-Seber. */
    private double misfit(double[] at) {
        double[] entering = entering(at);
        double[] survival = survival(at);
        double[] detection = new double[occasions];
        Arrays.setAll(detection, t -> Logit.inverse(at[detectionIndex(t)]));
        double neverCaught = Math.exp(at[at.length - 1]);
        double sum = Gamma.logGamma(seen + neverCaught + 1) - Gamma.logGamma(neverCaught + 1);
        double unmarked = 0;
        double missed = 0;
        for (int t = 0; t < occasions; t++) {
            unmarked += entering[t];
            sum += first[t] == 0 ? 0 : first[t] * Math.log(unmarked * detection[t]);
            unmarked *= 1 - detection[t];
            double staying = t + 1 < occasions ? survival[t] : 0;
            missed += unmarked * (1 - staying);
            unmarked *= staying;
        }
        // Past a billion fish, the two log gammas cancel to noise, which would pass for a maximum.
        return neverCaught > 1e9
                ? Double.NaN
                : -sum
                        - neverCaught * Math.log(missed)
                        - afterRelease.logLikelihood(survival, Arrays.copyOfRange(detection, 1, occasions));
    }

    private double[] survival(double[] at) {
        double[] survival = new double[occasions - 1];
        Arrays.setAll(survival, t -> Math.exp(years[t] * Logit.logInverse(at[Math.min(t, survivals - 1)])));
        return survival;
    }

    private int detectionIndex(int occasion) {
        return survivals + Math.max(0, Math.min(occasion - 1, detections - 1));
    }

    private double[] entering(double[] at) {
        double[] shares = new double[occasions];
        Arrays.setAll(
                shares, t -> t == firstCatch ? 1 : Math.exp(at[survivals + detections + (t < firstCatch ? t : t - 1)]));
        double sum = Arrays.stream(shares).sum();
        Arrays.setAll(shares, t -> shares[t] / sum);
        return shares;
    }

    private double superpopulation(double[] at) {
        return seen + Math.exp(at[at.length - 1]);
    }

    private double[] abundance(double[] at) {
        double[] survival = survival(at);
        double[] fish = entering(at);
        for (int t = 0; t < occasions; t++) {
            fish[t] = superpopulation(at) * fish[t] + (t == 0 ? 0 : (fish[t - 1] - dead[t - 1]) * survival[t - 1]);
        }
        return fish;
    }
}
