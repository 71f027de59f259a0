package org.scute.gateway.web;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.gateway.access.Identity;
import org.scute.gateway.inner.Body;
import org.scute.gateway.inner.Call;
import org.scute.gateway.inner.Gate;
import org.scute.gateway.inner.Lists;
import org.scute.gateway.inner.Reply;
import org.scute.kit.http.Page;
import org.scute.kit.http.Preconditions;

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
        return new Lists(gate, who).page(path, after, size, type);
    }

    public <T> List<T> all(String path, Class<T> type) {
        return new Lists(gate, who).all(path, type);
    }

    /** @deprecated Use {@link Page#all}. */
    @Deprecated
    public static <T> List<T> all(Function<@Nullable String, Page<T>> pages) {
        return Page.all(pages);
    }

    public Reply send(String method, String path, Body body) {
        return send(method, path, body, Preconditions.NONE);
    }

    public Reply send(String method, String path, Body body, Preconditions demands) {
        return gate.pass(who, Call.of(method, API + path, body).provided(demands));
    }
}
