package org.scute.river.observation.capture;

import org.scute.numerics.inference.Var;
import org.scute.river.biology.River;
import org.scute.river.observation.DoubleTagSource;
import org.scute.river.observation.Hearing;
import org.scute.river.records.Catches;
import org.scute.river.records.History.Ending;
import org.scute.river.records.Survey;

/**
 * All about a survey that its tables need, beside the fish.
 *
 * @param yearlyLoss a tagged fish's yearly chance of losing every tag
 * @param earlyLoss a newly tagged fish's further chance of it
 * @param hearing by season, the chance that a fish which is present with a working transmitter is heard
 * @param taggedShare by season and class, the share of the unmarked captures that were tagged or killed. Crews tag by size
 * @param killedShare by season and class, the share of the captures that died
 */
record Sampling(
        Nets nets,
        Lengths lengths,
        Repeats repeats,
        Var yearlyLoss,
        Var earlyLoss,
        Var[] hearing,
        double[][] taggedShare,
        double[][] killedShare) {
    /** Where no fish was tagged, a few are taken to have been, so that the captures have a rate. */
    private static final double LEAST_TAGGED = 1e-3;

    static Sampling of(River river, DoubleTagSource tags, boolean weighLengths) {
        Survey survey = river.survey();
        var nets = Nets.of(river);
        Catches caught = Catches.asMeasured(survey);
        Catches first = caught.firstCaptures(any -> true);
        Catches letGo = caught.firstCaptures(history -> history.ending() == Ending.RELEASED_UNTAGGED);
        Catches dead = caught.deaths();
        double[][] tagged = new double[survey.seasons()][survey.classes().count()];
        double[][] killed = new double[survey.seasons()][survey.classes().count()];
        for (int t = 0; t < survey.seasons(); t++) {
            for (int j = 0; j < survey.classes().count(); j++) {
                boolean adult = survey.classes().adult(j);
                tagged[t][j] = letGo.of(t, j) == 0 ? 1 : Math.max(LEAST_TAGGED, 1 - letGo.of(t, j) / first.of(t, j));
                killed[t][j] = dead.ofStage(t, adult) / Math.max(1, caught.ofStage(t, adult));
            }
        }
        var lengths = new Lengths(river, nets, caught, weighLengths);
        return new Sampling(
                nets,
                lengths,
                Repeats.of(survey, nets, lengths, caught),
                tags.yearlyLoss(),
                tags.earlyLoss(),
                Hearing.bySeason(survey.seasons(), survey.listening()::get, river.unknown()),
                tagged,
                killed);
    }
}
