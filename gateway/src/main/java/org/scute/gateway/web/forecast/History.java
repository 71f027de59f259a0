package org.scute.gateway.web.forecast;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.events.SafeHarvest;
import org.scute.events.TrendDirection;
import org.scute.events.TrendSource;
import org.scute.gateway.web.Services;
import org.scute.gateway.web.view.Block;
import org.scute.gateway.web.view.Cell;
import org.scute.gateway.web.view.Direction;
import org.scute.gateway.web.view.Field;
import org.scute.gateway.web.view.Form;
import org.scute.gateway.web.view.Link;
import org.scute.gateway.web.view.Links;
import org.scute.gateway.web.view.Notes;
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.Table;
import org.scute.gateway.web.view.Trends;
import org.scute.gateway.web.view.Typed;
import org.scute.gateway.web.view.Words;
import org.scute.kit.http.Page;
import org.scute.numerics.Estimate;

/** A forecast's versions, and what changed between two of them. */
public final class History {
    private History() {}

    public record Version(
            int version,
            Instant issuedAt,
            Estimate lambda,
            Forecast.Input adults,
            @Nullable Integer yearsToRecovery,
            @Nullable Integer recoveryYear,
            List<String> submissions,
            List<String> changedInputs,
            @Nullable TrendSource trendSource,
            @Nullable Double probabilityOfDecline,
            @Nullable SafeHarvest safeHarvest,
            @Nullable TrendDirection direction) {

        /** @deprecated It lacks {@code direction}. */
        @Deprecated
        public Version(
                int version,
                Instant issuedAt,
                Estimate lambda,
                Forecast.Input adults,
                @Nullable Integer yearsToRecovery,
                @Nullable Integer recoveryYear,
                List<String> submissions,
                List<String> changedInputs,
                @Nullable TrendSource trendSource,
                @Nullable Double probabilityOfDecline,
                @Nullable SafeHarvest safeHarvest) {
            this(
                    version,
                    issuedAt,
                    lambda,
                    adults,
                    yearsToRecovery,
                    recoveryYear,
                    submissions,
                    changedInputs,
                    trendSource,
                    probabilityOfDecline,
                    safeHarvest,
                    null);
        }

        /** @deprecated It lacks {@code trendSource} and the components after it. */
        @Deprecated
        public Version(
                int version,
                Instant issuedAt,
                Estimate lambda,
                Forecast.Input adults,
                @Nullable Integer yearsToRecovery,
                @Nullable Integer recoveryYear,
                List<String> submissions,
                List<String> changedInputs) {
            this(
                    version,
                    issuedAt,
                    lambda,
                    adults,
                    yearsToRecovery,
                    recoveryYear,
                    submissions,
                    changedInputs,
                    null,
                    null,
                    null);
        }
    }

    public record Changes(
            int since,
            List<String> submissionsAdded,
            List<String> submissionsRemoved,
            List<String> settings,
            List<InputChange> inputs,
            boolean stockingChanged,
            double lambdaChange,
            List<Effect> lambdaEffects,
            Headline before,
            Headline after) {}

    record InputChange(String input, Forecast.Input before, Forecast.Input after) {}

    record Effect(String input, double lambdaChange) {}

    record Headline(
            String model,
            Estimate lambda,
            int startYear,
            Forecast.Input adults,
            double target,
            @Nullable Integer yearsToRecovery,
            @Nullable Integer recoveryYear,
            @Nullable TrendDirection direction) {
        Cell ifKnown(Cell figure) {
            return Trends.ifKnown(Direction.of(direction), figure);
        }
    }

