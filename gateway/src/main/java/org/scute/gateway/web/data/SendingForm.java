package org.scute.gateway.web.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scute.gateway.inner.Call;
import org.scute.gateway.web.overview.Registered;
import org.scute.gateway.web.view.Field;
import org.scute.gateway.web.view.Typed;
import org.scute.numerics.Require;

/** The fields of the page that sends a file, and the query that they make. */
final class SendingForm {
    private static final String COLUMN = "column:";
    private static final List<Field> OPTIONS = List.of(
            Field.choice("lengthUnit", "Length unit", "From the file", "mm", "cm", "m", "in"),
            Field.choice("weightUnit", "Weight unit", "From the file", "kg", "g", "lb"),
            Field.choice("dateOrder", "Order of dates", "From the file", "dmy", "mdy", "ymd"),
            Field.choice("decimal", "Decimal mark", "From the file", "point", "comma"),
            Field.text("sheet", "Sheet", "Its name or number in a workbook, or all"),
            Field.text("species", "Species", "The file’s names for it, with commas"),
            Field.text("columns", "Name columns", "Such as date:Pull Date,ignore:Tag"),
            Field.text("codes", "Your own codes", "Such as fate:P=dead,sex:1=male"),
            Field.text("covariates", "Covariates to share", "Further columns that every agency may see"),
            Field.text("encoding", "Encoding", "If accents look wrong"),
            Field.text("profile", "Saved profile", "Options that your agency has saved"),
            Field.text("timeZone", "Time zone", "Such as America/Toronto; UTC if blank"),
            Field.text("populations", "Populations’ names", "In order, if the file has none"),
            Field.text("loci", "Loci", "Names in order, or their number"),
            Field.choice("alleles", "Small numbers are", "From the file", "dosage", "from-zero", "from-one"),
            Field.text("firstYear", "First year", "Of MARK’s histories"),
            Field.text("years", "Years", "Of MARK’s occasions, if not a year apart"),
            Field.text("groups", "Groups", "Columns that count fish, in MARK’s histories"));

    private final Typed typed;
    private final String kind;

    SendingForm(Typed typed) {
        this.typed = typed;
        this.kind = typed.has("kind") ? typed.text("kind") : "captures";
    }

    String kind() {
        return kind;
    }

    List<Field> destination(List<Registered> populations) {
        List<Field> fields = new ArrayList<>();
        fields.add(Field.choice(
                "kind",
                "Kind of file",
                null,
                "captures",
                "sets",
                "stocking",
                "telemetry",
                "substrate",
                "baseline",
                "mixture"));
        for (String name : destinations()) {
            fields.add(
                    switch (name) {
                        case "population" ->
                            Field.select(
                                    name,
                                    "Population",
                                    "",
                                    Stream.concat(
                                                    Stream.of(new Field.Option("", "Choose…")),
                                                    populations.stream()
                                                            .sorted(Registered.BY_NAME)
                                                            .map(each -> new Field.Option(each.id(), each.name())))
                                            .toList());
                        case "area" ->
                            Field.text(
                                    name,
                                    kind.equals("captures") ? "Or a mixed-water area" : "Area",
                                    "Its id, such as green-bay");
                        default -> Field.text(name, "Baseline", "Its id; a new one is made when first named");
                    });
        }
        return fields;
    }

    List<Field> options() {
        return OPTIONS.stream()
                .filter(field -> switch (field.name()) {
                    case "populations", "loci", "alleles" -> isGenetic();
                    case "firstYear", "years", "groups" -> kind.equals("captures");
                    case "covariates" -> kind.equals("sets");
                    case "timeZone" -> kind.equals("telemetry");
                    case "lengthUnit", "weightUnit" -> kind.equals("captures") || kind.equals("stocking");
                    case "dateOrder", "decimal", "species" -> !isGenetic();
                    default -> true;
                })
                .toList();
    }

    /** A choice of meaning for each column of a table. */
    List<Field> columns(List<Submission.ColumnUse> columns) {
        List<String> meanings = List.of(
                switch (kind) {
                    case "captures" ->
                        "date year month day tag total_length fork_length weight age second_age year_class mark sex fate dead alive count sample_id set_id site gear latitude longitude species notes"
                                .split(" ", -1);
                    case "sets" -> "set_id date year month day hours caught species".split(" ", -1);
                    case "stocking" ->
                        "date year month day stocked year_class stage age age_months mean_length mark species"
                                .split(" ", -1);
                    case "telemetry" ->
                        "fish code_space time date time_zone x y latitude longitude hpe substrate species"
                                .split(" ", -1);
                    default -> "sample_id population group".split(" ", -1);
                });
        return columns.stream()
                .filter(column -> !column.header().isBlank())
                .limit(100)
                .map(column -> {
                    List<Field.Option> options = new ArrayList<>();
                    options.add(new Field.Option(
                            "", typed.has(COLUMN + column.header()) ? "Let Scute decide" : column.reading()));
                    options.add(new Field.Option("ignore", "Leave out"));
                    meanings.forEach(
                            meaning -> options.add(new Field.Option(meaning, "Read as " + meaning.replace('_', ' '))));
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
        Map<String, String> options =
                new TreeMap<>(Map.of("kind", kind, "filename", filename, "replaces", typed.text("replaces")));
        Stream.concat(destinations().stream(), options().stream().map(Field::name))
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

    private List<String> destinations() {
        return switch (kind) {
            case "captures" -> List.of("population", "area");
            case "baseline" -> List.of("baseline");
            case "mixture" -> List.of("baseline", "area");
            default -> List.of("population");
        };
    }

    private boolean isGenetic() {
        return kind.equals("baseline") || kind.equals("mixture");
    }
}
