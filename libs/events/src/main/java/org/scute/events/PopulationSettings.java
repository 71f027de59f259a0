package org.scute.events;

import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * What an admin says about a population. Either {@code designatableUnit}, or a place and {@code status}, is given.
 * Everything from {@code asymptoticLengthMm} on overrides an estimate or a published constant.
 *
 * @param weightIntercept with {@code weightSlope}: log₁₀ kg on log₁₀ mm
 * @param adults adults now, both sexes
 * @param target the recovery target in adults, both sexes
 * @param seasonStartMonth the month, from 1 to 12, on whose first day a survey season begins
 * @param surveyedShare the share of the adults that ever use the surveyed waters
 * @param adultCapacity the most adults that the habitat can hold
 * @param licence under which its captures are published as Darwin Core: CC0-1.0, CC-BY-4.0 or CC-BY-NC-4.0
 * @param ageExponent the power to which each age that was read from a fin ray is raised
 * @param spawningRun whether the nets catch only fish that have come to spawn. Where it is unset, the fit decides from
 *     how often fish are present
 * @param fullReward the least reward at which nine tags in ten or more are reported
 * @param reportingRate the share that anglers report of the tags with the least reward, where a study has measured it
 * @param totalPerForkLength turns fork lengths into total lengths, in place of the fish that have both
 * @param harvestRule the agency's own rule, which replaces Scute's
 * @param priors by name, those that replace Scute's
 * @param gearChanges the seasons from which the nets are to be taken as new ones
 */
