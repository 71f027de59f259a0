package org.scute.demography.fitted;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scute.demography.fish.Fish;
import org.scute.demography.fish.SeasonStart;
import org.scute.demography.fish.Sighting;
import org.scute.events.Capture;
import org.scute.events.Returns.Returned;
import org.scute.numerics.Finding;

/** Joins anglers' returns to the fish whose tags they name, and sets aside those that cannot be true. */
final class ReturnedFish {
    private final IdentityHashMap<Fish, List<Returned>> byFish = new IdentityHashMap<>();
    private final SeasonStart seasons;
    private int unknown;
    private int early;
    private int late;
    private int otherRewards;

    ReturnedFish(List<Fish> fish, List<Returned> returns) {
        seasons = fish.isEmpty()
                ? SeasonStart.NEW_YEAR
                : fish.get(0).sightings().get(0).seasonStart();
        Map<String, Fish> byTag = new HashMap<>();
        for (Fish one : returns.isEmpty() ? List.<Fish>of() : fish) {
            Releases.tagsOf(one).forEach(tag -> byTag.put(tag, one));
            otherRewards += one.sightings().stream()
                            .filter(seen -> seen.capture().reward() != null)
                            .collect(Collectors.groupingBy(
                                    seen -> seen.capture().tags(),
                                    Collectors.mapping(seen -> seen.capture().reward(), Collectors.toSet())))
                            .values()
                            .stream()
                            .anyMatch(rewards -> rewards.size() > 1)
                    ? 1
                    : 0;
        }
        returns.stream()
                .sorted(Comparator.comparingInt(this::season)
                        .thenComparing(row -> requireNonNullElse(row.date(), LocalDate.MAX))
                        .thenComparing(row -> row.fate() == null
                                ? Integer.MAX_VALUE
                                : row.fate().ordinal()))
                .forEach(row -> {
                    Fish one = byTag.get(row.tag());
                    if (one == null) {
                        unknown++;
                    } else {
                        join(row, one);
                    }
                });
    }

    private void join(Returned row, Fish one) {
        List<Returned> earlier = byFish.computeIfAbsent(one, any -> new ArrayList<>());
        Sighting tagged =
                one.first(seen -> seen.capture().tags().contains(row.tag())).orElseThrow();
        if (order(row, tagged) < 0) {
            early++;
        } else if (one.death().filter(death -> order(row, death) > 0).isPresent()
                || earlier.stream().anyMatch(before -> before.fate() == Capture.Fate.DEAD)) {
            late++;
        } else {
            earlier.add(row);
            otherRewards += row.reward() == null || row.reward() == reward(one) ? 0 : 1;
        }
    }

    /** Negative where a return is certainly before a capture, positive where certainly after, and else 0. */
    int order(Returned row, Sighting seen) {
        LocalDate day = seen.capture().date();
        return row.date() != null && day != null
                ? row.date().compareTo(day)
                : Integer.compare(season(row), requireNonNull(seen.year()));
    }

    /** The first that its captures give; 0 for none. */
    static double reward(Fish one) {
        return one.first(seen -> seen.capture().reward() != null)
                .map(seen -> seen.capture().reward())
                .orElse(0.0);
    }

    int season(Returned row) {
        return row.date() == null ? row.year() : seasons.seasonOf(row.date());
    }

    /** The days since its season began. */
    long dayOf(LocalDate date) {
        return date.toEpochDay() - seasons.firstDayOf(seasons.seasonOf(date)).toEpochDay();
    }

    /** In order of time. */
    List<Returned> of(Fish one) {
        return byFish.getOrDefault(one, List.of());
    }

    /** In no order. */
    Stream<Returned> all() {
        return byFish.values().stream().flatMap(List::stream);
    }

    List<Finding> findings() {
        return Stream.of(
                        caution(
                                unknown,
                                "returns-unmatched",
                                "Returns whose tag no capture names were left out (%s). Each joins its fish once the capture is sent."),
                        caution(
                                early,
                                "return-before-tagging",
                                "Returns that are dated before their fish was tagged were left out (%s). Check their dates and tags."),
                        caution(
                                late,
                                "return-after-death",
                                "Returns of fish that were already reported dead were left out (%s). Check their tags, and the earlier fates."),
                        caution(
                                otherRewards,
                                "rewards-differ",
                                "Some tags have one reward in one row and another in the next (%s). The fit takes the first that the captures give, since it must know how many tags of each reward were let go. Correct the rewards in the captures."))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Finding> caution(int rows, String code, String message) {
        return rows == 0 ? Optional.empty() : Optional.of(Finding.caution(code, message.formatted(rows)));
    }
}
