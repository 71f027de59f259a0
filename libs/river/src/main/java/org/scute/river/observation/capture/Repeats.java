package org.scute.river.observation.capture;

import org.scute.numerics.inference.Grid;
import org.scute.numerics.inference.Var;
import org.scute.river.records.Catches;
import org.scute.river.records.History.Ending;
import org.scute.river.records.Survey;

/**
 * The fish that are caught again within a season. Many repeats mean few fish, but only in the reach that was netted: a crew
 * that finds a crowded hole catches the same few all season. So each season's histories are weighed at the rate that gives
 * its own repeats, and that number is then set beside the usual rate with long tails.
 *
 * <pre>
 * r, R   the repeats that were made, and those expected of these captures
 * D      = 2 (r log(r / R) − r + R) / (1 + 0.2² r)     the Poisson deviance, less a fifth for the season's weather
 * misfit = 2 log(1 + D / 4)                            D / 2 while that is small
 * </pre>
 *
 * @param again by season, the multiple of the hazard for further captures
 */
record Repeats(Var[] again, Var misfit) {
    private static final double WEATHER = 0.2;
    private static final double TAILS = 2;

    /** Keeps a rate above nothing in a season with no repeats. */
    private static final double LEAST = 0.1;

    static Repeats of(Survey survey, Nets nets, Lengths lengths, Catches caught) {
        double[] fish = new double[survey.seasons()];
        double[] repeats = new double[survey.seasons()];
        for (Survey.Group group : survey.histories()) {
            group.history()
                    .captures()
                    .filter(met -> met.days() > 0 && group.history().ending() != Ending.RELEASED_UNTAGGED)
                    .forEach(met -> {
                        fish[met.season()] += group.fish();
                        repeats[met.season()] += group.fish() * (met.days() - 1.0);
                    });
        }
        Var[] again = Grid.row(fish.length, any -> nets.again());
        Var misfit = nets.again().tape().constant(0);
        for (int season = 0; season < fish.length; season++) {
            int t = season;
            if (fish[t] > 0 && survey.days().get(t) > 1) {
                Var hazard = Grid.sum(
                                0,
                                survey.sexes(),
                                x -> Grid.sum(
                                        0,
                                        survey.classes().count(),
                                        j -> lengths.hazard(x)[t][j].times(caught.of(t, x, j))))
                        .times(1 / (caught.ofStage(t, true) + caught.ofStage(t, false)));
                Var expected = forEachFish(hazard, survey.days().get(t), nets)
                        .times(fish[t])
                        .plus(LEAST);
                double made = repeats[t] + LEAST;
                again[t] = nets.again().times(made).over(expected);
                Var deviance = expected.plus(-made)
                        .minus(expected.times(1 / made).log().times(made))
                        .times(2 / (1 + WEATHER * WEATHER * made));
                misfit = misfit.plus(deviance.times(0.5 / TAILS).plus(1).log().times(TAILS));
            }
        }
        return new Repeats(again, misfit);
    }

    /** The mean of a binomial without its zero, less the first capture, over the catchabilities of the fish that are caught. */
    private static Var forEachFish(Var hazard, int days, Nets nets) {
        return Grid.sum(0, Nets.POINTS, c -> {
                    Var minus = hazard.times(nets.catchability()[c]).negated();
                    Var all = minus.times(nets.again());
                    Var daysCaught = all.times(1.0 / days).expm1().times(days).over(all.expm1());
                    return daysCaught.plus(-1).times(minus.expm1()).times(-Nets.weight(c));
                })
                .over(nets.caught(hazard));
    }
}
