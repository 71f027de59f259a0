package org.scute.benchmarks.demography;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.scute.demography.assessment.Assessment;
import org.scute.demography.assessment.FieldData;
import org.scute.demography.fitted.RiverFit;
import org.scute.events.VitalRates;
import org.scute.numerics.Quantiles;
import org.scute.numerics.Seed;
import org.scute.projection.forecast.Forecast;
import org.scute.projection.forecast.Forecaster;

/** Prints how far the advice moves when every prior of the fit is twice as wide. */
public final class WiderPriors {
    private static final int RIVERS = 30;

    private WiderPriors() {}

    private record Pair(Forecast usual, Forecast wider) {}

    public static void main(String[] arguments) {
        System.out.println(
                "| Seasons | True λ | Adults move by | Their limits widen by | Chance of decline | Rivers with a harvest | Mean harvest |\n"
                        + "|--:|--:|--:|--:|--:|--:|--:|");
        for (int seasons : new int[] {20, 6}) {
            for (double trend : new double[] {0.98, 1.03}) {
                List<Pair> pairs = IntStream.range(0, RIVERS)
                        .parallel()
                        .mapToObj(n -> new WholeChain(trend, false).records(n, seasons))
                        .map(data -> new Pair(forecast(data, 1), forecast(data, 2)))
                        .toList();
                System.out.println(String.format(
                        Locale.ROOT,
                        "| %d | %.2f | %.0f%% | %.0f%% | %s | %s | %s |",
                        seasons,
                        trend,
                        100 * median(pairs, pair -> Math.abs(adults(pair.wider) / adults(pair.usual) - 1)),
                        100 * median(pairs, pair -> width(pair.wider) / width(pair.usual) - 1),
                        means(pairs, "%.0f%%", one -> requireNonNull(one.probabilityOfDecline())),
                        means(pairs, "%.0f%%", one -> Math.signum(harvest(one))),
                        means(pairs, "%.1f%%", WiderPriors::harvest)));
            }
        }
    }

    private static Forecast forecast(FieldData data, double widening) {
        VitalRates rates = Assessment.of(data).vitalRates();
        var options = new RiverFit.Options(widening, RiverFit.Options.USUAL.iterations());
        return Forecaster.withoutSlowParts(rates.withFitted(RiverFit.of(
                        Assessment.evidence(data),
                        options,
                        Seed.forSubject(data.population().id()))
                .river()));
    }

    private static double adults(Forecast forecast) {
        return forecast.adults().get(0).estimate();
    }

    private static double width(Forecast forecast) {
        return Math.log(requireNonNull(forecast.adults().get(0).upper())
                / requireNonNull(forecast.adults().get(0).lower()));
    }

    private static double harvest(Forecast forecast) {
        return requireNonNull(forecast.safeHarvest()).rate();
    }

    private static double median(List<Pair> pairs, ToDoubleFunction<Pair> value) {
        return Quantiles.of(pairs.stream().mapToDouble(value).toArray()).median();
    }

    private static String means(List<Pair> pairs, String format, ToDoubleFunction<Forecast> share) {
        return String.format(
                Locale.ROOT,
                format + " → " + format,
                100 * pairs.stream().map(Pair::usual).mapToDouble(share).sum() / pairs.size(),
                100 * pairs.stream().map(Pair::wider).mapToDouble(share).sum() / pairs.size());
    }
}
