package org.scute.ingest.column;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.ingest.cell.Dates;
import org.scute.ingest.reading.BadValue;
import org.scute.ingest.reading.ColumnUse;
import org.scute.ingest.reading.Question;
import org.scute.ingest.reading.Questions;
import org.scute.ingest.reading.ReadOptions;
import org.scute.ingest.reading.Unit;
import org.scute.numerics.Require;

/** Which column gives which field. The option {@code columns} comes first, then the surest header. */
public final class Mapping {

    /** No number rests on these, so the first column that fits will do. */
    private static final Set<String> ONLY_DESCRIBE = Set.of("notes", "gear");

    private final List<Column> columns;
    private final Map<Field, List<Column>> byField = new LinkedHashMap<>();
    private final Set<Integer> taken = new HashSet<>();

    private final Set<Integer> ignored = new HashSet<>();
    private final Set<Field> named = new HashSet<>();
    private final Map<Integer, Column> units = new HashMap<>();
    private final IntFunction<Values> values;
    private final Questions questions;

    /** Refuses at once what would be a question. */
    public Mapping(List<Field> fields, List<String> headers, @Nullable String option) {
        this(fields, headers, option, index -> new Values(), new Questions(), false);
        questions.requireAnswered();
    }

    public Mapping(List<Field> fields, Survey survey, @Nullable String option, Questions questions) {
        this(
                fields,
                survey.table().headers(),
                option,
                survey::values,
                questions,
                survey.table().isOneOfSeveral());
    }

    /** @param partial whether the option may name headers that only other sheets have */
    private Mapping(
            List<Field> fields,
            List<String> headers,
            @Nullable String option,
            IntFunction<Values> values,
            Questions questions,
            boolean partial) {
        this.values = values;
        this.questions = questions;
        this.columns = IntStream.range(0, headers.size())
                .mapToObj(i -> new Column(i, Header.of(headers.get(i))))
                .toList();
        NamedColumns.parse(option).stream()
                .filter(pair -> !partial || !pair.among(columns).isEmpty())
                .forEach(pair -> assign(fields, pair));
        fields.stream().filter(field -> !byField.containsKey(field)).forEach(this::recognise);
    }

    /** How many fields a row's cells would give, were it the header. */
    public static int known(List<Field> fields, List<String> cells, @Nullable String option) {
        List<Header> headers = cells.stream()
                .filter(cell -> !cell.isEmpty() && !Character.isDigit(cell.charAt(0)) && cell.length() <= 60)
                .map(Header::of)
                .toList();
        long named = NamedColumns.parse(option).stream()
                .filter(pair -> cells.stream().anyMatch(pair.header()::equalsIgnoreCase))
                .count();
        return (int) (named
                + fields.stream()
                        .filter(field -> headers.stream().anyMatch(header -> field.rank(header) >= 0))
                        .count());
    }

    public boolean has(Field field) {
        return !all(field).isEmpty();
    }

    public List<Column> all(Field field) {
        return byField.getOrDefault(field, List.of());
    }

    public @Nullable Column one(Field field) {
        List<Column> found = all(field);
        return found.isEmpty() ? null : found.get(0);
    }

    /** The columns that no field took, and that the sender did not ask to ignore. */
    public List<Column> spare() {
        return columns.stream()
                .filter(column -> !taken.contains(column.index()))
                .toList();
    }

    /** The spare columns that hold anything, and that the sender has not passed over for another. */
    public List<Column> unused() {
        return spare().stream()
                .filter(column -> values(column).filled() > 0 && !isPassedOver(column))
                .toList();
    }

    /** For a column's index, the column that gives each row's unit. */
    Map<Integer, Column> units() {
        return units;
    }

    /** Takes a spare column as a field of the file's own, such as a covariate. */
    public void take(Field field, Column column) {
        byField.computeIfAbsent(field, key -> new ArrayList<>()).add(column);
        taken.add(column.index());
    }

    /** Gives a column to another field than the one that took it. */
    public void move(Column column, Field field) {
        byField.values().forEach(its -> its.remove(column));
        take(field, column);
    }

    /** Leaves a field's columns unused after all. */
    public void release(Field field) {
        all(field).forEach(column -> taken.remove(column.index()));
        byField.remove(field);
    }

