package org.scute.gateway.web.population;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scute.numerics.Estimate;
import org.scute.numerics.Finding;

/** What the pages use of a population's estimates. */
record Demography(
        int captures,
        int fish,
        int allocatedFish,
        List<Abundance> abundance,
        List<MixedWater> mixedWaterAdults,
        @Nullable Estimate survival,
        @Nullable SurvivalFit survivalFit,
        @Nullable Growth growth,
        @Nullable LengthWeight lengthWeight,
        @Nullable CatchCurve catchCurve,
        @Nullable Sizes sizes,
        List<YearClass> yearClasses,
        @Nullable Density densityDependence,
        @Nullable Stocking stocking,
        Habitat habitat,
        List<String> pending,
        List<NotEstimated> notEstimated,
        List<String> warnings,
        @Nullable List<Finding> findings,
        @Nullable Acoustic acousticSurvival) {
    record Acoustic(int fish, Estimate survival, List<String> warnings) {}

    record Abundance(
            int year,
            String stage,
            double estimate,
            @Nullable Double lower,
            @Nullable Double upper,
            int recaptures,
            int fish) {}

    record MixedWater(String area, int year, Estimate areaAdults, Estimate share, Estimate adults) {}

    record SurvivalFit(int fish, Remarks model) {}

    record Remarks(List<String> warnings) {}

    record Growth(
            Estimate asymptoticLengthMm,
            Estimate k,
            int fish,
            List<AgedFish> curve,
            List<LengthAtAge> observed,
            List<String> warnings) {}

    record AgedFish(double age, double lengthMm) {}

    record LengthAtAge(int age, double meanLengthMm) {}

    record LengthWeight(Estimate slope, int fish, List<String> warnings) {}

    record CatchCurve(int firstAge, Decline chapmanRobson, List<CatchAtAge> ages, List<String> warnings) {}

    record Decline(Estimate survival) {}

    record CatchAtAge(int age, double count, @Nullable Double fitted) {}

    record Sizes(int binMm, List<LengthBin> lengths, List<SizesInYear> years) {}

    record LengthBin(int fromMm, int fish) {}

    record SizesInYear(int year, int fish, @Nullable Estimate condition) {}

    record YearClass(int year, @Nullable Double count) {}

    record Density(
            String verdict,
            Test test,
            List<Candidate> candidates,
            @Nullable Residuals residuals,
            List<Predicted> forecast,
            List<String> warnings) {}

    record Test(double p) {}

    record Candidate(
            List<Integer> order,
            @Nullable Integer rank,
            @Nullable Double aic,
            @Nullable String setAside) {}

    record Residuals(List<Double> autocorrelations, double noiseLimit, Test ljungBox) {}

    record Predicted(int year, double estimate, double lower, double upper) {}

    record Stocking(int surveyYear, Estimate juveniles, StockingSurvival survival) {}

    record StockingSurvival(List<Cohort> cohorts, List<SurvivalAtLength> curve, List<String> warnings) {}

    record Cohort(
            int yearClass,
            long stocked,
            @Nullable Double meanLengthMm,
            double abundance,
            double firstYearSurvival,
            @Nullable Double firstYearSurvivalLower,
            @Nullable Double firstYearSurvivalUpper) {}

    record SurvivalAtLength(
            double lengthMm,
            double estimate,
            @Nullable Double lower,
            @Nullable Double upper) {}

    record Habitat(
            List<CatchRate> catchPerNetHour,
            @Nullable Use use,
            @Nullable Movement movement) {}

    record CatchRate(
            int year,
            int sets,
            long caught,
            double estimate,
            @Nullable Double lower,
            @Nullable Double upper) {}

    record Use(List<Model> models, List<Importance> importance, int sites, int present, List<String> warnings) {}

    record Model(List<String> terms, double deltaAicc, double weight) {}

    record Importance(String covariate, double weight) {}

    record Movement(List<SubstrateRate> rates, int positionsUsed, List<String> warnings) {}

    record SubstrateRate(String substrate, int steps, Estimate metresPerMinute) {}

    record NotEstimated(String estimate, String reason) {}
}
