package org.scute.demography.assessment;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scute.demography.fish.Fish;
import org.scute.demography.fish.Sighting;
import org.scute.demography.fish.Stage;
import org.scute.demography.survival.CormackJollySeber.History;
import org.scute.demography.survival.CormackJollySeber.Variation;
import org.scute.demography.survival.Popan;
import org.scute.demography.survival.RobustDesign;
import org.scute.numerics.Require;

/** The tagged adults' captures as strings of 0s and 1s, from the first season in which each was seen as an adult. */
final class AdultHistories {
    private static final int LEAST_YEARS = 3;
    private static final int LEAST_RECAPTURES = 20;

    private final List<Adult> adults;
    private final Map<Integer, Set<LocalDate>> days = new TreeMap<>();

    private record Adult(List<Sighting> seen, boolean dead) {}

    AdultHistories(List<Fish> tagged, double adultFromMm) {
        adults = tagged.stream()
                .map(one -> new Adult(
                        one.sightings().stream()
                                .filter(seen -> seen.year() != null
                                        && one.stageIn(seen.year(), adultFromMm).equals(Optional.of(Stage.ADULT)))
                                .toList(),
                        one.death().isPresent()))
                .filter(adult -> !adult.seen.isEmpty())
                .toList();
        adults.stream().flatMap(adult -> adult.seen.stream()).forEach(seen -> {
            Set<LocalDate> netted = days.computeIfAbsent(requireNonNull(seen.year()), any -> new TreeSet<>());
            Optional.ofNullable(seen.capture().date()).ifPresent(netted::add);
        });
    }

    List<Integer> years() {
        return List.copyOf(days.keySet());
    }

    List<Integer> robustYears() {
        return years().stream().filter(year -> daysOf(year).size() > 1).toList();
    }

    /** With constant survival and yearly detection. */
    Popan.PopanRequest popan() {
        requireRecaptures();
        return new Popan.PopanRequest(
                histories(years(), Sighting::year), Variation.CONSTANT, Variation.YEARLY, intervals(years()), null);
    }

    /** Each day with a catch is a secondary occasion. Fish may be away in any season, as spawners are. */
    RobustDesign.RobustRequest robust() {
        requireRecaptures();
        List<Integer> primaries = robustYears();
        Require.that(
                primaries.size() >= LEAST_YEARS,
                "The robust design needs %s seasons in which adults were caught on two or more days. Seasons so far: %s."
                        .formatted(LEAST_YEARS, primaries.size()));
        return new RobustDesign.RobustRequest(
                histories(
                        primaries.stream()
                                .flatMap(year -> daysOf(year).stream())
                                .toList(),
                        seen -> seen.capture().date()),
                primaries.stream().map(year -> daysOf(year).size()).toList(),
                Variation.CONSTANT,
                Variation.YEARLY,
                intervals(primaries),
                primaries.size() > LEAST_YEARS ? RobustDesign.Emigration.MARKOV : RobustDesign.Emigration.RANDOM,
                null);
    }

    void requireRecaptures() {
        long recaptures = adults.stream()
                .mapToLong(adult ->
                        adult.seen.stream().map(Sighting::year).distinct().count() - 1)
                .sum();
        Require.that(
                days.size() >= LEAST_YEARS && recaptures >= LEAST_RECAPTURES,
                "Survival needs tagged adults from %s years and %s recaptures in later years. Years so far: %s; recaptures: %s."
                        .formatted(LEAST_YEARS, LEAST_RECAPTURES, days.size(), recaptures));
    }

    int fish() {
        return adults.size();
    }

    /** Each distinct history once, in order of first appearance. */
    <T> List<History> histories(List<T> occasions, Function<Sighting, @Nullable T> occasionOf) {
        Map<History, Integer> counts = new LinkedHashMap<>();
        for (Adult adult : adults) {
            Set<@Nullable T> met = new HashSet<>();
            adult.seen.forEach(seen -> met.add(occasionOf.apply(seen)));
            String history =
                    occasions.stream().map(one -> met.contains(one) ? "1" : "0").collect(Collectors.joining());
            if (history.contains("1")) {
                counts.merge(new History(history, null, adult.dead), 1, Integer::sum);
            }
        }
        return counts.entrySet().stream()
                .map(each -> new History(
                        each.getKey().history(), each.getValue(), each.getKey().dead()))
                .toList();
    }

    static List<Double> intervals(List<Integer> years) {
        return IntStream.range(1, years.size())
                .mapToObj(i -> (double) (years.get(i) - years.get(i - 1)))
                .toList();
    }

    private Set<LocalDate> daysOf(int year) {
        return requireNonNull(days.get(year));
    }
}
