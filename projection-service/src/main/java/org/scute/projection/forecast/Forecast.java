package org.scute.projection.forecast;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.events.Fit;
import org.scute.events.PopulationSettings.Catastrophe;
import org.scute.events.PopulationSettings.Model;
import org.scute.events.PopulationSettings.Status;
import org.scute.events.Quota;
import org.scute.events.SafeHarvest;
import org.scute.events.TrendDirection;
import org.scute.events.TrendSource;
import org.scute.events.VitalRates;
import org.scute.numerics.Estimate;
import org.scute.numerics.Finding;
import org.scute.projection.forecast.fitted.HarvestRow;
import org.scute.projection.forecast.fitted.Listing;
import org.scute.projection.recovery.RecoveryPotential;

/**
 * All that is said of one population's future. Fish are counted in both sexes.
 *
 * @param model the one that the headline figures come from
 * @param lambda the fitted model's mean yearly growth of adults over 20 years, or a published model's rate without
 *     stocking or crowding. Neither counts catastrophes
 * @param target the adults that count as recovered; {@code inputs.target} names its source
 * @param targets that and the other targets that apply
 * @param yearsToRecovery from {@code startYear} until 95% of runs are at the target; null beyond the horizon
 * @param changesFromYear when strategies and what-if changes begin: never before the population was first saved
 * @param stocking the past and planned releases, which the fitted and age models use
 * @param warnings the messages of the findings
 * @param findings worst first. It is null, like the components after it, in a version stored by a release that had none
 * @param probabilityOfDecline of fewer adults 20 years after {@code startYear} than in it
 * @param fit null where there was nothing to fit
 * @param harvestTable null, like {@code listing}, where the fit cannot bear it; {@code safeHarvest.reason} then says why
 * @param direction where it is unknown, {@code lambda}, {@code probabilityOfDecline} and the years ahead are no answers
 * @param mendFirst why the direction is unknown, and what to do; empty where it is known
 * @param quota what may be taken. {@code safeHarvest} is the harvest that allows no decline, whatever the target
 */