    /** What a field's header multiplies its numbers by; 1 where it has no column. */
    public double multiplier(Field field) {
        Column column = one(field);
        return column == null ? 1 : Scale.of(field, column.header());
    }

    public Values values(Column column) {
        return values.apply(column.index());
    }

    /** Whether the sender gave the column's field to another column, and so has already passed it over. */
    public boolean isPassedOver(Column column) {
        return named.stream().anyMatch(field -> field.rank(column.header()) >= 0);
    }

    /** Asks which column gives the first of these fields, where the file has none of them. */
    public void requireOne(Field... choices) {
        if (Stream.of(choices).anyMatch(this::has)) {
            return;
        }
        Field field = choices[0];
        List<Column> spare = spare().stream()
                .filter(column -> values(column).filled() > 0)
                .limit(60)
                .toList();
        String word = field.name().substring(0, Math.min(3, field.name().length()));
        Column likeliest = Stream.concat(
                        spare.stream().filter(column -> column.header().key().contains(word)), spare.stream())
                .filter(column -> field.holds() == Field.Holds.DATE
                        ? values(column).most(Dates::looksLikeOne)
                        : field.name().equals("year")
                                ? values(column).most(cell -> cell.matches("(18|19|20)\\d\\d"))
                                : word.length() > 1 && column.header().key().contains(word))
                .filter(column -> !column.header().key().matches(".*(modif|updat|enter|entry|creat).*"))
                .findFirst()
                .orElse(null);
        Question question = Question.of(
                "missing-column",
                "columns",
                "No column gives %s. The headers are: %s. Name the right one, as in columns=%s:HEADER, or check the option kind."
                        .formatted(
                                Stream.of(choices).map(Field::name).collect(Collectors.joining(" or ")),
                                list(columns),
                                field.name()));
        questions.ask(question.about(
                        null, likeliest == null ? List.of() : values(likeliest).distinct())
                .choosing(
                        spare.stream().map(column -> column.as(field)).toList(),
                        likeliest == null ? null : likeliest.as(field)));
        if (likeliest != null) {
            take(field, likeliest);
        }
    }

    /**
     * A question on which of some fields a spare column gives, if any. The column is then taken as the likeliest says.
     *
     * @param likeliest null where no answer is safe to suggest
     */
    public Question doubt(String code, Column column, String text, List<Field> meanings, @Nullable Field likeliest) {
        // Naming one column of a field turns its usual headers off, so a choice names those that were found as well.
        Function<Field, String> choice = field -> Stream.concat(
                        all(field).stream().filter(other -> field.holds().takesSeveral()), Stream.of(column))
                .map(each -> each.as(field))
                .collect(Collectors.joining(","));
        List<String> choices = Stream.concat(meanings.stream().map(choice), Stream.of(column.ignored()))
                .toList();
        Question question = Question.of(
                        code,
                        "columns",
                        text + " Add "
                                + choices.stream()
                                        .map(each -> "columns=" + each)
                                        .collect(Collectors.joining(" or ")) + ".")
                .about(column.name(), values(column).distinct())
                .choosing(choices, likeliest == null ? null : choice.apply(likeliest));
        if (likeliest != null) {
            take(likeliest, column);
        }
        return question;
    }

    /** Holds the file up with a {@link #doubt}, whose text goes on from the column's name. */
    public void ask(String code, Column column, String text, @Nullable Field likeliest, Field... meanings) {
        questions.ask(doubt(
                code,
                column,
                "The column " + BadValue.quoted(column.name()) + " " + text,
                List.of(meanings),
                likeliest));
    }

    public Questions questions() {
        return questions;
    }

    Set<Field> fields() {
        return byField.keySet();
    }

    public List<ColumnUse> uses(ReadOptions options) {
        ColumnUse[] uses =
                columns.stream().map(column -> ColumnUse.unused(column.name())).toArray(ColumnUse[]::new);
        byField.forEach((field, its) -> its.forEach(column -> {
            Unit unit = unitOf(field, column, options);
            uses[column.index()] =
                    new ColumnUse(column.name(), true, field.cleanName(), unit == null ? null : unit.symbol());
        }));
        return List.of(uses);
    }

