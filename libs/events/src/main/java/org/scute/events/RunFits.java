package org.scute.events;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A chunk of the fits that a {@link Run} asked for. A run has one. A sensitivity has the population's own, and then one for
 * each change.
 *
 * @param progress from 0 to 1 while the work is under way, when there are no rows
 */
public record RunFits(Run run, @Nullable Double progress, List<Variant> rows) {
    /**
     * @param rates null where the records allow no fit
     * @param reason why they do not
     */
    public record Variant(
            String name,
            @Nullable VitalRates rates,
            @Nullable String reason) {}
}
