package org.scute.gateway.web.population;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.events.Quota;
import org.scute.gateway.adoption.Sensitivity;
import org.scute.gateway.web.Answer;
import org.scute.gateway.web.Services;
import org.scute.gateway.web.forecast.Forecast;
import org.scute.gateway.web.forecast.ForecastSections;
import org.scute.gateway.web.forecast.RunChart;
import org.scute.gateway.web.forecast.SensitivityTable;
import org.scute.gateway.web.view.Block;
import org.scute.gateway.web.view.Cell;
import org.scute.gateway.web.view.Direction;
import org.scute.gateway.web.view.Form;
import org.scute.gateway.web.view.Labels;
import org.scute.gateway.web.view.Link;
import org.scute.gateway.web.view.Links;
import org.scute.gateway.web.view.Notes;
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.Table;
import org.scute.gateway.web.view.Text;
import org.scute.gateway.web.view.Trends;
import org.scute.gateway.web.view.Words;
import org.scute.kit.http.Page;
import org.scute.kit.http.Role;

/** The runs side by side, and what the answer rests on. */
final class RunSections {
    private RunSections() {}

    static List<Section> of(Subject subject, Forecast headline) {
        Services services = subject.visit().services();
        return Stream.concat(
                        services
                                .ask(subject.path() + "/runs", Run.Runs.class)
                                .sections("runs", "Runs", runs -> List.of(runs(subject, headline, runs.items())))
                                .stream(),
                        Stream.of(sensitivity(
                                subject, headline, services.ask(subject.path() + "/sensitivity", Sensitivity.class))))
                .toList();
    }

    /** One run's own page. */
    static List<Section> of(Subject subject, Run run, Answer<Forecast> result) {
        Forecast forecast = result.value();
        List<Link> actions = new ArrayList<>();
        if (forecast != null && subject.visit().may(Role.ADMIN)) {
            actions.add(Link.to("Adopt this run…", "/" + subject.path() + Services.path("/adopt?run=%s", run.name())));
        }
        run.removal(subject).ifPresent(actions::add);
        List<Block> blocks = new ArrayList<>(List.of(Notes.plain("What it assumes", run.assumptions())));
        if (run.isWaiting()) {
            blocks.add(Text.waiting("It is being computed"
                    + (run.progress() == null ? "." : ", and is " + Words.wholePercent(run.progress()) + " done.")));
        } else if (subject.latest().filter(run::isBehind).isPresent()) {
            blocks.add(Text.waiting("These figures are from earlier files. It is being computed again."));
        } else if (forecast == null) {
            blocks.add(Text.problem(requireNonNullElse(run.reason(), result.reason())));
        }
        blocks.add(new Links(actions));
        List<Section> sections = new ArrayList<>(List.of(new Section("run", "The run " + run.name(), blocks)));
        if (forecast != null) {
            sections.addAll(ForecastSections.mendFirst(forecast));
            sections.add(ForecastSections.summary(forecast));
            sections.addAll(ForecastSections.checks(forecast));
        }
        return sections;
    }

    private static Section runs(Subject subject, Forecast headline, List<Run> runs) {
        List<Block> blocks = new ArrayList<>(
                List.of(
                        Text.plain(
                                "A run is the forecast under other assumptions. It follows new data, and never changes the headline.")));
        List<Run> done = runs.stream()
                .filter(run -> run.isDone() && !run.isBehind(headline))
                .toList();
        if (!done.isEmpty()) {
            blocks.addAll(chart(subject, headline, done));
        }
        if (!runs.isEmpty()) {
            blocks.add(Table.of(
                            "Side by side",
                            List.of("Run", "Adults", "Trend a year", "Quota (fish a year)", "Checks", "Action"),
                            Stream.concat(
                                            Stream.of(row(headline)),
                                            runs.stream().map(run -> row(subject, headline, run)))
                                    .toList())
                    .explained("Small figures are 95% limits. Open a run to see its fit, or to adopt it."));
        }
        if (runs.stream().anyMatch(run -> run.isWaiting() || run.isBehind(headline))) {
            blocks.add(Text.waiting("This page follows the runs that are being computed."));
        }
        if (subject.visit().may(Role.SUBMITTER)) {
            blocks.add(Links.of(Link.to("New run", "/" + subject.path() + "/new-run")));
        }
        return new Section("runs", "Runs", blocks);
    }