    /** The header's unit, else the option's. */
    static @Nullable Unit unitOf(Field field, Column column, ReadOptions options) {
        Unit written = column.header().unit();
        return switch (field.holds()) {
            case LENGTH -> written != null && written.isLength() ? written : options.lengthUnit();
            case WEIGHT -> written != null && !written.isLength() ? written : options.weightUnit();
            default -> null;
        };
    }

    public static String list(List<Column> some) {
        return some.stream()
                        .limit(60)
                        .map(column -> BadValue.quoted(column.name()))
                        .collect(Collectors.joining(", "))
                + (some.size() > 60 ? " and more" : "");
    }

    private void assign(List<Field> fields, NamedColumns.Pair pair) {
        List<Column> its = pair.among(columns);
        if (!its.isEmpty() && its.stream().allMatch(column -> ignored.contains(column.index()))) {
            return;
        }
        List<Column> found = pair.among(spare());
        Require.field(
                !found.isEmpty(),
                "columns",
                "names %s, which is not a header, or is named twice. The headers are: %s."
                        .formatted(BadValue.quoted(pair.header()), list(columns)));
        if (pair.field().equals(NamedColumns.IGNORE)) {
            found.forEach(column -> ignored.add(column.index()));
            taken.addAll(ignored);
            return;
        }
        Field field = pair.fieldAmong(fields);
        List<Column> inUnit = found.stream()
                .map(column -> column.header().unit() != null
                        ? column
                        : new Column(
                                column.index(),
                                new Header(
                                        column.header().text(),
                                        column.header().key(),
                                        Header.of(pair.field()).unit(),
                                        column.header().strangeUnit())))
                .toList();
        Require.field(
                goTogether(
                        field,
                        Stream.concat(all(field).stream(), inUnit.stream()).toList()),
                "columns",
                "gives %s more than one column. Rename one of them in the file.".formatted(field.name()));
        named.add(field);
        inUnit.forEach(column -> takeIfReadable(field, column));
    }

    private void recognise(Field field) {
        List<Column> matches = spare().stream()
                .filter(column -> field.rank(column.header()) >= 0)
                .toList();
        int surest = matches.stream()
                .mapToInt(column -> field.rank(column.header()))
                .min()
                .orElse(0);
        List<Column> best = goTogether(field, matches)
                ? matches
                : matches.stream()
                        .filter(column -> field.rank(column.header()) == surest)
                        .toList();
        List<Column> filled =
                best.stream().filter(column -> values(column).filled() > 0).toList();
        List<Column> clean = best.stream()
                .filter(column -> column.name().equals(field.cleanName()))
                .toList();
        if (goTogether(field, best)) {
            best.forEach(column -> takeIfReadable(field, column));
        } else if (clean.size() == 1
                && filled.stream()
                        .allMatch(column -> values(column)
                                .distinct()
                                .equals(values(clean.get(0)).distinct()))) {
            take(field, clean.get(0));
        } else if (filled.size() == 1) {
            takeIfReadable(field, filled.get(0));
        } else if (ONLY_DESCRIBE.contains(field.name())) {
            take(field, best.get(0));
        } else {
            Column fullest = Collections.max(
                    best, Comparator.comparingLong(column -> values(column).filled()));
            questions.ask(Question.of(
                            "ambiguous-column",
                            "columns",
                            "More than one column could give %s: %s. Name one, as in columns=%s."
                                    .formatted(field.name(), list(best), fullest.as(field)))
                    .about(fullest.name(), values(fullest).distinct())
                    .choosing(best.stream().map(column -> column.as(field)).toList(), fullest.as(field)));
            named.add(field);
            takeIfReadable(field, fullest);
        }
    }

    /** A measure may come in several columns, each in a unit of its own. */
    private static boolean goTogether(Field field, List<Column> some) {
        return some.size() <= 1
                || field.holds().takesSeveral()
                || (field.holds().isMeasure()
                        && some.stream()
                                        .map(column -> column.header().unit())
                                        .filter(Objects::nonNull)
                                        .distinct()
                                        .count()
                                == some.size());
    }

    private void takeIfReadable(Field field, Column column) {
        if (Scale.suits(field, column.header())) {
            take(field, column);
        } else {
            ask(
                    "unreadable-unit",
                    column,
                    "is in a unit that cannot be read as " + field.cleanName()
                            + ". Convert it in the file, or leave it out.",
                    null);
            taken.add(column.index());
        }
    }
}
