package org.scute.gateway.web;

import com.fasterxml.jackson.databind.JavaType;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.gateway.access.Identity;
import org.scute.gateway.inner.Body;
import org.scute.gateway.inner.Call;
import org.scute.gateway.inner.Gate;
import org.scute.gateway.inner.Reply;
import org.scute.kit.http.Page;
import org.scute.kit.http.Preconditions;
import org.scute.kit.json.Json;

/** The API as one caller may use it. Pages read through it, and so show nothing that the API would keep back. */
public record Services(Gate gate, Identity who) {
    private static final String API = "/api/v1/";

    /** Fills each {@code %s} of a path with percent-encoded text. */
    public static String path(String pattern, String... parts) {
        return pattern.formatted(Stream.of(parts).map(Call::encode).toArray());
    }

    public <T> T get(String path, Class<T> type) {
        return send("GET", path, Body.NONE).read(type);
    }

    public <T> Answer<T> ask(String path, Class<T> type) {
        return Answer.of(() -> get(path, type));
    }

    public <T> Page<T> page(String path, @Nullable String after, int size, Class<T> type) {
        String query = (path.contains("?") ? "&" : "?") + "limit=" + size
                + (after == null ? "" : "&after=" + Call.encode(after));
        JavaType page = Json.mapper().getTypeFactory().constructParametricType(Page.class, type);
        try {
            return Json.mapper().readValue(send("GET", path + query, Body.NONE).successBytes(), page);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public <T> List<T> all(String path, Class<T> type) {
        return all(after -> page(path, after, 1000, type));
    }

    /** Every page of a list. */
    public static <T> List<T> all(Function<@Nullable String, Page<T>> pages) {
        Page<T> page = pages.apply(null);
        List<T> items = new ArrayList<>(page.items());
        while (page.next() != null) {
            page = pages.apply(page.next());
            items.addAll(page.items());
        }
        return items;
    }

    public Reply send(String method, String path, Body body) {
        return send(method, path, body, Preconditions.NONE);
    }

    public Reply send(String method, String path, Body body, Preconditions demands) {
        return gate.pass(who, Call.of(method, API + path, body).provided(demands));
    }
}
