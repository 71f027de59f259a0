package org.scute.ingest.settings;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.scute.events.PopulationSettings;
import org.scute.numerics.GrowthCurve;
import org.scute.numerics.Refusal;
import org.scute.numerics.Require;

/** Refuses settings that are impossible, or that no forecast could be built on. */
public final class PopulationRules {
    private PopulationRules() {}

    public static void check(PopulationSettings given) {
        checkPlace(given);
        Licence.named(given.licence());
        within("adultLengthMm", given.adultLengthMm(), 10, 4000);
        within("startYear", given.startYear(), 1850, 2200);
        within("asymptoticLengthMm", given.asymptoticLengthMm(), 50, 10_000);
        within("k", given.k(), 0.005, 0.6);
        within("t0", given.t0(), -50, requireNonNullElse(given.maturityAge(), 24) - 1);
        within("weightIntercept", given.weightIntercept(), -15, 0);
        within("weightSlope", given.weightSlope(), 1, 5);
        Require.field(
                (given.weightIntercept() == null) == (given.weightSlope() == null),
                given.weightSlope() == null ? "weightSlope" : "weightIntercept",
                "is missing: weightIntercept and weightSlope belong together. Give both, or neither.");
        within("adultSurvival", given.adultSurvival(), 0.01, 1);
        within("juvenileSurvival", given.juvenileSurvival(), 0.01, 1);
        within("adults", given.adults(), 0, 1e9);
        within("target", given.target(), 1, 1e9);
        within("lambda", given.lambda(), 0.5, 2);
        within("maturityAge", given.maturityAge(), 3, 100);
        within("maximumAge", given.maximumAge(), requireNonNullElse(given.maturityAge(), 24) + 2, 200);
        within("eggsPerKg", given.eggsPerKg(), 0.01, 1e7);
        within("femaleFraction", given.femaleFraction(), 0.01, 1);
        within("spawningPeriodicity", given.spawningPeriodicity(), 1, 30);
        within("juvenileCapacity", given.juvenileCapacity(), 1, 1e12);
        within("extinctionAdults", given.extinctionAdults(), 0, 1e9);
        within("firstVulnerableAge", given.firstVulnerableAge(), 1, 100);
        within("maxHpe", given.maxHpe(), 0.001, 1e9);
        within("seasonStartMonth", given.seasonStartMonth(), 1, 12);
        if (given.surveyedShare() != null) {
            Require.positive("surveyedShare", given.surveyedShare());
        }
        within("surveyedShare", given.surveyedShare(), 0, 1);
        within("ageExponent", given.ageExponent(), 0.8, 1.2);
        within("adultCapacity", given.adultCapacity(), 1, 1e9);
        checkFishery(given);
        AssumptionRules.check(given);
        if (given.catastrophe() != null) {
            within("catastrophe.annualProbability", given.catastrophe().annualProbability(), 0, 1);
            within("catastrophe.severity", given.catastrophe().severity(), 0, 1);
        }
        Require.field(
                given.targetRule() != PopulationSettings.TargetRule.UNIT || given.designatableUnit() != null,
                "targetRule",
                "is unit, but there is no designatableUnit. Give one, or another rule.");
        Require.field(
                given.targetRule() != PopulationSettings.TargetRule.VIABILITY || given.catastrophe() != null,
                "targetRule",
                "is viability, but no catastrophe is set. Give one, or another rule.");
    }

    private static void checkFishery(PopulationSettings given) {
        within("fullReward", given.fullReward(), 0.01, 1e6);
        within("totalPerForkLength", given.totalPerForkLength(), 1, 1.5);
        PopulationSettings.ReportingRate reported = given.reportingRate();
        if (reported != null) {
            within("reportingRate.lower", reported.lower(), 0.01, 1);
            within("reportingRate.upper", reported.upper(), 0.01, 1);
            Require.field(
                    reported.lower() <= reported.upper(),
                    "reportingRate.upper",
                    "is under reportingRate.lower. Swap the two.");
        }
        if (given.harvestRule() != null) {
            given.harvestRule().check("harvestRule");
        }
    }

    private static void checkPlace(PopulationSettings given) {
        Require.field(
                (given.latitude() == null) == (given.longitude() == null),
                given.latitude() == null ? "latitude" : "longitude",
                "is missing: latitude and longitude belong together. Give both, or neither.");
        within("latitude", given.latitude(), -90, 90);
        within("longitude", given.longitude(), -180, 180);
        if (given.designatableUnit() != null) {
            Require.field(
                    PopulationSettings.DESIGNATABLE_UNITS.contains(given.designatableUnit()),
                    "designatableUnit",
                    "is not known. Give one of: " + String.join(", ", PopulationSettings.DESIGNATABLE_UNITS) + ".");
            return;
        }
        if (given.latitude() == null || given.longitude() == null || given.status() == null) {
            throw Refusal.unusable(
                            "A population needs a designatableUnit, or latitude, longitude and status. Give one or the other.")
                    .about("designatableUnit");
        }
        if (given.asymptoticLengthMm() == null || given.k() == null) {
            GrowthCurve.atPlace(given.latitude(), given.longitude());
        }
    }

    private static void within(String field, @Nullable Number value, double least, double most) {
        if (value != null) {
            Require.between(field, value.doubleValue(), least, most);
        }
    }
}
