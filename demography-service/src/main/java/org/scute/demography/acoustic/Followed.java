package org.scute.demography.acoustic;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.scute.demography.fish.Sighting;

/**
 * One fish as its transmitter alone shows it.
 *
 * @param fitted the season in which it was let go
 * @param audibleUntil the last season in which its battery lasted and any receiver listened
 * @param heard the later seasons in which it was heard, in order
 */
public record Followed(
        int fitted,
        int audibleUntil,
        List<Integer> heard,
        @Nullable Double lengthMm) {
    private static final Comparator<Followed> ORDER = Comparator.comparingInt(Followed::fitted)
            .thenComparingInt(Followed::audibleUntil)
            .thenComparing(one -> one.heard.toString())
            .thenComparingDouble(one -> one.lengthMm == null ? 0 : one.lengthMm);

    /** Those of some captures that could have been heard in a later season, in an order of their own. */
    public static List<Followed> of(Tracks tracks, Predicate<Sighting> wanted) {
        return tracks.byCapture().entrySet().stream()
                .filter(each -> wanted.test(each.getKey()))
                .map(each -> new Followed(
                        requireNonNull(each.getKey().year()),
                        Math.min(
                                each.getValue().lastSeason(), tracks.listening().last()),
                        List.copyOf(each.getValue().heard()),
                        each.getKey().lengthMm()))
                .filter(one -> one.audibleUntil > one.fitted)
                .sorted(ORDER)
                .toList();
    }

    public int lastKnownAlive() {
        return heard.isEmpty() ? fitted : heard.get(heard.size() - 1);
    }
}
