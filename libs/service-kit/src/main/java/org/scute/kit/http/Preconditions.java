package org.scute.kit.http;

import jakarta.ws.rs.core.HttpHeaders;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.kit.db.Sha256;
import org.scute.kit.json.Json;

/**
 * What a write demands of the thing that it would replace, as RFC 9110 has it. Each is {@code *}, or entity tags with commas.
 *
 * @param ifMatch the write goes ahead only over one of these
 * @param ifNoneMatch it goes ahead only over none of these
 */
public record Preconditions(
        @Nullable String ifMatch, @Nullable String ifNoneMatch) {
    public static final Preconditions NONE = new Preconditions(null, null);
    public static final Preconditions ONLY_IF_NEW = new Preconditions(null, "*");

    /** @param header gives a request's header, or null */
    public static Preconditions of(Function<String, @Nullable String> header) {
        return new Preconditions(header.apply(HttpHeaders.IF_MATCH), header.apply(HttpHeaders.IF_NONE_MATCH));
    }

    /** The entity tag of what a caller is shown. It must not rest on more, or guesses at the rest could be tried against it. */
    public static String tag(Object shown) {
        return '"' + Sha256.of(Json.text(shown)).substring(0, 32) + '"';
    }

    public Preconditions {
        if (Stream.of(ifMatch, ifNoneMatch).anyMatch(tags -> tags != null && !tags.matches("[ -~]{0,4000}"))) {
            throw new ProblemException(400, "If-Match or If-None-Match cannot be read. Give an ETag as it came, or *.");
        }
    }

    public void forEachHeader(BiConsumer<String, String> header) {
        if (ifMatch != null) {
            header.accept(HttpHeaders.IF_MATCH, ifMatch);
        }
        if (ifNoneMatch != null) {
            header.accept(HttpHeaders.IF_NONE_MATCH, ifNoneMatch);
        }
    }

    /**
     * Refuses with 412. The caller holds the lock under which it will write.
     *
     * @param present null where there is nothing yet
     */
    public void check(@Nullable Object present) {
        if (ifMatch != null && (present == null || !names(ifMatch, present))) {
            throw new ProblemException(Problem.of(
                            412,
                            "This has been changed since you read it, so nothing was saved. Read it again, and make your change to that.")
                    .coded("changed-since", null));
        }
        if (ifNoneMatch != null && present != null && names(ifNoneMatch, present)) {
            throw new ProblemException(
                    Problem.of(412, "id is taken. Choose another.").coded("id-taken", "id"));
        }
    }

    /** A proxy that compresses an answer marks its tag as weak, though the settings are the same. */
    private static boolean names(String tags, Object present) {
        return tags.strip().equals("*") || tags.contains(tag(present));
    }
}
