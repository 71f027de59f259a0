package org.scute.gateway.web.forecast;

import org.jspecify.annotations.Nullable;
import org.scute.events.SafeHarvest;
import org.scute.events.TrendSource;
import org.scute.gateway.web.view.Stats;
import org.scute.gateway.web.view.Words;

/** A forecast's findings, in words that a manager can quote. */
final class Findings {
    private Findings() {}

    static String paragraph(Forecast forecast) {
        return String.join(
                " ", adults(forecast), trend(forecast) + disagreement(forecast), recovery(forecast), harm(forecast));
    }

    static Stats stats(Forecast forecast) {
        Forecast.Input adults = forecast.input("adults");
        String limits = Words.limits(forecast.lambda(), Words::growth);
        String adultLimits = Words.limits(adults.value(), Words::count);
        return Stats.of(
                new Stats.Stat(
                        (adults.isAssumed() ? "Assumed adults in " : "Adults in ") + forecast.startYear(),
                        Words.count(adults.estimate()),
                        adults.isAssumed()
                                ? "assumed, not a count"
                                : adultLimits.isEmpty()
                                        ? InputWords.source(adults.source())
                                        : "95% limits " + adultLimits),
                new Stats.Stat("Recovery target", Words.count(forecast.target()), "adults of both sexes"),
                new Stats.Stat(
                        "Trend a year, λ\u00a0" + Words.fixed(forecast.lambda().estimate(), 3),
                        Words.growth(forecast.lambda().estimate()),
                        limits.isEmpty() ? "without stocking" : "95% limits " + limits),
                new Stats.Stat(
                        "Recovery",
                        forecast.recovery(forecast.recoveryYear()),
                        "at target with a 95% chance" + (adults.isAssumed() ? ", from assumed adults" : "")));
    }

    private static String adults(Forecast forecast) {
        Forecast.Input adults = forecast.input("adults");
        String number = Words.withLimits(adults.value(), Words::count);
        String target = "the recovery target of " + Words.count(forecast.target());
        if (adults.isAssumed()) {
            return "%s has no usable estimate of adults, so this forecast assumes %s in %d: a tenth of %s."
                    .formatted(forecast.name(), number, forecast.startYear(), target);
        }
        String basis = switch (adults.source()) {
            case "setting" -> "as set by an admin";
            case "mixture" -> "from its share of the fish in mixed waters, which is a lower bound";
            default -> "estimated by " + adults.source();
        };
        return "In %d, the adults of %s numbered %s, %s. That is %s of %s."
                .formatted(
                        forecast.startYear(),
                        forecast.name(),
                        number,
                        basis,
                        Words.ofTarget(adults.estimate() / forecast.target()),
                        target);
    }

    private static String trend(Forecast forecast) {
        double lambda = forecast.lambda().estimate();
        String limits = Words.limits(forecast.lambda(), Words::growth);
        String change = Math.abs(lambda - 1) < 0.0005
                ? "hold steady"
                : (lambda > 1 ? "grow" : "decline") + " by " + Words.percent(Math.abs(lambda - 1)) + " a year";
        return "Without stocking, the population is projected to " + change
                + (limits.isEmpty() ? "" : " (95% limits " + limits + ")")
                + trendSource(forecast.trendSource());
    }

    private static String trendSource(@Nullable TrendSource source) {
        if (source == null) {
            return ", if the assumed recruitment holds.";
        }
        return switch (source) {
            case FITTED -> ", a rate that is fitted to its captures.";
            case SETTING -> ", a rate that was set by an admin.";
            case ASSUMED -> ". That trend is assumed from its conservation status, and is not measured.";
        };
    }

    private static String disagreement(Forecast forecast) {
        return forecast.observed().trends().stream()
                .filter(trend -> !trend.agrees())
                .findFirst()
                .map(trend -> " The observed trend in " + trend.of() + ", "
                        + Words.growth(trend.lambda().estimate()) + " a year, disagrees, so treat this with caution.")
                .orElse("");
    }

    private static String recovery(Forecast forecast) {
        String start = forecast.model().equals("age") ? "Counting any stocked fish, it" : "It";
        Integer year = forecast.recoveryYear();
        if (year == null) {
            return "%s does not reach a 95%% chance of being at the target within %d years: the chance in %d is %s."
                    .formatted(
                            start,
                            forecast.horizonYears(),
                            forecast.last().year(),
                            Words.chance(forecast.last().probabilityAtTarget()));
        }
        String later = forecast.last().probabilityAtTarget() < 0.95
                ? ", but by " + forecast.last().year() + " the chance is "
                        + Words.chance(forecast.last().probabilityAtTarget()) + "."
                : ".";
        return year <= forecast.startYear()
                ? "It is at the target already, with a chance of at least 95%" + later
                : start + " has a 95% chance of being at the target in " + year + later;
    }

    static String harm(Forecast forecast) {
        SafeHarvest harvest = forecast.safeHarvest();
        if (harvest != null && harvest.rate() == 0) {
            return "No harvest is advised. " + harvest.reason();
        }
        Forecast.SharedHarm harm = forecast.recoveryPotential().adultHarm();
        if (harm == null) {
            return "No added harm is allowable.";
        }
        return "As a precautionary limit, added harm should cut adult survival by no more than "
                + Words.atMost(100 * harm.harm()) + "%"
                + (harm.fishPerYear() == null || forecast.adultsAssumed()
                        ? ""
                        : ", or " + Words.atMost(harm.fishPerYear()) + " adults a year")
                + ", with no other stage harmed. Any harm delays recovery.";
    }
}
