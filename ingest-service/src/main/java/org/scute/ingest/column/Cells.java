package org.scute.ingest.column;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.events.Spellings;
import org.scute.ingest.cell.Dates;
import org.scute.ingest.cell.Missing;
import org.scute.ingest.cell.Numbers;
import org.scute.ingest.cell.Tags;
import org.scute.ingest.cell.Times;
import org.scute.ingest.reading.BadValue;
import org.scute.ingest.reading.Codes;
import org.scute.ingest.reading.Limits;
import org.scute.ingest.reading.Question;
import org.scute.ingest.reading.Questions;
import org.scute.ingest.reading.ReadOptions;
import org.scute.ingest.reading.Tally;
import org.scute.ingest.table.Row;

/** The typed values of the current row. A bad cell reads as null and is noted, so all of a row's faults are listed. */
public final class Cells {
    private static final Pattern PIT_HEADER =
            Pattern.compile("(old|new|first|second|other|recap|applied|existing)?pit.*");
    private static final Pattern WITH_HOURS = Pattern.compile("(?i) ?h(rs?|ours?)?$");
    private static final Pattern MADE_A_DATE = Pattern.compile(
            "\\d{4}-\\d\\d-\\d\\d[T ]\\d\\d:.*|\\d\\d?/\\d\\d?/(19|20)\\d\\d|(\\d\\d?-)?(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)(-\\d\\d)?(?<=.{5})");
    private static final Pattern DEFUSED = Pattern.compile("'+\\s*[-=+@＝＋－＠].*", Pattern.DOTALL);

    private final Mapping mapping;
    private final Conventions conventions;
    private final Codes codes;
    private final Measures measures;
    private final Tally tally;
    private final int latestYear;
    private final Map<Integer, Double> scales = new HashMap<>();
    private final Map<Integer, Boolean> pitColumns = new HashMap<>();
    private final Map<String, Spellings> spellings = new HashMap<>();
    private final List<BadValue> faults = new ArrayList<>();
    private Row row = new Row(0, List.of());

    /** @param latestYear the latest that a year of two digits can mean */
    public Cells(Mapping mapping, Conventions conventions, ReadOptions options, Tally tally, int latestYear) {
        this.mapping = mapping;
        this.conventions = conventions;
        this.codes = new Codes(options.codes());
        this.measures = new Measures(this, mapping, options);
        this.tally = tally;
        this.latestYear = latestYear;
    }

    public void moveTo(Row next) {
        row = next;
        faults.clear();
    }

    public List<BadValue> faults() {
        return faults;
    }

    public boolean has(Field field) {
        return mapping.has(field);
    }

    public void fault(Field field, String message) {
        Column column = mapping.one(field);
        faults.add(new BadValue(column == null ? field.cleanName() : column.name(), message));
    }

    /**
     * Notes the fault of a row whose columns contradict each other, and asks which side to leave out.
     *
     * @param firstIsWrong whether there is reason to think so
     */
    public void disagree(String message, List<Column> first, List<Column> second, boolean firstIsWrong) {
        faults.add(new BadValue(first.get(0).name(), message));
        List<String> choices = Stream.of(first, second)
                .map(side -> side.stream().map(Column::ignored).collect(Collectors.joining(",")))
                .toList();
        tally.questions()
                .offer(Question.of(
                                "columns-disagree",
                                "columns",
                                "Row %s: %s disagrees with %s. If one side is not to be trusted, leave it out with the option columns."
                                        .formatted(row.number(), Mapping.list(first), Mapping.list(second)))
                        .about(
                                first.get(0).name(),
                                Stream.concat(first.stream(), second.stream())
                                        .map(column -> row.cell(column.index()))
                                        .toList())
                        .choosing(choices, firstIsWrong ? choices.get(0) : null));
    }

    /** A question on what a code stands for. With no meanings, the answer is free text. */
    public Question code(Field field, String cell, String text, List<String> meanings, @Nullable String likeliest) {
        String code = cell.toUpperCase(Locale.ROOT);
        Column column = mapping.all(field).stream()
                .filter(each -> row.cell(each.index()).equals(cell))
                .findFirst()
                .orElse(mapping.one(field));
        return Question.of("unknown-code", "codes", text)
                .about(column == null ? null : column.name(), List.of(cell))
                .choosing(
                        meanings.stream()
                                .map(meaning -> Codes.item(field.name(), code, meaning))
                                .toList(),
                        likeliest == null ? null : Codes.item(field.name(), code, likeliest));
    }

    /** The fault of a value that is none of a field's words, with the question that would explain it. */
    public BadValue unknown(Field field, String cell, String fault, List<String> meanings, @Nullable String likeliest) {
        String item = Codes.item(
                field.name(),
                cell.substring(0, Math.min(cell.length(), 40)),
                requireNonNullElse(likeliest, meanings.get(0)));
        String why = BadValue.quoted(cell) + " " + fault + ", or explain it, as in codes=" + item + ".";
        questions().offer(code(field, cell, why, meanings, likeliest));
        return BadValue.untilAnswered(why);
    }

