package org.scute.river.observation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.scute.numerics.inference.Grid;
import org.scute.numerics.inference.Priors;
import org.scute.numerics.inference.Var;
import org.scute.river.biology.River;
import org.scute.river.records.Survey;
import org.scute.river.records.Transmitter;

/**
 * The likelihood of the transmitters that are in no capture history, as where their fish have no tag. They show
 * survival alone. A fish keeps the size class in which it was let go.
 */
public final class TransmitterTerm {
    private TransmitterTerm() {}

    private record Track(Transmitter seasons, int sizeClass) {}

    public static Var misfit(River river, List<Transmitter> fish) {
        Priors priors = river.priors();
        Var misfit = priors.constant(0);
        if (fish.isEmpty()) {
            return misfit;
        }
        Survey survey = river.survey();
        Var usual = priors.normal("hearing of untagged fish", 1, 1.5);
        Var[] hearing = Grid.row(
                survey.seasons(),
                t -> fish.stream().anyMatch(one -> one.heard().contains(survey.firstSeason() + t))
                        ? usual.plus(priors.normal("hearing of untagged fish by season", 0, 0.7))
                                .logistic()
                        : priors.constant(0));
        Map<Track, Integer> alike = new LinkedHashMap<>();
        fish.forEach(one -> alike.merge(
                new Track(new Transmitter(one.fitted(), one.audibleUntil(), one.heard(), null), sizeClass(one, survey)),
                1,
                Integer::sum));
        for (Map.Entry<Track, Integer> group : alike.entrySet()) {
            misfit = misfit.minus(chance(river, group.getKey(), hearing).log().times(group.getValue()));
        }
        return misfit;
    }

    /** An unmeasured fish is taken to be an adult of usual size. */
    private static int sizeClass(Transmitter one, Survey survey) {
        return one.lengthMm() == null
                ? survey.classes().juveniles() + 1
                : Math.max(0, survey.classes().of(one.lengthMm() / survey.adultMm()));
    }

    /** Backwards from the battery's end: after it was last heard, a fish may have died in any year. */
    private static Var chance(River river, Track track, Var[] hearing) {
        Survey survey = river.survey();
        Transmitter one = track.seasons;
        Var chance = river.priors().constant(1);
        for (int season = Math.min(one.audibleUntil() - survey.firstSeason(), survey.seasons() - 1);
                season > one.fitted() - survey.firstSeason();
                season--) {
            int t = season;
            int year = survey.firstSeason() + t;
            Var survival = Grid.sum(0, survey.sexes(), x -> river.stock().survival[t][x][track.sizeClass])
                    .times(1.0 / survey.sexes());
            chance = chance.times(survival).times(one.heard().contains(year) ? hearing[t] : hearing[t].complement());
            chance = year > one.lastKnownAlive() ? chance.plus(survival.complement()) : chance;
        }
        return chance;
    }
}
