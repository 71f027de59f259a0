package org.scute.demography.survival;

import static java.util.Objects.requireNonNullElse;
import static org.scute.demography.survival.HistoryLikelihood.timesLog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scute.demography.statistics.Logit;
import org.scute.demography.statistics.MaximumLikelihood;
import org.scute.demography.survival.CormackJollySeber.History;
import org.scute.demography.survival.CormackJollySeber.Variation;
import org.scute.numerics.Estimate;
import org.scute.numerics.Refusal;
import org.scute.numerics.Require;

/**
 * Survival, temporary emigration and the fish present, from primary occasions that each hold several secondary ones.
 * The parameters are the logits of survival, of detection, of going away and of staying away.
 */
public final class RobustDesign {
    private static final int MOST_PRIMARIES = 50;
    private static final int MOST_OCCASIONS = 2000;

    private final int[] secondaries;
    private final int primaries;
    private final double[] years;
    private final Emigration emigration;
    private final int survivals;
    private final int detections;

    /** The histories by primary occasion. */
    private final MArray array;

    private final double[] captures;
    private final double[] caught;
    private final double[] lastSeen;

    public enum Emigration {
        NONE(0),
        RANDOM(1),
        MARKOV(2);

        private final int parameters;

        Emigration(int parameters) {
            this.parameters = parameters;
        }
    }

    /**
     * @param secondaryOccasions the number in each primary occasion
     * @param intervals the years between primary occasions; 1 by default
     */
    public record RobustRequest(
            List<History> histories,
            List<Integer> secondaryOccasions,
            @Nullable Variation survival,
            @Nullable Variation detection,
            @Nullable List<Double> intervals,
            @Nullable Emigration temporaryEmigration,
            @Nullable Long seed) {}

    /**
     * @param detection on one secondary occasion
     * @param emigration the chance that a fish which was present is away at the next primary occasion
     * @param stayingAway the same for one that was away
     * @param abundance the fish present at each primary occasion
     */
    public record RobustResult(
            List<Estimate> survival,
            List<Estimate> detection,
            @Nullable Estimate emigration,
            @Nullable Estimate stayingAway,
            List<Estimate> abundance,
            double logLikelihood,
            List<String> warnings) {}

    private RobustDesign(RobustRequest request) {
        emigration = requireNonNullElse(request.temporaryEmigration(), Emigration.NONE);
        primaries = request.secondaryOccasions().size();
        Require.withinLimit("The number of primary occasions", primaries, MOST_PRIMARIES);
        Require.that(
                primaries >= 2 + emigration.parameters,
                "secondaryOccasions lists %s primary occasions, and this temporaryEmigration needs %s. Give more, or a simpler model."
                        .formatted(primaries, 2 + emigration.parameters));
        secondaries = request.secondaryOccasions().stream()
                .mapToInt(k -> (int) Require.between("An entry of secondaryOccasions", k, 2, MOST_OCCASIONS))
                .toArray();
        years = CormackJollySeber.intervals(request.intervals(), primaries);
        survivals = request.survival() == Variation.YEARLY ? primaries - 1 : 1;
        detections = request.detection() == Variation.YEARLY ? primaries : 1;
        array = MArray.empty(primaries);
        captures = new double[primaries];
        read(request.histories());
        caught = IntStream.range(0, primaries).mapToDouble(array::caught).toArray();
        lastSeen =
                IntStream.range(0, primaries).mapToDouble(array::neverSeenAgain).toArray();
        Require.that(
                Arrays.stream(captures).sum() > Arrays.stream(caught).sum(),
                "No fish was recaptured within a primary occasion, so detection cannot be estimated. Use popan instead.");
        Require.that(
                array.recaptures() > 0,
                "No fish was recaptured in a later primary occasion, so survival cannot be estimated. Use schnabel instead.");
        for (int t = 0; t < primaries && detections > 1; t++) {
            Require.that(
                    caught[t] > 0,
                    "Nothing was caught in primary occasion %s. Leave it out, and lengthen the interval."
                            .formatted(t + 1));
        }
    }

    public static RobustResult estimate(RobustRequest request) {
        return new RobustDesign(request).fit();
    }

