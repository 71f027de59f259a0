package org.scute.gateway.web.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.scute.events.Fit;
import org.scute.gateway.web.view.Cell;
import org.scute.gateway.web.view.Table;
import org.scute.numerics.Estimate;

class FitSectionTest {
    @Test
    void eachCheckIsARowAndTheFailuresComeFirst() {
        assertThat(checks(List.of(
                        new Fit.Check("fit-poor", true, "They scatter 1.1 times as much as chance."),
                        new Fit.Check("a-later-check", false, "Send more."))))
                .containsExactly(
                        List.of("A later check", "Failed", "Send more."),
                        List.of("The captures are as expected", "Passed", "They scatter 1.1 times as much as chance."));
    }

    @Test
    void aVersionStoredWithoutResultsShowsWhatItHas() {
        assertThat(checks(null)).contains(List.of("The search for the best fit settled", "No"));
    }

    private static List<List<String>> checks(List<Fit.Check> results) {
        Estimate none = Estimate.exact(0);
        var checks = new Fit.Checks(false, false, true, 1, 1, List.of(), List.of(), List.of(), results);
        var fit = new Fit(
                List.of(), List.of(), List.of(), none, List.of(), none, none, none, true, false, List.of(), List.of(),
                checks, 2025, false, null, null, null, null, null);
        Table table = (Table) FitSection.of(fit).blocks().get(0);
        return table.rows().stream()
                .map(row -> row.stream().map(Cell::text).toList())
                .toList();
    }
}
