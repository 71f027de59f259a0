package org.scute.river.records;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The tags that anglers reported.
 *
 * @param covered by season, the share of the year's returns that are on file: 0 before the first, and less than 1 for a year
 *     that is not over. It may end before the seasons do
 * @param afterTagging the share of a season's fishing that follows its netting; null where too few returns have a date
 */
public record TagReturns(
        List<Batch> batches, List<Double> covered, @Nullable Double afterTagging) {
    public static final TagReturns NONE = new TagReturns(List.of(), List.of(), null);

    public boolean any() {
        return !batches.isEmpty();
    }

    /** From the least. */
    public List<Double> rewards() {
        return batches.stream().map(Batch::reward).distinct().sorted().toList();
    }

    public int reportedIn(int t) {
        return batches.stream().mapToInt(batch -> batch.reportedIn(t)).sum();
    }
}
