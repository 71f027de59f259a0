package org.scute.kit.http;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.InputCoercionException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.InvalidNullException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scute.kit.json.Json;

/** Says in the user's terms why a request's JSON could not be read. */
final class JsonFaults {
    private JsonFaults() {}

    static Problem explain(JsonProcessingException fault) {
        Throwable root = fault.getCause() instanceof JsonProcessingException inner ? inner : fault;
        String path = fault instanceof JsonMappingException mapping ? path(mapping) : "";
        if (root instanceof StreamConstraintsException) {
            return Problem.of(
                    413,
                    "The JSON is nested past the limit of " + RequestJson.DEEPEST_NESTING
                            + " levels, or holds a value that is too long. Send less.");
        }
        if (root instanceof InputCoercionException) {
            return about(path, "out-of-range", "is too large. Give a smaller number.");
        }
        if (root instanceof JsonParseException syntax) {
            return Problem.of(
                    400,
                    "The body is not valid JSON. Check it at line %s, column %s."
                            .formatted(
                                    syntax.getLocation().getLineNr(),
                                    syntax.getLocation().getColumnNr()));
        }
        if (fault instanceof UnrecognizedPropertyException unknown) {
            return about(
                    path,
                    "unknown-field",
                    "is not a known field. The fields here are: %s."
                            .formatted(unknown.getKnownPropertyIds().stream()
                                    .map(String::valueOf)
                                    .sorted()
                                    .collect(Collectors.joining(", "))));
        }
        if (fault instanceof InvalidNullException || "missing".equals(fault.getOriginalMessage())) {
            return about(path, "missing-field", "is missing or null. Give it a value.");
        }
        if (fault instanceof MismatchedInputException mismatch && mismatch.getTargetType() != null) {
            return about(path, "invalid-field", "has the wrong form. Give " + wanted(mismatch.getTargetType()) + ".");
        }
        return about(path, "invalid-field", "cannot be read. Compare it with /api/v1/openapi.json.");
    }

    private static Problem about(String path, String code, String fault) {
        return path.isEmpty()
                ? Problem.of(422, "The body " + fault)
                : Problem.of(422, path + " " + fault).coded(code, path);
    }

    private static String path(JsonMappingException fault) {
        String path = fault.getPath().stream()
                .map(step -> step.getFieldName() == null ? "[" + step.getIndex() + "]" : "." + step.getFieldName())
                .collect(Collectors.joining());
        return path.replaceFirst("^\\.", "");
    }

    private static String wanted(Class<?> type) {
        if (type.isEnum()) {
            return Stream.of(type.getEnumConstants())
                    .map(value -> Json.name((Enum<?>) value))
                    .collect(Collectors.joining(", ", "one of: ", ""));
        }
        if (type.isArray() || Collection.class.isAssignableFrom(type)) {
            return "a list";
        }
        return switch (type.getSimpleName().toLowerCase(Locale.ROOT)) {
            case "int", "integer", "long" -> "a whole number";
            case "double" -> "a finite number";
            case "boolean" -> "true or false";
            case "string" -> "text";
            case "localdate" -> "a date such as 2021-05-14";
            case "instant" -> "a time such as 2021-05-14T09:30:00Z";
            default -> "a JSON object";
        };
    }
}