public record PopulationSettings(
        String name,
        @Nullable String designatableUnit,
        @Nullable Double latitude,
        @Nullable Double longitude,
        @Nullable Status status,
        @Nullable String species,
        @Nullable Double adultLengthMm,
        @Nullable Model model,
        @Nullable Integer startYear,
        @Nullable TargetRule targetRule,
        @Nullable Catastrophe catastrophe,
        @Nullable Double asymptoticLengthMm,
        @Nullable Double k,
        @Nullable Double t0,
        @Nullable Double weightIntercept,
        @Nullable Double weightSlope,
        @Nullable Double adultSurvival,
        @Nullable Double juvenileSurvival,
        @Nullable Double adults,
        @Nullable Double target,
        @Nullable Double lambda,
        @Nullable Integer maturityAge,
        @Nullable Integer maximumAge,
        @Nullable Double eggsPerKg,
        @Nullable Double femaleFraction,
        @Nullable Double spawningPeriodicity,
        @Nullable Double juvenileCapacity,
        @Nullable Double extinctionAdults,
        @Nullable Integer firstVulnerableAge,
        @Nullable Double maxHpe,
        @Nullable Integer seasonStartMonth,
        @Nullable Double surveyedShare,
        @Nullable Double adultCapacity,
        @Nullable String licence,
        @Nullable Double ageExponent,
        @Nullable Boolean spawningRun,
        @Nullable Double fullReward,
        @Nullable ReportingRate reportingRate,
        @Nullable Double totalPerForkLength,
        @Nullable HarvestRule harvestRule,
        @Nullable SortedMap<String, PriorRange> priors,
        @Nullable LeaveOut leaveOut,
        @Nullable List<Integer> gearChanges) {
    public static final List<String> DESIGNATABLE_UNITS = List.of("1", "2", "3", "4", "5", "6", "7", "8A", "8B", "8C");

    /** @deprecated It lacks {@code seasonStartMonth} and the components after it. */
    @Deprecated
    public PopulationSettings(
            String name,
            @Nullable String designatableUnit,
            @Nullable Double latitude,
            @Nullable Double longitude,
            @Nullable Status status,
            @Nullable String species,
            @Nullable Double adultLengthMm,
            @Nullable Model model,
            @Nullable Integer startYear,
            @Nullable TargetRule targetRule,
            @Nullable Catastrophe catastrophe,
            @Nullable Double asymptoticLengthMm,
            @Nullable Double k,
            @Nullable Double t0,
            @Nullable Double weightIntercept,
            @Nullable Double weightSlope,
            @Nullable Double adultSurvival,
            @Nullable Double juvenileSurvival,
            @Nullable Double adults,
            @Nullable Double target,
            @Nullable Double lambda,
            @Nullable Integer maturityAge,
            @Nullable Integer maximumAge,
            @Nullable Double eggsPerKg,
            @Nullable Double femaleFraction,
            @Nullable Double spawningPeriodicity,
            @Nullable Double juvenileCapacity,
            @Nullable Double extinctionAdults,
            @Nullable Integer firstVulnerableAge,
            @Nullable Double maxHpe) {
        this(
                name,
                designatableUnit,
                latitude,
                longitude,
                status,
                species,
                adultLengthMm,
                model,
                startYear,
                targetRule,
                catastrophe,
                asymptoticLengthMm,
                k,
                t0,
                weightIntercept,
                weightSlope,
                adultSurvival,
                juvenileSurvival,
                adults,
                target,
                lambda,
                maturityAge,
                maximumAge,
                eggsPerKg,
                femaleFraction,
                spawningPeriodicity,
                juvenileCapacity,
                extinctionAdults,
                firstVulnerableAge,
                maxHpe,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    /** @deprecated It lacks {@code spawningRun} and the components after it. */
    @Deprecated
    public PopulationSettings(
            String name,
            @Nullable String designatableUnit,
            @Nullable Double latitude,
            @Nullable Double longitude,
            @Nullable Status status,
            @Nullable String species,
            @Nullable Double adultLengthMm,
            @Nullable Model model,
            @Nullable Integer startYear,
            @Nullable TargetRule targetRule,
            @Nullable Catastrophe catastrophe,
            @Nullable Double asymptoticLengthMm,
            @Nullable Double k,
            @Nullable Double t0,
            @Nullable Double weightIntercept,
            @Nullable Double weightSlope,
            @Nullable Double adultSurvival,
            @Nullable Double juvenileSurvival,
            @Nullable Double adults,
            @Nullable Double target,
            @Nullable Double lambda,
            @Nullable Integer maturityAge,
            @Nullable Integer maximumAge,
            @Nullable Double eggsPerKg,
            @Nullable Double femaleFraction,
            @Nullable Double spawningPeriodicity,
            @Nullable Double juvenileCapacity,
            @Nullable Double extinctionAdults,
            @Nullable Integer firstVulnerableAge,
            @Nullable Double maxHpe,
            @Nullable Integer seasonStartMonth,
            @Nullable Double surveyedShare,
            @Nullable Double adultCapacity,
            @Nullable String licence,
            @Nullable Double ageExponent) {
        this(
                name,
                designatableUnit,
                latitude,
                longitude,
                status,
                species,
                adultLengthMm,
                model,
                startYear,
                targetRule,
                catastrophe,
                asymptoticLengthMm,
                k,
                t0,
                weightIntercept,
                weightSlope,
                adultSurvival,
                juvenileSurvival,
                adults,
                target,
                lambda,
                maturityAge,
                maximumAge,
                eggsPerKg,
                femaleFraction,
                spawningPeriodicity,
                juvenileCapacity,
                extinctionAdults,
                firstVulnerableAge,
                maxHpe,
                seasonStartMonth,
                surveyedShare,
                adultCapacity,
                licence,
                ageExponent,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    public enum Status {
        ENDANGERED,
        THREATENED,
        SPECIAL_CONCERN
    }

    public enum Model {
        STAGE,
        AGE,
        NURSERY,
        /** Fitted to the captures. As a setting it means the same as none. */
        FITTED
    }

    /** Which target heads the forecast: the minimum viable population, the unit's published one, or viability's. */
    public enum TargetRule {
        LOCATION,
        UNIT,
        VIABILITY
    }

    /** @param severity the share of every stage that one catastrophe kills */
    public record Catastrophe(double annualProbability, double severity) {}

    /** The limits within which a share is known to lie. */
    public record ReportingRate(double lower, double upper) {}

    /** The published model that is set to head the forecast; null where the data choose. */
    public @Nullable Model publishedModel() {
        return model == Model.FITTED ? null : model;
    }

    /** Whether a fit would head the forecast: it does unless a published model or the growth rate is set. */
    public boolean allowsFit() {
        return publishedModel() == null && lambda == null;
    }

    /** The length from which a fish counts as adult. */
    public double adultFromMm() {
        return adultLengthMm == null ? 1100 : adultLengthMm;
    }
}
