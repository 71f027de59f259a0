package org.scute.demography.survival;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import org.scute.demography.statistics.Plausible;
import org.scute.numerics.Refusal;
import org.scute.numerics.Require;

/**
 * All that a likelihood needs from the histories, whatever the number of fish.
 *
 * @param first the fish first caught on each occasion
 * @param released the fish let go alive on each occasion
 * @param next of those released on occasion i, the number first seen again on occasion j
 */
record MArray(double[] first, double[] released, double[][] next) {
    private static final int MAX_OCCASIONS = 100;

    static MArray of(List<CormackJollySeber.History> histories) {
        int occasions = occasionsOf(histories, MAX_OCCASIONS);
        Require.that(occasions >= 3, "Survival cannot be told from detection in under 3 occasions. Give 3 or more.");
        var array = empty(occasions);
        for (int n = 0; n < histories.size(); n++) {
            CormackJollySeber.History fish = histories.get(n);
            array.add(fish.history(), checkedCount(n, fish, occasions), Boolean.TRUE.equals(fish.dead()));
        }
        return array;
    }

    static MArray empty(int occasions) {
        return new MArray(new double[occasions], new double[occasions], new double[occasions][occasions]);
    }

    static int occasionsOf(List<CormackJollySeber.History> histories, int most) {
        Require.that(!histories.isEmpty(), "histories is empty. Give each tag history with its count.");
        Require.withinLimit("The number of histories", histories.size(), Plausible.MAX_FISH);
        int occasions = histories.get(0).history().length();
        Require.withinLimit("The number of occasions", occasions, most);
        return occasions;
    }

    /** The fish that share the nth history, once it is found to be sound. */
    static int checkedCount(int n, CormackJollySeber.History fish, int occasions) {
        String history = fish.history();
        if (history.length() != occasions
                || history.indexOf('1') < 0
                || history.chars().anyMatch(c -> c != '0' && c != '1')) {
            throw Refusal.unusable(
                    "histories[%s].history must have a 0 or a 1 for each of the %s occasions, and at least one 1. Correct it."
                            .formatted(n, occasions));
        }
        return Require.atLeast("histories[" + n + "].count", requireNonNullElse(fish.count(), 1), 0);
    }

    void add(String history, int count, boolean dead) {
        int seen = history.indexOf('1');
        first[seen] += count;
        for (int again = history.indexOf('1', seen + 1); again >= 0; again = history.indexOf('1', seen + 1)) {
            released[seen] += count;
            next[seen][again] += count;
            seen = again;
        }
        if (!dead) {
            released[seen] += count;
        }
    }

    int occasions() {
        return released.length;
    }

    double caught(int occasion) {
        return first[occasion]
                + Arrays.stream(next).mapToDouble(row -> row[occasion]).sum();
    }

    double neverSeenAgain(int occasion) {
        return released[occasion] - Arrays.stream(next[occasion]).sum();
    }

    long recaptures() {
        return Math.round(Arrays.stream(next).flatMapToDouble(Arrays::stream).sum());
    }
}