public record Forecast(
        String population,
        String name,
        @Nullable String species,
        @Nullable String designatableUnit,
        @Nullable Status status,
        List<String> submissions,
        Model model,
        int startYear,
        int horizonYears,
        int replicates,
        Inputs inputs,
        @Nullable Catastrophe catastrophe,
        Estimate lambda,
        double target,
        List<Target> targets,
        @Nullable Integer yearsToRecovery,
        @Nullable Integer recoveryYear,
        List<AdultsInYear> adults,
        int changesFromYear,
        List<StrategyOutlook> strategies,
        List<ModelOutlook> otherModels,
        List<ModelNotShown> modelsNotShown,
        RecoveryPotential recoveryPotential,
        Observations observed,
        List<VitalRates.Cohort> stocking,
        List<String> warnings,
        @Nullable List<Finding> findings,
        @Nullable TrendSource trendSource,
        @Nullable Double probabilityOfDecline,
        @Nullable SafeHarvest safeHarvest,
        @Nullable Fit fit,
        @Nullable List<HarvestRow> harvestTable,
        @Nullable Listing listing,
        @Nullable TrendDirection direction,
        @Nullable List<String> mendFirst,
        @Nullable Quota quota) {
    /** A direction that is not given follows from the rest, in a new forecast as in one that was stored without it. */
    public Forecast {
        if (mendFirst == null) {
            mendFirst = TrendDirection.mendFirst(trendSource, fit == null ? null : fit.checks(), findings);
        }
        if (direction == null) {
            direction = TrendDirection.of(probabilityOfDecline, mendFirst);
        }
    }

    /** @deprecated It lacks {@code direction} and the components after it. */
    @Deprecated
    public Forecast(
            String population,
            String name,
            @Nullable String species,
            @Nullable String designatableUnit,
            @Nullable Status status,
            List<String> submissions,
            Model model,
            int startYear,
            int horizonYears,
            int replicates,
            Inputs inputs,
            @Nullable Catastrophe catastrophe,
            Estimate lambda,
            double target,
            List<Target> targets,
            @Nullable Integer yearsToRecovery,
            @Nullable Integer recoveryYear,
            List<AdultsInYear> adults,
            int changesFromYear,
            List<StrategyOutlook> strategies,
            List<ModelOutlook> otherModels,
            List<ModelNotShown> modelsNotShown,
            RecoveryPotential recoveryPotential,
            Observations observed,
            List<VitalRates.Cohort> stocking,
            List<String> warnings,
            @Nullable List<Finding> findings,
            @Nullable TrendSource trendSource,
            @Nullable Double probabilityOfDecline,
            @Nullable SafeHarvest safeHarvest,
            @Nullable Fit fit,
            @Nullable List<HarvestRow> harvestTable,
            @Nullable Listing listing) {
        this(
                population,
                name,
                species,
                designatableUnit,
                status,
                submissions,
                model,
                startYear,
                horizonYears,
                replicates,
                inputs,
                catastrophe,
                lambda,
                target,
                targets,
                yearsToRecovery,
                recoveryYear,
                adults,
                changesFromYear,
                strategies,
                otherModels,
                modelsNotShown,
                recoveryPotential,
                observed,
                stocking,
                warnings,
                findings,
                trendSource,
                probabilityOfDecline,
                safeHarvest,
                fit,
                harvestTable,
                listing,
                null,
                null,
                null);
    }

    /** @deprecated It lacks {@code findings} and the components after it. */
    @Deprecated
    public Forecast(
            String population,
            String name,
            @Nullable String species,
            @Nullable String designatableUnit,
            @Nullable Status status,
            List<String> submissions,
            Model model,
            int startYear,
            int horizonYears,
            int replicates,
            Inputs inputs,
            @Nullable Catastrophe catastrophe,
            Estimate lambda,
            double target,
            List<Target> targets,
            @Nullable Integer yearsToRecovery,
            @Nullable Integer recoveryYear,
            List<AdultsInYear> adults,
            int changesFromYear,
            List<StrategyOutlook> strategies,
            List<ModelOutlook> otherModels,
            List<ModelNotShown> modelsNotShown,
            RecoveryPotential recoveryPotential,
            Observations observed,
            List<VitalRates.Cohort> stocking,
            List<String> warnings) {
        this(
                population,
                name,
                species,
                designatableUnit,
                status,
                submissions,
                model,
                startYear,
                horizonYears,
                replicates,
                inputs,
                catastrophe,
                lambda,
                target,
                targets,
                yearsToRecovery,
                recoveryYear,
                adults,
                changesFromYear,
                strategies,
                otherModels,
                modelsNotShown,
                recoveryPotential,
                observed,
                stocking,
                warnings,
                null,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    /**
     * The same, with what a stored version does not hold itself.
     *
     * @param later the findings that were made after it was issued
     * @param surveyed its fit, with the last survey
     */
    public Forecast completed(List<Finding> later, @Nullable Fit surveyed) {
        List<Finding> all = findings == null
                ? null
                : Finding.worstFirst(
                        Stream.concat(later.stream(), findings.stream()).toList());
        return new Forecast(
                population,
                name,
                species,
                designatableUnit,
                status,
                submissions,
                model,
                startYear,
                horizonYears,
                replicates,
                inputs,
                catastrophe,
                lambda,
                target,
                targets,
                yearsToRecovery,
                recoveryYear,
                adults,
                changesFromYear,
                strategies,
                otherModels,
                modelsNotShown,
                recoveryPotential,
                observed,
                stocking,
                all == null ? warnings : Finding.messages(all),
                all,
                trendSource,
                probabilityOfDecline,
                safeHarvest,
                surveyed,
                harvestTable,
                listing,
                direction,
                mendFirst,
                quota);
    }

    /**
     * The median of the runs, and the limits that hold 95% of them.
     *
     * @param probabilityOfQuasiExtinction of having fallen below {@code extinctionAdults} by this year
     */
    public record AdultsInYear(
            int year,
            double estimate,
            @Nullable Double se,
            @Nullable Double lower,
            @Nullable Double upper,
            double probabilityAtTarget,
            double probabilityOfQuasiExtinction) {}

    /** @param adults null where the description says why */
    public record Target(
            Source source,
            boolean headline,
            @Nullable Double adults,
            @Nullable Double annualSpawningFemales,
            @Nullable Integer habitatHa,
            String description) {}

    /**
     * One of the five strategies, under the headline model.
     *
     * @param aboveLambdaMax whether it implies faster growth than a fish of this size is thought capable of
     * @param adults every fifth year
     */
    public record StrategyOutlook(
            int strategy,
            String description,
            Estimate lambda,
            boolean aboveLambdaMax,
            @Nullable Integer yearsToRecovery,
            @Nullable Integer recoveryYear,
            List<AdultsInYear> adults) {}

    public record ModelOutlook(
            Model model,
            String description,
            Estimate lambda,
            @Nullable Integer yearsToRecovery,
            @Nullable Integer recoveryYear,
            List<AdultsInYear> adults) {}

    public record ModelNotShown(Model model, String reason) {}
}
