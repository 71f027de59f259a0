package org.scute.demography.assessment;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.scute.demography.catchcurve.CatchCurve;
import org.scute.demography.fish.Fish;
import org.scute.demography.fish.Sighting;
import org.scute.demography.growth.LengthWeight;
import org.scute.demography.growth.VonBertalanffy;
import org.scute.events.Capture;
import org.scute.numerics.Finding;
import org.scute.numerics.Require;

/** Growth, weight and the catch curve of a population's fish. Each fish counts once, at its first usable capture. */
final class Bodies {
    private static final int FISH_FOR_GROWTH = 30;
    private static final int AGES_FOR_GROWTH = 8;
    private static final int FISH_FOR_WEIGHT = 10;
    private static final int LAST_RELIABLE_AGE = 14;

    private Bodies() {}

    static VonBertalanffy.GrowthResult growth(List<Fish> fish) {
        List<VonBertalanffy.AgedFish> aged = fish.stream()
                .flatMap(one -> one.first(capture -> capture.age() != null && capture.lengthMm() != null).stream())
                .map(capture -> new VonBertalanffy.AgedFish(
                        requireNonNull(capture.exactAge()), requireNonNull(capture.lengthMm())))
                .toList();
        long ages = aged.stream()
                .mapToDouble(VonBertalanffy.AgedFish::age)
                .distinct()
                .count();
        Require.that(
                aged.size() >= FISH_FOR_GROWTH && ages >= AGES_FOR_GROWTH,
                "Growth needs %s fish with an age and a length, of %s distinct ages. Fish so far: %s; ages: %s."
                        .formatted(FISH_FOR_GROWTH, AGES_FOR_GROWTH, aged.size(), ages));
        return VonBertalanffy.fit(
                new VonBertalanffy.GrowthRequest(aged, VonBertalanffy.GrowthError.MULTIPLICATIVE, null));
    }

    static List<Demography.GrowthOfSex> growthBySex(List<Fish> fish, Findings findings) {
        List<Demography.GrowthOfSex> curves = new ArrayList<>();
        for (Capture.Sex sex : Capture.Sex.values()) {
            List<Fish> those = fish.stream()
                    .filter(one -> one.sex().equals(Optional.of(sex)))
                    .toList();
            findings.attempt("growthBySex." + sex.name().toLowerCase(Locale.ROOT), () -> growth(those))
                    .ifPresent(growth -> curves.add(new Demography.GrowthOfSex(sex, growth)));
        }
        return curves;
    }

    static LengthWeight.LengthWeightResult lengthWeight(List<Fish> fish) {
        List<LengthWeight.WeighedFish> weighed = fish.stream()
                .flatMap(one -> one.first(Bodies::weighed).stream())
                .map(one -> new LengthWeight.WeighedFish(
                        requireNonNull(one.lengthMm()),
                        requireNonNull(one.capture().weightKg())))
                .toList();
        Require.that(
                weighed.size() >= FISH_FOR_WEIGHT,
                "Weight at length needs %s fish with both. Fish so far: %s."
                        .formatted(FISH_FOR_WEIGHT, weighed.size()));
        return LengthWeight.fit(new LengthWeight.LengthWeightRequest(weighed, null));
    }

    /** Fin rays of older fish read low (Bruch et al. 2009). */
    static List<Finding> ofReadAges(List<Fish> fish, @Nullable Double ageExponent) {
        boolean old = fish.stream()
                .flatMap(one -> one.sightings().stream())
                .anyMatch(one -> requireNonNullElse(one.readAge(), 0.0) > LAST_RELIABLE_AGE);
        return ageExponent == null && old
                ? List.of(
                        Finding.note(
                                "ages-uncorrected",
                                "Some ages as read pass 14 years. Fin rays then run low, which makes growth look faster and survival lower. Set ageExponent to 1.054796 to correct those of lake sturgeon, or to 1 if they are sound."))
                : List.of();
    }

    /** A growth curve has one warning to give, and so has a weight fit. */
    static List<Finding> findings(VonBertalanffy.GrowthResult fit) {
        return fit.warnings().stream()
                .map(warning -> Finding.caution("growth-extrapolated", warning))
                .toList();
    }

    static List<Finding> findings(LengthWeight.LengthWeightResult fit) {
        return fit.warnings().stream()
                .map(warning -> Finding.caution("weight-slope-unusual", warning))
                .toList();
    }

    static boolean weighed(Sighting sighting) {
        return sighting.lengthMm() != null
                && requireNonNullElse(sighting.capture().weightKg(), 0.0) > 0;
    }

    static CatchCurve.CatchCurveResult catchCurve(List<Fish> fish) {
        Map<Integer, Integer> byAge = new TreeMap<>();
        fish.forEach(one -> one.aged().map(Sighting::age).ifPresent(age -> byAge.merge(age, 1, Integer::sum)));
        List<CatchCurve.AgeCount> counts = byAge.entrySet().stream()
                .map(row -> new CatchCurve.AgeCount(row.getKey(), row.getValue()))
                .toList();
        Require.that(
                !counts.isEmpty(),
                "No fish has an age. A catch curve needs fish of three ages, from the commonest on.");
        return CatchCurve.estimate(new CatchCurve.CatchCurveRequest(counts, null, null));
    }
}
