package org.scute.demography.assessment;

import static java.util.Objects.requireNonNull;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.scute.demography.fish.Fish;
import org.scute.demography.fish.Sighting;
import org.scute.demography.growth.TagGrowth;
import org.scute.demography.survival.TagLoss;
import org.scute.numerics.Quantiles;
import org.scute.numerics.Require;

/** What changed between a fish's release and its last recapture. Each fish counts once. */
final class TagReturns {
    private static final double LEAST_YEARS = 0.25;
    private static final int LEAST_FISH = 10;

    private TagReturns() {}

    /** From the first capture at which a fish bore two tags. */
    static TagLoss.TagLossRequest losses(List<Fish> fish) {
        List<TagLoss.Recapture> recaptures = new ArrayList<>();
        for (Fish one : fish) {
            List<Sighting> seen = one.sightings().stream()
                    .filter(each -> each.year() != null)
                    .dropWhile(each -> each.capture().tags().size() < 2)
                    .toList();
            if (yearsBetweenEnds(seen) >= LEAST_YEARS) {
                List<String> given = seen.get(0).capture().tags();
                List<String> left = seen.get(seen.size() - 1).capture().tags();
                boolean first = left.contains(given.get(0));
                boolean second = left.contains(given.get(1));
                if (first || second) {
                    recaptures.add(new TagLoss.Recapture(
                            yearsBetweenEnds(seen),
                            first && second
                                    ? TagLoss.Remaining.BOTH
                                    : first ? TagLoss.Remaining.FIRST : TagLoss.Remaining.SECOND,
                            null));
                }
            }
        }
        Require.that(
                recaptures.size() >= LEAST_FISH,
                "Tag loss needs %s fish that were given two tags and caught again months later. Fish so far: %s."
                        .formatted(LEAST_FISH, recaptures.size()));
        return new TagLoss.TagLossRequest(recaptures, false, null);
    }

    /** The reference lengths are the tenth and ninetieth percentiles of those at release. Past the limit on fish, those longest at large are kept. */
    static TagGrowth.TagGrowthRequest increments(List<Fish> fish) {
        List<TagGrowth.GrownFish> grown = fish.stream()
                .map(one -> one.sightings().stream()
                        .filter(each -> each.year() != null && each.lengthMm() != null)
                        .toList())
                .filter(seen -> yearsBetweenEnds(seen) >= LEAST_YEARS)
                .map(seen -> new TagGrowth.GrownFish(
                        requireNonNull(seen.get(0).lengthMm()),
                        requireNonNull(seen.get(seen.size() - 1).lengthMm()),
                        yearsBetweenEnds(seen)))
                .sorted(Comparator.comparingDouble(TagGrowth.GrownFish::yearsAtLarge)
                        .reversed()
                        .thenComparingDouble(TagGrowth.GrownFish::releaseLengthMm)
                        .thenComparingDouble(TagGrowth.GrownFish::recaptureLengthMm))
                .limit(TagGrowth.MOST_FISH)
                .toList();
        Require.that(
                grown.size() >= LEAST_FISH,
                "Growth from tags needs %s fish that were measured twice, months apart. Fish so far: %s."
                        .formatted(LEAST_FISH, grown.size()));
        Quantiles lengths = Quantiles.of(
                grown.stream().mapToDouble(TagGrowth.GrownFish::releaseLengthMm).toArray());
        return new TagGrowth.TagGrowthRequest(
                grown, List.of(Math.rint(lengths.at(0.1)), Math.rint(lengths.at(0.9))), true, null);
    }

    private static double yearsBetweenEnds(List<Sighting> seen) {
        if (seen.isEmpty()) {
            return 0;
        }
        Sighting first = seen.get(0);
        Sighting last = seen.get(seen.size() - 1);
        return first.capture().date() == null || last.capture().date() == null
                ? requireNonNull(last.year()) - requireNonNull(first.year())
                : ChronoUnit.DAYS.between(first.capture().date(), last.capture().date()) / 365.25;
    }
}
