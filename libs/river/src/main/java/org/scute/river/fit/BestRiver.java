package org.scute.river.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.scute.numerics.Seed;
import org.scute.numerics.inference.Grid;
import org.scute.numerics.inference.Priors;
import org.scute.numerics.inference.Var;
import org.scute.river.biology.River;
import org.scute.river.biology.Stock;
import org.scute.river.records.Records;

/** The plain numbers of a {@link River} at its best fit, for a simulation to draw fish from. */
public final class BestRiver {
    /** By sex. */
    public final List<Sex> sexes;

    public final double[] recruits;
    public final double[] effort;
    public final double[] hearing;
    public final double[] catchability;
    public final double again;
    public final double yearlyLoss;
    public final double earlyLoss;
    public final double visitors;

    /** Rows are by class, but for {@code returning} and {@code mix}, which are by the years away. */
    public record Sex(
            double share,
            double[] joined,
            double[] waiting,
            double[] immigrants,
            double[][] survival,
            double[] growth,
            double[] joining,
            double[] reach,
            double[] returning,
            double[] mix) {}

    private BestRiver(River river, double[] mode) {
        Function<Var[], double[]> at = row -> river.valuesAt(row, mode);
        Stock stock = river.stock();
        int seasons = river.survey().seasons();
        double[] single = at.apply(new Var[] {
            river.nets().again(),
            river.tags().yearlyLoss(),
            river.tags().earlyLoss(),
            river.visitorShare(),
            stock.femaleShare
        });
        again = single[0];
        yearlyLoss = single[1];
        earlyLoss = single[2];
        visitors = single[3];
        recruits = at.apply(Grid.row(seasons, river.recruitment()::all));
        effort = at.apply(river.nets().effort());
        hearing = at.apply(river.hearing());
        catchability = at.apply(river.nets().catchability());
        double[] shares = river.survey().sexes() == 1 ? new double[] {1} : new double[] {1 - single[4], single[4]};
        sexes = IntStream.range(0, shares.length)
                .mapToObj(x -> new Sex(
                        shares[x],
                        at.apply(stock.joined[0][x]),
                        at.apply(stock.waiting[0][x]),
                        at.apply(stock.immigrants[x]),
                        Arrays.stream(stock.survival)
                                .map(season -> at.apply(season[x]))
                                .toArray(double[][]::new),
                        at.apply(river.rates().growth()[x]),
                        at.apply(river.rates().joining()[x]),
                        at.apply(river.nets().reach()[x]),
                        at.apply(river.presence().get(x).returning()),
                        at.apply(river.presence().get(x).mix())))
                .toList();
    }

    public static BestRiver of(Records evidence, Seed seed) {
        var model = Likelihood.of(evidence, new Priors(1));
        return new BestRiver(
                model.river(),
                model.posterior(Fitter.Options.USUAL.iterations(), seed).mode());
    }

    /** All that are there at first, or enter later. */
    public double fish() {
        return Arrays.stream(recruits).sum()
                + sexes.stream()
                        .mapToDouble(sex -> Arrays.stream(sex.joined).sum()
                                + Arrays.stream(sex.waiting).sum())
                        .sum();
    }
}
