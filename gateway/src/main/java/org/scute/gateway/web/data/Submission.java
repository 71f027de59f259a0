package org.scute.gateway.web.data;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.gateway.web.view.Cell;
import org.scute.gateway.web.view.Stats;
import org.scute.gateway.web.view.Table;
import org.scute.gateway.web.view.Words;
import org.scute.kit.http.Problem;

/** A submission, or a dry run, as ingest gives it. */
public record Submission(
        @Nullable String id,
        String kind,
        String agency,
        @Nullable String population,
        @Nullable String area,
        @Nullable String baseline,
        @Nullable String state,
        @Nullable String replacedBy,
        @Nullable Instant receivedAt,
        @Nullable String filename,
        long rows,
        long accepted,
        long otherSpecies,
        long skippedRows,
        List<Problem.RowError> skipped,
        List<String> warnings,
        List<ColumnUse> columns,
        @Nullable List<JsonNode> records,
        @Nullable ObjectNode options,
        @Nullable List<Problem.OpenQuestion> questions) {
    /** @deprecated Give the options and the questions too. */
    @Deprecated
    public Submission(
            @Nullable String id,
            String kind,
            String agency,
            @Nullable String population,
            @Nullable String area,
            @Nullable String baseline,
            @Nullable String state,
            @Nullable String replacedBy,
            @Nullable Instant receivedAt,
            @Nullable String filename,
            long rows,
            long accepted,
            long otherSpecies,
            long skippedRows,
            List<Problem.RowError> skipped,
            List<String> warnings,
            List<ColumnUse> columns,
            @Nullable List<JsonNode> records) {
        this(
                id,
                kind,
                agency,
                population,
                area,
                baseline,
                state,
                replacedBy,
                receivedAt,
                filename,
                rows,
                accepted,
                otherSpecies,
                skippedRows,
                skipped,
                warnings,
                columns,
                records,
                null,
                null);
    }

    public record ColumnUse(
            String header, @Nullable String field, @Nullable String unit) {
        String reading() {
            return field == null
                    ? "Not used"
                    : Words.label(field.replaceFirst("_(mm|kg)$", "")) + (unit == null ? "" : ", in " + unit);
        }
    }

    String title() {
        return filename == null ? Words.label(kind) + " from " + agency : filename;
    }

    String destination() {
        return population != null ? population : area != null ? area : String.valueOf(baseline);
    }

    Stats counts() {
        return Stats.of(
                new Stats.Stat("Rows", Words.count((double) rows), "without titles and totals"),
                new Stats.Stat("Usable", Words.count((double) accepted), "rows"),
                new Stats.Stat("Bad", Words.count((double) skippedRows), "rows"),
                new Stats.Stat("Other species", Words.count((double) otherSpecies), "rows, left out"));
    }

    /** Each fault stands in its row and column, as in the spreadsheet. */
    Table badRows(UnaryOperator<String> worded) {
        List<String> faulty = Stream.concat(
                        columns.stream().map(ColumnUse::header),
                        skipped.stream().map(Submission::columnOf))
                .distinct()
                .filter(header ->
                        skipped.stream().anyMatch(fault -> columnOf(fault).equals(header)))
                .toList();
        Map<Long, List<Problem.RowError>> byRow = skipped.stream()
                .collect(Collectors.groupingBy(Problem.RowError::row, TreeMap::new, Collectors.toList()));
        List<Map.Entry<Long, List<Problem.RowError>>> shown =
                byRow.entrySet().stream().limit(200).toList();
        return Table.of(
                        "Bad rows",
                        Stream.concat(Stream.of("Row"), faulty.stream()).toList(),
                        shown,
                        row -> Stream.concat(
                                        Stream.of(Cell.of(row.getKey())),
                                        faulty.stream().map(header -> faultsIn(row.getValue(), header, worded)))
                                .toList())
                .explained("Rows are numbered as your spreadsheet shows them."
                        + (shown.size() < skippedRows ? " These are the first " + shown.size() + "." : ""));
    }

    private static Cell faultsIn(List<Problem.RowError> faults, String header, UnaryOperator<String> worded) {
        String messages = faults.stream()
                .filter(fault -> columnOf(fault).equals(header))
                .map(Problem.RowError::message)
                .map(worded)
                .collect(Collectors.joining(" "));
        return Cell.of(messages).styled(messages.isEmpty() ? "" : "bad");
    }

    private static String columnOf(Problem.RowError fault) {
        return requireNonNullElse(fault.column(), "Whole row");
    }
}
