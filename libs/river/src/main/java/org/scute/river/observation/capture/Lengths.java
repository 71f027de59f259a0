package org.scute.river.observation.capture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.scute.numerics.inference.Grid;
import org.scute.numerics.inference.Var;
import org.scute.river.biology.River;
import org.scute.river.priors.Prior;
import org.scute.river.records.Catches;
import org.scute.river.records.SizeClasses;
import org.scute.river.records.Survey;

/**
 * What the sizes of a season's catch say. Tags say how many fish there are; lengths may add to that, and must never
 * overrule it. So each season's hazard departs from the usual one, in each class and sex, by a gamma factor d with a mean
 * of 1. The catch n is then negative binomial, and however large it is, it weighs no more than a sample of W fish.
 *
 * <pre>
 * C = the fish present × the share caught at the usual hazard × the season's {@link Swing}
 * κ = W C / ΣC                the gamma's shape, for the fitted worth W
 * d = (n + κ) / (C + κ)       its likeliest value, given the catch
 * </pre>
 *
 * The histories are then weighed at the hazard × d. They hold a Poisson chance of n, which {@link #misfit} exchanges for
 * the negative binomial one. So the departures cost the search no unknowns.
 */
final class Lengths {
    /** Keeps a capture possible, however far out of reach a search puts its class. */
    private static final double LEAST_HAZARD = 1e-7;

    /** At so small a worth, each hazard is whatever gives its catch, and the lengths say nothing. */
    private static final double NO_WORTH = 1;

    private static final double MOST_WORTH = 400;
    private static final double WORTH_ALONE = 40;
    private static final double WORTH_OF_A_RECAPTURE = 8;

    private final Var worth;
    private final Var swings;
    private final double[] usualShares;

    // By sex, season and class.
    private final Var[][][] usual;
    private final Var[][][] hazard;
    private final List<Var> misfits = new ArrayList<>();

    /** @param weighed false to ask only whether each fish that was caught bore a mark */
    Lengths(River river, Nets nets, Catches caught, boolean weighed) {
        Survey survey = river.survey();
        Var fitted = river.unknown().of(Prior.WORTH_OF_LENGTHS).times(mostWorth(survey));
        worth = weighed ? fitted : river.unknown().constant(NO_WORTH);
        swings = river.unknown().of(Prior.SWINGS_IN_REACH);
        double[][] bySex = caught.shares();
        usualShares = IntStream.range(0, survey.classes().count())
                .mapToDouble(
                        j -> Arrays.stream(bySex).mapToDouble(sex -> sex[j]).sum())
                .toArray();
        usual = new Var[survey.sexes()][][];
        hazard = new Var[survey.sexes()][][];
        for (int sex = 0; sex < survey.sexes(); sex++) {
            int x = sex;
            usual[x] = Grid.of(
                    survey.seasons(),
                    survey.classes().count(),
                    (t, j) -> nets.effort()[t].times(nets.reach()[t][x][j]).plus(LEAST_HAZARD));
            hazard[x] = usual[x].clone();
        }
        double[] netted = survey.caught();
        IntStream.range(0, netted.length).filter(t -> netted[t] > 0).forEach(t -> depart(river, nets, caught, t));
    }

    /**
     * What the model gets wrong about sizes, it gets wrong every season, so the lengths of many seasons could still outweigh a
     * few recaptures. Their worth therefore grows with the recaptures of a usual season, up to a few hundred fish.
     */
    private static double mostWorth(Survey survey) {
        long netted = Arrays.stream(survey.caught()).filter(fish -> fish > 0).count();
        return Math.min(MOST_WORTH, WORTH_ALONE + WORTH_OF_A_RECAPTURE * survey.laterRecaptures() / netted);
    }

    private void depart(River river, Nets nets, Catches caught, int t) {
        SizeClasses classes = river.survey().classes();
        Var withVisitors = nets.visitors().plus(1);
        Var[][] atUsual = Grid.of(usual.length, classes.count(), (x, j) -> {
            Var own = river.present(t, x, j).times(nets.caught(usual[x][t][j]));
            return (classes.adult(j) ? own.times(withVisitors) : own).plus(1e-12);
        });
        var swing = Swing.of(
                IntStream.range(0, classes.count())
                        .mapToDouble(j -> caught.of(t, j))
                        .toArray(),
                usualShares,
                Arrays.stream(atUsual).reduce(Grid::plus).orElseThrow(),
                swings,
                worth);
        misfits.add(swing.misfit());
        Var[][] expected = Arrays.stream(atUsual)
                .map(sex -> Grid.times(sex, swing.multiples()))
                .toArray(Var[][]::new);
        Var worthOfOne = worth.over(river.unknown().constant(0).plusAll(Grid.flat(expected)));
        for (int sex = 0; sex < usual.length; sex++) {
            int x = sex;
            hazard[x][t] = Grid.row(classes.count(), j -> {
                double n = caught.of(t, x, j);
                Var kappa = expected[x][j].times(worthOfOne);
                Var departure = kappa.plus(n).over(expected[x][j].plus(kappa));
                misfits.add(misfit(n, expected[x][j], kappa, departure));
                return usual[x][t][j].times(swing.multiples()[j]).times(departure);
            });
        }
    }

    /**
     * The log of the Poisson chance less that of the negative binomial. Their common part, n log C − log n!, cancels, and leaves
     * [n log d − d C] − [log Γ(n + κ) − log Γ(κ) + κ log κ − (n + κ) log(C + κ)].
     */
    static Var misfit(double n, Var expected, Var kappa, Var departure) {
        Var ofNone = kappa.plus(n)
                .times(expected.plus(kappa).log())
                .minus(kappa.times(kappa.log()))
                .minus(expected.times(departure));
        return n == 0
                ? ofNone
                : ofNone.plus(departure.log().times(n))
                        .minus(kappa.plus(n).logGamma())
                        .plus(kappa.logGamma());
    }

    Var misfit() {
        return worth.tape().constant(0).plusAll(misfits);
    }

    /** By season and class, with each season's departure, for a fish of middling catchability. */
    Var[][] hazard(int x) {
        return hazard[x];
    }

    Var[][] usualHazard(int x) {
        return usual[x];
    }
}
