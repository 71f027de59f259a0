package org.scute.projection.forecast;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scute.events.PopulationSettings;
import org.scute.events.PopulationSettings.Catastrophe;
import org.scute.events.PopulationSettings.Model;
import org.scute.projection.lifehistory.Rate;
import org.scute.projection.lifehistory.RateChange;

/**
 * A population, and what to change about its future. Give {@code population} or {@code settings}.
 *
 * @param population the id of a saved population, whose present estimates are used
 * @param settings those of a population that is not saved, and has no field data
 * @param seed the population's own, unless given
 */
public record WhatIfRequest(
        @Nullable String population,
        @Nullable PopulationSettings settings,
        @Nullable WhatIfChanges changes,
        @Nullable RecoveryGoal solveFor,
        @Nullable Long seed) {
    /**
     * @param fromYear when the changes begin; the forecast's {@code changesFromYear} unless given
     * @param model the population's, unless given, or a capacity needs the nursery model, or stocking with no fit the age model
     * @param dropPlannedStocking whether to leave out the planned releases that were sent as files
     */
    public record WhatIfChanges(
            @Nullable Integer fromYear,
            @Nullable Model model,
            @Nullable List<RateChange> rates,
            @Nullable Harvest harvest,
            @Nullable StockingPlan stocking,
            @Nullable Boolean dropPlannedStocking,
            @Nullable Double juvenileCapacity,
            @Nullable Catastrophe catastrophe) {
        static final WhatIfChanges NONE = new WhatIfChanges(null, null, null, null, null, null, null, null);
    }

    /** Young of the year released every year, from {@code fromYear} to the horizon unless other years are given. */
    public record StockingPlan(
            long fishPerYear,
            double meanLengthMm,
            @Nullable Integer firstYear,
            @Nullable Integer lastYear) {}

    /** Asks for the least rise in {@code rate}, or the least yearly {@code stocking}, that reaches the target in {@code byYear}. */
    public record RecoveryGoal(
            int byYear, @Nullable Rate rate, @Nullable StockingToFind stocking) {}

    /** A stocking plan without its number of fish. */
    public record StockingToFind(
            double meanLengthMm,
            @Nullable Integer firstYear,
            @Nullable Integer lastYear) {
        public StockingPlan of(long fishPerYear) {
            return new StockingPlan(fishPerYear, meanLengthMm, firstYear, lastYear);
        }
    }
}
