package org.scute.river.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.scute.events.Fit;
import org.scute.numerics.inference.Grid;
import org.scute.numerics.inference.Values;
import org.scute.numerics.inference.Var;
import org.scute.river.observation.capture.CaptureSource;
import org.scute.river.records.Catches;
import org.scute.river.records.Survey;

/**
 * Sets the captures that a fit expects beside those that were made. Each season's catch has its own size and sizes, so what
 * is left to judge is the share of it that bore a mark.
 *
 * @param chiSquare Pearson's, of that share in each season and in each class
 */
record CatchCheck(List<Fit.SeasonCatch> bySeason, List<Fit.SizeCatch> bySize, double chiSquare, int freedom) {
    static final CatchCheck NONE = new CatchCheck(List.of(), List.of(), 0, 0);

    /** Rows that expect fewer recaptures than this are too small for χ². */
    private static final double LEAST_EXPECTED = 2;

    /** No model of a river is exact, so the odds of a mark may also be out by this share without blame. */
    private static final double ALLOWED_ERROR = 0.15;

    private static final double SIGNIFICANCE = 0.01;
    private static final double FAILING_DISPERSION = 2;

    private record Row(Fit.Tally first, Fit.Tally again) {
        static final Row EMPTY = new Row(new Fit.Tally(0, 0), new Fit.Tally(0, 0));

        Row plus(Row other) {
            return new Row(sum(first, other.first), sum(again, other.again));
        }

        private static Fit.Tally sum(Fit.Tally one, Fit.Tally other) {
            return new Fit.Tally(one.observed() + other.observed(), one.expected() + other.expected());
        }

        double caught() {
            return first.observed() + again.observed();
        }

        double marks() {
            return caught() * again.expected() / Math.max(1e-12, first.expected() + again.expected());
        }

        boolean judged() {
            return marks() >= LEAST_EXPECTED || again.observed() >= 4 * LEAST_EXPECTED;
        }

        double squaredResidual() {
            double binomial = Math.max(LEAST_EXPECTED, marks() * (1 - marks() / caught()));
            return Math.pow(again.observed() - marks(), 2) / (binomial + Math.pow(ALLOWED_ERROR * binomial, 2));
        }
    }

    static CatchCheck of(Model model, CaptureSource captures, double[] mode) {
        Survey survey = model.records.survey();
        Row[][] cells = cells(model, captures, mode);
        List<Fit.SeasonCatch> bySeason = new ArrayList<>();
        List<Fit.SizeCatch> bySize = new ArrayList<>();
        List<Row> rows = new ArrayList<>();
        for (int t = 0; t < cells.length; t++) {
            Row row = Arrays.stream(cells[t]).reduce(Row.EMPTY, Row::plus);
            if (row.caught() > 0) {
                bySeason.add(new Fit.SeasonCatch(survey.firstSeason() + t, row.first, row.again));
                rows.add(row);
            }
        }
        for (int size = 0; size < survey.classes().count(); size++) {
            int j = size;
            Row row = Arrays.stream(cells).map(season -> season[j]).reduce(Row.EMPTY, Row::plus);
            bySize.add(new Fit.SizeCatch(
                    (double) Math.round(survey.classes().edges()[j] * survey.adultMm()), row.first, row.again));
            rows.add(row);
        }
        double[] squares = rows.stream()
                .filter(Row::judged)
                .mapToDouble(Row::squaredResidual)
                .toArray();
        // The size of the stock is fitted to the marks, which both kinds of row add up to.
        return new CatchCheck(
                List.copyOf(bySeason),
                List.copyOf(bySize),
                Arrays.stream(squares).sum(),
                Math.max(1, squares.length - 2));
    }

    /** By season and class. An unmeasured fish is shared among the classes as the fit expects. */
    private static Row[][] cells(Model model, CaptureSource captures, double[] mode) {
        Survey survey = model.records.survey();
        int classes = survey.classes().count();
        List<Var[][]> firstCaptures = IntStream.range(0, survey.seasons())
                .mapToObj(t -> Grid.of(survey.sexes(), classes, (x, j) -> captures.firstCaptures(t, x, j)))
                .toList();
        List<Var[][]> recaptures = IntStream.range(0, survey.seasons())
                .mapToObj(t -> Grid.of(
                        survey.sexes(),
                        classes,
                        (x, j) -> captures.recaptures(t, x, j).positivePart(1e-9)))
                .toList();
        Values fitted = model.at(mode);
        double[][][] expectedFirst = read(firstCaptures, fitted);
        double[][][] expectedAgain = read(recaptures, fitted);
        Catches first = Catches.sharedAs(survey, expectedFirst).firstCaptures(any -> true);
        Catches again = Catches.sharedAs(survey, expectedAgain).recaptures();
        Row[][] cells = new Row[survey.seasons()][classes];
        for (int t = 0; t < cells.length; t++) {
            Arrays.fill(cells[t], Row.EMPTY);
            for (int x = 0; x < survey.sexes(); x++) {
                for (int j = 0; j < classes; j++) {
                    cells[t][j] = cells[t][j].plus(new Row(
                            new Fit.Tally(first.of(t, x, j), expectedFirst[t][x][j]),
                            new Fit.Tally(again.of(t, x, j), expectedAgain[t][x][j])));
                }
            }
        }
        return cells;
    }

    private static double[][][] read(List<Var[][]> bySeason, Values fitted) {
        return bySeason.stream()
                .map(table -> Arrays.stream(table).map(fitted::of).toArray(double[][]::new))
                .toArray(double[][][]::new);
    }

    /** Near 1 in a good fit, or under it. */
    double dispersion() {
        return freedom == 0 ? 0 : chiSquare / freedom;
    }

    /** The root of χ² over the most that chance would give, and at least 1. So it grows from nothing, without a step. */
    double widening() {
        return freedom == 0 ? 1 : Math.sqrt(Math.max(1, chiSquare / mostByChance()));
    }

    private double mostByChance() {
        return new ChiSquaredDistribution(null, freedom).inverseCumulativeProbability(1 - SIGNIFICANCE);
    }

    Fit.Check check() {
        boolean poor = widening() > 1 && dispersion() > FAILING_DISPERSION;
        return new Fit.Check(
                "fit-poor",
                !poor,
                poor
                        ? Words.of(
                                "The marked share of the catch strays from the fit by %.1f times what chance allows, so the limits are widened by %.0f%%. Look in the fit's checks for a season that netted another place, or lost its tags.",
                                dispersion(), 100 * (widening() - 1))
                        : Words.of(
                                "By season and by size, the marked share of the catch strays from the fit by %.1f times what chance allows.",
                                dispersion()));
    }
}
