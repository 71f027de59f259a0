package org.scute.ingest.column;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.scute.ingest.cell.Dates;
import org.scute.ingest.cell.Missing;
import org.scute.ingest.cell.Numbers;
import org.scute.ingest.cell.Tags;
import org.scute.ingest.reading.BadValue;
import org.scute.ingest.reading.Limits;
import org.scute.ingest.reading.ReadOptions;
import org.scute.ingest.reading.ReadOptions.DecimalMark;
import org.scute.ingest.reading.Tally;
import org.scute.ingest.reading.Unit;
import org.scute.ingest.table.Row;
import org.scute.numerics.Refusal;

/** The typed values of the current row. A bad cell reads as null and is noted, so all of a row's faults are listed. */
public final class Cells {
    private static final Pattern WITH_UNIT = Pattern.compile("(.*\\d) ?([\\p{L}\"]+\\.?)");
    private static final Pattern DEFUSED = Pattern.compile("'+\\s*[-=+@＝＋－＠].*", Pattern.DOTALL);

    private final Mapping mapping;
    private final Conventions conventions;
    private final ReadOptions options;
    private final Tally tally;
    private final int latestYear;
    private final Map<Integer, Dates> dates = new HashMap<>();
    private final List<BadValue> faults = new ArrayList<>();
    private Row row = new Row(0, List.of());

    /** @param latestYear the latest that a year of two digits can mean */
    public Cells(Mapping mapping, Conventions conventions, ReadOptions options, Tally tally, int latestYear) {
        this.mapping = mapping;
        this.conventions = conventions;
        this.options = options;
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

    public void warn(String message) {
        tally.warn(row.number(), message);
    }

    public boolean isMissing(Field field) {
        Column column = mapping.one(field);
        return column == null || Missing.is(row.cell(column.index()));
    }

    /** Notes a fault where the cell is missing. */
    public void require(Field field) {
        if (isMissing(field)) {
            fault(field, "The " + field.name().replace('_', ' ') + " is missing. Fill it in.");
        }
    }

    /** Null where the cell is missing or bad, or there is no such column. */
    public <T> @Nullable T read(Field field, Function<String, @Nullable T> meaning) {
        Column column = mapping.one(field);
        return column == null ? null : read(column, meaning);
    }

    /** A name or a code. */
    public @Nullable String name(Field field) {
        return text(field, Limits.NAME_CHARACTERS);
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
            tags.addAll(requireNonNullElse(
                    read(column, row.numeric().get(column.index()) ? Tags::readNumber : Tags::read), List.of()));
        }
        if (tags.size() > 10) {
            fault(field, "The row has more than 10 tags. Give each fish a row of its own.");
        }
        return Tags.pitFirst(tags);
    }

    public Dates.@Nullable Day day(Field field) {
        Column column = mapping.one(field);
        if (column == null) {
            return null;
        }
        Dates.Day day =
                read(column, dates.computeIfAbsent(column.index(), key -> conventions.dates(column, latestYear))::read);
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

    /** A length in mm or a weight in kg, within what is possible. */
    public @Nullable Double measure(Field field, double least, double most) {
        Column column = mapping.one(field);
        return column == null
                ? null
                : read(column, cell -> {
                    boolean length = field.holds() == Field.Holds.LENGTH;
                    Matcher own = Character.isDigit(cell.charAt(cell.length() - 1)) || cell.length() > 40
                            ? null
                            : WITH_UNIT.matcher(cell);
                    Unit written = own != null && own.matches() ? Unit.named(own.group(2)) : null;
                    boolean carriesUnit = own != null && written != null && written.isLength() == length;
                    String digits = own != null && carriesUnit ? own.group(1) : cell;
                    Unit unit = carriesUnit ? written : Mapping.unitOf(field, column, options);
                    if (unit == null) {
                        throw Refusal.unusable("The column %s has no unit. Add %s, or put the unit in its header."
                                        .formatted(
                                                BadValue.quoted(column.name()),
                                                length ? "lengthUnit=mm, cm, m or in" : "weightUnit=kg, g or lb"))
                                .about(length ? "lengthUnit" : "weightUnit");
                    }
                    DoublePredicate possible = value -> unit.standard(value) >= least && unit.standard(value) <= most;
                    double value = parse(column, digits, possible);
                    if (!possible.test(value)) {
                        throw new BadValue(
                                "A %s of %s %s is impossible: it must be from %s to %s %s. Check the value and its unit, or leave the cell blank."
                                        .formatted(
                                                field.name().replace('_', ' '),
                                                digits,
                                                unit.symbol(),
                                                Numbers.plain(least),
                                                Numbers.plain(most),
                                                length ? "mm" : "kg"));
                    }
                    return unit.standard(value);
                });
    }

    private @Nullable Double bounded(Field field, DoublePredicate possible, Supplier<String> wanted) {
        Column column = mapping.one(field);
        return column == null
                ? null
                : read(column, cell -> {
                    double value = Numbers.isNumber(cell) ? parse(column, cell, possible) : Double.NaN;
                    if (!possible.test(value)) {
                        throw new BadValue(
                                "The " + field.name().replace('_', ' ') + " must be " + wanted.get() + ". Correct it.");
                    }
                    return value;
                });
    }

    private double parse(Column column, String cell, DoublePredicate possible) {
        return Numbers.read(
                cell,
                row.numeric().get(column.index()) ? DecimalMark.POINT : conventions.knownMark(column),
                conventions.usualMark(column),
                possible);
    }

    private <T> @Nullable T read(Column column, Function<String, @Nullable T> meaning) {
        String cell = row.cell(column.index());
        try {
            return Missing.is(cell) ? null : meaning.apply(cell);
        } catch (BadValue fault) {
            faults.add(fault.in(column.name()));
            return null;
        }
    }
}
