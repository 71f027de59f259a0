package org.scute.gateway.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.scute.gateway.access.Tokens;
import org.scute.gateway.inner.Call;
import org.scute.gateway.inner.InnerService;
import org.scute.gateway.inner.InnerServices;
import org.scute.kit.json.Json;

/** One OpenAPI document, merged from the five that the services generate from their own code. */
@Singleton
public class OpenApiDocument {
    private static final String OWN = "META-INF/quarkus-generated-openapi-doc.JSON";
    private static final String SCHEMAS = "#/components/schemas/";

    private final InnerServices services;
    private final String version;

    OpenApiDocument(InnerServices services, @ConfigProperty(name = "quarkus.application.version") String version) {
        this.services = services;
        this.version = version;
    }

    String json() throws IOException {
        ObjectNode merged = Json.mapper().createObjectNode().put("openapi", "3.1.0");
        merged.putObject("info")
                .put("title", "Scute")
                .put("version", version)
                .put(
                        "description",
                        "Lengths are mm, weights kg and ages years. Estimates have 95% limits. Errors are RFC 9457 problems. A stored result also takes format=csv or format=xlsx, and table=NAME.");
        merged.putArray("security").addObject().putArray("token");
        merged.withObject("/components/securitySchemes/token")
                .put("type", "http")
                .put("scheme", "bearer");
        merged.withObject("/components/schemas").set("Problem", Json.mapper().readTree(PROBLEM));
        try (InputStream own = Thread.currentThread().getContextClassLoader().getResourceAsStream(OWN)) {
            add(merged, "gateway", new String(requireNonNull(own).readAllBytes(), UTF_8));
        }
        for (InnerService service : InnerService.values()) {
            add(
                    merged,
                    service.id(),
                    new String(
                            services.send(service, Tokens.ADMIN, Call.get("/q/openapi?format=json"))
                                    .successBytes(),
                            UTF_8));
        }
        Stream.of("status", "openapi.json")
                .forEach(open ->
                        merged.withObject("/paths/~1api~1v1~1" + open + "/get").putArray("security"));
        merged.withObject("/components/schemas/ingest.SubmissionView/properties/results")
                .put("type", "array")
                .put("description", "When read: the kind, subject and href of each result that now rests on it")
                .putObject("items")
                .put("type", "object");
        merged.withObject("/components/schemas/ingest.SubmissionView/properties/use")
                .put("type", "object")
                .put(
                        "description",
                        "When one is read: its verdict (used, partly-used, unused or waiting), and its reasons, each with a code, the rows left out and a message");
        return Json.text(merged);
    }

    /** Schemas take their service's name as a prefix, so that no two collide. */
    private static void add(ObjectNode merged, String service, String document) throws IOException {
        JsonNode own = Json.mapper().readTree(document.replace(SCHEMAS, SCHEMAS + service + "."));
        own.at("/components/schemas")
                .properties()
                .forEach(schema -> merged.withObject("/components/schemas")
                        .set(service + "." + schema.getKey(), schema.getValue()));
        for (Map.Entry<String, JsonNode> path : own.path("paths").properties()) {
            if (path.getKey().startsWith("/api/v1/")) {
                for (Map.Entry<String, JsonNode> method : path.getValue().properties()) {
                    ObjectNode operation = (ObjectNode) method.getValue();
                    operation.putArray("tags").add(service);
                    operation
                            .withObject("/responses/default")
                            .put("description", "The cause, and the remedy")
                            .withObject("/content/application~1problem+json/schema")
                            .put("$ref", SCHEMAS + "Problem");
                    merged.withObjectProperty("paths")
                            .withObjectProperty(path.getKey())
                            .set(method.getKey(), operation);
                }
            }
        }
    }

    private static final String PROBLEM = """
            {"type": "object", "properties": {
              "type": {"type": "string"}, "title": {"type": "string"}, "status": {"type": "integer"}, "detail": {"type": "string"},
              "errors": {"type": "array", "items": {"type": "object", "properties": {
                "row": {"type": "integer"}, "column": {"type": ["string", "null"]}, "message": {"type": "string"}}}}}}""";
}
