package org.scute.launcher.client;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.scute.events.SafeHarvest;
import org.scute.numerics.Estimate;
import org.scute.numerics.Rounding;

/** A forecast's advice in words and columns. What a forecast lacks is empty text. */
final class DecisionText {
    private DecisionText() {}

    record HarvestRow(
            double rate,
            @Nullable Double fishPerYear,
            @Nullable Double femalesPerYear,
            @Nullable Double malesPerYear,
            double probabilityOfDecline,
            Estimate adultsIn20Years,
            double spawningPotentialRatio) {}

    record Listing(
            int horizonYears,
            List<Criterion> criteria,
            String caution,
            @Nullable String mayMeet) {}

    record Criterion(
            String code,
            double threshold,
            double probability,
            @Nullable String level,
            @Nullable Integer years,
            @Nullable Double metAt) {}

    record Required(
            boolean reachable,
            int byYear,
            @Nullable String rate,
            @Nullable Double change,
            @Nullable Long fishPerYear) {
        String sentence() {
            String goal = "a 95% chance of being at the target in " + byYear;
            if (!reachable) {
                return "No such change gives " + goal + ".";
            }
            return fishPerYear != null
                    ? "For %s, stock %s fish a year.".formatted(goal, Figures.count((double) fishPerYear))
                    : String.format(
                            Locale.ROOT,
                            "For %s, raise %s by %.1f%%.",
                            goal,
                            rate,
                            Math.ceil(1000 * requireNonNullElse(change, 0.0)) / 10);
        }
    }

    static String sentence(SafeHarvest safe) {
        String test = "That test asks only for no decline, whatever the target.";
        return safe.rate() == 0
                ? "Safe harvest: none. " + test + " " + safe.reason()
                : "Safe harvest: %s of the adults%s a year. %s"
                        .formatted(
                                Rounding.percentAtMost(safe.rate()),
                                safe.fishPerYear() == null ? "" : " (" + atMost(safe.fishPerYear()) + " fish)",
                                test);
    }

    static String harvests(@Nullable List<HarvestRow> rows) {
        if (rows == null) {
            return "";
        }
        TextTable table = new TextTable(
                "Harvest", "Fish a year", "Females, males", "Chance of decline", "Adults in 20 years", "Eggs left");
        rows.forEach(row -> table.row(
                Rounding.percentAtMost(row.rate()),
                atMost(row.fishPerYear()),
                row.femalesPerYear() == null ? "" : atMost(row.femalesPerYear()) + ", " + atMost(row.malesPerYear()),
                Rounding.chance(row.probabilityOfDecline()),
                Figures.fish(row.adultsIn20Years()),
                Figures.percent(row.spawningPotentialRatio())));
        return table
                + "\nEach row takes the same fish every year, and its chance is that of the worst of 20 years.\nThis table counts on no immigrants, no stocked fish that the surveys have yet to meet, no unseen fish and no rise in recruits.";
    }

    static String listing(@Nullable Listing listing) {
        if (listing == null) {
            return "";
        }
        TextTable table = new TextTable("Criterion", "Level", "What it asks", "Chance");
        for (Criterion each : listing.criteria()) {
            String asks = switch (each.code()) {
                case "A3" ->
                    "a fall of " + Figures.percent(each.threshold()) + " in " + listing.horizonYears() + " years";
                case "D" -> "under " + Figures.count(each.threshold()) + " adults now";
                case "E" ->
                    "a chance of %s of a fall to %s adults within %d years"
                            .formatted(
                                    Figures.percent(requireNonNullElse(each.metAt(), 0.1)),
                                    Figures.count(each.threshold()),
                                    requireNonNullElse(each.years(), 100));
                default -> Double.toString(each.threshold());
            };
            table.row(
                    each.code(),
                    requireNonNullElse(each.level(), "")
                            .replace("critically-endangered", "the IUCN's critically endangered"),
                    asks,
                    Rounding.chance(each.probability()));
        }
        return table
                + (listing.mayMeet() == null
                        ? "\nIt is likely to meet neither of COSEWIC's levels. "
                        : "\nIt may meet COSEWIC's level of " + listing.mayMeet() + ". ")
                + listing.caution();
    }

    private static String atMost(@Nullable Double fish) {
        return fish == null ? "" : fish > 0 && fish < 1 ? "under 1" : Figures.count(Math.floor(fish));
    }
}
