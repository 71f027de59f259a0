package org.scute.river.observation.capture;

import org.scute.numerics.inference.Grid;
import org.scute.numerics.inference.Priors;
import org.scute.numerics.inference.Var;
import org.scute.river.biology.LifeRates;
import org.scute.river.biology.SizeClasses;
import org.scute.river.records.Survey;

/**
 * The hazard of capture for a fish that is present: effortₜ × reach × e^(σu), for a standard normal u.
 *
 * @param effort by season; the constant 0 where nothing was caught
 * @param reach by sex and class
 * @param catchability e^(σu) at each point of the quadrature
 * @param again the multiple of the hazard for further captures within a season
 */
public record Nets(Var[] effort, Var[][] reach, Var[] catchability, Var again) {
    /** Three Gauss-Hermite points stand for u. */
    public static final int POINTS = 3;

    private static final double[] NODES = {-Math.sqrt(3), 0, Math.sqrt(3)};
    private static final double[] WEIGHTS = {1 / 6.0, 2 / 3.0, 1 / 6.0};

    public static Nets of(Survey survey, Priors priors) {
        double[] caught = survey.caught();
        double usual = survey.usualCatch() + 1;
        Var[] effort = Grid.row(
                caught.length,
                t -> caught[t] == 0
                        ? priors.constant(0)
                        : priors.normal("effort", Math.log(0.15 * (caught[t] + 1) / usual), 2)
                                .exp());
        SizeClasses classes = survey.classes();
        Var halfAt =
                priors.normal("length within reach", Math.min(survey.sizes().small(), 0.9), 0.15);
        Var width = priors.logNormal("spread of reach", 0.06, 0.5);
        Var dome = priors.normal("escape of large fish", -1, 1.5).exp();
        Var[] byClass = priors.deviations("reach by class", classes.count(), 0.1);
        Var bySex = survey.sexes() > 1 ? priors.normal("reach by sex", 0, 0.3) : priors.constant(0);
        Var[][] reach = Grid.of(survey.sexes(), classes.count(), (x, j) -> {
            Var above = halfAt.negated().plus(classes.middle(j));
            Var escape = dome.times(above.plus(-0.3).positivePart(0.1).squared());
            Var factor = byClass[j]
                    .plus(bySex.times(LifeRates.femaleness(x, survey.sexes())))
                    .minus(escape);
            return above.over(width).logistic().times(factor.exp());
        });
        // σ stays under 1: unbounded, it can turn a few dozen fish into hundreds that no net could catch.
        Var spread = priors.normal("differences in catchability", -0.3, 1.2).logistic();
        Var[] catchability = Grid.row(POINTS, c -> spread.times(NODES[c]).exp());
        return new Nets(effort, reach, catchability, priors.logNormal("captures within a season", 1, 0.5));
    }

    public static double weight(int c) {
        return WEIGHTS[c];
    }
}
