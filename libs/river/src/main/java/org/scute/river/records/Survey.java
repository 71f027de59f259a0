package org.scute.river.records;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.scute.numerics.inference.Grid;
import org.scute.river.biology.SizeClasses;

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
        DoubleTags doubleTags) {

    public record Group(History history, int fish) {}

    /**
     * The sizes on which the priors are centred.
     *
     * @param small the tenth percentile of those caught
     * @param large the 95th
     * @param joining by sex, a size near that of the smallest fish when first caught
     */
    public record Sizes(double small, double large, List<Double> joining) {}

    /** Seasons with no captures. The sizes are those usual for lake sturgeon. */
    public static Survey none(int firstSeason, int seasons, double adultMm) {
        return new Survey(
                firstSeason,
                adultMm,
                SizeClasses.reaching(1.35),
                new Sizes(0.8, 1.4, List.of(0.6)),
                Collections.nCopies(seasons, 0),
                Collections.nCopies(seasons, false),
                List.of(),
                DoubleTags.NONE);
    }

    public Survey extended(int more) {
        return new Survey(
                firstSeason,
                adultMm,
                classes,
                sizes,
                Grid.padded(days, more, 0),
                Grid.padded(listening, more, false),
                histories,
                doubleTags);
    }

    /** The mean catch of the seasons that had any. */
    public double usualCatch() {
        return Arrays.stream(caught()).filter(fish -> fish > 0).average().orElse(0);
    }

    /** The captures in a later season than the fish's first. */
    public long laterRecaptures() {
        return histories.stream()
                .mapToLong(group -> group.fish() * (group.history().captures().count() - 1))
                .sum();
    }

    public int seasons() {
        return days.size();
    }

    public int sexes() {
        return sizes.joining().size();
    }

    /** The fish caught in each season. */
    public double[] caught() {
        double[] caught = new double[seasons()];
        histories.forEach(group -> group.history().captures().forEach(met -> caught[met.season()] += group.fish()));
        return caught;
    }

    /** By season and class, the fish whose first capture was there. An unmeasured one is spread over its classes. */
    public double[][] firstCaptures(Predicate<History> wanted) {
        double[][] counts = new double[seasons()][classes.count()];
        histories.stream()
                .filter(group -> wanted.test(group.history()))
                .forEach(group -> spread(counts, group.history().first(), group.fish()));
        return counts;
    }

    /** By season and class, the fish caught that had been tagged in an earlier season. */
    public double[][] recaptures() {
        double[][] counts = new double[seasons()][classes.count()];
        histories.forEach(
                group -> group.history().captures().skip(1).forEach(met -> spread(counts, met, group.fish())));
        return counts;
    }

    /** By season and class, the fish that were caught dead or killed. */
    public double[][] deaths() {
        double[][] counts = new double[seasons()][classes.count()];
        histories.stream()
                .filter(group -> group.history().ending() == History.Ending.DEAD)
                .forEach(group -> spread(counts, group.history().last(), group.fish()));
        return counts;
    }

    /** The sum over the adult classes, or over the juvenile ones. */
    public double ofStage(double[] byClass, boolean adult) {
        return adult
                ? Arrays.stream(byClass, classes.juveniles(), byClass.length).sum()
                : Arrays.stream(byClass, 0, classes.juveniles()).sum();
    }

    private static void spread(double[][] counts, History.Encounter met, int fish) {
        for (int j = met.smallest(); j <= met.largest(); j++) {
            counts[met.season()][j] += fish / (met.largest() - met.smallest() + 1.0);
        }
    }
}
