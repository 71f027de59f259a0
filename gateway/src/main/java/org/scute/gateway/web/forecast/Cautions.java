package org.scute.gateway.web.forecast;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.scute.gateway.web.view.Notes;
import org.scute.gateway.web.view.Points;
import org.scute.gateway.web.view.Words;
import org.scute.kit.json.Json;
import org.scute.numerics.Finding;

/** A forecast's findings, worst first, each with what would mend it. */
final class Cautions {
    private static final int LEADING = 3;

    /** True of every river that the method is used on, or said by the four answers, so never among the leading ones. */
    private static final Set<String> GENERAL =
            Set.of("abundance-assumptions", "harm-is-not-advice", "strategy-too-fast", "trend-uncertain");

    /** Where there is no direction, these repeat what is to be mended first, or give a chance that rests on the trend. */
    private static final Set<String> OF_THE_TREND =
            Set.of("trend-assumed", "trend-set", "quasi-extinction-risk", "may-leave-target");

    private static final String TAGS = "Send captures of tagged fish from several seasons, and Scute fits the trend.";
    private static final String MORE_SEASONS = "More seasons of tagging would narrow it.";
    private static final String FEWER_DEATHS = "Try fewer deaths as a what-if.";
    private static final String HELP = "Try stocking, or better survival, as a what-if.";
    private static final String OLD_FISH = "Send the ages of more large fish.";

    /** For the codes whose message names no remedy of its own. */
    private static final Map<String, String> REMEDIES = Map.ofEntries(
            entry("trend-assumed", TAGS),
            entry("trend-set", "Remove the growth rate from the settings."),
            entry("trend-uncertain", MORE_SEASONS),
            entry("trend-held-at-maximum", TAGS),
            entry("observed-trend-disagrees", "Compare the two under Findings and fit."),
            entry("adults-old", "Send a newer survey."),
            entry("adults-unbounded", "More recaptures would bound it."),
            entry("adults-lower-bound", "Send a tagging survey of its own river."),
            entry("survival-imprecise", MORE_SEASONS),
            entry("survival-from-catch-curve", TAGS),
            entry("survival-fits-poorly", "Remove any model from the settings: the fitted one allows for these."),
            entry("survival-set", "Remove it from the settings to use the fitted one."),
            entry("catch-does-not-fall", TAGS),
            entry("old-fish-missing", OLD_FISH),
            entry("growth-imprecise", OLD_FISH),
            entry("growth-extrapolated", OLD_FISH),
            entry("weight-extrapolated", "Send the weights of more sizes of fish."),
            entry("untagged-fish-counted", "Tag every fish that is released."),
            entry("many-immigrants", "Send surveys of the neighbouring waters, or check for lost tags."),
            entry("deaths-above-safe", FEWER_DEATHS),
            entry("deaths-above-allowable", FEWER_DEATHS),
            entry("rule-above-default", "Compare the two rules from the Harvest tab."),
            entry("quasi-extinction-risk", HELP),
            entry("may-leave-target", HELP),
            entry("stocking-survival-above-one", "Check that year's stocking record, and the ages."),
            entry("size-curve-unclear", "A survey of more stocked year classes would settle it."),
            entry("stocking-survival-borrowed", "Send a survey of the stocked juveniles."));

    private Cautions() {}

    /** It heads every page of a forecast that has no direction, and is not drawn for one that has. */
    static Notes mendFirst(Forecast forecast) {
        return new Notes(
                "warnings mend",
                forecast.failedACheck() ? "Mend this first: the fit failed a check" : "Mend this first",
                forecast.obstacles());
    }

    static Points leading(Forecast forecast) {
        return points(
                forecast,
                "What to watch",
                findings(forecast).stream()
                        .filter(each -> each.severity() != Finding.Severity.NOTE && !GENERAL.contains(each.code()))
                        .filter(each -> forecast.hasTarget() || !each.code().equals("may-leave-target"))
                        .filter(each -> forecast.hasDirection()
                                || !(OF_THE_TREND.contains(each.code())
                                        || forecast.obstacles().contains(each.message())))
                        .limit(LEADING)
                        .toList());
    }

    static Points all(Forecast forecast) {
        return points(forecast, "Every finding, worst first", findings(forecast));
    }

    static boolean has(Forecast forecast, String code) {
        return !messages(forecast, code).isEmpty();
    }

    static List<String> messages(Forecast forecast, String code) {
        return findings(forecast).stream()
                .filter(each -> each.code().equals(code))
                .map(Finding::message)
                .toList();
    }

    /** A version from a release that had no findings holds only their sentences. */
    private static List<Finding> findings(Forecast forecast) {
        return forecast.findings() != null
                ? Finding.worstFirst(forecast.findings())
                : forecast.warnings().stream()
                        .map(warning -> Finding.caution("warning", warning))
                        .toList();
    }

    /** A what-if is not told to try a what-if. */
    private static Points points(Forecast forecast, String title, List<Finding> findings) {
        return new Points(
                title,
                findings.stream()
                        .map(each -> new Points.Point(
                                Words.label(Json.name(each.severity())),
                                Json.name(each.severity()),
                                each.message(),
                                (forecast.baseline() != null && FEWER_DEATHS.equals(REMEDIES.get(each.code())))
                                        ? null
                                        : REMEDIES.get(each.code()),
                                null))
                        .toList());
    }
}
