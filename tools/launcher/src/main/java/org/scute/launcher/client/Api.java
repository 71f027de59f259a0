package org.scute.launcher.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.EnumNamingStrategies;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** Calls the API under {@code /api/v1}. */
public final class Api {
    public static final ObjectMapper JSON = new ObjectMapper()
            .registerModule(new JavaTimeModule())
            .setEnumNamingStrategy(EnumNamingStrategies.KEBAB_CASE)
            .enable(DeserializationFeature.READ_UNKNOWN_ENUM_VALUES_AS_NULL)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    private static final int FAULTS_SHOWN = 20;

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();
    private final URI address;
    private final String token;

    public Api(URI address, String token) {
        this.address = address;
        this.token = token;
    }

    /**
     * An answer of any status.
     *
     * @param tag its ETag, where it has one
     */
    public record Answer(int status, byte[] body, @Nullable String tag) {
        public Answer(int status, byte[] body) {
            this(status, body, null);
        }

        public boolean isSuccess() {
            return status / 100 == 2;
        }

        public JsonNode json() {
            try {
                return JSON.readTree(body);
            } catch (IOException e) {
                throw new Failure(
                        Failure.UNAVAILABLE,
                        "The server's answer (" + status + ") is not JSON. Check that the address is Scute's.");
            }
        }

        public <T> T as(Class<T> type) {
            return JSON.convertValue(json(), type);
        }

        /** Itself, or its problem as a failure. */
        public Answer orFail() {
            if (isSuccess()) {
                return this;
            }
            JsonNode problem = json();
            StringBuilder message =
                    new StringBuilder(problem.path("detail").asText("The server answered " + status + "."));
            JsonNode errors = problem.path("errors");
            errors.valueStream()
                    .limit(FAULTS_SHOWN)
                    .forEach(error -> message.append("\n  row %s, %s: %s"
                            .formatted(
                                    error.path("row").asText(),
                                    error.path("column").asText("whole row"),
                                    error.path("message").asText())));
            if (errors.size() > FAULTS_SHOWN) {
                message.append("\n  and ").append(errors.size() - FAULTS_SHOWN).append(" more; --json lists them.");
            }
            throw new Failure(
                    status == 401 || status == 403
                            ? Failure.NOT_ALLOWED
                            : status >= 500 || status == 429 ? Failure.UNAVAILABLE : Failure.REFUSED,
                    message.toString());
        }
    }

    /** Text as one segment of a path, or one value of a query. */
    public static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    public URI address() {
        return address;
    }

    public Answer get(String path) {
        return send("GET", path, BodyPublishers.noBody());
    }

    public Answer json(String method, String path, String json) {
        return send(method, path, BodyPublishers.ofString(json));
    }

    /** Puts JSON in place of what was read, and is refused where somebody has changed or made that since. */
    public Answer replace(Answer read, String path, String json) {
        String[] precondition = read.status() == 404
                ? new String[] {"If-None-Match", "*"}
                : new String[] {"If-Match", requireNonNullElse(read.tag(), "*")};
        return send("PUT", path, BodyPublishers.ofString(json), precondition);
    }

    public Answer file(String method, String path, Path file) {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new Failure(Failure.USAGE, file + " is not a file that can be read. Check its name.");
        }
        try {
            return send(method, path, BodyPublishers.ofFile(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Every item of a paged list. */
    public List<JsonNode> all(String path) {
        List<JsonNode> items = new ArrayList<>();
        String after = "";
        do {
            JsonNode page = get(path + (path.contains("?") ? "&" : "?") + "limit=1000" + after)
                    .orFail()
                    .json();
            page.path("items").forEach(items::add);
            after = page.path("next").isTextual()
                    ? "&after=" + encode(page.path("next").asText())
                    : "";
        } while (!after.isEmpty());
        return items;
    }

    /** Streams a download, and returns any notice that came with it. */
    public Optional<String> download(String path, Callable<OutputStream> destination) throws Exception {
        HttpResponse<InputStream> response =
                exchange("GET", path, BodyPublishers.noBody(), HttpResponse.BodyHandlers.ofInputStream());
        try (InputStream body = response.body()) {
            if (response.statusCode() != 200) {
                new Answer(response.statusCode(), body.readAllBytes()).orFail();
            }
            try (OutputStream out = destination.call()) {
                body.transferTo(out);
            }
        }
        return response.headers().firstValue("Scute-Notice");
    }

    private Answer send(String method, String path, BodyPublisher body, String... headers) {
        HttpResponse<byte[]> response = exchange(method, path, body, HttpResponse.BodyHandlers.ofByteArray(), headers);
        return new Answer(
                response.statusCode(),
                response.body(),
                response.headers().firstValue("ETag").orElse(null));
    }

    private <T> HttpResponse<T> exchange(
            String method, String path, BodyPublisher body, HttpResponse.BodyHandler<T> handler, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(address + "/api/v1" + path))
                .timeout(Duration.ofMinutes(30))
                .method(method, body)
                .header("Authorization", "Bearer " + token)
                .header(
                        "Content-Type",
                        path.startsWith("/submissions") ? "application/octet-stream" : "application/json");
        try {
            return http.send((headers.length == 0 ? request : request.headers(headers)).build(), handler);
        } catch (IOException e) {
            throw new Failure(
                    Failure.UNAVAILABLE,
                    "Scute does not answer at " + address + ". Start it with ./scute up, or give --url.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Failure(Failure.UNAVAILABLE, "Interrupted.");
        }
    }
}
