package org.scute.gateway.inner;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Optional;
import java.util.stream.Stream;
import org.scute.kit.http.Preconditions;

/**
 * A request for an inner service.
 *
 * @param path percent-encoded, such as {@code /api/v1/populations}
 * @param query percent-encoded; empty where there is none
 */
public record Call(String method, String path, String query, Body body, Preconditions preconditions) {
    /** With no preconditions. */
    public Call(String method, String path, String query, Body body) {
        this(method, path, query, body, Preconditions.NONE);
    }

    public Call provided(Preconditions demands) {
        return new Call(method, path, query, body, demands);
    }

    public static Call get(String pathAndQuery) {
        return of("GET", pathAndQuery, Body.NONE);
    }

    public static Call of(String method, String pathAndQuery, Body body) {
        int mark = pathAndQuery.indexOf('?');
        return mark < 0
                ? new Call(method, pathAndQuery, "", body)
                : new Call(method, pathAndQuery.substring(0, mark), pathAndQuery.substring(mark + 1), body);
    }

    /** Text as one segment of a path, or one value of a query. */
    public static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    public boolean isAnalysis() {
        return path.startsWith("/api/v1/analyses/");
    }

    public String target() {
        return query.isEmpty() ? path : path + "?" + query;
    }

    public Optional<String> parameter(String name) {
        return Stream.of(query.split("&"))
                .map(pair -> pair.split("=", 2))
                .filter(pair ->
                        pair.length == 2 && URLDecoder.decode(pair[0], UTF_8).equals(name))
                .map(pair -> URLDecoder.decode(pair[1], UTF_8))
                .findFirst();
    }
}
