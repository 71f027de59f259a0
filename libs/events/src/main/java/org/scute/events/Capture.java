package org.scute.events;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One fish in the hand. Its coordinates and notes stay in ingest.
 *
 * @param year null only where a file of ages and lengths gives no date at all
 * @param tags in their standard form, PIT tags first
 * @param age the age, or the first reader's
 * @param secondAge the second reader's age
 * @param transmitter the acoustic transmitter that it bore when let go, in its standard form
 * @param transmitterLifeDays how long the battery lasts from the day on which it is fitted
 * @param reward the money that its tag offers to whoever reports it; null where the row does not say
 * @param inHarvest true for a dead fish that the harvest file counts too. Other deaths come on top of that file
 */
public record Capture(
        @Nullable LocalDate date,
        @Nullable Integer year,
        List<String> tags,
        @Nullable Double totalLengthMm,
        @Nullable Double forkLengthMm,
        @Nullable Double weightKg,
        @Nullable Integer age,
        @Nullable Integer secondAge,
        @Nullable Integer yearClass,
        @Nullable String mark,
        @Nullable Sex sex,
        Fate fate,
        @Nullable String sampleId,
        @Nullable String setId,
        @Nullable String site,
        @Nullable String gear,
        @Nullable String transmitter,
        @Nullable Integer transmitterLifeDays,
        @Nullable Double reward,
        @Nullable Boolean inHarvest) {
    /** @deprecated It lacks {@code reward} and {@code inHarvest}. */
    @Deprecated
    public Capture(
            @Nullable LocalDate date,
            @Nullable Integer year,
            List<String> tags,
            @Nullable Double totalLengthMm,
            @Nullable Double forkLengthMm,
            @Nullable Double weightKg,
            @Nullable Integer age,
            @Nullable Integer secondAge,
            @Nullable Integer yearClass,
            @Nullable String mark,
            @Nullable Sex sex,
            Fate fate,
            @Nullable String sampleId,
            @Nullable String setId,
            @Nullable String site,
            @Nullable String gear,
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
                transmitter,
                transmitterLifeDays,
                null,
                null);
    }

    /** A capture with no transmitter. */
    public Capture(
            @Nullable LocalDate date,
            @Nullable Integer year,
            List<String> tags,
            @Nullable Double totalLengthMm,
            @Nullable Double forkLengthMm,
            @Nullable Double weightKg,
            @Nullable Integer age,
            @Nullable Integer secondAge,
            @Nullable Integer yearClass,
            @Nullable String mark,
            @Nullable Sex sex,
            Fate fate,
            @Nullable String sampleId,
            @Nullable String setId,
            @Nullable String site,
            @Nullable String gear) {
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
                null,
                null,
                null,
                null);
    }

    public enum Sex {
        FEMALE,
        MALE
    }

    public enum Fate {
        RELEASED,
        DEAD
    }
}
