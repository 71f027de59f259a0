package org.scute.ingest.records;

import static java.util.Objects.requireNonNullElse;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.scute.events.NetSets.NetSet;
import org.scute.ingest.reading.Tally;

/** Counts captures against the catch that each set reports, to find files that disagree. */
public final class Catches {

    private final Map<String, List<Counted>> bySet = new HashMap<>();

    private static final class Counted {
        private final NetSet set;
        private final long row;
        private int captures;
        private long firstRowOfCapture;

        Counted(NetSet set, long row) {
            this.set = set;
            this.row = row;
        }

        /** A set's date may be that of its setting or its lifting. */
        long daysFrom(CaptureRecord fish) {
            return fish.date() == null
                    ? (fish.year() == set.date().getYear() ? 0 : Long.MAX_VALUE)
                    : Math.abs(ChronoUnit.DAYS.between(set.date(), fish.date()));
        }
    }

    /** @param row in the new file; 0 for a stored one */
    public void add(NetSet set, long row) {
        bySet.computeIfAbsent(set.setId(), key -> new ArrayList<>(1)).add(new Counted(set, row));
    }

    public boolean isEmpty() {
        return bySet.isEmpty();
    }

    /** After all the sets. An id may come again on other days, so a capture counts for the nearest, where one is. */
    public void add(CaptureRecord fish, long row) {
        List<Counted> near = bySet.getOrDefault(requireNonNullElse(fish.setId(), ""), List.of()).stream()
                .filter(each -> each.daysFrom(fish) <= Math.ceil(requireNonNullElse(each.set.hours(), 24.0) / 24))
                .sorted(Comparator.comparingLong(each -> each.daysFrom(fish)))
                .toList();
        if (!near.isEmpty()
                && (near.size() == 1 || near.get(0).daysFrom(fish) < near.get(1).daysFrom(fish))) {
            Counted counted = near.get(0);
            counted.captures++;
            counted.firstRowOfCapture = counted.firstRowOfCapture == 0 ? row : counted.firstRowOfCapture;
        }
    }

    /** Of the new file's rows alone. Fewer captures than the catch is usual, as not every fish is handled. */
    public List<String> warnings() {
        BitSet rows = new BitSet();
        bySet.values().stream()
                .flatMap(List::stream)
                .filter(each -> each.set.caught() != null && each.captures > each.set.caught())
                .forEach(each -> rows.set((int) Math.max(each.row, each.firstRowOfCapture)));
        rows.clear(0);
        return rows.isEmpty()
                ? List.of()
                : List.of(
                        "The files of sets and of captures disagree: a set has more captured fish than its catch. Check the catch, and the captures' set ids."
                                + Tally.where(rows));
    }
}
