package org.scute.gateway.web.view;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One input of a form.
 *
 * @param type an input's type; or {@code select}, or {@code row}, or {@code heading} for the title of the fields that follow
 * @param mention the pattern of the paths that a problem's {@code field} has for it
 */
public record Field(String name, String label, String type, String hint, List<Option> options, String mention) {
    public record Option(String value, String text) {}

    public static Field text(String name, String label, String hint) {
        return new Field(name, label, "text", hint, List.of(), Pattern.quote(name));
    }

    /** Typed as text, so that a slip is kept and explained. */
    public static Field number(String name, String label, String hint) {
        return text(name, label, hint).as("number");
    }

    public static Field heading(String label, String hint) {
        return text("", label, hint).as("heading");
    }

    /** It is sent with the form, and not shown. */
    public static Field hidden(String name) {
        return text(name, "", "").as("hidden");
    }

    /** The fields after it start a new row. */
    public static Field newRow() {
        return text("", "", "").as("row");
    }

    public static Field select(String name, String label, String hint, List<Option> options) {
        return new Field(name, label, "select", hint, options, Pattern.quote(name));
    }

    /** @param blank the words for no choice; null where one must be made */
    public static Field choice(String name, String label, @Nullable String blank, String... values) {
        return select(
                name,
                label,
                "",
                Stream.concat(
                                Stream.ofNullable(blank).map(text -> new Option("", text)),
                                Stream.of(values)
                                        .map(value ->
                                                new Option(value, value.length() <= 3 ? value : Words.label(value))))
                        .toList());
    }

    public Field as(String inputType) {
        return new Field(name, label, inputType, hint, options, mention);
    }

    public Field mentionedAs(String pattern) {
        return new Field(name, label, type, hint, options, mention + "|" + pattern);
    }

    /** Whether a problem's field, a path such as {@code changes.harvest.rate}, ends in this one. */
    boolean isAt(String path) {
        return !name.isEmpty() && path.matches("(.*\\.)?(" + mention + ")");
    }
}
