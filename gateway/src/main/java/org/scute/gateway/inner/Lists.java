package org.scute.gateway.inner;

import com.fasterxml.jackson.databind.JavaType;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scute.gateway.access.Identity;
import org.scute.kit.http.Page;
import org.scute.kit.json.Json;

/** The API's lists, as one caller may read them. */
public record Lists(Gate gate, Identity who) {
    public <T> Page<T> page(String path, @Nullable String after, int size, Class<T> type) {
        String query = (path.contains("?") ? "&" : "?") + "limit=" + size
                + (after == null ? "" : "&after=" + Call.encode(after));
        JavaType page = Json.mapper().getTypeFactory().constructParametricType(Page.class, type);
        try {
            return Json.mapper()
                    .readValue(
                            gate.pass(who, Call.get("/api/v1/" + path + query)).successBytes(), page);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public <T> List<T> all(String path, Class<T> type) {
        return Page.all(after -> page(path, after, 1000, type));
    }
}
