package org.scute.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scute.launcher.client.Api;

/** One caller of the API, with the steps that tests repeat. JSON may be written with single quotes. */
public record Client(URI address, String token, Api api) {
    public static final Duration PATIENCE = Duration.ofMinutes(3);

    private static final AtomicInteger NAMED = new AtomicInteger();
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public Client(URI address, String token) {
        this(address, token, new Api(address, token));
    }

    /** A name that no other test has. Its one digit lets it be a tag, and it holds no number that a test seeks. */
    public static String fresh(String name) {
        return "%04d"
                .formatted(NAMED.incrementAndGet())
                .chars()
                .mapToObj(digit -> Character.toString('p' + digit - '0'))
                .collect(Collectors.joining("", name + "-0", ""));
    }

    /** A file of {@code examples/simulated}. */
    public static String example(String name) {
        try {
            return Files.readString(RunningScute.HOME.resolve("examples/simulated/" + name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Api.Answer call(String method, String path, String json) {
        return api.json(method, path, json.replace('\'', '"'));
    }

    public JsonNode ok(String method, String path, String json) {
        return call(method, path, json).orFail().json();
    }

    public JsonNode get(String path) {
        return api.get(path).orFail().json();
    }

    /** A request with its token, for a whole path such as {@code /q/metrics}. */
    public HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(address.resolve(path))
                .timeout(PATIENCE)
                .header("Authorization", "Bearer " + token);
    }

    public static HttpResponse<String> send(HttpRequest.Builder request) {
        return HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
    }

    /** A page, as it shows after signing in with this token. */
    public String page(String path) {
        String cookie = send(HttpRequest.newBuilder(address.resolve("/sign-in"))
                        .header("Content-Type", "application/x-www-form-urlencoded")
                        .POST(HttpRequest.BodyPublishers.ofString("token=" + Api.encode(token))))
                .headers()
                .firstValue("Set-Cookie")
                .orElseThrow();
        return send(HttpRequest.newBuilder(address.resolve(path)).header("Cookie", cookie.replaceFirst(";.*", "")))
                .body();
    }

    /** The lines of the event stream, as they come. */
    public Stream<String> events(String lastEventId) {
        HttpRequest.Builder request = request("/api/v1/events");
        if (lastEventId != null) {
            request.header("Last-Event-ID", lastEventId);
        }
        return HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofLines())
                .join()
                .body();
    }

    public String text(String path) {
        return new String(api.get(path).orFail().body(), UTF_8);
    }

    /** A new population in unit 6. */
    public String population() {
        String id = fresh("river");
        ok("PUT", "/populations/" + id, "{'name': '" + id + "', 'designatableUnit': '6'}");
        return id;
    }

    /** A member of a new agency. */
    public Client member(String role) {
        String agency = fresh("agency");
        ok("PUT", "/agencies/" + agency, "{'name': 'An agency'}");
        return new Client(
                address,
                ok("POST", "/agencies/" + agency + "/tokens", "{'role': '" + role + "'}")
                        .path("token")
                        .asText());
    }

    public String agency() {
        return get("/me").path("agency").asText();
    }

    public Api.Answer send(String query, String file) {
        return api.json("POST", "/submissions?" + query, file);
    }

    /** Sends captures, and returns the submission's id. */
    public String submit(String population, String file) {
        return send("kind=captures&population=" + population, file)
                .orFail()
                .json()
                .path("id")
                .asText();
    }

    /** Waits for a result to rest on exactly these submissions. */
    public JsonNode restingOn(String path, String... submissions) {
        return await(path)
                .atMost(PATIENCE)
                .ignoreExceptions()
                .until(
                        () -> get(path),
                        result -> result.path("submissions")
                                .valueStream()
                                .map(JsonNode::asText)
                                .collect(Collectors.toSet())
                                .equals(Set.of(submissions)));
    }

    public JsonNode forecast(String population, String... submissions) {
        return restingOn("/populations/" + population + "/forecast", submissions);
    }
}
