package org.scute.demography.survival;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.scute.demography.survival.HistoryLikelihood.timesLog;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.scute.demography.statistics.Logit;
import org.scute.demography.statistics.MaximumLikelihood;
import org.scute.numerics.Estimate;
import org.scute.numerics.Require;

/**
 * How fast each of two types of tag is lost, from fish that were given both. A type stays with chance (1 − ρ)e^(−λt).
 * The parameters are the logs of the two λ, and then any logits of the two ρ.
 */
public final class TagLoss {
    private static final int MOST_ROWS = 100_000;

    private TagLoss() {}

    public enum Remaining {
        BOTH,
        FIRST,
        SECOND
    }

    /** @param count the fish; 1 by default */
    public record Recapture(
            double yearsAtLarge,
            Remaining remaining,
            @Nullable Integer count) {}

    /** @param immediateLoss whether some tags may be lost at once */
    public record TagLossRequest(
            List<Recapture> recaptures,
            @Nullable Boolean immediateLoss,
            @Nullable Long seed) {}

    public record TagType(
            Estimate hazard, Estimate yearlyLoss, @Nullable Estimate immediateLoss) {}

    /** @param tags the first type, then the second */
    public record TagLossResult(List<TagType> tags, double logLikelihood, List<String> warnings) {}

    public static TagLossResult estimate(TagLossRequest request) {
        Map<Double, double[]> byTime = byTime(request.recaptures());
        boolean immediate = Boolean.TRUE.equals(request.immediateLoss());
        Require.that(
                byTime.values().stream().anyMatch(fish -> fish[Remaining.BOTH.ordinal()] > 0),
                "No fish kept both tags, so their loss cannot be estimated. Add the recaptures that had both.");
        Require.that(
                !immediate || byTime.size() > 1,
                "With one time at large, immediate loss cannot be told from steady loss. Leave immediateLoss out, or add other times.");
        var fit = MaximumLikelihood.of(
                at -> misfit(at, byTime),
                List.of(immediate ? new double[] {-2, -2, -2, -2} : new double[] {-2, -2}),
                any -> true,
                "Leave immediateLoss out, or add recaptures.");
        return new TagLossResult(
                List.of(type(fit, 0, immediate), type(fit, 1, immediate)), fit.logLikelihood(), fit.boundWarnings());
    }

    private static Map<Double, double[]> byTime(List<Recapture> recaptures) {
        Require.withinLimit("The number of recaptures", recaptures.size(), MOST_ROWS);
        Map<Double, double[]> byTime = new TreeMap<>();
        for (int n = 0; n < recaptures.size(); n++) {
            Recapture row = recaptures.get(n);
            double years = Require.between("recaptures[" + n + "].yearsAtLarge", row.yearsAtLarge(), 1e-4, 200);
            int count = Require.atLeast("recaptures[" + n + "].count", requireNonNullElse(row.count(), 1), 0);
            if (count > 0) {
                byTime.computeIfAbsent(years, any -> new double[Remaining.values().length])[
                        row.remaining().ordinal()] += count;
            }
        }
        return byTime;
    }

    /** Dividing each outcome's chance by Q₁Q₂ leaves 1 and the two odds of loss. */
    private static double misfit(double[] at, Map<Double, double[]> byTime) {
        double sum = 0;
        for (Map.Entry<Double, double[]> time : byTime.entrySet()) {
            double[] fish = time.getValue();
            double firstLost = oddsOfLoss(at, 0, time.getKey());
            double secondLost = oddsOfLoss(at, 1, time.getKey());
            sum += timesLog(fish[Remaining.FIRST.ordinal()], secondLost)
                    + timesLog(fish[Remaining.SECOND.ordinal()], firstLost)
                    - (fish[0] + fish[1] + fish[2]) * Math.log1p(firstLost + secondLost);
        }
        return -sum;
    }

    private static double oddsOfLoss(double[] at, int type, double years) {
        return Math.expm1(Math.exp(at[type]) * years - (at.length > 2 ? Logit.logInverse(-at[2 + type]) : 0));
    }

    private static TagType type(MaximumLikelihood fit, int type, boolean immediate) {
        Estimate hazard = fit.positive(at -> Math.exp(at[type]));
        double yearly = -Math.expm1(-hazard.estimate());
        return new TagType(
                hazard,
                hazard.se() == null
                        ? Estimate.exact(Math.abs(yearly))
                        : new Estimate(
                                yearly,
                                hazard.se() * (1 - yearly),
                                -Math.expm1(-requireNonNull(hazard.lower())),
                                hazard.upper() == null ? 1 : -Math.expm1(-hazard.upper())),
                immediate ? fit.chance(2 + type) : null);
    }
}
