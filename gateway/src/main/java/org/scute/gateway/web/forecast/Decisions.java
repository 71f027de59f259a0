package org.scute.gateway.web.forecast;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scute.events.Quota;
import org.scute.events.SafeHarvest;
import org.scute.gateway.web.Services;
import org.scute.gateway.web.view.Block;
import org.scute.gateway.web.view.Cell;
import org.scute.gateway.web.view.Link;
import org.scute.gateway.web.view.Links;
import org.scute.gateway.web.view.QuotaWords;
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.Table;
import org.scute.gateway.web.view.Text;
import org.scute.gateway.web.view.Words;
import org.scute.numerics.Rounding;

/** The quota and its parts, what each harvest would do, and the deaths that are known. */
final class Decisions {
    private Decisions() {}

    /** @param onPage false in a report, which has no links */
    static Section harvest(Forecast forecast, boolean onPage) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(Text.quotable(Findings.harvest(forecast)));
        Quota quota = forecast.quota();
        if (quota != null && quota.rate() > 0 && !quota.expiredIn(QuotaWords.thisYear())) {
            blocks.add(parts(quota));
        }
        if (forecast.harvestTable() != null) {
            if (onPage && forecast.hasTarget()) {
                blocks.add(Links.of(Link.to(
                        "Try other rules on this river",
                        Services.path("/populations/%s/rule-trial", forecast.population()))));
            }
            blocks.add(rates(forecast.harvestTable()));
            if (quota != null && forecast.safeHarvest() != null) {
                blocks.add(Text.plain(noDecline(forecast.safeHarvest())));
            }
        }
        blocks.add(Table.of(
                        "Known deaths",
                        List.of(
                                "Year",
                                "Reported",
                                "Share from mixed waters",
                                "Total",
                                (forecast.isFitted() && quota != null) ? "The latest quota" : "Allowable adults"),
                        forecast.observed().deaths(),
                        year -> Table.row(
                                year.year(),
                                Words.count(year.reported()),
                                Words.count(year.allocated()),
                                Words.count(year.total()),
                                (forecast.isFitted() && quota != null && quota.expiredIn(QuotaWords.thisYear()))
                                        ? "Ran out"
                                        : year.allowable() == null ? "Unknown" : Words.fishAtMost(year.allowable())))
                .explained("In fish a year, from harvest files and from fish recorded as dead.")
                .foldPast(6));
        return new Section("harvest", "Harvest", blocks);
    }

    private static Table parts(Quota quota) {
        List<List<Cell>> rows = new ArrayList<>();
        quota.shares()
                .forEach(party -> rows.add(Table.row(
                        Cell.of(party.name()).noted(Rounding.percentAtMost(party.share())),
                        atMost(party.fishPerYear()))));
        if (quota.femalesPerYear() != null) {
            rows.add(Table.row("Females", atMost(quota.femalesPerYear())));
            rows.add(Table.row("Males", atMost(quota.malesPerYear())));
        }
        return Table.of("The quota’s parts", List.of("For", "Fish a year"), rows);
    }

    private static String noDecline(SafeHarvest safe) {
        return "The safe harvest is another test, which asks only for a 90% chance of no decline, whatever the target. So the quota may be above it in a large river, and below it in one that is recovering. "
                + (safe.rate() == 0
                        ? "No harvest passes it here. " + safe.reason()
                        : "The most that passes it here is %s of the adults%s a year."
                                .formatted(
                                        Rounding.percentAtMost(safe.rate()),
                                        safe.fishPerYear() == null
                                                ? ""
                                                : " (" + Words.adultsAtMost(safe.fishPerYear()) + ")"));
    }

    /** Stands in for whatever rests on the trend of a fit that failed. */
    static Text withheld(String subject) {
        return Text.absent(subject + " can be given only once the fit passes its checks.");
    }

    /** Why a decision is absent, and the data that would do. */
    static String needsFit(Forecast forecast, String subject) {
        SafeHarvest safe = forecast.safeHarvest();
        return subject + " can only come from a fitted forecast. "
                + (forecast.isFitted()
                        ? "Remove the model from the settings."
                        : safe == null || safe.reason() == null
                                ? "This version was made before Scute fitted any."
                                : safe.reason());
    }

    private static Table rates(List<Forecast.HarvestRow> rows) {
        return Table.of(
                        "What each harvest would do",
                        List.of(
                                "Share of today’s adults",
                                "Fish a year",
                                "Chance of decline",
                                "Adults in 20 years",
                                "Eggs left"),
                        rows,
                        row -> Table.row(
                                Rounding.percentAtMost(row.rate()),
                                Cell.of(atMost(row.fishPerYear())).noted(bySex(row)),
                                chance(row.probabilityOfDecline()),
                                Cell.fish(row.adultsIn20Years()),
                                Words.wholePercent(row.spawningPotentialRatio())))
                .explained(
                        "Each row takes the same fish every year, reported deaths included. Its chance of decline is that of fewer adults than at the start, in the worst of 20 years. The table counts on no immigrants, no stocked fish that the surveys have yet to meet, no unseen fish and no rise in recruits, so it is more cautious than the forecast. Eggs left are those that a young fish will lay in its life, as a share of those with no harvest. Small figures are 95% limits.");
    }

    private static @Nullable String bySex(Forecast.HarvestRow row) {
        return row.femalesPerYear() == null || row.rate() == 0
                ? null
                : "females " + atMost(row.femalesPerYear()) + ", males " + atMost(row.malesPerYear());
    }

    private static String atMost(@Nullable Double fish) {
        return fish == null ? Words.NONE : Words.fishAtMost(fish);
    }

    static Cell chance(double probability) {
        return Cell.of(Words.chance(probability)).withBar(probability, probability, probability);
    }
}
