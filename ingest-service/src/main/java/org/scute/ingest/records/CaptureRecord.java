package org.scute.ingest.records;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scute.events.Capture;

/**
 * One fish in the hand, with all that its agency wrote.
 *
 * @param inHarvest true for a dead fish that the harvest file counts too, and null for any other
 */
public record CaptureRecord(
        @Nullable LocalDate date,
        int year,
        List<String> tags,
        @Nullable Double totalLengthMm,
        @Nullable Double forkLengthMm,
        @Nullable Double weightKg,
        @Nullable Integer age,
        @Nullable Integer secondAge,
        @Nullable Integer yearClass,
        @Nullable String mark,
        Capture.@Nullable Sex sex,
        Capture.Fate fate,
        @Nullable String sampleId,
        @Nullable String setId,
        @Nullable String site,
        @Nullable String gear,
        @Nullable Double latitude,
        @Nullable Double longitude,
        String species,
        @Nullable String notes,
        @Nullable String transmitter,
        @Nullable Integer transmitterLifeDays,
        @Nullable Double reward,
        @Nullable Boolean inHarvest) {
    /** @deprecated It lacks {@code reward} and {@code inHarvest}. */
    @Deprecated
    public CaptureRecord(
            @Nullable LocalDate date,
            int year,
            List<String> tags,
            @Nullable Double totalLengthMm,
            @Nullable Double forkLengthMm,
            @Nullable Double weightKg,
            @Nullable Integer age,
            @Nullable Integer secondAge,
            @Nullable Integer yearClass,
            @Nullable String mark,
            Capture.@Nullable Sex sex,
            Capture.Fate fate,
            @Nullable String sampleId,
            @Nullable String setId,
            @Nullable String site,
            @Nullable String gear,
            @Nullable Double latitude,
            @Nullable Double longitude,
            String species,
            @Nullable String notes,
            @Nullable String transmitter,
            @Nullable Integer transmitterLifeDays) {
        this(
                date,
                year,
                tags,
                totalLengthMm,
                forkLengthMm,
                weightKg,
                age,
                secondAge,
                yearClass,
                mark,
                sex,
                fate,
                sampleId,
                setId,
                site,
                gear,
                latitude,
                longitude,
                species,
                notes,
                transmitter,
                transmitterLifeDays,
                null,
                null);
    }

    /** A fish with no transmitter. */
    public CaptureRecord(
            @Nullable LocalDate date,
            int year,
            List<String> tags,
            @Nullable Double totalLengthMm,
            @Nullable Double forkLengthMm,
            @Nullable Double weightKg,
            @Nullable Integer age,
            @Nullable Integer secondAge,
            @Nullable Integer yearClass,
            @Nullable String mark,
            Capture.@Nullable Sex sex,
            Capture.Fate fate,
            @Nullable String sampleId,
            @Nullable String setId,
            @Nullable String site,
            @Nullable String gear,
            @Nullable Double latitude,
            @Nullable Double longitude,
            String species,
            @Nullable String notes) {
        this(
                date,
                year,
                tags,
                totalLengthMm,
                forkLengthMm,
                weightKg,
                age,
                secondAge,
                yearClass,
                mark,
                sex,
                fate,
                sampleId,
                setId,
                site,
                gear,
                latitude,
                longitude,
                species,
                notes,
                null,
                null,
                null,
                null);
    }

    /** What leaves ingest: no place, and no notes. */
    public Capture published() {
        return new Capture(
                date,
                year,
                tags,
                totalLengthMm,
                forkLengthMm,
                weightKg,
                age,
                secondAge,
                yearClass,
                mark,
                sex,
                fate,
                sampleId,
                setId,
                Places.withoutCoordinates(site),
                gear,
                transmitter,
                transmitterLifeDays,
                reward,
                inHarvest);
    }

    /** What another agency may see. Notes are left out, as they may describe the place. */
    public CaptureRecord forOthers() {
        return new CaptureRecord(
                date,
                year,
                tags,
                totalLengthMm,
                forkLengthMm,
                weightKg,
                age,
                secondAge,
                yearClass,
                mark,
                sex,
                fate,
                sampleId,
                setId,
                Places.withoutCoordinates(site),
                gear,
                Places.rounded(latitude),
                Places.rounded(longitude),
                species,
                null,
                transmitter,
                transmitterLifeDays,
                reward,
                inHarvest);
    }
}
