package org.scute.gateway.web.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.scute.events.Fit;
import org.scute.events.TrendSource;
import org.scute.gateway.adoption.Adopted;
import org.scute.gateway.web.view.Block;
import org.scute.gateway.web.view.Cell;
import org.scute.gateway.web.view.Chart;
import org.scute.gateway.web.view.Fold;
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.Table;
import org.scute.gateway.web.view.Text;
import org.scute.gateway.web.view.Words;

/** The sections that a population's page and its report share. */
public final class ForecastSections {

    private ForecastSections() {}

    /** All that need only the forecast, in the report's order. */
    public static List<Section> of(Forecast forecast) {
        return of(forecast, Hindsight.NOT_KEPT, List.of());
    }

    /** @param enquiries the answers that were asked for beside it */
    static List<Section> of(Forecast forecast, Hindsight record, List<Section> enquiries) {
        List<Section> sections = new ArrayList<>(List.of(
                Section.of(
                        "summary",
                        "",
                        Cautions.mendFirst(forecast),
                        Answers.of(forecast, null),
                        AdultCharts.near(forecast),
                        Text.quotable(Findings.paragraph(forecast)),
                        Cautions.leading(forecast),
                        new Signature(List.of("Name", "Signature", "Date"))),
                Decisions.harvest(forecast, false),
                listing(forecast)));
        sections.addAll(record.sections());
        sections.addAll(enquiries);
        sections.add(century(forecast));
        sections.addAll(checks(forecast));
        sections.addAll(publishedModels(forecast));
        return sections;
    }

    /** Lines to fill in by hand. */
    public record Signature(List<String> lines) implements Block {}

    /** What to mend first, to head a page; nothing where the forecast has a direction. */
    public static List<Section> mendFirst(Forecast forecast) {
        return forecast.hasDirection() ? List.of() : List.of(Section.of("mend", "", Cautions.mendFirst(forecast)));
    }

    /** @deprecated A poor track record is one of the forecast's findings, so {@code record} is not used. */
    @Deprecated
    public static Section summary(Forecast forecast, Hindsight record) {
        return summary(forecast);
    }

    /** The four answers, and what to watch. */
    public static Section summary(Forecast forecast) {
        return leadingWith(null, forecast);
    }

    /** The same, but an adopted quota comes before the forecast's own. */
    public static Section leadingWith(@Nullable Adopted adopted, Forecast forecast) {
        return Section.of(
                "summary",
                "",
                Answers.of(forecast, adopted),
                AdultCharts.near(forecast),
                Cautions.leading(forecast),
                new Fold(
                        "quote",
                        "A paragraph to quote",
                        Text.quotable(Findings.paragraph(forecast)
                                + (adopted == null
                                        ? ""
                                        : " That is the latest forecast’s advice; the adopted quota stands above."))));
    }

    public static Section harvest(Forecast forecast) {
        return Decisions.harvest(forecast, true);
    }

    public static Section listing(Forecast forecast) {
        return ListingSection.of(forecast);
    }

    public static Section century(Forecast forecast) {
        if (forecast.failedACheck()) {
            return Section.of("forecast", "The next 100 years", Decisions.withheld("A forecast"), targets(forecast));
        }
        return Section.of(
                "forecast",
                "The next 100 years",
                forecast.hasDirection() ? Text.plain(Findings.recovery(forecast)) : illustration(forecast),
                AdultCharts.century(forecast),
                years(forecast),
                targets(forecast));
    }

    public static List<Section> checks(Forecast forecast) {
        Section findings = Section.of(
                "findings",
                "Findings",
                forecast.warnings().isEmpty() ? Text.plain("Nothing calls for caution.") : Cautions.all(forecast),
                trends(forecast));
        Fit fit = forecast.fit();
        if (fit == null) {
            return List.of(findings);
        }
        List<Section> sections = new ArrayList<>(List.of(findings));
        if (!fit.series().isEmpty()) {
            sections.add(Sources.of(fit));
        }
        sections.addAll(FisherySection.of(fit));
        sections.add(FitSection.of(fit));
        return sections;
    }

    public static List<Section> publishedModels(Forecast forecast) {
        if (forecast.failedACheck()) {
            return List.of(Section.of(
                    "inputs",
                    "Published models",
                    Decisions.withheld("These models start from the fitted trend. Their forecasts"),
                    InputWords.table(forecast)));
        }
        return List.of(
                Section.of(
                        "inputs",
                        "Published models",
                        forecast.hasDirection()
                                ? Text.plain("These start from the fitted adults and trend.")
                                : illustration(forecast),
                        models(forecast),
                        InputWords.table(forecast)),
                HarmSection.of(forecast),
                strategies(forecast));
    }