    private void read(List<History> histories) {
        MArray.occasionsOf(histories, MOST_OCCASIONS);
        int occasions = Arrays.stream(secondaries).sum();
        for (int n = 0; n < histories.size(); n++) {
            String history = histories.get(n).history();
            if (history.length() != occasions) {
                throw Refusal.unusable(
                        "histories[%s].history has %s occasions, but secondaryOccasions add up to %s. Make them agree."
                                .formatted(n, history.length(), occasions));
            }
            int count = MArray.checkedCount(n, histories.get(n), occasions);
            var byPrimary = new StringBuilder();
            int from = 0;
            for (int t = 0; t < primaries; t++) {
                long times = history.substring(from, from + secondaries[t])
                        .chars()
                        .filter(c -> c == '1')
                        .count();
                captures[t] += (double) count * times;
                byPrimary.append(times > 0 ? '1' : '0');
                from += secondaries[t];
            }
            array.add(
                    byPrimary.toString(),
                    count,
                    Boolean.TRUE.equals(histories.get(n).dead()));
        }
    }

    private RobustResult fit() {
        int away = survivals + detections;
        double[] start = new double[away + emigration.parameters];
        Arrays.fill(start, -1);
        Arrays.fill(start, 0, survivals, 1);
        var fit = MaximumLikelihood.of(
                this::misfit,
                List.of(start),
                any -> true,
                "Hold survival or detection constant, or choose a simpler temporaryEmigration.");
        List<Estimate> abundance = new ArrayList<>();
        for (int primary = 0; primary < primaries; primary++) {
            int t = primary;
            double ever = fit.value(at -> everCaught(at, t));
            Require.that(
                    ever > 1e-6,
                    "No fish was recaptured within primary occasion %s, so its abundance has no bound. Hold detection constant."
                            .formatted(t + 1));
            abundance.add(fit.positive(at -> caught[t] / everCaught(at, t), caught[t] * (1 - ever) / (ever * ever)));
        }
        List<String> warnings = new ArrayList<>(List.of(CormackJollySeber.APPARENT));
        warnings.addAll(fit.boundWarnings());
        return new RobustResult(
                IntStream.range(0, survivals).mapToObj(fit::chance).toList(),
                IntStream.range(survivals, away).mapToObj(fit::chance).toList(),
                emigration == Emigration.NONE ? null : fit.chance(away),
                emigration == Emigration.MARKOV ? fit.chance(away + 1) : null,
                abundance,
                fit.logLikelihood(),
                warnings);
    }

    private double detectionLogit(double[] at, int t) {
        return at[survivals + Math.min(t, detections - 1)];
    }

    /** p*, the chance that a fish which is present is caught at least once. */
    private double everCaught(double[] at, int t) {
        return -Math.expm1(secondaries[t] * Logit.logInverse(-detectionLogit(at, t)));
    }

    /** A fish that is caught is known to be present, so its history splits into the spans between its captures. */
    private double misfit(double[] at) {
        double leaving = emigration == Emigration.NONE ? 0 : Logit.inverse(at[survivals + detections]);
        double staying = emigration == Emigration.NONE ? 0 : Logit.inverse(at[at.length - 1]);
        double[] survival = new double[primaries - 1];
        Arrays.setAll(survival, t -> Math.exp(years[t] * Logit.logInverse(at[Math.min(t, survivals - 1)])));
        double[] ever = new double[primaries];
        Arrays.setAll(ever, t -> everCaught(at, t));
        double sum = 0;
        for (int t = 0; t < primaries; t++) {
            double logit = detectionLogit(at, t);
            sum += captures[t] * Logit.logInverse(logit)
                    + (caught[t] * secondaries[t] - captures[t]) * Logit.logInverse(-logit)
                    - timesLog(array.first()[t], ever[t]);
            double present = 1;
            double away = 0;
            double died = 0;
            for (int later = t + 1; later < primaries; later++) {
                double lived = survival[later - 1];
                died += (present + away) * (1 - lived);
                double back = lived * (present * (1 - leaving) + away * (1 - staying));
                away = lived * (present * leaving + away * staying);
                sum += timesLog(array.next()[t][later], back);
                present = back * (1 - ever[later]);
            }
            sum += timesLog(lastSeen[t], died + present + away);
        }
        return -sum;
    }
}
