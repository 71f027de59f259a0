package org.scute.projection.forecast.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.events.PopulationSettings.Catastrophe;
import org.scute.events.VitalRates;
import org.scute.projection.forecast.Harvest;
import org.scute.projection.forecast.inputs.Basis;
import org.scute.projection.lifehistory.RateChange;

/**
 * What happens to a population from {@code fromYear} on. Until then it is as its settings and estimates have it.
 *
 * @param cohorts every release, before that year too
 * @param capacity null leaves the nursery as it is
 */
public record Scenario(
        int fromYear,
        List<RateChange> rates,
        @Nullable Harvest harvest,
        List<VitalRates.Cohort> cohorts,
        @Nullable Double capacity,
        @Nullable Catastrophe catastrophe) {
    public static Scenario unchanged(Basis basis) {
        return new Scenario(
                basis.changesFromYear(),
                List.of(),
                null,
                basis.rates().cohorts(),
                null,
                basis.settings().catastrophe());
    }

    /** A fitted growth rate already counts the population's own releases, so a model at that rate takes only the others. */
    List<VitalRates.Cohort> cohortsBeyondTrend(Basis basis) {
        List<VitalRates.Cohort> beyond = new ArrayList<>(cohorts);
        if (basis.future() != null) {
            basis.rates().cohorts().forEach(beyond::remove);
        }
        return beyond;
    }

    public Scenario andRates(List<RateChange> more) {
        return new Scenario(
                fromYear,
                Stream.concat(rates.stream(), more.stream()).toList(),
                harvest,
                cohorts,
                capacity,
                catastrophe);
    }

    public Scenario andCohorts(List<VitalRates.Cohort> more) {
        return new Scenario(
                fromYear,
                rates,
                harvest,
                Stream.concat(cohorts.stream(), more.stream()).toList(),
                capacity,
                catastrophe);
    }
}
