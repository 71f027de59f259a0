package org.scute.gateway.web.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.gateway.adoption.Adopted;
import org.scute.gateway.adoption.Sensitivity;
import org.scute.gateway.web.view.Block;
import org.scute.gateway.web.view.Cell;
import org.scute.gateway.web.view.Labels;
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.Table;
import org.scute.gateway.web.view.Text;
import org.scute.gateway.web.view.Words;

/** What the answer rests on, for the page and an assessment alike. */
public final class SensitivityTable {
    private SensitivityTable() {}

    public static List<Block> of(Sensitivity set) {
        Sensitivity.Row base = set.base();
        Table table = Table.of(
                "One change at a time, the largest first",
                List.of("Change", "Adults", "Trend a year", "Quota (fish a year)"),
                Stream.of(
                                Stream.ofNullable(base),
                                set.rows().stream(),
                                Stream.ofNullable(set.notRun()).flatMap(List::stream))
                        .flatMap(rows -> rows)
                        .toList(),
                row -> Table.row(
                        Cell.of(row.name()).noted(row.reason() == null ? null : Labels.labelled(row.reason())),
                        row.adults() == null
                                ? null
                                : Cell.of(Words.count(row.adults()))
                                        .noted(
                                                row.equals(base) || base == null
                                                        ? null
                                                        : change(row.adults(), base.adults())),
                        Objects.equals(row.checksPassed(), false)
                                ? Cell.of("Unknown").noted("failed a check").styled("assumed")
                                : row.lambda() == null ? null : Words.growth(row.lambda()),
                        row.quota() == null ? null : Words.fishAtMost(row.quota())));
        String sentence = set.sentence();
        return sentence == null || !set.complete() ? List.of(table) : List.of(Text.quotable(sentence), table);
    }

    /** As an assessment kept it. */
    public static Section kept(Adopted adopted, @Nullable Sensitivity set) {
        List<Block> blocks = new ArrayList<>(
                set == null
                        ? List.of(
                                Text.absent(
                                        "No sensitivity had been worked out for these files and settings when this was adopted."))
                        : of(set));
        if (set != null && adopted.run() != null) {
            blocks.add(Text.absent("These changes were made to the population’s own settings, and not to the run’s."));
        }
        return new Section("sensitivity", "Sensitivity", blocks);
    }

    private static @Nullable String change(double adults, @Nullable Double base) {
        return base == null || base <= 0 ? null : Words.change(adults / base - 1);
    }
}
