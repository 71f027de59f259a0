package org.scute.demography.pipeline;

import jakarta.inject.Singleton;
import java.util.List;
import org.scute.demography.assessment.FieldData;
import org.scute.demography.movement.MovementRates;
import org.scute.demography.movement.Telemetry;
import org.scute.events.SubstrateMap;
import org.scute.events.Topics;
import org.scute.kit.slow.InputsMissing;
import org.scute.kit.slow.SlowAnalysis;
import org.scute.kit.slow.SlowResults;
import org.scute.numerics.Seed;

@Singleton
class MovementJob extends SlowAnalysis<FieldData.TelemetryFiles, MovementRates.MovementResult> {
    static final String NAME = "movement";

    private final FieldRecords records;

    MovementJob(SlowResults results, FieldRecords records) {
        super(NAME, FieldData.TelemetryFiles.class, MovementRates.MovementResult.class, results);
        this.records = records;
    }

    @Override
    protected MovementRates.MovementResult compute(String population, FieldData.TelemetryFiles files) {

        var telemetry = new Telemetry(files.maxHpe(), List.of());
        List<String> laid = List.of();
        for (String file : files.positions()) {
            List<String> maps = files.mapsOverFile(file);
            if (!maps.equals(laid)) {
                telemetry.useMap(
                        records.rows(Topics.SUBSTRATE, maps, SubstrateMap::rows).orElseThrow(InputsMissing::new));
                laid = maps;
            }
            if (!records.forEachChunk(
                    Topics.POSITIONS, List.of(file), chunk -> chunk.rows().forEach(telemetry::add))) {
                throw new InputsMissing();
            }
        }
        return MovementRates.estimate(telemetry, Seed.forSubject(population));
    }
}
