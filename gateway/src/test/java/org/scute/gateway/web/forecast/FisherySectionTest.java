package org.scute.gateway.web.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.scute.events.Fit;
import org.scute.gateway.web.view.Block;
import org.scute.gateway.web.view.Cell;
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.Table;
import org.scute.gateway.web.view.Text;
import org.scute.numerics.Estimate;

class FisherySectionTest {
    private static final List<Fit.Fished> SEASONS = List.of(
            new Fit.Fished(2019, new Fit.Tally(12, 10.4), null, null),
            new Fit.Fished(2020, new Fit.Tally(9, 11.2), 120.0, 114.0));

    @Test
    void aFitWithNoFisheryHasNoSection() {
        assertThat(sections(null, null, null, null)).isEmpty();
        assertThat(sections(List.of(), List.of(), List.of(), List.of())).isEmpty();
    }

    @Test
    void eachYearHasWhatIsKnownOfIt() {
        List<Block> blocks = sections(
                        List.of(new Fit.Year(2020, 0.06, null, 0.04, 0.08)),
                        List.of(new Fit.Year(2020, 1900, null, 1500, 2400)),
                        List.of(new Fit.Reporting(0, 0.35, null, 0.3, 0.4), new Fit.Reporting(100, 0.95, null, 0.9, 1)),
                        SEASONS)
                .get(0)
                .blocks();

        assertThat(blocks.stream()
                        .filter(Table.class::isInstance)
                        .flatMap(table -> ((Table) table).rows().stream())
                        .map(row -> row.stream().map(Cell::text).toList()))
                .containsExactly(
                        List.of("None", "35.0%"),
                        List.of("100", "95.0%"),
                        List.of("2019", "–", "–", "12", "–"),
                        List.of("2020", "1,900", "6.0%", "9", "120"));
    }

    @Test
    void returnsWithNoKnownReportingRateSayWhatIsMissing() {
        assertThat(sections(List.of(), List.of(), List.of(), SEASONS).get(0).blocks())
                .anyMatch(
                        block -> block instanceof Text text && text.text().contains("until a reporting rate is known"));
    }

    private static List<Section> sections(
            List<Fit.Year> taken, List<Fit.Year> legal, List<Fit.Reporting> reporting, List<Fit.Fished> seasons) {
        Estimate none = Estimate.exact(0);
        var checks = new Fit.Checks(true, true, true, 1, 1, List.of(), List.of(), List.of(), List.of());
        return FisherySection.of(new Fit(
                List.of(), List.of(), List.of(), none, List.of(), none, none, none, true, false, List.of(), List.of(),
                checks, 2020, false, taken, legal, reporting, seasons, null));
    }
}
