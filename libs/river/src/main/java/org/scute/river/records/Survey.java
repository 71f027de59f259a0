package org.scute.river.records;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scute.river.management.Slot;

/**
 * A river's captures as the model reads them. Sizes are shares of the adult length.
 *
 * @param days the days on which each season has a capture
 * @param listening by season, whether any receiver heard anything
 * @param histories each distinct history once
 */
public record Survey(
        int firstSeason,
        double adultMm,
        SizeClasses classes,
        Sizes sizes,
        List<Integer> days,
        List<Boolean> listening,
        List<Group> histories,
        DoubleTags doubleTags,
        Gears gears) {
    public record Group(History history, int fish) {
        /** Counts those that are alike, in an order of their own. */
        public static List<Group> of(Stream<History> histories) {
            Map<History, Integer> alike = histories.collect(Collectors.toMap(one -> one, one -> 1, Integer::sum));
            return alike.entrySet().stream()
                    .sorted(Map.Entry.comparingByKey(History.ORDER))
                    .map(each -> new Group(each.getKey(), each.getValue()))
                    .toList();
        }
    }

    /**
     * The sizes on which the priors are centred.
     *
     * @param small the tenth percentile of those caught
     * @param large the 95th
     * @param first by sex, males first; only one where the model has no sexes
     */
    public record Sizes(double small, double large, List<FirstSizes> first) {}

    /** The second and tenth percentiles of the fish's sizes when first measured. */
    public record FirstSizes(double smallest, double small) {}

    /** Seasons with no captures. The sizes are those usual for lake sturgeon. */
    public static Survey none(int firstSeason, int seasons, double adultMm) {
        return new Survey(
                firstSeason,
                adultMm,
                SizeClasses.reaching(1.35, 0),
                new Sizes(0.8, 1.4, List.of(new FirstSizes(0.7, 0.8))),
                Collections.nCopies(seasons, 0),
                Collections.nCopies(seasons, false),
                List.of(),
                DoubleTags.NONE,
                Gears.ONE);
    }

    Survey extended(int more) {
        return with(padded(days, more, 0), padded(listening, more, false), histories, doubleTags);
    }

    /** Other captures of the same river. */
    public Survey with(
            List<Integer> otherDays, List<Boolean> otherListening, List<Group> others, DoubleTags otherTags) {
        return new Survey(firstSeason, adultMm, classes, sizes, otherDays, otherListening, others, otherTags, gears);
    }

    /** Each class's smallest length. */
    public List<Double> classFromMm() {
        return Arrays.stream(classes.edges()).mapToObj(edge -> edge * adultMm).toList();
    }

    /** By class, the share of its fish that a slot holds. */
    public double[] sharesIn(Slot slot) {
        return slot.shares(classFromMm(), classes.juveniles());
    }

    public boolean netted() {
        return !histories.isEmpty();
    }

    public int seasons() {
        return days.size();
    }

    public int lastSeason() {
        return firstSeason + seasons() - 1;
    }

    public int sexes() {
        return sizes.first().size();
    }

    public boolean sexed() {
        return sexes() > 1;
    }

    /** −½ for males, ½ for females, and 0 where the model has no sexes. */
    public double femaleness(int x) {
        return sexed() ? x - 0.5 : 0;
    }

    /** The fish caught in each season. */
    public double[] caught() {
        double[] caught = new double[seasons()];
        histories.forEach(group -> group.history().captures().forEach(met -> caught[met.season()] += group.fish()));
        return caught;
    }

    /** The mean catch of the seasons that had any. */
    double usualCatch() {
        return Arrays.stream(caught()).filter(fish -> fish > 0).average().orElse(0);
    }

    /** The captures in a later season than the fish's first. */
    public long laterRecaptures() {
        return histories.stream()
                .mapToLong(group -> group.fish() * (group.history().captures().count() - 1))
                .sum();
    }

    private static <T> List<T> padded(List<T> bySeason, int more, T value) {
        return Stream.concat(bySeason.stream(), Collections.nCopies(more, value).stream())
                .toList();
    }
}