    public static Section section(String population, Page<Version> page) {
        String base = Services.path("/populations/%s", population);
        List<Block> blocks = new ArrayList<>();
        blocks.add(Table.of(
                "Versions",
                List.of(
                        "Version",
                        "Adults",
                        "Trend a year",
                        "Chance of decline",
                        "Safe harvest",
                        "Recovery",
                        "What changed",
                        "Report"),
                page.items(),
                each -> Table.row(
                        Cell.of(each.version())
                                .noted(Words.time(each.issuedAt()) + ", from "
                                        + Words.plural(each.submissions().size(), "file")),
                        InputWords.of("adults").value(each.adults()),
                        Trends.rate(Direction.of(each.direction()), each.lambda(), each.trendSource()),
                        Trends.chanceOfDecline(Direction.of(each.direction()), each.probabilityOfDecline()),
                        Trends.harvest(each.safeHarvest()),
                        Trends.ifKnown(
                                Direction.of(each.direction()), recovery(each.yearsToRecovery(), each.recoveryYear())),
                        each.version() == 1
                                ? "The first"
                                : Link.to(
                                        each.changedInputs().isEmpty()
                                                ? "No input"
                                                : Words.plural(
                                                        each.changedInputs().size(), "input"),
                                        base + "/changes?from=" + (each.version() - 1) + "&to=" + each.version()),
                        Link.to("Report " + each.version(), base + "/report?version=" + each.version()))));
        blocks.add(Links.next(base + "/history", page.next()));
        int newest = page.items().stream().mapToInt(Version::version).max().orElse(0);
        if (newest > 1) {
            blocks.add(comparison(population).filled(new Typed(Map.of("from", "1", "to", Integer.toString(newest)))));
        }
        return new Section("history", "History", blocks);
    }

    public static Form comparison(String population) {
        return Form.get(
                Services.path("/populations/%s/changes", population),
                "Compare",
                List.of(
                        Field.number("from", "From version", "").mentionedAs("since"),
                        Field.number("to", "To version", "")));
    }

    public static Section changes(Changes changes, int version) {
        List<String> headers = List.of("", "Version " + changes.since(), "Version " + version);
        List<Map.Entry<String, Function<Headline, Object>>> rows = List.of(
                Map.entry("Adults", each -> InputWords.of("adults").value(each.adults())),
                Map.entry("Start year", Headline::startYear),
                Map.entry("Target (adults)", each -> Words.count(each.target())),
                Map.entry("Trend a year", each -> each.ifKnown(Cell.of(each.lambda(), Words::growth))),
                Map.entry("Recovery", each -> each.ifKnown(recovery(each.yearsToRecovery(), each.recoveryYear()))),
                Map.entry("Model", each -> Words.label(each.model())));
        boolean known = Stream.of(changes.before(), changes.after())
                .allMatch(each -> Direction.of(each.direction()) != Direction.UNKNOWN);
        return Section.of(
                "changes",
                "What changed",
                Table.of(
                        "The headline",
                        headers,
                        rows,
                        row -> Table.row(
                                row.getKey(),
                                row.getValue().apply(changes.before()),
                                row.getValue().apply(changes.after()))),
                Table.of(
                                known ? "Why the trend moved" : "Why the model’s rate moved",
                                List.of("Cause", "Effect (percentage points a year)"),
                                changes.lambdaEffects(),
                                effect -> Table.row(
                                        effect.input().equals("fit")
                                                ? "A new fit to the surveys"
                                                : Words.label(effect.input()),
                                        Words.fixed(100 * effect.lambdaChange(), 2)))
                        .explained((known
                                        ? "The trend"
                                        : "Where the direction is unknown, this rate is no measure of the trend. It")
                                + " moved by " + Words.fixed(100 * changes.lambdaChange(), 2)
                                + " percentage points in all."),
                Table.of(
                        "Inputs",
                        List.of("Input", headers.get(1), headers.get(2), "Source"),
                        changes.inputs().stream()
                                .filter(each -> known || !each.input().equals("baseLambda"))
                                .toList(),
                        each -> {
                            InputWords.Meaning meaning = InputWords.of(each.input());
                            String before = InputWords.source(each.before().source());
                            String after = InputWords.source(each.after().source());
                            return Table.row(
                                    meaning.name(),
                                    meaning.value(each.before()),
                                    meaning.value(each.after()),
                                    Cell.of(after).noted(before.equals(after) ? null : "was: " + before));
                        }),
                Notes.plain(
                        "Also changed",
                        Stream.concat(
                                        changes.settings().stream().map(name -> "The setting " + name),
                                        changes.stockingChanged() ? Stream.of("The stocking on file") : Stream.empty())
                                .toList()),
                files("Files added", changes.submissionsAdded()),
                files("Files removed", changes.submissionsRemoved()));
    }

    private static Table files(String title, List<String> ids) {
        return Table.of(title, List.of("File"), ids, id -> Table.row(Link.to(id, "/files/" + id)));
    }

    private static Cell recovery(@Nullable Integer years, @Nullable Integer year) {
        return Cell.of(years == null ? "Over 100 years" : years == 0 ? "At target" : String.valueOf(year));
    }
}
