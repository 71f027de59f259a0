package org.scute.demography.pipeline;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.scute.demography.assessment.FieldData;
import org.scute.demography.assessment.Outcome;
import org.scute.demography.movement.MovementRates;
import org.scute.demography.movement.Telemetry;
import org.scute.events.SubstrateMap;
import org.scute.events.Topics;
import org.scute.numerics.Refusal;
import org.scute.numerics.Seed;

@Singleton
class MovementJob extends SlowJob<FieldData.TelemetryFiles> {
    static final String NAME = "movement";

    private final FieldRecords records;

    MovementJob(SlowStore store, FieldRecords records) {
        super(NAME, FieldData.TelemetryFiles.class, store);
        this.records = records;
    }

    /** A database fault while reading is not an outcome: it passes on, and the job is tried again. */
    @Override
    Outcome<?> compute(String population, FieldData.TelemetryFiles files) {
        Map<String, List<String>> mapsOver = requireNonNullElse(files.mapsOver(), Map.of());
        try {
            var telemetry = new Telemetry(files.maxHpe(), List.of());
            List<String> laid = List.of();
            for (String file : files.positions()) {
                List<String> maps = mapsOver.getOrDefault(file, List.of());
                if (!maps.equals(laid)) {
                    Optional<List<SubstrateMap.Patch>> patches =
                            records.rows(Topics.SUBSTRATE, maps, SubstrateMap::rows);
                    if (patches.isEmpty()) {
                        return Outcome.pending();
                    }
                    telemetry.useMap(patches.get());
                    laid = maps;
                }
                if (!records.forEachChunk(
                        Topics.POSITIONS, List.of(file), chunk -> chunk.rows().forEach(telemetry::add))) {
                    return Outcome.pending();
                }
            }
            return Outcome.of(() -> MovementRates.estimate(telemetry, Seed.forSubject(population)));
        } catch (Refusal refusal) {
            return new Outcome<>(null, refusal.reason());
        }
    }
}
