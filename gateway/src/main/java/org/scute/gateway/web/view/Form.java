package org.scute.gateway.web.view;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.scute.kit.http.Problem;

/**
 * A form that keeps what was typed, and shows a problem beside its field.
 *
 * @param method {@code get} makes its answer an address that can be shared
 * @param faultyPath the path of the field that the refusal is about
 */
public record Form(
        String method,
        String action,
        String button,
        List<Field> fields,
        Typed typed,
        @Nullable String refusal,
        @Nullable String faultyPath)
        implements Block {

    /** A field as it is drawn. */
    public record Input(
            String id, Field field, String value, @Nullable String error) {}

    /** @deprecated Its refusal stands beside no field. */
    @Deprecated
    public Form(
            String method, String action, String button, List<Field> fields, Typed typed, @Nullable String refusal) {
        this(method, action, button, fields, typed, refusal, null);
    }

    public static Form get(String action, String button, List<Field> fields) {
        return new Form("get", action, button, fields, Typed.NOTHING, null, null);
    }

    public static Form post(String action, String button, List<Field> fields) {
        return new Form("post", action, button, fields, Typed.NOTHING, null, null);
    }

    public Form filled(Typed values) {
        return new Form(method, action, button, fields, values, refusal, faultyPath);
    }

    public Form faulted(@Nullable Problem problem) {
        return problem == null
                ? this
                : new Form(
                        method, action, button, fields, typed, Labels.withoutRoutes(problem.detail()), problem.field());
    }

    /** @deprecated A sentence names no field, so it stands above the form; use {@link #faulted}. */
    @Deprecated
    public Form refused(@Nullable String message) {
        return new Form(method, action, button, fields, typed, message, null);
    }

    public List<Input> inputs() {
        Optional<Field> faulty = faulty();
        return fields.stream()
                .map(field -> new Input(
                        "field-" + field.name(),
                        field,
                        typed.text(field.name()),
                        faulty.filter(field::equals).isPresent() ? besideItsField() : null))
                .toList();
    }

    /** A refusal that is about none of the fields. */
    public @Nullable String generalError() {
        return faulty().isPresent() || refusal == null ? null : Labels.among(fields, refusal);
    }

    /** The label names the field, so the message need not repeat its path. */
    private @Nullable String besideItsField() {
        if (refusal == null) {
            return null;
        }
        return Labels.among(
                fields,
                faultyPath != null && refusal.startsWith(faultyPath + " ")
                        ? "This" + refusal.substring(faultyPath.length())
                        : refusal);
    }

    private Optional<Field> faulty() {
        String path = faultyPath;
        return path == null
                ? Optional.empty()
                : fields.stream().filter(field -> field.isAt(path)).findFirst();
    }
}
