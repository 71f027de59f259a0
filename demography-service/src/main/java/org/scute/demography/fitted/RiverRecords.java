package org.scute.demography.fitted;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scute.demography.fish.Fish;
import org.scute.events.Yearlings;
import org.scute.events.YearlyDeaths;

/**
 * The records of a river that its fit may use.
 *
 * @param surveyedShare the share of the adults that ever use the surveyed waters, where it is set
 * @param stocked the releases that have been made
 * @param deathsElsewhere its adults that died in mixed waters, which no capture here names
 */
public record RiverRecords(
        List<Fish> fish,
        double adultMm,
        @Nullable Double surveyedShare,
        List<Yearlings> stocked,
        List<YearlyDeaths> deathsElsewhere) {

    public static RiverRecords ofCaptures(List<Fish> fish, double adultMm) {
        return new RiverRecords(fish, adultMm, null, List.of(), List.of());
    }

    public RiverRecords withSurveyedShare(@Nullable Double share) {
        return new RiverRecords(fish, adultMm, share, stocked, deathsElsewhere);
    }
}
