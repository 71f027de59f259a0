package org.scute.gateway.web.forecast;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.events.Quota;
import org.scute.events.SafeHarvest;
import org.scute.events.TrendDirection;
import org.scute.events.TrendSource;
import org.scute.gateway.web.Services;
import org.scute.gateway.web.view.Block;
import org.scute.gateway.web.view.Cell;
import org.scute.gateway.web.view.Direction;
import org.scute.gateway.web.view.Field;
import org.scute.gateway.web.view.Form;
import org.scute.gateway.web.view.Labels;
import org.scute.gateway.web.view.Link;
import org.scute.gateway.web.view.Links;
import org.scute.gateway.web.view.Notes;
import org.scute.gateway.web.view.QuotaWords;
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.Table;
import org.scute.gateway.web.view.Trends;
import org.scute.gateway.web.view.Typed;
import org.scute.gateway.web.view.Words;
import org.scute.kit.http.Page;
import org.scute.numerics.Estimate;

/** A forecast's versions, and what changed between two of them. */
public final class History {
    /** Each file's name is one more call, so past so many they are only numbered. */
    private static final int MOST_NAMED = 50;

    private static final List<Map.Entry<String, Function<Headline, Object>>> HEADLINE = List.of(
            Map.entry("Adults", each -> InputWords.of("adults").value(each.adults())),
            Map.entry("Quota", each -> QuotaWords.cell(each.quota())),
            Map.entry(
                    "Chance of decline",
                    each -> Trends.chanceOfDecline(Direction.of(each.direction()), each.probabilityOfDecline())),
            Map.entry("Start year", Headline::startYear),
            Map.entry("Target (adults)", each -> Words.count(each.target())),
            Map.entry("Trend a year", each -> each.ifKnown(Cell.of(each.lambda(), Words::growth))),
            Map.entry("Recovery", each -> each.ifKnown(recovery(each.yearsToRecovery(), each.recoveryYear()))),
            Map.entry("Model", each -> Words.label(each.model())));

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
            @Nullable TrendDirection direction,
            @Nullable Quota quota) {
        /** @deprecated It lacks {@code direction} and {@code quota}. */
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
                    null,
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

    record Sent(
            String kind,
            String agency,
            @Nullable Instant receivedAt,
            @Nullable String filename) {}

    record Effect(String input, double lambdaChange) {}

    record Headline(
            String model,
            Estimate lambda,
            int startYear,
            Forecast.Input adults,
            double target,
            @Nullable Integer yearsToRecovery,
            @Nullable Integer recoveryYear,
            @Nullable TrendDirection direction,
            @Nullable Double probabilityOfDecline,
            @Nullable Quota quota) {
        Cell ifKnown(Cell figure) {
            return Trends.ifKnown(Direction.of(direction), figure);
        }
    }

    public static Section section(String population, Page<Version> page) {
        return section(population, page, true);
    }

    /** @param hasTarget false where the population has none of its own species, and so no recovery */
    public static Section section(String population, Page<Version> page, boolean hasTarget) {
        String base = Services.path("/populations/%s", population);
        List<Block> blocks = new ArrayList<>();
        blocks.add(Table.of(
                "Versions",
                List.of(
                        "Version",
                        "Adults",
                        "Trend a year",
                        "Chance of decline",
                        "Quota",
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
                        QuotaWords.cell(each.quota()),
                        !hasTarget
                                ? "No target"
                                : Trends.ifKnown(
                                        Direction.of(each.direction()),
                                        recovery(each.yearsToRecovery(), each.recoveryYear())),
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

    /** @deprecated It names files by their ids alone. */
    @Deprecated
    public static Section changes(Changes changes, int version) {
        return changes(changes, version, true, id -> Optional.empty());
    }

    public static Section changes(Changes changes, int version, Services services) {
        return changes(changes, version, true, services);
    }

    /** @param hasTarget false where the population has none of its own species */
    public static Section changes(Changes changes, int version, boolean hasTarget, Services services) {
        return changes(
                changes,
                version,
                hasTarget,
                id -> Optional.ofNullable(services.ask(Services.path("submissions/%s", id), Sent.class)
                        .value()));
    }

    private static Section changes(
            Changes changes, int version, boolean hasTarget, Function<String, Optional<Sent>> sent) {
        List<String> headers = List.of("", "Version " + changes.since(), "Version " + version);

        boolean known = Stream.of(changes.before(), changes.after())
                .allMatch(each -> Direction.of(each.direction()) != Direction.UNKNOWN);
        return Section.of(
                "changes",
                "What changed",
                Table.of(
                        "The headline",
                        headers,
                        HEADLINE.stream()
                                .filter(row -> hasTarget || !row.getKey().matches("Target.*|Recovery"))
                                .toList(),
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
                                        changes.settings().stream()
                                                .map(name -> "The setting “"
                                                        + Labels.ofSetting(name).orElse(Words.label(name)) + "”"),
                                        changes.stockingChanged() ? Stream.of("The stocking on file") : Stream.empty())
                                .toList()),
                files("Files added", changes.submissionsAdded(), sent),
                files("Files removed", changes.submissionsRemoved(), sent));
    }

    private static Table files(String title, List<String> ids, Function<String, Optional<Sent>> sent) {
        return Table.of(
                title,
                List.of("File", "Kind", "Sent"),
                IntStream.range(0, ids.size()).boxed().toList(),
                i -> {
                    String id = ids.get(i);
                    Optional<Sent> file = i < MOST_NAMED ? sent.apply(id) : Optional.empty();
                    return Table.row(
                            Link.to(
                                    file.map(each -> requireNonNullElse(
                                                    each.filename(),
                                                    Words.label(each.kind()) + " from " + each.agency()))
                                            .orElse("File " + (i + 1)),
                                    "/files/" + id),
                            file.map(each -> Words.label(each.kind())).orElse(null),
                            file.map(each -> Words.day(each.receivedAt()) + ", by " + each.agency())
                                    .orElse(null));
                });
    }

    private static Cell recovery(@Nullable Integer years, @Nullable Integer year) {
        return Cell.of(years == null ? "Over 100 years" : years == 0 ? "At target" : String.valueOf(year));
    }
}
