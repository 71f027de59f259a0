package org.scute.demography.assessment;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import org.scute.demography.fish.Census;
import org.scute.demography.fish.Fish;
import org.scute.demography.fish.Stage;
import org.scute.demography.statistics.Product;
import org.scute.events.PopulationSettings;
import org.scute.numerics.Estimate;

/**
 * An area's adults in one season times this population's share of them: a lower bound on the population's adults.
 *
 * @param share its share of the area's adults where genetics gives one, else of all the area's fish
 */
public record MixedWaterAdults(
        String area, int year, Estimate areaAdults, Estimate share, Estimate adults, int recaptures) {

    static List<MixedWaterAdults> of(FieldData.MixedWater water, PopulationSettings settings, Findings findings) {
        Estimate share =
                requireNonNullElse(water.share().adultShare(), water.share().share());
        List<Fish> fish = Census.of(
                        water.captures(),
                        Map.of(),
                        List.of(),
                        settings.seasonStartMonth(),
                        1,
                        settings.totalPerForkLength())
                .fish();
        List<MixedWaterAdults> rows = Seasons.abundance(fish, water.adultFromMm(), new Findings()).stream()
                .filter(row -> row.stage() == Stage.ADULT)
                .map(row -> new MixedWaterAdults(
                        water.area(),
                        row.year(),
                        row.abundance(),
                        share,
                        Product.of(row.abundance(), share),
                        row.recaptures()))
                .toList();
        if (rows.isEmpty()) {
            findings.skip(
                    "mixedWaterAdults",
                    "%s has no abundance to share out. Send it captures of tagged adults, with recaptures within one season."
                            .formatted(water.area()));
        }
        return rows;
    }
}
