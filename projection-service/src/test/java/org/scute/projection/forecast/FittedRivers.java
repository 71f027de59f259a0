package org.scute.projection.forecast;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.scute.events.Fit;
import org.scute.events.FittedRiver;
import org.scute.events.RiverDraw;
import org.scute.events.VitalRates;
import org.scute.numerics.Estimate;
import org.scute.numerics.Quantiles;

/**
 * A fitted river whose median course can be worked out by hand. It has 10,000 adults in 2020, and fish
 * pass through one class a year, after ten years in reaching the first.
 */
final class FittedRivers {
    static final double ADULTS = 10_000;

    double mortality = 0.05;

    /** The log deviations of the draws' numbers of fish, and of their mortality. */
    double doubtOfFish = 0.02;

    double doubtOfMortality;
    List<FittedRiver.Killed> killed = List.of();
    List<Double> comingRecruits;
    double[] deathRates = {};
    List<Double> unmetShares;
    /** Its juvenile classes hold this many each, too. */
    double recruits;

    double recentRecruits = Double.NaN;
    double recruitTrend;
    double immigrants;
    double deathRate;
    double unseen = 1;
    int sexes = 1;
    boolean passed = true;
    boolean relative;

    VitalRates rates(String settings) {
        return rates(settings, "");
    }

    /** The draws are at evenly spaced quantiles. */
    private RiverDraw draw(int i) {
        double z = Quantiles.normal((i + 0.5) / 1000);
        double size = Math.exp(doubtOfFish * z);
        double[] fish = {recruits, recruits, recruits, 0, 0, 0, 0, ADULTS};
        double[] deaths = new double[fish.length];
        Arrays.fill(deaths, mortality * Math.exp(doubtOfMortality * z));
        Arrays.setAll(fish, j -> size * fish[j] / sexes);
        return new RiverDraw(
                bySex(fish),
                bySex(deaths),
                bySex(new double[] {1, 1, 1, 1, 1, 1, 1, 0}),
                0,
                size * recruits,
                size * (Double.isNaN(recentRecruits) ? 2 * recruits : recentRecruits),
                recruitTrend,
                0.5,
                size * immigrants,
                0.5,
                deathRate,
                unseen,
                deathRates);
    }

    VitalRates rates(String settings, String estimates) {
        Estimate none = Estimate.exact(0);
        var fit = new Fit(
                List.of(new Fit.Year(2020, ADULTS, null, ADULTS, ADULTS)),
                List.of(),
                List.of(),
                Estimate.exact(Math.exp(-mortality)),
                List.of(),
                none,
                Estimate.exact(immigrants),
                none,
                true,
                relative,
                List.of(),
                List.of(),
                new Fit.Checks(
                        passed,
                        passed,
                        true,
                        1,
                        1,
                        relative
                                ? List.of()
                                : List.of(new Fit.SeasonCatch(2020, new Fit.Tally(1, 1), new Fit.Tally(1, 1))),
                        List.of(),
                        List.of()));
        List<Double> shares =
                Collections.nCopies(sexes, List.of(0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0 / sexes)).stream()
                        .flatMap(List::stream)
                        .toList();
        var river = new FittedRiver(
                2020,
                2020,
                sexes,
                3,
                List.of(700.0, 800.0, 900.0, 1000.0, 1100.0, 1200.0, 1300.0, 1400.0),
                10,
                shares,
                fit,
                RiverDraw.encode(IntStream.range(0, 1000).mapToObj(this::draw).toList()),
                draw(0).layout(),
                killed,
                unmetShares,
                comingRecruits);
        return Populations.rates("'designatableUnit':'8A'" + settings, estimates)
                .withFitted(river);
    }

    private double[][] bySex(double[] row) {
        return Collections.nCopies(sexes, row).toArray(double[][]::new);
    }
}
