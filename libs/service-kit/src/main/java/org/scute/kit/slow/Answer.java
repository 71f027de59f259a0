package org.scute.kit.slow;

import org.jspecify.annotations.Nullable;

/** What a slow analysis found, or the reason why its data allow nothing. It has neither while it is pending. */
public record Answer<R>(@Nullable R result, @Nullable String reason) {
    static <R> Answer<R> pending() {
        return new Answer<>(null, null);
    }

    public boolean settled() {
        return result != null || reason != null;
    }
}