    static Text illustration(Forecast forecast) {
        return Text.absent(
                "This is an illustration, and not a forecast. It shows what would follow from a trend that is %s, not measured."
                        .formatted(forecast.trendSource() == TrendSource.SETTING ? "set" : "assumed"));
    }

    private static Table years(Forecast forecast) {
        List<Forecast.Year> shown = forecast.adults().stream()
                .filter(year -> Set.of(0, 10, 25, 50, 75, 100).contains(year.year() - forecast.startYear()))
                .toList();
        return Table.of(
                        "Adults by year" + (forecast.hasDirection() ? "" : ", if the trend is right")
                                + (forecast.adultsAssumed() ? ", from an assumed start" : ""),
                        List.of("Year", "Adults", "Chance of being at target", "Chance of quasi-extinction"),
                        shown,
                        year -> Table.row(
                                year.year(),
                                Cell.fish(year.value()),
                                forecast.atTarget(year.probabilityAtTarget()),
                                Words.chance(year.probabilityOfQuasiExtinction())))
                .explained(
                        "The median of %s runs of the %s model, with 95%% limits. Quasi-extinction is having fallen below %s adults by that year."
                                .formatted(
                                        Words.count(forecast.replicates()),
                                        forecast.model(),
                                        Words.count(forecast.input("extinctionAdults")
                                                .estimate())));
    }

    static String trendHeader(Forecast forecast) {
        return forecast.hasDirection() ? "Trend a year" : "Supposed trend a year";
    }

    private static Table trends(Forecast forecast) {
        return Table.of(
                        "Observed trends",
                        List.of("Trend in", "Change a year", "Beside the forecast"),
                        forecast.failedACheck()
                                ? List.of()
                                : forecast.observed().trends(),
                        trend -> Table.row(
                                Words.label(trend.of()) + (trend.area() == null ? "" : ", " + trend.area()),
                                Cell.of(trend.lambda(), Words::growth),
                                trend.agrees() ? "Agrees" : "Disagrees"))
                .explained("A trend agrees where its 95% limits overlap the forecast’s.");
    }

    private static Table models(Forecast forecast) {
        return Table.of(
                "What other models say",
                List.of("Model", trendHeader(forecast), "Recovery", "How it works"),
                forecast.otherModels(),
                model -> Table.row(
                        Words.label(String.valueOf(model.model())),
                        Cell.of(model.lambda(), Words::growth),
                        forecast.recovery(model.recoveryYear()),
                        model.description()));
    }

    private static Table targets(Forecast forecast) {
        return Table.of(
                "Targets",
                List.of("Source", "Adults", "Meaning"),
                forecast.hasTarget() ? forecast.targets() : List.of(),
                target -> Table.row(
                        Cell.of(InputWords.source(target.source())).noted(target.headline() ? "used here" : null),
                        Words.fixed(target.adults(), 0),
                        target.description()));
    }

    private static List<Chart.Point> untilFarAbove(Forecast forecast, List<Forecast.Year> years) {
        double far = 5 * Math.max(forecast.target(), forecast.input("adults").estimate());
        return AdultCharts.points(
                years.stream().takeWhile(year -> year.estimate() <= far).toList());
    }

    private static Section strategies(Forecast forecast) {
        Chart chart = AdultCharts.of("Adults under each strategy", forecast)
                .line("No change", "ink", untilFarAbove(forecast, forecast.adults()));
        for (int i = 0; i < forecast.strategies().size(); i++) {
            Forecast.Outlook strategy = forecast.strategies().get(i);
            chart.line(
                    "Strategy " + strategy.strategy(),
                    Chart.STYLES.get(i % Chart.STYLES.size()),
                    untilFarAbove(forecast, strategy.adults()));
        }
        return Section.of(
                "strategies",
                "Strategies",
                Table.of(
                                "Recovery strategies, begun in " + forecast.changesFromYear(),
                                List.of("Strategy", "What it does", trendHeader(forecast), "Recovery"),
                                forecast.strategies(),
                                strategy -> Table.row(
                                        strategy.strategy(),
                                        Cell.of(strategy.description())
                                                .noted(
                                                        Objects.equals(strategy.aboveLambdaMax(), true)
                                                                ? "Implies faster growth than this fish is thought capable of"
                                                                : null),
                                        Cell.of(strategy.lambda(), Words::growth),
                                        forecast.recovery(strategy.recoveryYear())))
                        .explained(
                                "Each adds to the one before. Recovery is the first year with a 95% chance of being at the target"
                                        + (forecast.adultsAssumed() ? ", from assumed adults." : ".")),
                chart.level(AdultCharts.targetName(forecast), AdultCharts.target(forecast))
                        .draw(
                                "Medians, each drawn until it is far above the target. A median crosses the target before the chance of being there reaches 95%."));
    }
}
