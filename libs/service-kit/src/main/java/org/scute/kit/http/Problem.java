package org.scute.kit.http;

import com.fasterxml.jackson.annotation.JsonInclude;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scute.kit.json.Json;
import org.scute.numerics.Refusal;

/**
 * An RFC 9457 problem.
 *
 * @param detail the cause and the remedy, for people; its words may change between releases
 * @param errors the bad rows of a file
 * @param code the kind of problem, in kebab-case, for programs
 * @param field the field or the option that is at fault, or that would settle the matter
 * @param most the greatest value that the field may have
 * @param questions all that must be answered before a file can be read
 */
public record Problem(
        String type,
        String title,
        int status,
        String detail,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<RowError> errors,
        @Nullable String code,
        @Nullable String field,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double most,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<OpenQuestion> questions) {
    public static final String MEDIA_TYPE = "application/problem+json";

    /** The code of an address that leads nowhere, as against one whose subject does not exist. */
    public static final String NO_ROUTE = "no-such-route";

    /** @param row the number that a spreadsheet shows */
    public record RowError(long row, @Nullable String column, String message) {}

    /**
     * @param option the option that answers it. Several answers for one option are joined by commas
     * @param choices values for that option; empty where the answer is free text
     * @param samples values from the file
     */
    public record OpenQuestion(
            String code,
            String option,
            @Nullable String column,
            String question,
            List<String> choices,
            List<String> samples,
            @Nullable String likeliest) {}

    /** @deprecated It has no {@code code} and no {@code field}. */
    @Deprecated
    public Problem(String type, String title, int status, String detail, @Nullable List<RowError> errors) {
        this(type, title, status, detail, errors, usualCode(status), null, null, null);
    }

    public static Problem of(int status, String detail) {
        return of(status, detail, null);
    }

    public static Problem of(int status, String detail, @Nullable List<RowError> errors) {
        return new Problem(
                "about:blank",
                io.netty.handler.codec.http.HttpResponseStatus.valueOf(status).reasonPhrase(),
                status,
                detail,
                errors,
                errors == null ? usualCode(status) : "bad-rows",
                null,
                null,
                null);
    }

    public static Problem of(Refusal refusal) {
        Problem plain = of(refusal.pastLimit() ? 413 : 422, refusal.reason());
        return new Problem(
                plain.type,
                plain.title,
                plain.status,
                plain.detail,
                null,
                refusal.code(),
                refusal.field(),
                refusal.most(),
                null);
    }

    public Problem coded(String telling, @Nullable String about) {
        return new Problem(type, title, status, detail, errors, telling, about, most, questions);
    }

    /** The first question gives the field. */
    public Problem asking(List<OpenQuestion> open) {
        return new Problem(
                type,
                title,
                status,
                detail,
                errors,
                "open-questions",
                open.get(0).option(),
                most,
                open);
    }

    private static String usualCode(int status) {
        return switch (status) {
            case 400 -> "malformed";
            case 401 -> "unauthenticated";
            case 403 -> "forbidden";
            case 404 -> "not-found";
            case 405 -> "wrong-method";
            case 406, 415 -> "wrong-media-type";
            case 409 -> "conflict";
            case 413, 414, 431 -> "too-large";
            case 429 -> "busy";
            case 502, 503, 504 -> "unavailable";
            case 507 -> "disk-full";
            default -> status >= 500 ? "internal" : "unusable";
        };
    }

    public Response response() {
        Response.ResponseBuilder response =
                Response.status(status).type(MEDIA_TYPE).entity(Json.text(this));
        if (status == 401) {
            response.header("WWW-Authenticate", "Bearer");
        } else if (status == 429 || status == 503) {
            response.header("Retry-After", 2);
        }
        return response.build();
    }
}
