package org.scute.river.observation.capture;

import java.util.Arrays;
import org.scute.numerics.inference.Grid;
import org.scute.numerics.inference.Var;
import org.scute.river.biology.River;
import org.scute.river.priors.Parameters;
import org.scute.river.priors.Prior;
import org.scute.river.records.Gears;
import org.scute.river.records.SizeClasses;
import org.scute.river.records.Survey;

/**
 * How the nets catch a fish that is present. Its hazard in a usual season is effortₜ × reach × e^(σu), for a standard
 * normal u of its own, and it is missed with chance e^(−hazard).
 *
 * @param effort by season, about one level for the whole survey; 0 where nothing was caught
 * @param reach by season, sex and class
 * @param catchability e^(σu) at each point of the quadrature
 * @param again the usual multiple of the hazard for further captures within a season
 * @param visitors the unmarked adults that come for one season only, for each of the river's own that is present
 */
record Nets(Var[] effort, Var[][][] reach, Var[] catchability, Var again, Var visitors) {
    /** Three Gauss-Hermite points stand for u. */
    static final int POINTS = 3;

    private static final double[] NODES = {-Math.sqrt(3), 0, Math.sqrt(3)};
    private static final double[] WEIGHTS = {1 / 6.0, 2 / 3.0, 1 / 6.0};

    /** Fish begin to escape when they are this much longer than those that are half within reach. */
    private static final double FULL_REACH = 0.3;

    static Nets of(River river) {
        Parameters unknown = river.unknown();
        double[] caught = river.survey().caught();
        Var level = unknown.logOf(Prior.EFFORT);
        Var[] effort = Grid.row(
                caught.length,
                t -> caught[t] == 0
                        ? unknown.constant(0)
                        : level.plus(unknown.logsOf(Prior.EFFORT_BY_SEASON, 1)[0])
                                .exp());
        Var spread = unknown.of(Prior.DIFFERENCES_IN_CATCHABILITY);
        return new Nets(
                effort,
                reach(river, caught),
                Grid.row(POINTS, c -> spread.times(NODES[c]).exp()),
                unknown.of(Prior.CAPTURES_WITHIN_A_SEASON),
                unknown.of(Prior.VISITORS));
    }

    /** It rises with length as a logistic, may fall again for the largest, and differs by sex. A change of gear moves it along, and {@link Gears} gives each season's mix of them. */
    private static Var[][][] reach(River river, double[] caught) {
        Survey survey = river.survey();
        Parameters unknown = river.unknown();
        SizeClasses classes = survey.classes();
        Var halfAt = unknown.of(Prior.LENGTH_WITHIN_REACH)
                .plus(Math.min(survey.sizes().small(), 0.9));
        Var width = unknown.of(Prior.SPREAD_OF_REACH);
        Var dome = unknown.of(Prior.ESCAPE_OF_LARGE_FISH);
        Var[] byClass = unknown.logsOf(Prior.REACH_BY_CLASS, classes.count());
        Var bySex = survey.sexed() ? unknown.logOf(Prior.REACH_BY_SEX) : unknown.constant(0);
        Var[][] factors = Grid.of(
                survey.sexes(),
                classes.count(),
                (x, j) -> byClass[j].plus(bySex.times(survey.femaleness(x))).exp());
        Var[][][] reach = new Var[caught.length][][];
        double[][] ofGears = survey.gears().reach(caught.length, classes.count());
        int netted = 0;
        for (int t = 0; t < caught.length; t++) {
            if (t > 0 && caught[t] == 0) {
                reach[t] = reach[t - 1];
                continue;
            }
            Prior change = survey.gears().changed(netted, t) || river.nets(netted) != river.nets(t)
                    ? Prior.NEW_GEAR
                    : Prior.CHANGE_OF_GEAR;
            halfAt = t == 0 ? halfAt : halfAt.plus(unknown.logsOf(change, 1)[0]);
            netted = t;
            Var[] curve = curve(classes, halfAt, width, dome, ofGears[t]);
            reach[t] = Arrays.stream(factors).map(sex -> Grid.times(sex, curve)).toArray(Var[][]::new);
        }
        return reach;
    }

    private static Var[] curve(SizeClasses classes, Var halfAt, Var width, Var dome, double[] ofGears) {
        return Grid.row(classes.count(), j -> {
            Var above = halfAt.negated().plus(classes.middle(j));
            return above.over(width)
                    .logistic()
                    .times(ofGears[j])
                    .over(dome.times(above.plus(-FULL_REACH).positivePart(0.1).squared())
                            .exp());
        });
    }

    static double weight(int c) {
        return WEIGHTS[c];
    }

    /** The share of the fish present that is caught, at a hazard. */
    Var caught(Var hazard) {
        Var minus = hazard.negated();
        return Grid.sum(0, POINTS, c -> minus.times(catchability[c]).expm1().times(-WEIGHTS[c]));
    }
}