    /** Notes the row's year, to find one that is far from all the others. */
    public void dated(int year) {
        tally.dated(year);
    }

    /** Whether the sender has said what this value stands for. */
    public boolean isExplained(Field field, String cell) {
        return codes.explains(field.name(), cell);
    }

    public Questions questions() {
        return tally.questions();
    }

    public List<Column> columns(Field field) {
        return mapping.all(field);
    }

    /** Whether any cell of the row, used or not, passes. */
    public boolean any(Predicate<String> test) {
        return row.cells().stream().anyMatch(test);
    }

    /** The cell as it is written; empty where there is no such column. */
    public String written(Field field) {
        Column column = mapping.one(field);
        return column == null ? "" : row.cell(column.index());
    }

    public void warn(String message) {
        tally.warn(row.number(), message);
    }

    public boolean isMissing(Field field) {
        Column column = mapping.one(field);
        return column == null || Missing.is(codes.translate(field.name(), row.cell(column.index())));
    }

    /** Notes a fault where the cell is missing. */
    public void require(Field field) {
        if (isMissing(field)) {
            fault(field, "The " + field.inWords() + " is missing. Fill it in.");
        }
    }

    /** Null where the cell is missing or bad, or there is no such column. */
    public <T> @Nullable T read(Field field, Function<String, @Nullable T> meaning) {
        Column column = mapping.one(field);
        return column == null ? null : read(field, column, meaning);
    }

    /** A name or a code. */
    public @Nullable String name(Field field) {
        return text(field, Limits.NAME_CHARACTERS);
    }

    /** A name by which rows are grouped. */
    public @Nullable String groupName(Field field) {
        String name = name(field);
        if (name != null
                && spellings
                        .computeIfAbsent(field.name(), any -> new Spellings())
                        .add(name)
                        .isPresent()) {
            warn(
                    "One " + field.inWords()
                            + " seems to be written in two ways, which differ only in capitals, spaces or a full stop. Each counts as a name of its own. If they are one, write them alike, and replace the file.");
        }
        return name;
    }

    /** Without the apostrophe that a CSV export puts before text that looks like a formula. */
    public @Nullable String text(Field field, int longest) {
        return read(field, cell -> {
            if (cell.length() > longest) {
                throw new BadValue("The text is past the limit of " + longest + " characters. Shorten it.");
            }
            return cell.charAt(0) == '\''
                            && conventions.isText()
                            && DEFUSED.matcher(cell).matches()
                    ? cell.substring(1)
                    : cell;
        });
    }

    public List<String> tags(Field field) {
        List<String> tags = new ArrayList<>(2);
        for (Column column : mapping.all(field)) {
            tags.addAll(requireNonNullElse(read(field, column, cell -> tags(column, cell)), List.of()));
        }
        if (tags.size() > 10) {
            fault(field, "The row has more than 10 tags. Give each fish a row of its own.");
        }
        return Tags.pitFirst(tags);
    }

    private List<String> tags(Column column, String cell) {
        if ((cell.indexOf('-') > 0 || cell.indexOf('/') > 0)
                && MADE_A_DATE.matcher(cell).matches()) {
            throw new BadValue(
                    "A spreadsheet turned this tag into a date. Format the column as text, and enter the tag again.");
        }
        if (cell.startsWith("A69-") && cell.matches("A69-[19]\\d0\\d")) {
            throw new BadValue(
                    cell + " is a code space, which many transmitters share, and no tag. Give it a column code_space.");
        }
        List<String> tags = row.numeric().get(column.index()) ? Tags.readNumber(cell) : Tags.read(cell);
        if (tags.isEmpty() && !cell.matches("(?i)0|none|no|nt|n")) {
            warn("Words and codes for missing, such as \"lost\" or -9, were read as no tag.");
        }
        if (pitColumns.computeIfAbsent(
                column.index(),
                key -> PIT_HEADER.matcher(column.header().key()).matches()
                        && mapping.values(column).any(Tags::looksLikePit))) {
            tags.forEach(Tags::requirePit);
            if (!tags.stream().allMatch(Tags::isPit)) {
                warn(
                        "A column of PIT codes has shorter numbers too. Each is read as a tag of its own, not as the end of a whole code.");
            }
        }
        return tags;
    }

    public Dates.@Nullable Day day(Field field) {
        Column column = mapping.one(field);
        if (column == null) {
            return null;
        }
        Dates.Day day = read(field, column, cell -> conventions.day(column, cell, latestYear, tally.questions()));
        if (day != null && day.shortYear()) {
            tally.warn("Years of two digits were read as " + (latestYear - 99) + " to " + latestYear
                    + ". Where the year comes first, add dateOrder=ymd.");
        }
        return day;
    }

