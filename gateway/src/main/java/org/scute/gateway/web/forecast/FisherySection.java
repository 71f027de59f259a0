package org.scute.gateway.web.forecast;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.events.Fit;
import org.scute.gateway.web.view.Block;
import org.scute.gateway.web.view.Cell;
import org.scute.gateway.web.view.Chart;
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.Table;
import org.scute.gateway.web.view.Text;
import org.scute.gateway.web.view.Words;
import org.scute.numerics.Estimate;

/** The legal stock, the share taken and the tags reported, with the fishery's records beside the fit. */
record FisherySection(
        List<Fit.Year> legal, List<Fit.Year> taken, List<Fit.Reporting> reporting, List<Fit.Fished> seasons) {
    /** None where the fit has no fishery. */
    static List<Section> of(Fit fit) {
        var fishery = new FisherySection(
                requireNonNullElse(fit.legalFish(), List.of()),
                requireNonNullElse(fit.harvestRate(), List.of()),
                requireNonNullElse(fit.reporting(), List.of()),
                requireNonNullElse(fit.returns(), List.of()));
        return fishery.years().isEmpty() ? List.of() : List.of(fishery.section());
    }

    private Section section() {
        List<Block> blocks = new ArrayList<>();
        blocks.add(
                Text.plain(
                        "Deaths in the survey’s nets come on top of the harvest file, unless their captures are marked as harvested."));
        if (taken.isEmpty() && !seasons.isEmpty()) {
            blocks.add(
                    Text.absent(
                            "The returns cannot say what share is taken until a reporting rate is known. Ask an admin to set the full reward, or the share of tags that is reported."));
        }
        blocks.add(
                new Chart("Legal fish", "Year", "Fish")
                        .ofFish()
                        .ribbon("Legal fish", "first", AdultCharts.fitted(legal))
                        .draw(
                                "The fish of that year’s legal size, or the adults where none is given. The band is the 95% limits."));
        blocks.add(new Chart("Share taken", "Year", "Legal fish taken (%)")
                .ribbon(
                        "Share taken",
                        "first",
                        taken.stream()
                                .map(year -> new Chart.Point(
                                        year.year(), 100 * year.estimate(), 100 * year.lower(), 100 * year.upper()))
                                .toList())
                .draw("The share of the legal fish that was kept. The band is the 95% limits."));
        blocks.add(new Chart("Tag returns", "Year", "Fish")
                .ofFish()
                .line("Expected", "first", points(season -> season.returns().expected()))
                .dots("Reported", "ink", points(season -> season.returns().observed()))
                .draw("Each fish counts at its first report."));
        blocks.add(
                new Chart("Harvest", "Year", "Fish")
                        .ofFish()
                        .line("Fitted", "first", points(Fit.Fished::fittedHarvest))
                        .dots("Reported", "ink", points(Fit.Fished::harvested))
                        .draw(
                                "The fit allows the reported harvests to be out by a share that all years have in common. In other years the line is what the returns imply."));
        blocks.add(Table.of(
                        "Tags that anglers report",
                        List.of("Reward", "Share reported"),
                        reporting,
                        each -> Table.row(
                                each.reward() == 0 ? "None" : Words.number(each.reward()),
                                Cell.share(new Estimate(each.estimate(), each.se(), each.lower(), each.upper()))))
                .explained("Small figures are 95% limits."));
        blocks.add(byYear().fold());
        return new Section("fishery", "The fishery", blocks);
    }

    private Table byYear() {
        Map<Integer, Cell> stock =
                cells(legal, Fit.Year::year, year -> Cell.fish(year.estimate(), year.lower(), year.upper()));
        Map<Integer, Cell> share = cells(
                taken,
                Fit.Year::year,
                year -> Cell.of(new Estimate(year.estimate(), null, year.lower(), year.upper()), Words::percent));
        Map<Integer, Cell> returns = cells(
                seasons,
                Fit.Fished::year,
                season -> beside(season.returns().observed(), season.returns().expected()));
        Map<Integer, Cell> harvest =
                cells(seasons, Fit.Fished::year, season -> beside(season.harvested(), season.fittedHarvest()));
        return Table.of(
                "The fishery by year",
                List.of("Year", "Legal fish", "Share taken", "Tag returns", "Harvest"),
                years(),
                year -> Table.row(year, stock.get(year), share.get(year), returns.get(year), harvest.get(year)));
    }

    private List<Integer> years() {
        return Stream.concat(
                        Stream.concat(legal.stream(), taken.stream()).map(Fit.Year::year),
                        seasons.stream().map(Fit.Fished::year))
                .distinct()
                .sorted()
                .toList();
    }

    private List<Chart.Point> points(Function<Fit.Fished, @Nullable Double> value) {
        return seasons.stream()
                .flatMap(season ->
                        Stream.ofNullable(value.apply(season)).map(fish -> Chart.Point.at(season.year(), fish)))
                .toList();
    }

    private static <T> Map<Integer, Cell> cells(List<T> rows, Function<T, Integer> year, Function<T, Cell> cell) {
        return rows.stream().collect(Collectors.toMap(year, cell));
    }

    private static Cell beside(@Nullable Double recorded, @Nullable Double expected) {
        return Cell.of(Words.fixed(recorded, 0)).noted(expected == null ? null : "expected " + Words.count(expected));
    }
}
