package org.scute.demography.fitted;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scute.demography.acoustic.Tracks;
import org.scute.demography.fish.Fish;
import org.scute.demography.fish.MetElsewhere;
import org.scute.events.Capture;
import org.scute.events.Counts;
import org.scute.events.Harvests;
import org.scute.events.PopulationSettings;
import org.scute.events.Returns;
import org.scute.events.Yearlings;
import org.scute.events.YearlyDeaths;

/**
 * The records of a river that its fit may use. Every year in them is a season's name.
 *
 * @param surveyedShare the share of the adults that ever use the surveyed waters, where it is set
 * @param stocked the releases that have been made
 * @param deathsElsewhere its adults that died in mixed waters, which no capture here names
 * @param spawningRun whether the nets meet only fish that have come to spawn, where it is set
 * @param spawningPeriodicity the years between a female's spawnings, where they are set
 * @param captureFiles the captures of each file, as the very objects that the fish hold
 */
public record RiverRecords(
        List<Fish> fish,
        double adultMm,
        @Nullable Double surveyedShare,
        List<Yearlings> stocked,
        List<YearlyDeaths> deathsElsewhere,
        List<Harvests.Harvested> harvests,
        List<Counts.Count> counts,
        List<Netting> netting,
        Tracks tracks,
        @Nullable Boolean spawningRun,
        @Nullable Double spawningPeriodicity,
        List<List<Capture>> captureFiles,
        Reports reports) {
    /** With nothing set of the spawning, and the captures as one file. */
    public RiverRecords(
            List<Fish> fish,
            double adultMm,
            @Nullable Double surveyedShare,
            List<Yearlings> stocked,
            List<YearlyDeaths> deathsElsewhere,
            List<Harvests.Harvested> harvests,
            List<Counts.Count> counts,
            List<Netting> netting,
            Tracks tracks) {
        this(
                fish,
                adultMm,
                surveyedShare,
                stocked,
                deathsElsewhere,
                harvests,
                counts,
                netting,
                tracks,
                null,
                null,
                List.of(),
                Reports.NONE);
    }

    /**
     * What others have reported of the tagged fish.
     *
     * @param fullReward null, like the rate, where it is not set
     */
    public record Reports(
            List<Returns.Returned> returns,
            List<MetElsewhere> elsewhere,
            @Nullable Double fullReward,
            PopulationSettings.@Nullable ReportingRate reportingRate) {
        public static final Reports NONE = new Reports(List.of(), List.of(), null, null);
    }

    /**
     * A season's net sets.
     *
     * @param caught in those hours; null where some set's catch is unknown
     */
    public record Netting(
            int season, double hours, @Nullable Double caught) {}

    public static RiverRecords ofCaptures(List<Fish> fish, double adultMm) {
        return new RiverRecords(
                fish, adultMm, null, List.of(), List.of(), List.of(), List.of(), List.of(), Tracks.NONE);
    }
}
