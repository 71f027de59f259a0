package org.scute.river.records;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The catch of each gear, where a survey has several. Each has its own effort a in every season, and its own reach ρ over
 * the classes. Gears that fish side by side meet the same fish, so their catches alone give both, whatever the stock:
 *
 * <pre>
 * the share of a season's catch in class j that gear g takes = a_gt ρ_gj / Σ a ρ
 * </pre>
 *
 * @param caught by gear, season and class
 */
public record Gears(List<double[][]> caught) {
    public static final Gears ONE = new Gears(List.of());

    private static final int ROUNDS = 100;

    /** So many fish in each class hold a gear's reach to the others', until its own catch shows that they differ. */
    private static final double ALIKE = 0.5;

    /** Two seasons were netted with different gears where they share less than this of their catches. */
    private static final double LEAST_IN_COMMON = 0.1;

    /** By season and class, the reach of that season's gears together, over that of the survey's usual mix. */
    public double[][] reach(int seasons, int classes) {
        double[][] multiples = new double[seasons][classes];
        Arrays.stream(multiples).forEach(season -> Arrays.fill(season, 1));
        if (caught.isEmpty()) {
            return multiples;
        }
        int netted = caught.get(0).length;
        double[][] effort = new double[caught.size()][netted];
        double[][] reach = new double[caught.size()][classes];
        Stream.of(effort, reach).flatMap(Arrays::stream).forEach(row -> Arrays.fill(row, 1));
        IntStream.range(0, ROUNDS).forEach(any -> improve(effort, reach));
        for (int j = 0; j < classes; j++) {
            int size = j;
            double usual = sum(netted, t -> all(t) * hazard(effort, reach, t, size)) / sum(netted, this::all);
            for (int t = 0; t < netted; t++) {
                multiples[t][j] = all(t) == 0 ? 1 : hazard(effort, reach, t, j) / usual;
            }
        }
        return multiples;
    }

    /** Whether a season's gears are not those of an earlier one. */
    public boolean changed(int earlier, int t) {
        return !caught.isEmpty()
                && t < caught.get(0).length
                && all(earlier) * all(t) > 0
                && sum(caught.size(), g -> Math.min(of(g, earlier) / all(earlier), of(g, t) / all(t)))
                        < LEAST_IN_COMMON;
    }

    /** One round of proportional fitting: each effort, and then each reach, is brought to give its own catch. */
    private void improve(double[][] effort, double[][] reach) {
        int classes = reach[0].length;
        double[][] met = new double[effort[0].length][classes];
        for (int season = 0; season < met.length; season++) {
            int t = season;
            Arrays.setAll(
                    met[t],
                    j -> sum(caught.size(), g -> caught.get(g)[t][j]) / Math.max(1e-12, hazard(effort, reach, t, j)));
            for (int gear = 0; gear < effort.length; gear++) {
                int g = gear;
                effort[g][t] = of(g, t) / Math.max(1e-12, sum(classes, j -> met[t][j] * reach[g][j]));
            }
        }
        for (int gear = 0; gear < effort.length; gear++) {
            int g = gear;
            Arrays.setAll(
                    reach[g],
                    j -> (ALIKE + sum(met.length, t -> caught.get(g)[t][j]))
                            / (ALIKE + sum(met.length, t -> met[t][j] * effort[g][t])));
        }
    }

    private double hazard(double[][] effort, double[][] reach, int t, int j) {
        return sum(effort.length, g -> effort[g][t] * reach[g][j]);
    }

    private double of(int g, int t) {
        return Arrays.stream(caught.get(g)[t]).sum();
    }

    private double all(int t) {
        return sum(caught.size(), g -> of(g, t));
    }

    private static double sum(int count, IntToDoubleFunction term) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += term.applyAsDouble(i);
        }
        return sum;
    }
}
