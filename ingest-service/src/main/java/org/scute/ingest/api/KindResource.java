package org.scute.ingest.api;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.scute.events.Kind;
import org.scute.ingest.kinds.Description;
import org.scute.ingest.kinds.FileKind;
import org.scute.ingest.reading.ReadOptions;
import org.scute.kit.http.Page;

@Path("/api/v1/kinds")
@Produces(MediaType.APPLICATION_JSON)
public class KindResource {
    public record KindView(Kind kind, @JsonUnwrapped Description description) {
        static KindView of(Kind kind) {
            return new KindView(kind, FileKind.of(kind).description());
        }
    }

    @GET
    @Operation(summary = "The kinds of file: where each goes, and its columns, options, exports and limits")
    public Page<KindView> kinds() {
        return new Page<>(Stream.of(Kind.values()).map(KindView::of).toList(), null);
    }

    @GET
    @Path("/{kind}")
    @Operation(summary = "One kind of file")
    public KindView kind(@PathParam("kind") String kind) {
        return KindView.of(requireNonNull(ReadOptions.choice("kind", kind, Kind.values())));
    }
}
