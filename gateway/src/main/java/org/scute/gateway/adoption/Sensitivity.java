package org.scute.gateway.adoption;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.scute.events.Quota;

/**
 * How far the answer moves under each of the usual changes, as projection gives it.
 *
 * @param rows the largest change first
 * @param notRun the changes that gave no figures
 */
public record Sensitivity(
        List<String> submissions,
        boolean complete,
        @Nullable String sentence,
        @Nullable Row base,
        List<Row> rows,
        @Nullable List<Row> notRun) {
    private static final double SAME = 1e-6;

    /** @param reason why it has no figures */
    public record Row(
            String name,
            @Nullable Double adults,
            @Nullable Double lambda,
            @Nullable Double quota,
            @Nullable Boolean checksPassed,
            @Nullable String reason) {}

    /** Whether it starts from the forecast that has these files and figures. After a change, the last set is served until the next is ready. */
    public boolean isOf(List<String> files, double adults, double lambda, @Nullable Quota quota) {
        return complete
                && base != null
                && Set.copyOf(files).equals(Set.copyOf(submissions))
                && same(base.adults, adults)
                && same(base.lambda, lambda)
                && Objects.equals(base.quota, quota == null ? null : quota.fishPerYear());
    }

    private static boolean same(@Nullable Double one, double other) {
        return one != null && Math.abs(one - other) <= SAME * other;
    }
}
