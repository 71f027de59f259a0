package org.scute.demography.api;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.scute.demography.exchange.Exchange;
import org.scute.demography.pipeline.FieldRecords;
import org.scute.kit.result.Results;

@Path("/api/v1/populations/{id}/exchange")
@Produces(MediaType.APPLICATION_JSON)
public class ExchangeResource {
    private final FieldRecords records;

    ExchangeResource(FieldRecords records) {
        this.records = records;
    }

    @GET
    @Operation(
            summary = "With each other population or area, the fish marked here and met there, and the other way round")
    public Exchange exchange(@PathParam("id") String id) {
        return records.exchange(id).orElseThrow(() -> Results.notComputed("exchange", id));
    }
}
