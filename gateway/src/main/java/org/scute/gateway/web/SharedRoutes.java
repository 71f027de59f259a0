package org.scute.gateway.web;

import com.fasterxml.jackson.databind.JsonNode;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Multi;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.sse.OutboundSseEvent;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.scute.gateway.access.BrowserCookie;
import org.scute.gateway.access.BrowserSessions;
import org.scute.gateway.inner.Body;
import org.scute.gateway.inner.Call;
import org.scute.gateway.inner.Reply;
import org.scute.gateway.notify.EventStream;
import org.scute.gateway.results.ResultFile;
import org.scute.kit.http.Problem;
import org.scute.kit.http.ProblemException;
import org.scute.kit.json.Json;

/** The API's events and downloads, for a browser that has a session in place of a token. */
@Path("/")
public class SharedRoutes {
    private static final Pattern RESULT =
            Pattern.compile("populations/[^/]+/(demography|forecast)|(baselines|mixtures)/[^/]+");
    private static final Pattern FILE =
            Pattern.compile("(submissions|populations)/[^/]+/(records|file)|templates/[^/]+");

    private final Visit visit;
    private final EventStream events;
    private final BrowserSessions sessions;

    SharedRoutes(Visit visit, EventStream events, BrowserSessions sessions) {
        this.visit = visit;
        this.events = events;
        this.sessions = sessions;
    }

    @GET
    @Path("live")
    @Produces(MediaType.SERVER_SENT_EVENTS)
    @Blocking
    public Multi<OutboundSseEvent> live(
            @HeaderParam("Last-Event-ID") @Nullable String resumed, @QueryParam("after") @Nullable String after) {
        String secret = BrowserCookie.read(visit.call());
        return events.open(
                visit.who(),
                resumed == null ? after : resumed,
                () -> sessions.recognise(secret).isPresent());
    }

    /** A result or records as a workbook, or an original file. */
    @GET
    @Path("download/{path: [\\w./-]+}")
    public Response download(@PathParam("path") String path) {
        if (RESULT.matcher(path).matches()) {
            String target = path + "?format=xlsx";
            return ResultFile.of(visit.services().get(target, JsonNode.class), Call.get("/api/v1/" + target), "xlsx");
        }
        if (!FILE.matcher(path).matches()) {
            throw ProblemException.notFound("There is no such download.");
        }
        Reply reply = visit.services().send("GET", path + (path.endsWith("/file") ? "" : "?format=xlsx"), Body.NONE);
        if (!reply.isSuccess()) {
            throw new ProblemException(Json.read(reply.bytes(), Problem.class));
        }
        return reply.response();
    }
}
