package org.scute.gateway.web.data;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.gateway.inner.Call;
import org.scute.gateway.web.view.Field;
import org.scute.gateway.web.view.Typed;
import org.scute.gateway.web.view.Words;
import org.scute.numerics.Require;

/** The fields of the page that sends a file, and the query that they make. */
final class SendingForm {
    static final String COLUMN = "column:";
    private static final Field PROFILE = Field.text("profile", "Saved profile", "Options that your agency has saved");

    static final Field EMBARGO = Field.text(
            "embargoUntil",
            "Embargo until",
            "A day such as 2030-01-31. Until then other agencies see the results, but not the records.");

    private final Typed typed;
    private final List<KindOfFile> kinds;
    private final KindOfFile kind;

    /** With no kind, or one that is not known, the form opens on the first. */
    SendingForm(Typed typed, List<KindOfFile> kinds) {
        this.typed = typed;
        this.kinds = kinds;
        this.kind = kinds.stream()
                .filter(each -> each.kind().equals(typed.text("kind")))
                .findFirst()
                .orElse(kinds.get(0));
    }

    record Named(String id, @Nullable String name) {}

    String kind() {
        return kind.kind();
    }

    /** @param register gives what exists under a path, such as {@code areas}. Nothing else is offered, so a slip makes nothing new */
    List<Field> destination(Function<String, List<Named>> register) {
        Field choice = Field.select(
                "kind",
                "Kind of file",
                kind.summary() + " It needs " + kind.required() + ".",
                kinds.stream()
                        .map(each -> new Field.Option(each.kind(), Words.label(each.kind())))
                        .toList());
        return Stream.concat(
                        Stream.of(choice),
                        kind.destinations().stream().map(name -> choice(name, register.apply(name + "s"))))
                .toList();
    }

    private Field choice(String name, List<Named> known) {
        return Field.select(
                name,
                name.equals("area") && kind.destinations().contains("population")
                        ? "Or a mixed-water area"
                        : Words.label(name),
                name.equals("population") ? "" : "An admin adds a new one",
                Stream.concat(
                                Stream.of(new Field.Option("", "Choose…")),
                                known.stream()
                                        .map(each ->
                                                new Field.Option(each.id(), requireNonNullElse(each.name(), each.id())))
                                        .sorted(Comparator.comparing(
                                                Field.Option::text, String.CASE_INSENSITIVE_ORDER)))
                        .toList());
    }

    List<Field> options() {
        return Stream.concat(kind.options().stream().map(KindOfFile.Option::field), Stream.of(PROFILE, EMBARGO))
                .toList();
    }

    /** A choice of meaning for each column of a table. */
    List<Field> columns(List<Submission.ColumnUse> columns) {
        return columns.stream()
                .filter(column -> !column.header().isBlank())
                .limit(100)
                .map(column -> {
                    List<Field.Option> options = new ArrayList<>();
                    options.add(new Field.Option(
                            "", typed.has(COLUMN + column.header()) ? "Let Scute decide" : column.reading()));
                    options.add(new Field.Option("ignore", "Leave out"));
                    kind.fields()
                            .forEach(meaning ->
                                    options.add(new Field.Option(meaning, "Read as " + meaning.replace('_', ' '))));
                    return Field.select(COLUMN + column.header(), column.header(), "", options);
                })
                .toList();
    }

    /** The columns that the sender has set, for when the file cannot be read with them. */
    List<Submission.ColumnUse> chosenColumns() {
        return typed.values().keySet().stream()
                .filter(name -> name.startsWith(COLUMN))
                .map(name -> new Submission.ColumnUse(name.substring(COLUMN.length()), null, null))
                .toList();
    }

    String query(String filename) {
        Map<String, String> options = new TreeMap<>(Map.of(
                "kind",
                typed.has("kind") ? typed.text("kind") : kind(),
                "filename",
                filename,
                "replaces",
                typed.text("replaces")));
        Stream.concat(kind.destinations().stream(), options().stream().map(Field::name))
                .forEach(name -> options.put(name, typed.text(name)));
        options.put(
                "columns",
                Stream.concat(
                                Stream.ofNullable(typed.optional("columns")),
                                chosenColumns().stream()
                                        .map(column -> typed.text(COLUMN + column.header()) + ":" + column.header()))
                        .collect(Collectors.joining(",")));
        String query = options.entrySet().stream()
                .filter(option -> !option.getValue().isEmpty())
                .map(option -> option.getKey() + "=" + Call.encode(option.getValue()))
                .collect(Collectors.joining("&"));
        Require.that(
                query.length() < 3500, "The options are too long to send. Rename the columns in the file instead.");
        return query;
    }
}
