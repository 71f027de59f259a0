package org.scute.demography.fitted;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.scute.demography.fish.Fish;
import org.scute.demography.fish.Sighting;
import org.scute.events.FishRules;
import org.scute.river.records.DoubleTags;
import org.scute.river.records.DoubleTags.Kept;
import org.scute.river.records.DoubleTags.Returns;

/** Reads what became of the tags of fish that were let go with two. */
final class TagPairs {
    private TagPairs() {}

    static DoubleTags of(List<Fish> fish) {
        return DoubleTags.of(
                fish.stream().flatMap(TagPairs::returns),
                shareWith(tags -> tags.size() > 1, fish),
                shareWith(tags -> !FishRules.isPit(tags.get(0)), fish));
    }

    /** Of the tagged captures. A capture lists its PIT tags first. */
    private static double shareWith(Predicate<List<String>> wanted, List<Fish> fish) {
        return fish.stream()
                .flatMap(one -> one.sightings().stream())
                .map(one -> one.capture().tags())
                .filter(tags -> !tags.isEmpty())
                .mapToInt(tags -> wanted.test(tags) ? 1 : 0)
                .average()
                .orElse(0);
    }

    /** A tag is lost only if no later capture shows it: crews do not always write down both. */
    private static Stream<Returns> returns(Fish fish) {
        Stream.Builder<Returns> returns = Stream.builder();
        List<Sighting> seen = fish.sightings();
        for (int i = 1; i < seen.size(); i++) {
            int season = requireNonNull(seen.get(i - 1).year());
            List<String> tags = seen.get(i - 1).capture().tags();
            int years = requireNonNull(seen.get(i).year()) - season;
            if (tags.size() > 1 && years > 0) {
                List<Sighting> later = seen.subList(i, seen.size());
                boolean first = shows(later.stream(), tags.get(0));
                boolean second = shows(later.stream(), tags.get(1));
                boolean isNew = !shows(seen.subList(0, i).stream().filter(one -> !one.in(season)), tags.get(0));
                if (first || second) {
                    returns.add(new Returns(years, isNew, Kept.of(first, second), 1));
                }
            }
        }
        return returns.build();
    }

    private static boolean shows(Stream<Sighting> sightings, String tag) {
        return sightings.anyMatch(one -> one.capture().tags().contains(tag));
    }
}
