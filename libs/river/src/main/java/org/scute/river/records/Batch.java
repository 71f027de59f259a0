package org.scute.river.records;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The fish that were let go in one season with tags of one reward, and the first that anyone but the survey reported of each.
 * A report counts in the season of its date, as a harvest does.
 *
 *
 * @param reward 0 for none
 * @param fish by sex and class
 */
public record Batch(int season, double reward, double[][] fish, List<Reported> reports) {
    public enum Fate {
        KEPT,
        RELEASED,
        UNSAID
    }

    public record Reported(int season, Fate fate, int fish) {
        /** Adds up those that are alike, in an order of their own. */
        public static List<Reported> tally(Stream<Reported> reports) {
            var alike = new TreeMap<Reported, Integer>(
                    Comparator.comparingInt(Reported::season).thenComparing(Reported::fate));
            reports.forEach(one -> alike.merge(one, one.fish, Integer::sum));
            return alike.entrySet().stream()
                    .map(each -> new Reported(each.getKey().season, each.getKey().fate, each.getValue()))
                    .toList();
        }
    }

    public double released() {
        return Arrays.stream(fish).flatMapToDouble(Arrays::stream).sum();
    }

    public int reported() {
        return reports.stream().mapToInt(Reported::fish).sum();
    }

    public int reportedIn(int t) {
        return reports.stream()
                .filter(one -> one.season == t)
                .mapToInt(Reported::fish)
                .sum();
    }

    public Batch with(Stream<Reported> others) {
        return new Batch(season, reward, fish, Reported.tally(others));
    }
}