    private static List<Block> chart(Subject subject, Forecast headline, List<Run> done) {
        long first = Math.min(Page.numberAfter(subject.asked().optional("after"), 0), done.size() - 1L);
        Map<String, Forecast> drawn = new LinkedHashMap<>();
        done.stream()
                .skip(first)
                .limit(RunChart.MOST)
                .forEach(run -> Optional.ofNullable(subject.visit()
                                .services()
                                .ask(run.path(subject), Forecast.class)
                                .value())
                        .ifPresent(forecast -> drawn.put(run.name(), forecast)));
        List<Link> others = new ArrayList<>();
        for (int from = 0; done.size() > RunChart.MOST && from < done.size(); from += RunChart.MOST) {
            others.add(Link.to(
                    "Draw runs " + (from + 1) + " to " + Math.min(done.size(), from + RunChart.MOST),
                    "/" + subject.path() + "/runs?after=" + from));
        }
        return List.of(RunChart.of(headline, drawn), new Links(others));
    }

    private static List<Cell> row(Forecast headline) {
        Forecast.Input adults = requireNonNull(headline.inputs().get("adults"));
        Quota quota = headline.quota();
        return Table.row(
                Cell.of("The headline").noted("version " + headline.version()),
                adults.source().equals("assumed")
                        ? "Not counted"
                        : Cell.fish(adults.estimate(), adults.lower(), adults.upper()),
                Trends.rate(Direction.of(headline.direction()), headline.lambda(), headline.trendSource())
                        .styled(""),
                quota == null ? null : fish(quota.fishPerYear()),
                checks(headline.isFitted() ? !headline.failedACheck() : null, List.of()),
                "");
    }

    private static List<Cell> row(Subject subject, Forecast headline, Run run) {
        Cell name = Cell.of(Link.to(run.name(), "/" + run.path(subject)))
                .noted(String.join("; ", run.assumptions()) + ". By " + run.agency());
        Object action = run.removal(subject).map(Object.class::cast).orElse("");
        if (!run.isDone() || run.isWaiting() || run.isBehind(headline) || run.adults() == null) {
            return Table.row(name, null, null, null, pending(run), action);
        }
        boolean passed = Objects.equals(run.checksPassed(), true);
        return Table.row(
                name,
                Cell.fish(run.adults()),
                passed
                        ? Cell.of(run.lambda(), Words::growth)
                        : Cell.of("Unknown").styled("assumed"),
                fish(run.quota()),
                checks(run.checksPassed(), requireNonNullElse(run.failedChecks(), List.of())),
                action);
    }

    private static Cell pending(Run run) {
        Double progress = run.progress();
        if (run.state().equals("refused") && progress == null) {
            return Cell.of("Refused").styled("bad").noted(Labels.labelled(requireNonNullElse(run.reason(), "")));
        }
        return progress == null
                ? Cell.of("Computing")
                : Cell.of(Words.wholePercent(progress) + " done").withBar(progress, progress, progress);
    }

    /** @param passed null where nothing is fitted */
    private static Cell checks(@Nullable Boolean passed, List<String> failed) {
        if (passed == null) {
            return Cell.of("Not fitted").styled("assumed");
        }
        return passed
                ? Cell.of("Passed")
                : Cell.of("Failed")
                        .styled("bad")
                        .noted(failed.stream().map(Words::label).collect(Collectors.joining("; ")));
    }

    private static String fish(@Nullable Double quota) {
        return quota == null ? Words.NONE : Words.fishAtMost(quota);
    }

    private static Section sensitivity(Subject subject, Forecast headline, Answer<Sensitivity> answer) {
        Sensitivity set = answer.value();
        List<Block> blocks = new ArrayList<>();
        if (set != null) {
            boolean current = set.isOf(
                    headline.submissions(),
                    requireNonNull(headline.inputs().get("adults")).estimate(),
                    headline.lambda().estimate(),
                    headline.quota());
            blocks.addAll(
                    current
                            ? SensitivityTable.of(set)
                            : List.of(Text.waiting("The set is being computed for the latest forecast.")));
        } else if (answer.status() != 404) {
            blocks.add(Text.problem(answer.reason()));
        } else if (!headline.isFitted()) {
            blocks.add(Text.absent("This needs a forecast that is fitted to surveys."));
        } else {
            blocks.add(
                    Text.plain(
                            "The usual set leaves out each source in turn, sets the mortality low and high, and widens the priors."));
            blocks.add(
                    subject.visit().may(Role.SUBMITTER)
                            ? Form.post(
                                    "/" + subject.path() + "/start-sensitivity", "Work out the sensitivity", List.of())
                            : Text.absent("Nobody has asked for it yet. A submitter or an admin can."));
        }
        return new Section("sensitivity", "What the answer rests on", blocks);
    }
}
