package org.scute.gateway.web.forecast;

import static java.util.Objects.requireNonNull;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.scute.events.Quota;
import org.scute.gateway.inner.Body;
import org.scute.gateway.web.Services;
import org.scute.gateway.web.Visit;
import org.scute.gateway.web.view.Block;
import org.scute.gateway.web.view.Cell;
import org.scute.gateway.web.view.Form;
import org.scute.gateway.web.view.Link;
import org.scute.gateway.web.view.QuotaWords;
import org.scute.gateway.web.view.Screen;
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.Table;
import org.scute.gateway.web.view.Text;
import org.scute.gateway.web.view.Typed;
import org.scute.gateway.web.view.Words;

@Path("/")
public class WhatIfPage {
    private static final int DECISION_YEARS = 20;

    private final Visit visit;

    WhatIfPage(Visit visit) {
        this.visit = visit;
    }

    @GET
    @Path("populations/{id}/what-if")
    public Response whatIf(@PathParam("id") String id, @Context UriInfo address) {
        Typed typed = Typed.of(address.getQueryParameters());
        String base = Services.path("/populations/%s", id);
        Forecast present = visit.services().get(base.substring(1) + "/forecast", Forecast.class);
        Link back = Link.to("Back to the population", base);
        if (present.failedACheck()) {
            return visit.show(Screen.of(
                            "What if: " + present.name(),
                            "",
                            Section.of(
                                    "outcome",
                                    "",
                                    Cautions.mendFirst(present),
                                    Decisions.withheld("The outcome of a scenario")))
                    .with(List.of(back)));
        }
        Form form = Form.get(base + "/what-if", "Run the forecast", Scenario.fields(present, typed))
                .filled(typed);
        BiFunction<Form, Section, Screen> screen = (shown, outcome) -> Screen.of(
                        "What if: " + present.name(),
                        "Nothing here is stored. To share a scenario, copy this page’s address.",
                        outcome,
                        Section.of("scenario", "Scenario", shown))
                .with(List.of(back, Link.to("Clear", base + "/what-if?")));
        Section unchanged = Section.of(
                "outcome",
                "Outcome",
                Cautions.mendFirst(present),
                AdultCharts.century(present),
                Text.absent("Fill in a scenario, and its forecast is drawn over this one."));
        if (!Scenario.isGiven(typed)) {
            return visit.show(screen.apply(form, unchanged));
        }
        return visit.submit(
                () -> visit.show(screen.apply(
                        form,
                        outcome(
                                present,
                                visit.services()
                                        .send("POST", "analyses/forecast", Body.json(Scenario.request(id, typed)))
                                        .read(Forecast.class)))),
                problem -> screen.apply(form.faulted(Scenario.inPercent(problem)), unchanged));
    }

    private static Section outcome(Forecast present, Forecast changed) {
        Forecast.Outlook baseline = requireNonNull(changed.baseline());
        boolean sameModel = present.model().equals(changed.model());
        String unchanged = sameModel ? "Present forecast" : "No change, " + changed.model() + " model";
        List<Block> blocks = new ArrayList<>(List.of(Cautions.mendFirst(changed)));
        if (changed.required() != null) {
            blocks.add(Text.quotable((changed.hasTarget() ? required(changed.required()) : Findings.NO_TARGET)
                    + (changed.adultsAssumed() ? " The adults at the start are assumed, not counted." : "")));
        }
        if (changed.harvest() != null && changed.quota() != null) {
            blocks.add(Text.quotable(harvest(changed.harvest(), changed.quota())));
        }
        if (!changed.hasDirection()) {
            blocks.add(Text.absent("The trend is not fitted to surveys, so this compares two illustrations."));
        }
        blocks.add(AdultCharts.of("The scenario over the present forecast", changed)
                .ribbon(unchanged, "first", AdultCharts.points(baseline.adults()))
                .ribbon("Scenario", "second", AdultCharts.points(changed.adults()))
                .level(AdultCharts.targetName(changed), AdultCharts.target(changed))
                .draw(AdultCharts.band(changed)
                        + (sameModel
                                ? ""
                                : " This scenario needs the " + changed.model()
                                        + " model, so both lines use it; the population’s own page uses the "
                                        + present.model() + " model.")));
        blocks.add(Table.of(
                        "Side by side" + (changed.adultsAssumed() ? ", from assumed adults" : ""),
                        List.of("", unchanged, "Scenario"),
                        sideBySide(sameModel ? present.probabilityOfDecline() : null, baseline, changed))
                .explained(
                        "Both have the same good and bad years. Recovery is the first year with a 95% chance of being at the target. The trend leaves out "
                                + (changed.model().equals("fitted") ? "" : "stocking, crowding and ")
                                + "catastrophes."));
        blocks.add(Cautions.all(changed));
        return new Section("outcome", "Outcome", blocks);
    }

