package org.scute.demography.fitted;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.scute.events.LeaveOut;
import org.scute.events.PopulationSettings;
import org.scute.events.PriorRange;

/** The settings by which a scientist steers a fit. */
public record Assumptions(
        @Nullable SortedMap<String, PriorRange> priors, LeaveOut leaveOut, List<Integer> gearChanges) {
    public static final Assumptions NONE = new Assumptions(null, LeaveOut.NOTHING, List.of());

    public static Assumptions of(PopulationSettings settings) {
        return new Assumptions(
                settings.priors(),
                requireNonNullElse(settings.leaveOut(), LeaveOut.NOTHING),
                requireNonNullElse(settings.gearChanges(), List.<Integer>of()).stream()
                        .sorted()
                        .distinct()
                        .toList());
    }
}
