package org.scute.ingest.column;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.ingest.cell.Numbers;
import org.scute.ingest.reading.BadValue;
import org.scute.ingest.reading.Question;
import org.scute.ingest.reading.ReadOptions;
import org.scute.ingest.reading.Unit;

/** Lengths and weights: their units, their bounds, and the columns that give one of them twice. */
final class Measures {
    private static final Pattern WITH_UNIT = Pattern.compile("(.*\\d) ?([\\p{L}\"]+\\.?)");
    private static final double USUAL_CAPTURE_MM = 900;
    private static final double USUAL_RELEASE_MM = 180;
    /** What a sturgeon weighs for each cubed metre of its length. */
    private static final double USUAL_KG = 6;

    private final Cells cells;
    private final Mapping mapping;
    private final ReadOptions options;
    private final Map<Field.Holds, Unit> supposed = new EnumMap<>(Field.Holds.class);

    Measures(Cells cells, Mapping mapping, ReadOptions options) {
        this.cells = cells;
        this.mapping = mapping;
        this.options = options;
    }

    /** In mm or kg. Of columns in several units the finest counts, and they may differ by rounding alone. */
    @Nullable
    Double read(Field field, double least, double most) {
        Double kept = null;
        Column keptIn = null;
        for (Column column : mapping.all(field)) {
            Double value = cells.read(field, column, cell -> value(field, column, cell, least, most));
            if (value == null) {
                continue;
            }
            if (kept != null
                    && keptIn != null
                    && Math.abs(kept - value) > 0.02 * value + (field.holds() == Field.Holds.LENGTH ? 25.4 : 0.5)) {
                cells.disagree(
                        "Two columns give the " + field.name().replace('_', ' ')
                                + ", and they differ by more than rounding. Correct one of them.",
                        List.of(keptIn),
                        List.of(column),
                        false);
            }
            if (keptIn == null || size(column) < size(keptIn)) {
                kept = value;
                keptIn = column;
            }
        }
        return kept;
    }

    private static double size(Column column) {
        return requireNonNull(column.header().unit()).standard(1);
    }

    private double value(Field field, Column column, String cell, double least, double most) {
        boolean length = field.holds() == Field.Holds.LENGTH;
        Matcher own = Character.isDigit(cell.charAt(cell.length() - 1)) || cell.length() > 40
                ? null
                : WITH_UNIT.matcher(cell);
        Unit written = own != null && own.matches() ? Unit.named(own.group(2)) : null;
        boolean carriesUnit = own != null && written != null && written.isLength() == length;
        String digits = own != null && carriesUnit ? own.group(1) : cell;
        Unit given = carriesUnit ? written : Mapping.unitOf(field, column, options);
        Unit unit = given != null ? given : supposed.computeIfAbsent(field.holds(), key -> askUnit(field, column));
        DoublePredicate possible = value -> unit.standard(value) >= least && unit.standard(value) <= most;
        double value = cells.parse(column, digits, possible);
        if (!possible.test(value)) {
            String message =
                    "A %s of %s %s is impossible: it must be from %s to %s %s. Check the value and its unit, or leave the cell blank."
                            .formatted(
                                    field.name().replace('_', ' '),
                                    digits,
                                    unit.symbol(),
                                    Numbers.plain(least),
                                    Numbers.plain(most),
                                    length ? "mm" : "kg");
            throw cells.perhapsMissing(field, column, cell, message);
        }
        return unit.standard(value);
    }

    /** The likeliest unit brings the middle value nearest to a usual fish. */
    private Unit askUnit(Field field, Column column) {
        boolean length = field.holds() == Field.Holds.LENGTH;
        List<Unit> units = Stream.of(Unit.values())
                .filter(unit -> unit.isLength() == length)
                .toList();
        double middle = mapping.values(column).median().orElse(1);
        double usual = !length
                ? USUAL_KG * Math.pow(middleLengthMm() / 1000, 3)
                : field.name().startsWith("mean") ? USUAL_RELEASE_MM : USUAL_CAPTURE_MM;
        Unit likeliest = Collections.min(
                units, Comparator.comparingDouble(unit -> Math.abs(Math.log(unit.standard(middle) / usual))));
        mapping.questions()
                .ask(Question.of(
                                length ? "length-unit" : "weight-unit",
                                length ? "lengthUnit" : "weightUnit",
                                "The column %s has no unit. Add %s, or put the unit in its header."
                                        .formatted(
                                                BadValue.quoted(column.name()),
                                                length ? "lengthUnit=mm, cm, m or in" : "weightUnit=kg, g or lb"))
                        .about(column.name(), mapping.values(column).distinct())
                        .choosing(units.stream().map(Unit::symbol).toList(), likeliest.symbol()));
        return likeliest;
    }

    private double middleLengthMm() {
        for (Field field : mapping.fields()) {
            Column column = mapping.one(field);
            if (field.holds() == Field.Holds.LENGTH && column != null) {
                Unit unit = requireNonNullElse(
                        Mapping.unitOf(field, column, options), supposed.getOrDefault(Field.Holds.LENGTH, Unit.MM));
                return mapping.values(column).median().stream()
                        .map(unit::standard)
                        .findFirst()
                        .orElse(USUAL_CAPTURE_MM);
            }
        }
        return USUAL_CAPTURE_MM;
    }
}
