package org.scute.gateway.web.view;

import java.util.List;
import java.util.stream.Stream;

/** A population's settings as the forms label them. A field is named by its path in the API's JSON. */
public final class SettingFields {
    public static final String SHARES = "harvestRule.shares";

    public static final List<Field> PLACE = List.of(
            Field.text("name", "Name", ""),
            Field.choice(
                    "designatableUnit",
                    "Designatable unit",
                    "None: give a place",
                    "1",
                    "2",
                    "3",
                    "4",
                    "5",
                    "6",
                    "7",
                    "8A",
                    "8B",
                    "8C"),
            Field.number("latitude", "Latitude (°N)", "Without a unit"),
            Field.number("longitude", "Longitude (°)", "West is negative"),
            Field.choice("status", "Status", "The unit’s", "endangered", "threatened", "special-concern"));
    public static final List<Field> OF_THE_RIVER = List.of(
            Field.heading("Surveys", "Leave a field blank for its default."),
            Field.text("species", "Species", ""),
            Field.text("licence", "Licence of Darwin Core exports", "CC0-1.0, CC-BY-4.0 or CC-BY-NC-4.0"),
            Field.number("adultLengthMm", "Adult from (mm)", ""),
            Field.number(
                    "seasonStartMonth",
                    "Month in which a season starts",
                    "From 1 to 12; blank for the longest gap in the netting"),
            Field.number(
                    "surveyedShare",
                    "Share of adults that use the surveyed waters",
                    "Above 0, up to 1. Blank counts only those that do"),
            Field.select(
                    "spawningRun",
                    "The nets catch only fish that come to spawn",
                    "Left to the fit, it goes by how often fish are present",
                    List.of(
                            new Field.Option("", "Let the fit decide"),
                            new Field.Option("true", "Yes: a spawning run"),
                            new Field.Option("false", "No"))),
            Field.number(
                    "ageExponent",
                    "Correction of ages read from fin rays",
                    "Each is raised to this power; 1.054796 suits lake sturgeon"),
            Field.number(
                    "totalPerForkLength",
                    "Total length over fork length",
                    "Such as 1.1. Blank goes by the fish that have both"),
            Field.number("firstVulnerableAge", "First age fully caught (years)", ""),
            Field.number("maxHpe", "Greatest telemetry error (HPE)", ""),
            Field.heading(
                    "Anglers’ tag returns",
                    "They say how many fish are taken only if a reward or a rate is given here."),
            Field.number("fullReward", "Full reward", "The least at which nine tags in ten or more are reported"),
            Field.number(
                    "reportingRate.lower",
                    "Least share of tags reported",
                    "From 0 to 1, of those with the least reward"),
            Field.number("reportingRate.upper", "Greatest share of tags reported", "From 0 to 1; give both or neither"),
            Field.heading("Forecast", ""),
            Field.choice("model", "Model", "Default", "fitted", "stage", "age", "nursery"),
            Field.number("startYear", "Start year", ""),
            Field.choice("targetRule", "Target from", "Default", "location", "unit", "viability"),
            Field.number("target", "Target (adults)", "Needed for any species but the lake sturgeon"),
            Field.number("extinctionAdults", "Quasi-extinction (adults)", ""),
            Field.number("adultCapacity", "Adult capacity (fish)", "The most that the habitat can hold"),
            Field.number("juvenileCapacity", "Juvenile capacity (fish)", ""),
            Field.number("catastrophe.annualProbability", "Chance of a catastrophe a year", "From 0 to 1")
                    .mentionedAs("annualProbability"),
            Field.number("catastrophe.severity", "Share that it kills", "From 0 to 1")
                    .mentionedAs("severity"),
            Field.heading("Overrides", "A value here is used in place of any estimate from the files."),
            Field.number("adults", "Adults (fish)", ""),
            Field.number("adultSurvival", "Adult survival", "From 0 to 1"),
            Field.number("juvenileSurvival", "Juvenile survival", "From 0 to 1"),
            Field.number("lambda", "Growth rate a year", "1 is steady; 1.02 is 2% more"),
            Field.number("asymptoticLengthMm", "L∞ (mm)", ""),
            Field.number("k", "k (a year)", ""),
            Field.number("t0", "t₀ (years)", ""),
            Field.number("weightIntercept", "Weight intercept", "log₁₀ kg on log₁₀ mm"),
            Field.number("weightSlope", "Weight slope", ""),
            Field.number("maturityAge", "Age at maturity (years)", ""),
            Field.number("maximumAge", "Maximum age (years)", ""),
            Field.number("eggsPerKg", "Eggs per kg", ""),
            Field.number("femaleFraction", "Share of females", "From 0 to 1"),
            Field.number("spawningPeriodicity", "Years between spawnings", ""));

    public static final List<Field> HARVEST_RULE = List.of(
            Field.heading(
                    "Harvest rule", "With a rate, the agency’s own rule sets the quota in place of Scute’s rule."),
            Field.number("harvestRule.rate", "Share taken a year", "From 0 to 1; 0.05 is 5%"),
            Field.choice("harvestRule.of", "Of", "Default: the estimate", "estimate", "low", "five-year-mean"),
            Field.number("harvestRule.closedBelow", "Closed below (adults)", ""),
            Field.number(
                    "harvestRule.fullAbove", "Full rate above (adults)", "The rate rises in a line between the two"),
            Field.number(
                            "harvestRule.legalSize.minimumLengthMm",
                            "Shortest legal (mm)",
                            "The rate is then of the legal fish")
                    .mentionedAs("harvestRule\\.legalSize"),
            Field.number("harvestRule.legalSize.maximumLengthMm", "Longest legal (mm)", ""),
            Field.text(SHARES, "Each party’s share", "Such as state: 0.8, tribes: 0.2"));

    public static final List<Field> ALL =
            Stream.of(PLACE, OF_THE_RIVER, HARVEST_RULE).flatMap(List::stream).toList();

    private SettingFields() {}
}