    /** The message of a value out of range does not repeat it, as it may be a coordinate. */
    public @Nullable Double number(Field field, double least, double most) {
        return bounded(
                field,
                value -> value >= least && value <= most,
                () -> "a number from " + Numbers.plain(least) + " to " + Numbers.plain(most));
    }

    public @Nullable Integer whole(Field field, int least, int most) {
        Double value = bounded(
                field,
                each -> each >= least && each <= most && each % 1 == 0,
                () -> "a whole number from " + least + " to " + most);
        return value == null ? null : value.intValue();
    }

    /** A number of fish, with the multiplier of its header. */
    public @Nullable Integer count(Field field, int most) {
        Column column = mapping.one(field);
        if (column != null && row.merged().get(column.index())) {
            fault(
                    field,
                    "The cell is merged with the one above, so its fish would be counted twice. Give each row a number of its own.");
            return null;
        }
        return whole(field, 0, most);
    }

    /** From a number in the header's unit, or from a span such as 18:30. */
    public @Nullable Double hours(Field field, double least, double most) {
        return read(field, cell -> {
            Double onClock = Times.hours(cell);
            if (onClock != null && onClock >= least && onClock <= most) {
                return onClock;
            }
            return bounded(
                    field,
                    requireNonNull(mapping.one(field)),
                    WITH_HOURS.matcher(cell).replaceFirst(""),
                    value -> value >= least && value <= most,
                    () -> "a number from " + Numbers.plain(least) + " to " + Numbers.plain(most)
                            + ", or a span such as 18:30");
        });
    }

    /** A number from 0 up, which may be written with a sign such as its currency's. */
    public @Nullable Double amount(Field field, Pattern sign, double most) {
        return read(
                field,
                cell -> bounded(
                        field,
                        requireNonNull(mapping.one(field)),
                        Row.trim(sign.matcher(cell).replaceAll("")),
                        value -> value >= 0 && value <= most,
                        () -> "a number from 0 to " + Numbers.plain(most)));
    }

    /** A length in mm or a weight in kg, within what is possible. */
    public @Nullable Double measure(Field field, double least, double most) {
        return measures.read(field, least, most);
    }

    private @Nullable Double bounded(Field field, DoublePredicate possible, Supplier<String> wanted) {
        Column column = mapping.one(field);
        return column == null ? null : read(field, column, cell -> bounded(field, column, cell, possible, wanted));
    }

    private double bounded(Field field, Column column, String cell, DoublePredicate possible, Supplier<String> wanted) {
        double scale = field.holds().isScaled()
                ? scales.computeIfAbsent(column.index(), key -> Scale.of(field, column.header()))
                : 1;
        DoubleUnaryOperator scaled = value -> scale == 1 ? value : Math.rint(value * scale * 1e6) / 1e6;
        double value = Numbers.isNumber(cell)
                ? scaled.applyAsDouble(parse(column, cell, each -> possible.test(scaled.applyAsDouble(each))))
                : Double.NaN;
        if (!possible.test(value)) {
            String found = field.holds().isScaled() ? ", and not " + BadValue.quoted(cell) : "";
            throw perhapsMissing(
                    field,
                    column,
                    cell,
                    "The " + field.inWords() + " must be " + wanted.get() + found + ". Correct it.");
        }
        return value;
    }

    /** The fault of an impossible value. Where it looks like a code for a missing one, the sender is asked. */
    BadValue perhapsMissing(Field field, Column column, String cell, String message) {
        if (!Missing.isCode(cell) && !cell.matches("0|-1|-9|999")) {
            return new BadValue(message);
        }
        String item = Codes.item(field.name(), cell, Codes.MISSING);
        tally.questions()
                .offer(Question.of(
                                "code-for-missing",
                                "codes",
                                "The column %s has the impossible value %s. If that means not measured, add codes=%s."
                                        .formatted(BadValue.quoted(column.name()), cell, item))
                        .about(column.name(), List.of(cell))
                        .choosing(List.of(item), item));
        return new BadValue(message);
    }

    double parse(Column column, String cell, DoublePredicate possible) {
        return conventions.number(column, row, cell, possible, tally.questions());
    }

    /** One of a field's columns, after the option {@code codes}. */
    public <T> @Nullable T read(Field field, Column column, Function<String, @Nullable T> meaning) {
        String cell = codes.translate(field.name(), row.cell(column.index()));
        try {
            return Missing.is(cell) ? null : meaning.apply(mapping.units().isEmpty() ? cell : withUnit(column, cell));
        } catch (BadValue fault) {
            faults.add(fault.in(column.name()));
            return null;
        }
    }

    private String withUnit(Column column, String cell) {
        Column units = mapping.units().get(column.index());
        String unit = units == null ? "" : row.cell(units.index());
        return Missing.is(unit)
                        || !Numbers.isNumber(cell)
                        || UnitColumns.OF_FISH.matcher(unit).matches()
                ? cell
                : cell + " " + unit;
    }
}
