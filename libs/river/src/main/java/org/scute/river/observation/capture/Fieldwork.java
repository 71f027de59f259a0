package org.scute.river.observation.capture;

import java.util.List;
import java.util.stream.IntStream;
import org.scute.river.records.Catches;
import org.scute.river.records.History.Encounter;
import org.scute.river.records.Survey;

/**
 * What a crew does in one season.
 *
 * @param effort the hazard of capture for a fish within reach
 * @param days on how many it nets
 * @param adultsCaught how many adults it catches
 * @param transmitters how many of those it fits with one
 * @param hearing the chance that a fish which is present with a working transmitter is heard
 * @param doubleTags whether it lets every fish go with two tags, beyond any that are on record
 */
public record Fieldwork(
        double effort, int days, double adultsCaught, double transmitters, double hearing, boolean doubleTags) {
    static List<Fieldwork> of(Survey survey, double[] effort, double[] hearing) {
        Catches caught = Catches.asMeasured(survey);
        double[] fitted = new double[survey.seasons()];
        survey.histories()
                .forEach(group -> group.history()
                        .captures()
                        .filter(met -> met.audibleUntil() != Encounter.SILENT)
                        .findFirst()
                        .ifPresent(met -> fitted[met.season()] += group.fish()));
        return IntStream.range(0, survey.seasons())
                .mapToObj(t -> new Fieldwork(
                        effort[t], survey.days().get(t), caught.ofStage(t, true), fitted[t], hearing[t], false))
                .toList();
    }
}
