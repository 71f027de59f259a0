package org.scute.gateway.web.forecast;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scute.events.SafeHarvest;
import org.scute.gateway.web.view.Block;
import org.scute.gateway.web.view.Cell;
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.Table;
import org.scute.gateway.web.view.Text;
import org.scute.gateway.web.view.Words;
import org.scute.numerics.Rounding;

/** What each harvest would do, and the chances under each listing criterion. */
final class Decisions {
    private Decisions() {}

    static Section harvest(Forecast forecast) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(Text.quotable(Findings.harvest(forecast)));
        if (forecast.harvestTable() != null) {
            blocks.add(rates(forecast.harvestTable()));
        }
        blocks.add(Table.of(
                        "Known deaths",
                        List.of("Year", "Reported", "Share from mixed waters", "Total", "Allowable adults"),
                        forecast.observed().deaths(),
                        year -> Table.row(
                                year.year(),
                                Words.count(year.reported()),
                                Words.count(year.allocated()),
                                Words.count(year.total()),
                                year.allowable() == null ? "Unknown" : Words.fishAtMost(year.allowable())))
                .explained("In fish a year.")
                .foldPast(6));
        return new Section("harvest", "Harvest", blocks);
    }

    static Section listing(Forecast forecast) {
        Forecast.Listing listing = forecast.listing();
        if (forecast.failedACheck()) {
            return Section.of("listing", "Listing criteria", withheld("The chances"));
        }
        if (listing == null) {
            return Section.of("listing", "Listing criteria", Text.absent(needsFit(forecast, "The chances")));
        }
        return Section.of(
                "listing",
                "Listing criteria",
                Table.of(
                                "The chance of meeting each of COSEWIC’s criteria",
                                List.of("Criterion", "What it asks", "Chance"),
                                listing.criteria(),
                                each -> Table.row(each.code(), asks(each, listing), chance(each.probability())))
                        .explained("A generation, the mean age of parents, is %s years here."
                                .formatted(Words.count(listing.generationYears()))),
                Text.plain(listing.caution()));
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
                                "Share of adults a year",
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
                        "Reported deaths are part of each harvest. The table counts on no immigrants, no stocked fish that the surveys have yet to meet, no unseen fish and no rise in recruits, so it is more cautious than the forecast. Eggs left are those that a young fish will lay in its life, as a share of those with no harvest. Small figures are 95% limits.");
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

    private static String asks(Forecast.Criterion criterion, Forecast.Listing listing) {
        return switch (criterion.code()) {
            case "A3" ->
                "Adults fall by %s or more in the next %d years"
                        .formatted(Words.wholePercent(criterion.threshold()), listing.horizonYears());
            case "D" -> "There are now under " + Words.count(criterion.threshold()) + " adults";
            case "E" -> "Adults fall to " + Words.count(criterion.threshold()) + " within 100 years";
            default -> Words.number(criterion.threshold());
        };
    }
}
