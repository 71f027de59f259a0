package org.scute.gateway.web.forecast;

import org.scute.events.SafeHarvest;
import org.scute.gateway.web.view.QuotaWords;
import org.scute.gateway.web.view.Words;
import org.scute.numerics.Rounding;

/** A forecast's findings, in words that a manager can quote. */
final class Findings {
    static final String NO_TARGET = "This species needs a target of its own, which an admin gives in Settings.";

    private Findings() {}

    static String paragraph(Forecast forecast) {
        if (!forecast.hasDirection()) {
            return String.join(
                    " ",
                    "No direction can be given for " + forecast.name() + ".",
                    String.join(" ", forecast.obstacles()),
                    adults(forecast)
                            + (forecast.failedACheck() ? " The fit failed a check, so that may be far off." : ""),
                    (forecast.quota() != null && forecast.quota().rate() > 0) || forecast.safeHarvest() == null
                            ? harvest(forecast)
                            : "No harvest is advised.");
        }
        return String.join(
                " ", adults(forecast), trend(forecast) + disagreement(forecast), recovery(forecast), harvest(forecast));
    }

    /** Where the number of adults comes from. */
    static String basis(Forecast forecast) {
        String source = forecast.input("adults").source();
        return switch (source) {
            case "setting" -> "as set by an admin";
            case "mixture" -> "from its share of the fish in mixed waters, which is a lower bound";
            default -> "estimated by " + source;
        };
    }

    private static String adults(Forecast forecast) {
        Forecast.Input adults = forecast.input("adults");
        String number = Words.fishWithLimits(adults.value());
        String target = "the recovery target of " + Words.count(forecast.target());
        if (adults.isAssumed() && !forecast.hasTarget()) {
            return forecast.name() + " has no usable estimate of adults.";
        }
        if (adults.isAssumed()) {
            return "%s has no usable estimate of adults, so this forecast assumes %s in %d: a tenth of %s."
                    .formatted(forecast.name(), number, forecast.startYear(), target);
        }
        return "In %d, the adults of %s%s numbered %s, %s.%s"
                .formatted(
                        forecast.startYear(),
                        forecast.name(),
                        forecast.countsSurveyedWatersOnly() ? " that use the surveyed waters" : "",
                        number,
                        basis(forecast),
                        forecast.hasTarget()
                                ? " That is %s of %s."
                                        .formatted(Words.ofTarget(adults.estimate() / forecast.target()), target)
                                : "");
    }

    private static String trend(Forecast forecast) {
        double lambda = forecast.lambda().estimate();
        String limits = Words.limits(forecast.lambda(), Words::growth);
        String change = Math.abs(lambda - 1) < 0.0005
                ? "hold steady"
                : (lambda > 1 ? "grow" : "decline") + " by " + Words.percent(Math.abs(lambda - 1)) + " a year";
        Double decline = forecast.probabilityOfDecline();
        return (forecast.model().equals("fitted")
                        ? "Over 20 years, the adults are"
                        : "Without stocking, the population is")
                + " projected to " + change
                + (limits.isEmpty() ? "" : " (95% limits " + limits + ")")
                + ", a rate that is fitted to its surveys."
                + (decline != null ? " The chance of fewer adults in 20 years is " + Words.chance(decline) + "." : "");
    }

    private static String disagreement(Forecast forecast) {
        return forecast.observed().trends().stream()
                .filter(trend -> !trend.agrees() && !trend.of().equals("abundance"))
                .findFirst()
                .map(trend -> " The observed trend in " + trend.of() + ", "
                        + Words.growth(trend.lambda().estimate()) + " a year, disagrees, so treat this with caution.")
                .orElse("");
    }

    static String recovery(Forecast forecast) {
        if (!forecast.hasTarget()) {
            return NO_TARGET;
        }
        String start = forecast.model().equals("age") ? "Counting any stocked fish, the population" : "The population";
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
                ? "The population is at the target already, with a chance of at least 95%" + later
                : start + " has a 95% chance of being at the target in " + year + later;
    }

    /** The quota; or, for a version from a release that gave none, the advice of its day. */
    static String harvest(Forecast forecast) {
        if (forecast.quota() != null) {
            return QuotaWords.sentences(forecast.quota());
        }
        SafeHarvest safe = forecast.safeHarvest();
        if (safe == null) {
            return harm(forecast);
        }
        return safe.rate() == 0
                ? "No harvest is advised. " + safe.reason()
                : "A harvest of %s of the adults%s a year, reported deaths included, leaves a 90%% chance of no fewer adults in 20 years."
                        .formatted(
                                Rounding.percentAtMost(safe.rate()),
                                safe.fishPerYear() == null ? "" : " (" + Words.adultsAtMost(safe.fishPerYear()) + ")");
    }

    /** The published method's limit, which was the only advice of a version that has no safe harvest. */
    private static String harm(Forecast forecast) {
        Forecast.SharedHarm harm = forecast.recoveryPotential().adultHarm();
        if (harm == null) {
            return "No added harm is allowable.";
        }
        return "As a precautionary limit, added harm should cut adult survival by no more than "
                + Words.atMost(100 * harm.harm()) + "%"
                + (harm.fishPerYear() == null || forecast.adultsAssumed()
                        ? ""
                        : ", or " + Words.adultsAtMost(harm.fishPerYear()) + " a year")
                + ", with no other stage harmed. Any harm delays recovery.";
    }
}
