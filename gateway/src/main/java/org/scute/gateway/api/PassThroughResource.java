package org.scute.gateway.api;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.scute.gateway.access.Admitted;
import org.scute.gateway.access.Authentication;
import org.scute.gateway.access.Identity;
import org.scute.gateway.inner.Body;
import org.scute.gateway.inner.Call;
import org.scute.gateway.inner.Gate;
import org.scute.gateway.inner.Reply;
import org.scute.gateway.inner.Rule;
import org.scute.gateway.results.Archive;
import org.scute.gateway.results.FileUses;
import org.scute.gateway.results.RestingResults;
import org.scute.gateway.results.ResultFile;
import org.scute.kit.http.Preconditions;
import org.scute.kit.json.Json;

/** Every API route that an inner service answers. */
@Path("/api/v1")
public class PassThroughResource {
    private static final String ANY = "/{path: .+}";
    private static final Pattern RESULT = Pattern.compile(
            "/api/v1/(populations/[^/]+/(demography|exchange|forecast|forecasts/\\d+)|(baselines|mixtures)/[^/]+)");
    private static final Pattern SUBMISSIONS = Pattern.compile("/api/v1/submissions(/[^/]+)?");
    private static final Pattern UNSAFE = Pattern.compile("[^A-Za-z0-9%._~!$&'()*+,;=:@/?-]");

    private final Authentication authentication;
    private final Gate gate;
    private final RestingResults resting;
    private final Archive archive;
    private final FileUses uses;

    PassThroughResource(
            Authentication authentication, Gate gate, RestingResults resting, Archive archive, FileUses uses) {
        this.archive = archive;
        this.uses = uses;
        this.authentication = authentication;
        this.gate = gate;
        this.resting = resting;
    }

    @GET
    @Path(ANY)
    @Operation(hidden = true)
    public Response get(@Context RoutingContext request) {
        Call call = call(request, Body.NONE);
        Reply reply = gate.pass(caller(request), call);
        String format = call.parameter("format").orElse("json");
        if (reply.isSuccess()
                && !format.equals("json")
                && RESULT.matcher(call.path()).matches()) {
            return ResultFile.of(reply.read(JsonNode.class), call, format);
        }
        if (reply.isSuccess() && SUBMISSIONS.matcher(call.path()).matches()) {
            JsonNode answer = reply.read(JsonNode.class);
            Iterable<JsonNode> submissions = answer.has("items") ? answer.path("items") : List.of(answer);
            submissions.forEach(each -> ((ObjectNode) each)
                    .putPOJO("results", resting.on(each.path("id").asText())));
            if (!answer.has("items")) {
                ((ObjectNode) answer).putPOJO("use", uses.of(answer));
            }
            return fresh(answer);
        }
        if (reply.isSuccess() && call.path().equals("/api/v1/mixtures")) {
            ObjectNode page = reply.read(ObjectNode.class);
            Set<String> archived = archive.areas();
            page.withArrayProperty("items")
                    .removeIf(area -> archived.contains(area.path("area").asText()));
            return fresh(page);
        }
        return (isHead(request) ? reply.withoutBody() : reply).response();
    }

    private static Response fresh(JsonNode answer) {
        return Response.ok(Json.text(answer), MediaType.APPLICATION_JSON)
                .header("Cache-Control", "no-store")
                .build();
    }

    private static boolean isHead(RoutingContext request) {
        return request.request().method().equals(HttpMethod.HEAD);
    }

    @POST
    @Path(ANY)
    @Operation(hidden = true)
    public Response post(InputStream body, @Context RoutingContext request) throws IOException {
        return withBody(request);
    }

    @PUT
    @Path(ANY)
    @Operation(hidden = true)
    public Response put(InputStream body, @Context RoutingContext request) throws IOException {
        return withBody(request);
    }

    @PATCH
    @Path(ANY)
    @Operation(hidden = true)
    public Response patch(InputStream body, @Context RoutingContext request) throws IOException {
        return withBody(request);
    }

    @DELETE
    @Path(ANY)
    @Operation(hidden = true)
    public Response delete(@Context RoutingContext request) {
        return gate.pass(caller(request), write(request, Body.NONE)).response();
    }

    /** {@link Arrivals} has the whole body already, so the stream is not read. */
    private Response withBody(RoutingContext request) {
        Body body = Arrivals.bodyOf(request);
        return gate.pass(caller(request), write(request, new Body(contentType(request), body.bytes(), body.file())))
                .response();
    }

    /** A file is told by its content, and every other body is JSON, whatever type curl gave it. */
    private static String contentType(RoutingContext request) {
        if (!request.request().path().equals(Rule.SUBMISSIONS)) {
            return MediaType.APPLICATION_JSON;
        }
        String given = requireNonNullElse(request.request().getHeader("Content-Type"), "");
        return given.matches("(?i)multipart/form-data[ -~]*") ? given : MediaType.APPLICATION_OCTET_STREAM;
    }

    private static Call write(RoutingContext request, Body body) {
        return call(request, body).provided(Preconditions.of(request.request()::getHeader));
    }

    private Identity caller(RoutingContext request) {
        return Objects.requireNonNullElseGet(Admitted.of(request), () -> authentication.of(request));
    }

    /** curl sends a query's odd characters as they are; the server reads each such byte as one character. It would also split a query at a semicolon. */
    static Call call(RoutingContext request, Body body) {
        String query = request.request().query();
        String target = request.request().path() + (query == null ? "" : "?" + query.replace(";", "%3B"));
        return Call.of(
                isHead(request) ? "GET" : request.request().method().name(),
                UNSAFE.matcher(target)
                        .replaceAll(odd -> "%"
                                + HexFormat.of().toHexDigits((byte) odd.group().charAt(0))),
                body);
    }
}
