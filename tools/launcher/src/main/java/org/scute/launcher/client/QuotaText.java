package org.scute.launcher.client;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.events.Quota;
import org.scute.events.Readings.Stress;
import org.scute.events.Readings.Trial;
import org.scute.numerics.Finding;
import org.scute.numerics.Rounding;

/** Quotas and trials of rules, in words and columns. A result knows no clock, so this is where a quota is seen to have run out. */
public final class QuotaText {
    private QuotaText() {}

    record Harvest(
            int fromYear,
            @Nullable Double fishPerYear,
            @Nullable Boolean aboveQuota,
            @Nullable Double precautionaryProbabilityOfDecline) {
        String sentence(boolean noQuota) {
            return "This harvest begins in %d%s%s.%s"
                    .formatted(
                            fromYear,
                            fishPerYear == null
                                    ? ""
                                    : ", at " + Figures.count(Math.floor(fishPerYear + 1e-9)) + " fish a year",
                            (noQuota || aboveQuota == null)
                                    ? ""
                                    : aboveQuota ? ", and is above the quota" : ", and is within the quota",
                            precautionaryProbabilityOfDecline == null
                                    ? ""
                                    : " On the terms of the harvest table, its chance of decline is "
                                            + Rounding.chance(precautionaryProbabilityOfDecline) + ".");
        }
    }

    record Area(
            @Nullable Double fishPerYear,
            @Nullable String limitedBy,
            @Nullable Integer lastYear,
            List<Source> sources,
            List<Finding> findings) {}

    record Source(
            String population,
            double share,
            @Nullable Double quota,
            double takenAtHome,
            @Nullable Double allows) {}

    static boolean hasRunOut(Quota quota) {
        return quota.expiredIn(thisYear());
    }

    /** For a column. */
    static String brief(Quota quota) {
        return quota.rate() == 0 ? "none" : hasRunOut(quota) ? "ran out in " + quota.lastYear() : amount(quota);
    }

    static String lines(Quota quota) {
        if (quota.rate() == 0) {
            return "Quota: none. " + quota.reason();
        }
        String given = "%s for %d to %d".formatted(amount(quota), quota.firstYear(), quota.lastYear());
        if (hasRunOut(quota)) {
            return "Quota: ran out in %d. It was %s. A newer survey would renew it.".formatted(quota.lastYear(), given);
        }
        List<String> lines = new ArrayList<>(
                List.of("Quota: " + given + ", every death by human hands included. " + quota.reason()));
        if (quota.femalesPerYear() != null && quota.malesPerYear() != null) {
            lines.add("  Females: %s. Males: %s."
                    .formatted(Figures.count(quota.femalesPerYear()), Figures.count(quota.malesPerYear())));
        }
        quota.shares()
                .forEach(party -> lines.add("  %s: %s."
                        .formatted(
                                party.name(),
                                party.fishPerYear() == null
                                        ? Rounding.percentAtMost(party.share()) + " of it"
                                        : Figures.count(party.fishPerYear()))));
        return String.join("\n", lines);
    }

    private static String amount(Quota quota) {
        return (quota.fishPerYear() == null
                        ? Rounding.percentAtMost(quota.rate())
                        : Figures.count(quota.fishPerYear()) + " fish")
                + " a year";
    }

    public static String ruleTrial(JsonNode json) {
        Trial trial = Api.JSON.convertValue(json, Trial.class);
        List<Stress> stresses = trial.rules().get(0).stresses();
        TextTable table = new TextTable(Stream.concat(
                        Stream.of(
                                "Rule",
                                "Catch a year",
                                "Adults in " + (trial.firstYear() + trial.years()),
                                "At target",
                                "Years harmed"),
                        stresses.stream().map(stress -> "with " + stress.code()))
                .toArray(String[]::new));
        trial.rules()
                .forEach(rule -> table.row(Stream.concat(
                                Stream.of(
                                        rule.name(),
                                        Figures.fish(rule.meanCatch()),
                                        Figures.fish(rule.adultsAtEnd()),
                                        Rounding.chance(rule.probabilityAtTarget()),
                                        Figures.tenths(rule.yearsHarmed())),
                                rule.stresses().stream().map(stress -> Figures.tenths(stress.yearsHarmed())))
                        .toArray()));
        return TextTable.plain(table
                + "\nA year is harmed where the adults are under 40% of the unfished ones, or under both 80% of them and the target.\n"
                + stresses.stream()
                        .map(stress -> stress.code() + ": " + stress.description())
                        .collect(Collectors.joining("\n")));
    }

    public static String area(JsonNode json) {
        Area area = Api.JSON.convertValue(json, Area.class);
        String warnings = area.findings.stream()
                .map(finding -> "\nWarning: " + finding.message())
                .collect(Collectors.joining());
        if (area.fishPerYear == null || area.lastYear == null) {
            return TextTable.plain("Quota: unknown, since none of the sources has one that rests on a fit." + warnings);
        }
        if (area.fishPerYear > 0 && thisYear() > area.lastYear) {
            return TextTable.plain("Quota: ran out in %d. Newer surveys of the sources would renew it.%s"
                    .formatted(area.lastYear, warnings));
        }
        TextTable table = new TextTable("Source", "Share", "Its quota", "Taken at home", "Catch that it allows");
        area.sources.forEach(source -> table.row(
                source.population,
                Figures.tenths(source.share),
                source.quota == null ? "" : Figures.count(source.quota),
                source.quota == null ? "" : Figures.count(source.takenAtHome),
                source.allows == null ? "no limit" : Figures.count(source.allows)));
        return TextTable.plain("Quota: %s, set by %s.\n\n"
                        .formatted(
                                area.fishPerYear == 0
                                        ? "none"
                                        : Figures.count(area.fishPerYear) + " fish a year until " + area.lastYear,
                                area.limitedBy)
                + table
                + warnings);
    }

    private static int thisYear() {
        return Year.now(ZoneOffset.UTC).getValue();
    }
}
