package org.scute.demography.assessment;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.demography.acoustic.Hearings;
import org.scute.demography.fish.Census;
import org.scute.demography.fish.MetElsewhere;
import org.scute.events.Allocation;
import org.scute.events.Capture;
import org.scute.events.Counts;
import org.scute.events.Harvests;
import org.scute.events.NetSets;
import org.scute.events.Population;
import org.scute.events.PopulationSettings;
import org.scute.events.Returns;
import org.scute.events.Stockings;

/**
 * All that a population's estimates rest on.
 *
 * @param submissions the live files of captures, stocking, harvest, counts, detections and returns
 * @param captureFiles the same captures, file by file
 * @param returns the tags that anglers reported, each report once
 * @param elsewhere where and when other waters met its fish
 */
public record FieldData(
        Population population,
        List<String> submissions,
        List<Capture> captures,
        List<Stockings.Stocking> stockings,
        List<MixedWater> mixedWaters,
        HabitatData habitat,
        Monitoring monitoring,
        List<List<Capture>> captureFiles,
        List<Returns.Returned> returns,
        List<MetElsewhere> elsewhere) {
    /** With its captures as one file, and no fish met by anglers or in other waters. */
    public FieldData(
            Population population,
            List<String> submissions,
            List<Capture> captures,
            List<Stockings.Stocking> stockings,
            List<MixedWater> mixedWaters,
            HabitatData habitat,
            Monitoring monitoring) {
        this(
                population,
                submissions,
                captures,
                stockings,
                mixedWaters,
                habitat,
                monitoring,
                List.of(captures),
                List.of(),
                List.of());
    }

    /** A population with no harvest returns, counts or detections. */
    public FieldData(
            Population population,
            List<String> submissions,
            List<Capture> captures,
            List<Stockings.Stocking> stockings,
            List<MixedWater> mixedWaters,
            HabitatData habitat) {
        this(
                population,
                submissions,
                captures,
                stockings,
                mixedWaters,
                habitat,
                new Monitoring(List.of(), List.of(), new Hearings()));
    }

    /** The records that come of watching a river rather than netting it. */
    public record Monitoring(List<Harvests.Harvested> harvests, List<Counts.Count> counts, Hearings hearings) {}

    /**
     * An area in which the population has a share.
     *
     * @param captures all the area's captures, of whatever origin
     * @param allocated those of the fish that genetics gives to this population
     */
    public record MixedWater(
            String area,
            List<String> submissions,
            double adultFromMm,
            Allocation.Share share,
            List<Capture> captures,
            List<Capture> allocated) {}

    public record HabitatData(List<String> setSubmissions, List<NetSets.NetSet> sets, TelemetryFiles telemetry) {
        public static final HabitatData NONE =
                new HabitatData(List.of(), List.of(), new TelemetryFiles(List.of(), List.of(), null, null));
    }

    /**
     * Positions are too many to hold as records, so only their submissions are named, with those of the maps.
     *
     * @param mapsOver for each file of positions, the maps that may be laid over it. It is null, and left out of the
     *     JSON, where all may be: release 0.1.0 stored its results under the digest of that form
     */
    public record TelemetryFiles(
            List<String> positions,
            List<String> maps,
            @Nullable Double maxHpe,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Map<String, List<String>> mapsOver) {
        public TelemetryFiles {
            if (positions.stream()
                    .collect(Collectors.toMap(id -> id, id -> maps))
                    .equals(mapsOver)) {
                mapsOver = null;
            }
        }

        /** @deprecated it lays every map over every position; say which maps apply */
        @Deprecated
        public TelemetryFiles(List<String> positions, List<String> maps, @Nullable Double maxHpe) {
            this(positions, maps, maxHpe, null);
        }

        public List<String> mapsOverFile(String file) {
            return mapsOver == null ? maps : mapsOver.getOrDefault(file, List.of());
        }
    }

    /** A population with captures alone. */
    public static FieldData ofCaptures(Population population, List<Capture> captures) {
        return new FieldData(population, List.of(), captures, List.of(), List.of(), HabitatData.NONE);
    }

    /** The same records, under other settings. */
    public FieldData under(PopulationSettings settings) {
        return new FieldData(
                new Population(
                        population.id(), requireNonNullElse(settings.startYear(), population.startYear()), settings),
                submissions,
                captures,
                stockings,
                mixedWaters,
                habitat,
                monitoring,
                captureFiles,
                returns,
                elsewhere);
    }

    /** The files behind the vital rates: all but the positions and maps. */
    public List<String> vitalSubmissions() {
        return Stream.of(
                        submissions.stream(),
                        mixedWaters.stream().flatMap(water -> water.submissions().stream()),
                        habitat.setSubmissions().stream())
                .flatMap(some -> some)
                .distinct()
                .toList();
    }

    Census census() {
        return Census.of(
                captures,
                mixedWaters.stream().collect(Collectors.toMap(MixedWater::area, MixedWater::allocated)),
                stockings,
                population.settings().seasonStartMonth(),
                requireNonNullElse(population.settings().ageExponent(), 1.0),
                population.settings().totalPerForkLength());
    }
}
