package org.scute.gateway.inner;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.scute.kit.http.Problem;
import org.scute.kit.http.ProblemException;
import org.scute.kit.json.Differences;
import org.scute.kit.json.Json;

/** An inner service's answer. Its body must be read or closed. */
public record Reply(int status, Map<String, String> headers, InputStream body) {
    private static final List<String> PASSED_ON = List.of(
            "Content-Type",
            "Content-Disposition",
            "Location",
            "Retry-After",
            "Scute-Notice",
            "ETag",
            Differences.HEADER);

    static Reply of(int status, Function<String, Optional<String>> header, InputStream body) {
        Map<String, String> headers = new HashMap<>();
        PASSED_ON.forEach(name -> header.apply(name).ifPresent(value -> headers.put(name, value)));
        return new Reply(status, headers, body);
    }

    public boolean isSuccess() {
        return status / 100 == 2;
    }

    /** What the call changed, where the service says. */
    @Nullable
    String changes() {
        String changes = headers.get(Differences.HEADER);
        return changes == null ? null : URLDecoder.decode(changes, UTF_8);
    }

    public byte[] bytes() {
        try (InputStream in = body) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new ProblemException(503, "A service stopped in the middle of its answer. Try again in a moment.");
        }
    }

    /** Reads the JSON of a success; any other answer is thrown as its problem. */
    public <T> T read(Class<T> type) {
        return Json.read(successBytes(), type);
    }

    public byte[] successBytes() {
        byte[] bytes = bytes();
        if (!isSuccess()) {
            throw new ProblemException(
                    Problem.MEDIA_TYPE.equals(
                                    headers.getOrDefault("Content-Type", "").split(";", 2)[0])
                            ? Json.read(bytes, Problem.class)
                            : Problem.of(status, "A service refused the request. Its log has the cause."));
        }
        return bytes;
    }

    /** Closes the body unread, as for a HEAD. */
    public Reply withoutBody() {
        try {
            body.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Reply(status, headers, InputStream.nullInputStream());
    }

    /** Downloads stream through; other answers are small, and go in one piece. */
    public Response response() {
        Response.ResponseBuilder response = Response.status(status).header("Cache-Control", "no-store");
        headers.forEach(response::header);
        response.header(Differences.HEADER, null);
        if (headers.containsKey("Content-Disposition")) {
            return response.entity((StreamingOutput) out -> {
                        try (InputStream in = body) {
                            in.transferTo(out);
                        }
                    })
                    .build();
        }
        byte[] bytes = bytes();
        return response.entity(bytes.length == 0 ? null : bytes).build();
    }
}
