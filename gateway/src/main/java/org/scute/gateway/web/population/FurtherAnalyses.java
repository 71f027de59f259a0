package org.scute.gateway.web.population;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scute.gateway.web.view.Block;
import org.scute.gateway.web.view.Cell;
import org.scute.gateway.web.view.Chart;
import org.scute.gateway.web.view.Notes;
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.Table;
import org.scute.gateway.web.view.Words;
import org.scute.numerics.Estimate;

/** The standard analyses that stand beside a population's fit as second opinions, and their sections. */
record FurtherAnalyses(
        List<Integer> years,
        @Nullable Popan popan,
        List<Integer> robustYears,
        @Nullable Robust robustDesign,
        @Nullable TagLoss tagLoss,
        @Nullable TagGrowth tagGrowth,
        List<SeriesTrend> countTrends,
        List<Demography.NotEstimated> notEstimated) {

    record Popan(List<Estimate> survival, Estimate superpopulation, List<Estimate> abundance, List<String> warnings) {}

    record Robust(
            List<Estimate> survival,
            @Nullable Estimate emigration,
            @Nullable Estimate stayingAway,
            List<Estimate> abundance,
            List<String> warnings) {}

    record TagLoss(List<TagType> tags, List<String> warnings) {}

    record TagType(Estimate yearlyLoss) {}

    record TagGrowth(
            List<Double> referenceLengthsMm,
            List<Estimate> yearlyGrowthMm,
            Estimate measurementErrorMm,
            Estimate asymptoticLengthMm,
            Estimate k,
            List<String> warnings) {}

    record SeriesTrend(String series, String of, int firstYear, int lastYear, Trend trend) {}

    record Trend(Estimate lambda, List<String> warnings) {}

    List<Section> sections() {
        List<Section> sections = new ArrayList<>();
        if (popan != null) {
            sections.add(Section.of(
                    "popan",
                    "POPAN",
                    adults(
                            years,
                            popan.abundance(),
                            "A second opinion beside the fit. It takes every adult to be as easy to catch as any other."),
                    estimates(
                            "POPAN’s estimates",
                            List.of(
                                    survival(popan.survival()),
                                    Table.row("Adults ever present", Cell.fish(popan.superpopulation())))),
                    Notes.warnings(popan.warnings())));
        }
        if (robustDesign != null) {
            sections.add(Section.of(
                    "robust-design",
                    "Robust design",
                    adults(
                            robustYears,
                            robustDesign.abundance(),
                            "It counts only the adults that were present in each season."),
                    estimates(
                            "The robust design’s estimates",
                            List.of(
                                    survival(robustDesign.survival()),
                                    Table.row(
                                            "Present, then away the next season",
                                            Cell.of(robustDesign.emigration(), Words::percent)),
                                    Table.row(
                                            "Away, and staying so",
                                            Cell.of(robustDesign.stayingAway(), Words::percent)))),
                    Notes.warnings(robustDesign.warnings())));
        }
        if (tagLoss != null) {
            sections.add(Section.of(
                    "tag-loss",
                    "Tag loss",
                    estimates(
                            "Tags lost in a year, from fish that were given two",
                            List.of(
                                    Table.row(
                                            "The first, or PIT, tag",
                                            Cell.of(tagLoss.tags().get(0).yearlyLoss(), Words::percent)),
                                    Table.row(
                                            "The second tag",
                                            Cell.of(tagLoss.tags().get(1).yearlyLoss(), Words::percent)))),
                    Notes.warnings(tagLoss.warnings())));
        }
        if (tagGrowth != null) {
            sections.add(growth(tagGrowth));
        }
        if (!countTrends.isEmpty()) {
            sections.add(trends());
        }
        if (!notEstimated.isEmpty()) {
            sections.add(Section.of("missing", "Not estimated", EstimateSections.needs(notEstimated)));
        }
        return sections;
    }

    private static Section growth(TagGrowth growth) {
        List<List<Cell>> rows = new ArrayList<>();
        for (int i = 0; i < growth.yearlyGrowthMm().size(); i++) {
            rows.add(Table.row(
                    "A year’s growth at "
                            + Words.count(growth.referenceLengthsMm().get(i)) + " mm (mm)",
                    Cell.of(growth.yearlyGrowthMm().get(i), Words::number)));
        }
        rows.add(Table.row("Greatest mean length, L∞ (mm)", Cell.of(growth.asymptoticLengthMm(), Words::count)));
        rows.add(Table.row("Growth coefficient, k (a year)", Cell.of(growth.k(), Words::number)));
        rows.add(Table.row("Error in measuring (mm)", Cell.of(growth.measurementErrorMm(), Words::number)));
        return Section.of(
                "tag-growth",
                "Growth from tags",
                estimates("From fish that were measured twice; it needs no ages", rows),
                Notes.warnings(growth.warnings()));
    }

    private Section trends() {
        return Section.of(
                "count-trends",
                "Trends of counts",
                Table.of(
                        "Each series on its own",
                        List.of("Series", "Years", "Change a year"),
                        countTrends,
                        each -> Table.row(
                                Cell.of(each.series()).noted(each.of()),
                                each.firstYear() + " to " + each.lastYear(),
                                Cell.of(each.trend().lambda(), Words::growth))),
                Notes.warnings(countTrends.stream()
                        .flatMap(
                                each -> each.trend().warnings().stream().map(warning -> each.series() + ": " + warning))
                        .toList()));
    }

    private static Block adults(List<Integer> seasons, List<Estimate> adults, String explanation) {
        return new Chart("Adults", "Season", "Adults (fish)")
                .ofFish()
                .wide()
                .dots(
                        "Estimate",
                        "first",
                        IntStream.range(0, adults.size())
                                .mapToObj(i -> new Chart.Point(
                                        seasons.get(i),
                                        adults.get(i).estimate(),
                                        adults.get(i).lower(),
                                        adults.get(i).upper()))
                                .toList())
                .draw(explanation + " Whiskers are 95% limits.");
    }

    /** These analyses hold survival constant. */
    private static List<Cell> survival(List<Estimate> rates) {
        return Table.row("Survival a year", Cell.of(rates.get(0), Words::percent));
    }

    private static Table estimates(String title, List<List<Cell>> rows) {
        return Table.of(title, List.of("Of", "Estimate"), rows);
    }
}
