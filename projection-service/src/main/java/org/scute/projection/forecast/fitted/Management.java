package org.scute.projection.forecast.fitted;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scute.events.PopulationSettings.Catastrophe;
import org.scute.events.VitalRates.Cohort;
import org.scute.projection.forecast.Harvest;

/**
 * What befalls a fitted river from {@code fromYear} on. Until then it goes on as it was found.
 *
 * @param harvest it replaces the reported deaths; null lets them go on
 * @param cohorts every release, before that year too
 * @param catastrophesBefore those until {@code fromYear}
 * @param wary whether to count on no immigrants, no stocked fish that no survey has met, no rise in recruits, and no more of them than in recent seasons
 */
public record Management(
        int fromYear,
        RateEffects rates,
        @Nullable Harvest harvest,
        List<Cohort> cohorts,
        @Nullable Catastrophe catastrophesBefore,
        @Nullable Catastrophe catastrophes,
        boolean wary) {

    /** The same changes from the forecast's first year, with no catastrophes. */
    Management atOnce(int startYear) {
        return new Management(startYear, rates, harvest, cohorts, null, null, wary);
    }
}
