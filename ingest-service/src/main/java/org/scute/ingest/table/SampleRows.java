package org.scute.ingest.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The rows that a template came with, to show how it is filled in. They stand right under the header. */
final class SampleRows {
    private static final String SAMPLE =
            "(an? )?(e\\.g\\.|(example|exemple)s?|(example|sample|dummy|test) (rows?|lines?|entry|entries|data|records?|only))";
    private static final Pattern LABEL = Pattern.compile(
            "(?i)[(\\[*<\\- ]*(" + SAMPLE
                    + "( ?[-–:,(].*| \\d)?|sample:|.*\\b(delete|remove|overwrite) (this|these) (rows?|lines?|examples?)\\b.*)[)\\]*>:.!\\- ]*");
    private static final Pattern PREFIXED = Pattern.compile("(?i)(e\\.g\\.?,?|ex[.:]|example:?) .+");
    private static final Pattern OWN_ROWS = Pattern.compile(
            "(?i)\\W*(your (own )?(entries|entry|data|rows|records)|(enter|start|begin|add|vos)\\b.*\\b(here|below|data|entries|données)|(real|actual) (data|entries)).*");

    private SampleRows() {}

    /**
     * The numbers of a row that calls itself an example; or of a label that says so, and the rows under it as far as
     * a label for the sender's own. Without that second label, only one row is taken for the example.
     */
    static Set<Long> among(List<Row> rows) {
        Set<Long> found = new HashSet<>();
        for (int at = 0; at < rows.size(); at++) {
            List<String> filled = filled(rows.get(at));
            if (filled.size() == 1 && LABEL.matcher(filled.get(0)).matches()) {
                int last = IntStream.range(at + 1, rows.size())
                        .filter(i -> isOwnLabel(rows.get(i)))
                        .findFirst()
                        .orElse(Math.min(at + 1, rows.size() - 1));
                rows.subList(at, last + 1).forEach(row -> found.add(row.number()));
                at = last;
            } else if (at < 3
                    && !filled.isEmpty()
                    && (isOwnLabel(rows.get(at))
                            || PREFIXED.matcher(filled.get(0)).matches()
                            || filled.stream()
                                    .anyMatch(cell -> LABEL.matcher(cell).matches()))) {
                found.add(rows.get(at).number());
            }
        }
        return found;
    }

    private static boolean isOwnLabel(Row row) {
        List<String> filled = filled(row);
        return filled.size() == 1 && OWN_ROWS.matcher(filled.get(0)).matches();
    }

    private static List<String> filled(Row row) {
        return row.cells().stream()
                .filter(cell -> !cell.isEmpty())
                .map(cell -> cell.substring(0, Math.min(cell.length(), 200)))
                .toList();
    }
}
