package org.scute.river.observation;

import java.util.List;
import java.util.stream.IntStream;
import org.scute.demography.statistics.Logit;
import org.scute.events.Counts;
import org.scute.events.Fit;
import org.scute.numerics.inference.Grid;
import org.scute.numerics.inference.Priors;
import org.scute.numerics.inference.Var;
import org.scute.river.biology.River;
import org.scute.river.biology.Stock;
import org.scute.river.records.CountSeries;

/**
 * The likelihood of one series of counts: lognormal about the true number, with each count's own error and a fitted
 * extra one. An index has a fitted scale.
 */
public final class CountTerm {
    /** Males spawn about every second year and females every fourth or fifth. */
    private static final double USUAL_SPAWNING_SHARE = 0.35;

    /** A series whose counts are off the fit by this many of their own errors, all one way or in step, disagrees. */
    private static final double DISAGREEING = 3;

    private final River river;
    private final CountSeries series;
    private final Var spawning;
    private final Var[] expected;
    private final Var[] residuals;
    private final Var[] variances;

    /** @param spawning the share of the adults that spawns in a year, as {@link #spawningShare} gives it */
    public CountTerm(River river, CountSeries series, double usualAdults, Var spawning) {
        this.spawning = spawning;
        this.river = river;
        this.series = series;
        Priors priors = river.priors();
        List<CountSeries.Point> points = series.points();
        double offset = series.offset();
        Var scale = series.census()
                ? priors.logNormal("bias of a census", 1, 0.05)
                : priors.normal("scale of an index", series.meanLog() - Math.log(usualAdults), 5)
                        .exp();
        boolean stated = points.stream().allMatch(point -> point.se() != null);
        boolean spawners = series.of() == Counts.Of.SPAWNERS;
        // The share that spawns varies from year to year, which no count's own error covers.
        Var extra = priors.logNormal("extra error of counts", stated && !spawners ? 0.15 : 0.3, 0.5)
                .squared();
        expected = Grid.row(
                points.size(),
                i -> counted(points.get(i).year() - river.survey().firstSeason())
                        .times(scale));
        residuals = Grid.row(
                points.size(),
                i -> expected[i]
                        .plus(offset)
                        .log()
                        .negated()
                        .plus(Math.log(points.get(i).count() + offset)));
        variances = Grid.row(points.size(), i -> extra.plus(ownVariance(points.get(i))));
    }

    /** One share for all the series, so that a change of sonar cannot pass for a change in spawning. A fit with sexes has its own. */
    public static Var spawningShare(River river, List<CountSeries> all) {
        return river.survey().sexes() == 1 && all.stream().anyMatch(one -> one.of() == Counts.Of.SPAWNERS)
                ? river.priors()
                        .normal("share that spawns", Logit.of(USUAL_SPAWNING_SHARE), 0.4)
                        .logistic()
                : river.priors().constant(1);
    }

    private Var counted(int t) {
        Stock stock = river.stock();
        return switch (series.of()) {
            case ADULTS -> stock.total(t, true);
            case JUVENILES -> stock.total(t, false);
            case SPAWNERS ->
                river.survey().sexes() == 1
                        ? stock.total(t, true).times(spawning)
                        : Grid.sum(
                                0,
                                2,
                                x -> stock.adultsOf(stock.joined[t][x])
                                        .times(river.presence().get(x).mix()[0]));
        };
    }

    /** On the log scale. A count near zero is also as rough as a Poisson count of that size. */
    private double ownVariance(CountSeries.Point point) {
        double count = point.count() + series.offset();
        double stated = point.se() == null ? 0 : Math.log1p(Math.pow(point.se() / count, 2));
        return stated + (point.se() == null || point.count() == 0 ? series.offset() / count : 0);
    }

    public Var misfit() {
        return Grid.sum(
                        0,
                        residuals.length,
                        i -> residuals[i].squared().over(variances[i]).plus(variances[i].log()))
                .times(0.5);
    }

    /** The counts beside the fit at these parameters. */
    public Fit.Series beside(double[] mode) {
        double[] fitted = river.valuesAt(expected, mode);
        double[] off = river.valuesAt(residuals, mode);
        List<CountSeries.Point> points = series.points();
        return new Fit.Series(
                series.name(),
                series.of(),
                series.scale(),
                agrees(off, river.valuesAt(variances, mode)),
                IntStream.range(0, fitted.length)
                        .mapToObj(i -> new Fit.Counted(
                                points.get(i).year(),
                                points.get(i).count(),
                                points.get(i).se(),
                                fitted[i]))
                        .toList());
    }

    /**
     * Scatter is taken up by the extra error, so this looks for a pattern: residuals that lie to one side or drift. Their
     * noise is judged from the steps between them, which neither pattern inflates.
     */
    private boolean agrees(double[] off, double[] variance) {
        int n = off.length;
        double steps = IntStream.range(1, n)
                .mapToDouble(i -> Math.pow(off[i] - off[i - 1], 2) / 2)
                .sum();
        double own = series.points().stream()
                .mapToDouble(this::ownVariance)
                .average()
                .orElseThrow();
        double noise = Math.max(own + 0.01, n < 4 ? variance[0] / 2 : steps / (n - 1));
        double meanYear = series.points().stream()
                .mapToDouble(CountSeries.Point::year)
                .average()
                .orElseThrow();
        double sum = 0;
        double drift = 0;
        double spread = 0;
        for (int i = 0; i < n; i++) {
            double year = series.points().get(i).year() - meanYear;
            sum += off[i];
            drift += year * off[i];
            spread += year * year;
        }
        return Math.abs(sum) <= DISAGREEING * Math.sqrt(n * noise)
                && Math.abs(drift) <= DISAGREEING * Math.sqrt(spread * noise) + 1e-9;
    }
}
