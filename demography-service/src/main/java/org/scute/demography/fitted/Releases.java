package org.scute.demography.fitted;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.scute.demography.fish.Fish;
import org.scute.demography.fish.MetElsewhere;
import org.scute.demography.fish.Sighting;
import org.scute.events.Capture;
import org.scute.river.records.Batch;
import org.scute.river.records.History;
import org.scute.river.records.Survey;

/** Sorts tagged fish into the {@link Batch}es in which they were let go. */
final class Releases {
    private record Key(int season, double reward) {}

    private final Survey survey;
    private final Map<Key, double[][]> fish =
            new TreeMap<>(Comparator.comparingInt(Key::season).thenComparingDouble(Key::reward));
    private final Map<Key, List<Batch.Reported>> reports = new HashMap<>();

    Releases(Survey survey) {
        this.survey = survey;
    }

    /** Whether a fish can be followed from this capture: it was let go alive, with a tag, and in one of the classes. */
    boolean canFollow(Sighting seen) {
        return seen.capture().fate() != Capture.Fate.DEAD
                && !seen.capture().tags().isEmpty()
                && sizeClass(seen) >= 0;
    }

    /** The model's index of a season. */
    int season(int year) {
        return year - survey.firstSeason();
    }

    /** @param report the first since it was let go, if any */
    void add(Fish one, Sighting letGo, double reward, Optional<Batch.Reported> report) {
        var key = new Key(season(requireNonNull(letGo.year())), reward);
        double[][] batch = fish.computeIfAbsent(
                key, any -> new double[survey.sexes()][survey.classes().count()]);
        int sex = survey.sexed() ? Histories.sex(one) : 0;
        for (int x = 0; x < batch.length; x++) {
            batch[x][sizeClass(letGo)] += sex == History.EITHER_SEX ? 0.5 : sex == x ? 1 : 0;
        }
        report.ifPresent(reports.computeIfAbsent(key, any -> new ArrayList<>())::add);
    }

    /** Empty where no fish was reported. */
    List<Batch> batches() {
        List<Batch> batches = fish.entrySet().stream()
                .map(each -> new Batch(
                        each.getKey().season,
                        each.getKey().reward,
                        each.getValue(),
                        Batch.Reported.tally(requireNonNull(reports.get(each.getKey())).stream())))
                .toList();
        return batches.stream().anyMatch(batch -> batch.reported() > 0) ? batches : List.of();
    }

    /** Each fish's first meeting in other waters, in a later season than its release. */
    static List<Batch> metElsewhere(List<Fish> all, Survey survey, List<MetElsewhere> meetings) {
        Map<String, List<MetElsewhere>> byTag = new HashMap<>();
        meetings.forEach(met -> met.tags()
                .forEach(tag ->
                        byTag.computeIfAbsent(tag, any -> new ArrayList<>()).add(met)));
        var releases = new Releases(survey);
        for (Fish one : meetings.isEmpty() ? List.<Fish>of() : all) {
            one.first(releases::canFollow)
                    .ifPresent(letGo -> releases.add(
                            one,
                            letGo,
                            0,
                            tagsOf(one)
                                    .flatMap(tag -> byTag.getOrDefault(tag, List.of()).stream())
                                    .map(met -> met.date() == null
                                            ? met.year()
                                            : letGo.seasonStart().seasonOf(met.date()))
                                    .filter(year -> year > requireNonNull(letGo.year()) && year <= survey.lastSeason())
                                    .min(Comparator.naturalOrder())
                                    .map(year -> new Batch.Reported(releases.season(year), Batch.Fate.RELEASED, 1))));
        }
        return releases.batches();
    }

    static Stream<String> tagsOf(Fish one) {
        return one.sightings().stream()
                .flatMap(seen -> seen.capture().tags().stream())
                .distinct();
    }

    private int sizeClass(Sighting seen) {
        Double lengthMm = seen.lengthMm();
        return lengthMm == null ? -1 : survey.classes().of(lengthMm / survey.adultMm());
    }
}
