package org.scute.projection.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonRawValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.scute.events.FittedRiver;
import org.scute.events.PopulationSettings;
import org.scute.events.VitalRates;
import org.scute.kit.json.Json;
import org.scute.projection.pipeline.ForecastHistory;
import org.scute.projection.pipeline.RunResults;

/** A forecast with all that it was made from, for the gateway to keep when one is adopted. It holds the exact place, so no caller reaches it. */
@Path("/internal/populations/{id}")
@Produces(MediaType.APPLICATION_JSON)
public class BasisResource {
    private final ForecastHistory history;

    private final RunResults runs;

    BasisResource(ForecastHistory history, RunResults runs) {
        this.runs = runs;
        this.history = history;
    }

    record Basis(
            @JsonRawValue String forecast,
            PopulationSettings settings,
            @Nullable FittedRiver fitted) {
        static String json(String forecast, VitalRates rates) {
            return new String(Json.bytes(new Basis(forecast, rates.population().settings(), rates.fitted())), UTF_8);
        }
    }

    @GET
    @Path("forecasts/{version}/basis")
    @Operation(hidden = true)
    public String ofVersion(@PathParam("id") String id, @PathParam("version") int version) {
        return Basis.json(history.version(id, version), history.inputs(id, version));
    }

    @GET
    @Path("runs/{name}/basis")
    @Operation(hidden = true)
    public String ofRun(@PathParam("id") String id, @PathParam("name") String name) {
        String forecast = runs.forecast(id, name);
        return Basis.json(forecast, runs.inputs(id, name, forecast));
    }
}