    private static List<List<Cell>> sideBySide(@Nullable Double decline, Forecast.Outlook baseline, Forecast changed) {
        List<List<Cell>> rows = new ArrayList<>();
        if (changed.hasDirection() && decline != null && changed.probabilityOfDecline() != null) {
            rows.add(Table.row(
                    "Chance of fewer adults in 20 years, at the likeliest",
                    Words.chance(decline),
                    Words.chance(changed.probabilityOfDecline())));
        }
        rows.add(Table.row(
                ForecastSections.trendHeader(changed),
                Cell.of(baseline.lambda(), Words::growth),
                Cell.of(changed.lambda(), Words::growth)));
        rows.add(Table.row(
                "Recovery", changed.recovery(baseline.recoveryYear()), changed.recovery(changed.recoveryYear())));
        for (Forecast.Year year : baseline.adults()) {
            int ahead = year.year() - changed.startYear();
            if (ahead == DECISION_YEARS || ahead == changed.horizonYears()) {
                rows.add(Table.row(
                        "Adults in " + year.year(),
                        Cell.fish(year.value()),
                        Cell.fish(changed.adults().get(ahead).value())));
            }
        }
        Forecast.Year last = baseline.adults().get(baseline.adults().size() - 1);
        rows.add(Table.row(
                "Chance of being at target then",
                changed.atTarget(last.probabilityAtTarget()),
                changed.atTarget(changed.last().probabilityAtTarget())));
        rows.add(Table.row(
                "Chance of quasi-extinction by then",
                Words.chance(last.probabilityOfQuasiExtinction()),
                Words.chance(changed.last().probabilityOfQuasiExtinction())));
        return rows;
    }

    private static String harvest(Forecast.Harvest harvest, Quota quota) {
        List<String> sentences = new ArrayList<>();
        sentences.add("This harvest begins in %d%s."
                .formatted(
                        harvest.fromYear(),
                        harvest.fishPerYear() == null
                                ? ""
                                : ", at " + Words.fishAtMost(harvest.fishPerYear()) + " fish a year"));
        if (harvest.fromYear() < QuotaWords.thisYear()) {
            sentences.add("That year is past: give “Changes begin in” for a later one.");
        }
        if (quota.expiredIn(QuotaWords.thisYear())) {
            sentences.add("There is no quota to set it beside: the last ran out in %d.".formatted(quota.lastYear()));
        } else if (harvest.aboveQuota() != null) {
            sentences.add("It is %s the quota, which is %s."
                    .formatted(
                            harvest.aboveQuota() ? "above" : "within",
                            QuotaWords.answer(quota).toLowerCase(Locale.ROOT)));
        }
        if (harvest.precautionaryProbabilityOfDecline() != null) {
            sentences.add(
                    "On the precautionary terms of the Harvest tab, its chance of decline is %s. The figures below are the likeliest, which count on more."
                            .formatted(Words.chance(harvest.precautionaryProbabilityOfDecline())));
        }
        return String.join(" ", sentences);
    }

    private static String required(Forecast.Required required) {
        if (!required.reachable()) {
            return "No such change gives a 95%% chance of being at the target in %d. With the most that was tried, the chance is %s."
                    .formatted(required.byYear(), Words.chance(required.probabilityAtTarget()));
        }
        String change = required.fishPerYear() != null
                ? "stock " + Words.count((double) required.fishPerYear()) + " fish a year"
                : "raise " + Words.label(String.valueOf(required.rate())).toLowerCase(Locale.ROOT) + " by "
                        + Words.number(100 * requireNonNull(required.change())) + "%";
        return "For a 95% chance of being at the target in " + required.byYear() + ", " + change + ".";
    }
}
