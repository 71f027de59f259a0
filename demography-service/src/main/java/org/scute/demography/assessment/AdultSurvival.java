package org.scute.demography.assessment;

import java.util.List;
import org.scute.demography.fish.Fish;
import org.scute.demography.fish.Sighting;
import org.scute.demography.survival.CormackJollySeber;
import org.scute.numerics.Estimate;
import org.scute.numerics.Require;

/**
 * Cormack-Jolly-Seber on adults, from the first year in which each was seen as one: constant survival, yearly detection.
 *
 * @param years the occasions; the model's detection starts with the second
 */
public record AdultSurvival(List<Integer> years, int fish, CormackJollySeber.SurvivalResult model) {
    static AdultSurvival of(List<Fish> fish, double adultFromMm) {
        var adults = new AdultHistories(fish.stream().filter(Fish::tagged).toList(), adultFromMm);
        adults.requireRecaptures();
        List<Integer> years = adults.years();
        var model = CormackJollySeber.estimate(new CormackJollySeber.SurvivalRequest(
                adults.histories(years, Sighting::year),
                CormackJollySeber.Variation.CONSTANT,
                CormackJollySeber.Variation.YEARLY,
                AdultHistories.intervals(years),
                null));
        Require.that(
                !model.survival().get(0).confounded(),
                "These tag histories cannot tell survival from detection. Send another year of recaptures.");
        return new AdultSurvival(years, adults.fish(), model);
    }

    boolean atBound() {
        return model.survival().get(0).atBound();
    }

    Estimate survival() {
        return model.survival().get(0).asEstimate().orElseThrow();
    }
}
