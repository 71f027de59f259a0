package org.scute.ingest.records;

import java.util.ArrayList;
import java.util.List;
import org.scute.events.FishRules;
import org.scute.numerics.TagLinks;

/** Tells whether the captures of one water hold fork lengths that no regression can turn into total lengths. */
public final class ForkLengths {
    /** So many rows are surely of enough fish. */
    private static final int ROWS_KEPT = 2000;

    private final List<List<String>> withBoth = new ArrayList<>();
    private long alone;

    public void add(CaptureRecord fish) {
        if (fish.forkLengthMm() != null && fish.totalLengthMm() == null) {
            alone++;
        } else if (fish.forkLengthMm() != null && withBoth.size() < ROWS_KEPT) {
            withBoth.add(fish.tags());
        }
    }

    /** The rows so far that have a fork length and no total length. */
    public long alone() {
        return alone;
    }

    public boolean canBeConverted() {
        return TagLinks.group(withBoth.size(), withBoth::get).size() >= FishRules.FISH_WITH_BOTH_LENGTHS;
    }
}
