package org.scute.ingest.column;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.scute.ingest.cell.Dates;
import org.scute.ingest.cell.Numbers;
import org.scute.ingest.reading.BadValue;
import org.scute.ingest.reading.Question;
import org.scute.ingest.reading.Questions;
import org.scute.ingest.reading.ReadOptions;
import org.scute.ingest.reading.ReadOptions.DateOrder;
import org.scute.ingest.reading.ReadOptions.DecimalMark;
import org.scute.ingest.table.Grid;
import org.scute.ingest.table.Row;
import org.scute.ingest.table.Table;
import org.scute.numerics.Refusal;

/** How a table writes its decimal marks and its dates: as the sender says, else as the table proves, else a question. */
public final class Conventions {
    private final Mapping mapping;
    private final ReadOptions options;
    private final Grid grid;
    private final IntFunction<Values> values;
    private final Set<DecimalMark> marksOfFile = EnumSet.noneOf(DecimalMark.class);
    private final Map<Integer, Dates> dates = new HashMap<>();
    private @Nullable DecimalMark supposedMark;

    public Conventions(Table table, Mapping mapping, ReadOptions options) {
        this(Survey.of(table), mapping, options);
    }

    public Conventions(Survey survey, Mapping mapping, ReadOptions options) {
        this.mapping = mapping;
        this.options = options;
        this.grid = survey.table().grid();
        this.values = survey::values;
        mapping.fields().stream()
                .filter(field -> field.holds().isNumeric())
                .flatMap(field -> mapping.all(field).stream())
                .forEach(column ->
                        marksOfFile.addAll(values.apply(column.index()).marks()));
    }

    /** Whether the table is a text file, whose cells have no types. */
    boolean isText() {
        return grid.isText();
    }

    double number(Column column, Row row, String cell, DoublePredicate possible, Questions questions) {
        Set<DecimalMark> proved = values.apply(column.index()).marks();
        DecimalMark known = row.numeric().get(column.index())
                ? DecimalMark.POINT
                : options.decimal() != null ? options.decimal() : only(proved);
        DecimalMark usual = !proved.isEmpty() ? null : marksOfFile.isEmpty() ? grid.usualDecimal() : only(marksOfFile);
        try {
            return Numbers.read(cell, known, usual != null ? usual : supposedMark, possible);
        } catch (Refusal eitherWay) {
            supposedMark = cell.contains(",") ? DecimalMark.COMMA : DecimalMark.POINT;
            questions.ask(question("decimal-mark", "decimal", eitherWay.reason(), column)
                    .choosing(List.of("point", "comma"), word(supposedMark)));
            return Numbers.read(cell, supposedMark, null, possible);
        }
    }

    Dates.Day day(Column column, String cell, int latestYear, Questions questions) {
        if (values.apply(column.index()).areTurnedRound() && Dates.isIso(cell)) {
            throw new BadValue(
                    "A spreadsheet seems to have swapped day and month: it holds the dates up to the 12th as dates, and later ones as text. Check them against the field sheets, and write the whole column as year-month-day.");
        }
        Dates reader = dates.computeIfAbsent(column.index(), key -> {
            Set<DateOrder> proved = values.apply(key).orders();
            return options.dateOrder() == null && proved.size() > 1
                    ? supposed(
                            column,
                            latestYear,
                            questions,
                            "The column %s has dates with the day first and dates with the month first. Correct them, or add dateOrder=dmy or dateOrder=mdy to list those that do not fit."
                                    .formatted(BadValue.quoted(column.name())))
                    : new Dates(
                            options.dateOrder() != null ? options.dateOrder() : only(proved),
                            grid.dayZero(),
                            latestYear);
        });
        try {
            return reader.read(cell);
        } catch (Refusal eitherWay) {
            Dates supposed = supposed(column, latestYear, questions, eitherWay.reason());
            dates.put(column.index(), supposed);
            return supposed.read(cell);
        }
    }

    private Dates supposed(Column column, int latestYear, Questions questions, String why) {
        DateOrder likeliest = Dates.likeliestOrder(mapping.values(column).distinct());
        questions.ask(question("date-order", "dateOrder", why, column)
                .choosing(List.of("dmy", "mdy", "ymd"), word(likeliest)));
        return new Dates(likeliest, grid.dayZero(), latestYear);
    }

    private Question question(String code, String option, String text, Column column) {
        return Question.of(code, option, text)
                .about(column.name(), mapping.values(column).distinct());
    }

    private static String word(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT);
    }

    private static <T> @Nullable T only(Set<T> values) {
        return values.size() == 1 ? values.iterator().next() : null;
    }
}
