package org.scute.genetics.area;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.events.Capture;
import org.scute.events.Harvests;
import org.scute.events.YearlyDeaths;
import org.scute.numerics.TagLinks;

/** An area's captures, grouped into fish. Captures that share a tag or a sample id are of one fish, and so on in turn. */
final class CaughtFish {
    private static final Comparator<Capture> BY_DATE = Comparator.comparing(
                    Capture::year, Comparator.nullsLast(Comparator.<Integer>naturalOrder()))
            .thenComparing(Capture::date, Comparator.nullsLast(Comparator.<LocalDate>naturalOrder()));

    private final List<List<Capture>> fish;
    private final Map<String, Capture> sampling = new HashMap<>();

    CaughtFish(List<Capture> captures) {
        List<Capture> sorted = captures.stream().sorted(BY_DATE).toList();
        fish = TagLinks.group(sorted.size(), row -> names(sorted.get(row))).stream()
                .map(rows -> rows.stream().map(sorted::get).toList())
                .toList();
        for (Capture capture : sorted) {
            if (capture.sampleId() != null) {
                sampling.putIfAbsent(capture.sampleId(), capture);
            }
        }
    }

    /** Each fish's captures, by date. */
    List<List<Capture>> fish() {
        return fish;
    }

    /** The first capture that bears a sample id. */
    Optional<Capture> sampling(@Nullable String sampleId) {
        return Optional.ofNullable(sampleId).map(sampling::get);
    }

    /** A fish that is reported dead twice counts once. */
    List<YearlyDeaths> deaths(List<Harvests.Harvested> harvests) {
        return YearlyDeaths.known(
                fish.stream()
                        .flatMap(captures -> captures.stream()
                                .filter(capture -> capture.fate() == Capture.Fate.DEAD)
                                .flatMap(capture -> Stream.ofNullable(capture.year())
                                        .map(year -> new YearlyDeaths.Dead(year, capture)))
                                .limit(1))
                        .toList(),
                harvests);
    }

    private static List<String> names(Capture capture) {
        return Stream.concat(
                        capture.tags().stream().map(tag -> "tag " + tag),
                        Stream.ofNullable(capture.sampleId()).map(id -> "sample " + id))
                .toList();
    }
}
