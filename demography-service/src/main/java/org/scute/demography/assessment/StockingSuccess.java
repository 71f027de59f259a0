package org.scute.demography.assessment;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.scute.demography.fish.Fish;
import org.scute.demography.fish.Sighting;
import org.scute.demography.fish.Stage;
import org.scute.demography.stocking.AgeLengthKey;
import org.scute.demography.stocking.StockingSurvival;
import org.scute.events.PopulationSettings;
import org.scute.events.Stockings;
import org.scute.events.VitalRates;
import org.scute.numerics.Estimate;
import org.scute.numerics.Refusal;
import org.scute.numerics.Require;

/** The latest juvenile abundance, split among year classes and set against the numbers stocked. */
public record StockingSuccess(
        int surveyYear,
        Estimate juveniles,
        AgeLengthKey.KeyResult key,
        StockingSurvival.StockingSurvivalResult survival) {
    private static final int FIRST_VULNERABLE_AGE = 4;

    /** A year class with more than this share of adults is too far out of the juvenile abundance. */
    private static final double MATURING = 0.1;

    static StockingSuccess of(FieldData data, List<Fish> fish, List<YearlyAbundance> abundance, Findings findings) {
        Require.that(
                data.stockings().stream().anyMatch(release -> release.stocked() > 0),
                "No stocking is on record. Send a file of kind stocking.");
        YearlyAbundance survey = abundance.stream()
                .filter(row -> row.stage() == Stage.JUVENILE)
                .max(Comparator.comparingInt(YearlyAbundance::year))
                .orElseThrow(
                        () -> Refusal.unusable(
                                "Stocking success needs a juvenile abundance. Send a survey with tagged juveniles recaptured within one season."));
        int year = survey.year();
        PopulationSettings settings = data.population().settings();
        Map<Boolean, List<Fish>> isJuvenile = fish.stream()
                .filter(one -> one.measuredIn(year)
                        .filter(capture -> !capture.allocated())
                        .isPresent())
                .collect(Collectors.partitioningBy(
                        one -> one.stageIn(year, settings.adultFromMm()).equals(Optional.of(Stage.JUVENILE))));
        List<Fish> juveniles = isJuvenile.getOrDefault(true, List.of());
        AgeLengthKey.KeyResult key = key(juveniles, survey);
        Map<Integer, Long> juvenilesByAge = byAge(juveniles, year);
        Map<Integer, Long> adultsByAge = byAge(isJuvenile.getOrDefault(false, List.of()), year);

        int firstAge = Math.max(1, requireNonNullElse(settings.firstVulnerableAge(), FIRST_VULNERABLE_AGE));
        List<StockingSurvival.SurveyedCohort> cohorts = new ArrayList<>();
        releasesByYearClass(data.stockings(), year).forEach((yearClass, releases) -> {
            int age = year - yearClass;
            long adults = adultsByAge.getOrDefault(age, 0L);
            if (age > Collections.max(juvenilesByAge.keySet())
                    || adults > MATURING * (adults + juvenilesByAge.getOrDefault(age, 0L))) {
                findings.note(
                        "stocked-classes-too-old",
                        "Stocked year classes older than the survey's juveniles, or over a tenth adult, have no survival estimate.");
            } else if (releases.stream().anyMatch(release -> release.year() > yearClass)) {
                findings.note(
                        "stocked-after-first-year",
                        "Year classes with fish stocked after their year of hatching have no estimate of first-year survival.");
            } else if (age >= firstAge) {
                cohorts.add(cohort(yearClass, releases, age, key));
            }
        });
        Require.that(
                !cohorts.isEmpty(),
                "No year class stocked at age 0 was juvenile and aged %s or more in %s. Send a later juvenile survey."
                        .formatted(firstAge, year));
        var survival = StockingSurvival.estimate(
                new StockingSurvival.StockingSurvivalRequest(year, settings.juvenileSurvival(), cohorts, null, null));
        return new StockingSuccess(year, survey.abundance(), key, survival);
    }

    /** Empty where its cohorts give no curve. */
    Optional<VitalRates.SizeSurvival> sizeSurvival() {
        Estimate intercept = survival.intercept();
        Estimate slope = survival.slope();
        return intercept == null || slope == null
                ? Optional.empty()
                : Optional.of(new VitalRates.SizeSurvival(intercept.estimate(), slope.estimate(), true));
    }

    private static AgeLengthKey.KeyResult key(List<Fish> juveniles, YearlyAbundance survey) {
        List<Double> lengths = new ArrayList<>();
        List<AgeLengthKey.KeyFish> aged = new ArrayList<>();
        for (Fish one : juveniles) {
            double lengthMm =
                    one.measuredIn(survey.year()).map(Sighting::lengthMm).orElseThrow();
            lengths.add(lengthMm);
            one.ageIn(survey.year()).ifPresent(age -> aged.add(new AgeLengthKey.KeyFish(age, lengthMm)));
        }
        Require.that(
                !aged.isEmpty(),
                "No juvenile of %s has an age. Send ages, year classes, or marks that match the stocking file's."
                        .formatted(survey.year()));
        return AgeLengthKey.apply(new AgeLengthKey.KeyRequest(
                aged, lengths, Sizes.BIN_MM, survey.estimate(), survey.lower(), survey.upper(), null));
    }

    private static Map<Integer, Long> byAge(List<Fish> fish, int year) {
        return fish.stream()
                .flatMap(one -> one.ageIn(year).stream())
                .collect(Collectors.groupingBy(age -> age, Collectors.counting()));
    }

    private static Map<Integer, List<Stockings.Stocking>> releasesByYearClass(
            List<Stockings.Stocking> stockings, int surveyYear) {
        return stockings.stream()
                .filter(release -> !release.planned() && release.stocked() > 0 && release.year() <= surveyYear)
                .collect(Collectors.groupingBy(Stockings.Stocking::yearClass, TreeMap::new, Collectors.toList()));
    }

    /** Its mean length is weighted by the numbers released, and unknown if that of any release is. */
    private static StockingSurvival.SurveyedCohort cohort(
            int yearClass, List<Stockings.Stocking> releases, int age, AgeLengthKey.KeyResult key) {
        long stocked = releases.stream().mapToLong(Stockings.Stocking::stocked).sum();
        double meanMm = releases.stream()
                        .mapToDouble(
                                release -> release.stocked() * requireNonNullElse(release.meanLengthMm(), Double.NaN))
                        .sum()
                / stocked;
        Estimate found = key.ages().stream()
                .filter(row -> row.age() == age)
                .findFirst()
                .map(AgeLengthKey.AgeShare::abundance)
                .orElse(Estimate.exact(0));
        return new StockingSurvival.SurveyedCohort(
                yearClass,
                stocked,
                Double.isNaN(meanMm) ? null : meanMm,
                found.estimate(),
                found.lower(),
                found.upper());
    }
}
