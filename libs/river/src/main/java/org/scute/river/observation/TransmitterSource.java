package org.scute.river.observation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.scute.numerics.inference.Grid;
import org.scute.numerics.inference.Values;
import org.scute.numerics.inference.Var;
import org.scute.river.biology.River;
import org.scute.river.records.Survey;
import org.scute.river.records.Transmitter;

/**
 * The transmitters that are in no capture history, as where their fish have no tag. They show survival alone, as in a
 * Cormack-Jolly-Seber model. A fish keeps the size class in which it was let go.
 */
public final class TransmitterSource implements Source<List<Transmitter>> {
    private final Survey survey;
    private final List<Transmitter> fish;
    private final Var one;
    private final Var[] hearing;

    /** By season and class, of both sexes. */
    private final Var[][] survival;

    private record Alike(int fitted, int audibleUntil, List<Integer> heard, int sizeClass) {}

    public TransmitterSource(River river, List<Transmitter> fish) {
        this.fish = fish;
        survey = river.survey();
        one = river.unknown().constant(1);
        hearing = Hearing.bySeason(
                survey.seasons(),
                t -> fish.stream().anyMatch(some -> some.heard().contains(survey.firstSeason() + t)),
                river.unknown());
        survival = Grid.of(
                fish.isEmpty() ? 0 : survey.seasons(),
                survey.classes().count(),
                (t, j) -> Grid.sum(0, survey.sexes(), x -> river.stock().survival(t, x)[j])
                        .times(1.0 / survey.sexes()));
    }

    @Override
    public Var misfit() {
        Map<Alike, List<Transmitter>> groups = fish.stream()
                .collect(Collectors.groupingBy(
                        some -> new Alike(some.fitted(), some.audibleUntil(), some.heard(), sizeClass(some)),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return one.complement()
                .plusAll(groups.values().stream()
                        .map(alike -> chance(alike.get(0)).log().times(-alike.size()))
                        .toList());
    }

    /** Backwards from the battery's end: after it was last heard, a fish may have died in any year. */
    private Var chance(Transmitter track) {
        Var chance = one;
        for (int year = lastAudible(track); year > track.fitted(); year--) {
            int t = year - survey.firstSeason();
            Var lives = survival[t][sizeClass(track)];
            chance = chance.times(lives).times(track.heard().contains(year) ? hearing[t] : hearing[t].complement());
            chance = year > track.lastKnownAlive() ? chance.plus(lives.complement()) : chance;
        }
        return chance;
    }

    @Override
    public List<Transmitter> simulate(Values truth, UniformRandomProvider random) {
        return fish.stream()
                .map(track -> new Transmitter(
                        track.fitted(),
                        track.audibleUntil(),
                        IntStream.rangeClosed(track.fitted() + 1, lastAudible(track))
                                .takeWhile(year -> random.nextDouble()
                                        < truth.of(survival[year - survey.firstSeason()][sizeClass(track)]))
                                .filter(year -> random.nextDouble() < truth.of(hearing[year - survey.firstSeason()]))
                                .boxed()
                                .toList(),
                        track.lengthMm()))
                .toList();
    }

    private int lastAudible(Transmitter track) {
        return Math.min(track.audibleUntil(), survey.lastSeason());
    }

    /** An unmeasured fish is taken to be an adult of usual size. */
    private int sizeClass(Transmitter track) {
        return track.lengthMm() == null
                ? survey.classes().juveniles() + 1
                : Math.max(0, survey.classes().of(track.lengthMm() / survey.adultMm()));
    }
}
