package org.scute.numerics;

import org.jspecify.annotations.Nullable;

/**
 * The data cannot support an answer. The message names the cause and the remedy, and is shown to the user. Programs
 * read the {@link #code()} and the {@link #field()}, never the message.
 */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean pastLimit;
    private final String code;
    private final @Nullable String field;
    private final @Nullable Double most;

    private Refusal(String message, boolean pastLimit, String code, @Nullable String field, @Nullable Double most) {
        super(message, null, false, false);
        this.pastLimit = pastLimit;
        this.code = code;
        this.field = field;
        this.most = most;
    }

    /** Data that are impossible or too thin: 422 over HTTP. */
    public static Refusal unusable(String message) {
        return new Refusal(message, false, "unusable", null, null);
    }

    /** Size or work past a stated limit: 413 over HTTP. */
    public static Refusal tooLarge(String message) {
        return new Refusal(message, true, "too-large", null, null);
    }

    /** One field is at fault. The message is its name, then {@code fault}, such as "is not known. Give mm or cm." */
    public static Refusal invalid(String field, String fault) {
        return new Refusal(field + " " + fault, false, "invalid-field", field, null);
    }

    /** A field lies outside its range, whose upper end is {@code most} where it has one. */
    public static Refusal outOfRange(String field, String fault, @Nullable Double most) {
        return new Refusal(field + " " + fault, false, "out-of-range", field, most);
    }

    /** The same refusal under a more telling code, in kebab-case. */
    public Refusal coded(String telling) {
        return new Refusal(reason(), pastLimit, telling, field, most);
    }

    /** The same refusal, naming the field or the option that would settle it. */
    public Refusal about(String name) {
        return new Refusal(reason(), pastLimit, code, name, most);
    }

    public boolean pastLimit() {
        return pastLimit;
    }

    public String code() {
        return code;
    }

    /** Its path in the request, such as {@code changes.rates[0].change}. */
    public @Nullable String field() {
        return field;
    }

    /** The greatest value that the field may have. */
    public @Nullable Double most() {
        return most;
    }

    /** The message, which is never null. */
    public String reason() {
        return String.valueOf(getMessage());
    }
}
