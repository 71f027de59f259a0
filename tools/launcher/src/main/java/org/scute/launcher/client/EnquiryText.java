package org.scute.launcher.client;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.scute.events.Readings.Comparison;
import org.scute.events.Readings.Potential;
import org.scute.events.Readings.TrackRecord;
import org.scute.numerics.Estimate;
import org.scute.numerics.Rounding;

/** A track record, survey plans and spawning potential, in words and columns. */
public final class EnquiryText {
    private EnquiryText() {}

    public static String trackRecord(JsonNode json) {
        TrackRecord found = Api.JSON.convertValue(json, TrackRecord.class);
        // Where indices alone give no number, today's adults are exactly 1.
        Function<Estimate, String> adults = found.adults().estimate() == 1 ? Figures::number : Figures::fish;
        TextTable peels =
                new TextTable("Surveys up to", "Its forecast for " + found.latestSeason(), "Holds today's estimate");
        found.peels()
                .forEach(peel -> peels.row(peel.lastSeason(), adults.apply(peel.adults()), peel.held() ? "yes" : "no"));
        List<String> parts = new ArrayList<>(List.of(
                "Today's estimate: " + adults.apply(found.adults()) + ".",
                found.peels().isEmpty()
                        ? "Too few seasons would be left to fit, were the last one dropped."
                        : peels.toString()));
        if (found.mohnsRho() != null) {
            parts.add("Bias of those fits' last seasons (Mohn's rho): " + Figures.change(1 + found.mohnsRho()) + ".");
        }
        if (found.skill() != null) {
            parts.add(String.format(
                    Locale.ROOT,
                    "Error in foretelling recaptures, against repeating the last season's: %.2f. Under 1 is skill.",
                    found.skill()));
        }
        if (!found.issued().isEmpty()) {
            TextTable issued = new TextTable("Version", "Year", "Forecast", "Today's estimate", "Held");
            found.issued()
                    .forEach(version -> version.years()
                            .forEach(year -> issued.row(
                                    version.version(),
                                    year.year(),
                                    Figures.fish(year.forecast()),
                                    Figures.fish(year.today()),
                                    year.held() ? "yes" : "no")));
            parts.add(issued.toString());
        }
        return String.join("\n\n", parts);
    }

    public static String surveyPlans(JsonNode json) {
        Comparison comparison = Api.JSON.convertValue(json, Comparison.class);
        TextTable table =
                new TextTable("Plan", "By", "Error of the adults", "Error of the trend", "Chance of seeing a decline");
        Stream.concat(Stream.of(comparison.today()), comparison.plans().stream())
                .forEach(each -> table.row(
                        each.name(),
                        each.year(),
                        Figures.tenths(each.adultsCv()),
                        Figures.tenths(each.lambdaSe()) + " a year",
                        Rounding.chance(each.chanceOfDetectingDecline())));
        return lines(
                table,
                "These are standard errors. The decline is one in which recruits have fallen by 5% a year throughout.",
                comparison.warnings());
    }

    public static String spawningPotential(JsonNode json) {
        Potential potential = Api.JSON.convertValue(json, Potential.class);
        TextTable table = new TextTable("Share of legal fish a year", "Eggs left", "Fish taken, of 1,000 aged one");
        potential
                .rates()
                .forEach(row -> table.row(
                        Rounding.percentAtMost(row.rate()),
                        Figures.percent(row.ratio()),
                        Figures.count(1000 * row.harvestPerRecruit())));
        Double half = potential.rateAtHalf();
        return lines(
                table,
                (half == null ? "No harvest" : "A harvest of " + Figures.tenths(half))
                        + " would halve the eggs. This cannot say that a harvest is safe.",
                potential.warnings());
    }

    private static String lines(TextTable table, String explanation, List<String> warnings) {
        return TextTable.plain(
                table + "\n" + explanation + (warnings.isEmpty() ? "" : "\n" + String.join("\n", warnings)));
    }
}
