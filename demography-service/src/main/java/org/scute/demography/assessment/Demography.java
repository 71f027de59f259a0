package org.scute.demography.assessment;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scute.demography.acoustic.AcousticSurvival;
import org.scute.demography.catchcurve.CatchCurve;
import org.scute.demography.growth.LengthWeight;
import org.scute.demography.growth.VonBertalanffy;
import org.scute.demography.yearclass.DensityDependence;
import org.scute.demography.yearclass.YearClass;
import org.scute.events.Capture;
import org.scute.events.VitalRates;
import org.scute.events.YearlyDeaths;
import org.scute.numerics.Estimate;
import org.scute.numerics.Finding;

/**
 * A population's estimates. One that is null or empty is pending, or has its reason in {@code notEstimated}.
 *
 * @param submissions the files whose rows it used
 * @param allocatedFish the fish, among all, that genetics gives it from mixed waters
 * @param survival apparent annual survival of adults
 * @param pending the slow analyses that are still being computed, each named by the field that it will fill
 * @param warnings the messages of the findings
 * @param findings worst first; null in a result stored by a release that had none
 * @param acousticSurvival null, with no reason, where there are no detections
 */
public record Demography(
        String population,
        List<String> submissions,
        int captures,
        int fish,
        int allocatedFish,
        List<YearlyAbundance> abundance,
        List<MixedWaterAdults> mixedWaterAdults,
        @Nullable Estimate survival,
        @Nullable AdultSurvival survivalFit,
        VonBertalanffy.@Nullable GrowthResult growth,
        List<GrowthOfSex> growthBySex,
        LengthWeight.@Nullable LengthWeightResult lengthWeight,
        CatchCurve.@Nullable CatchCurveResult catchCurve,
        @Nullable Sizes sizes,
        List<YearClass> yearClasses,
        @Nullable DensityDependence densityDependence,
        @Nullable StockingSuccess stocking,
        Habitat habitat,
        List<YearlyDeaths> reportedDeaths,
        List<YearlyDeaths> allocatedDeaths,
        List<VitalRates.RecruitmentTrend> recruitmentTrends,
        List<String> pending,
        List<NotEstimated> notEstimated,
        List<String> warnings,
        @Nullable List<Finding> findings,
        @Nullable AcousticSurvival acousticSurvival) {
    /** @deprecated It lacks {@code findings} and {@code acousticSurvival}. */
    @Deprecated
    public Demography(
            String population,
            List<String> submissions,
            int captures,
            int fish,
            int allocatedFish,
            List<YearlyAbundance> abundance,
            List<MixedWaterAdults> mixedWaterAdults,
            @Nullable Estimate survival,
            @Nullable AdultSurvival survivalFit,
            VonBertalanffy.@Nullable GrowthResult growth,
            List<GrowthOfSex> growthBySex,
            LengthWeight.@Nullable LengthWeightResult lengthWeight,
            CatchCurve.@Nullable CatchCurveResult catchCurve,
            @Nullable Sizes sizes,
            List<YearClass> yearClasses,
            @Nullable DensityDependence densityDependence,
            @Nullable StockingSuccess stocking,
            Habitat habitat,
            List<YearlyDeaths> reportedDeaths,
            List<YearlyDeaths> allocatedDeaths,
            List<VitalRates.RecruitmentTrend> recruitmentTrends,
            List<String> pending,
            List<NotEstimated> notEstimated,
            List<String> warnings) {
        this(
                population,
                submissions,
                captures,
                fish,
                allocatedFish,
                abundance,
                mixedWaterAdults,
                survival,
                survivalFit,
                growth,
                growthBySex,
                lengthWeight,
                catchCurve,
                sizes,
                yearClasses,
                densityDependence,
                stocking,
                habitat,
                reportedDeaths,
                allocatedDeaths,
                recruitmentTrends,
                pending,
                notEstimated,
                warnings,
                null,
                null);
    }

    public record GrowthOfSex(Capture.Sex sex, VonBertalanffy.GrowthResult growth) {}
}
