package org.scute.gateway.adoption;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.scute.events.Quota;
import org.scute.numerics.Finding;
import org.scute.numerics.Rounding;

/**
 * Whether today's forecast has left an adopted one.
 *
 * @param reasons empty where it has not
 */
public record Departure(List<Finding> reasons, String comparedWith) {
    /** @param today null where the settings no longer allow a forecast */
    static Departure of(Outlook adopted, @Nullable Outlook today, String comparedWith, int thisYear) {
        Quota quota = requireNonNull(adopted.quota());
        List<Finding> reasons = new ArrayList<>();
        if (today == null) {
            reasons.add(Finding.serious("no-forecast", "Today’s settings allow no forecast to compare it with."));
        } else {
            outsideLimits(adopted, Math.max(adopted.startYear(), quota.lastYear()), today)
                    .ifPresent(reasons::add);
            Optional.ofNullable(today.quota())
                    .flatMap(now -> fallen(quota, now))
                    .ifPresent(reasons::add);
        }
        if (thisYear > quota.lastYear()) {
            reasons.add(Finding.serious("years-run-out", "The adopted years ran out in " + quota.lastYear() + "."));
        }
        return new Departure(reasons, comparedWith);
    }

    /** The adopted years go from the start of its forecast to the end of its quota. The first that is left is named. */
    private static Optional<Finding> outsideLimits(Outlook adopted, int lastYear, Outlook today) {
        return adopted.adults().stream()
                .filter(then -> then.year() <= lastYear)
                .flatMap(then -> today.in(then.year()).flatMap(now -> outside(then, now.estimate())).stream())
                .findFirst()
                .map(words -> Finding.serious(
                        "outside-limits",
                        words + (today.failedACheck() ? " Today’s fit failed a check, so that may be far off." : "")));
    }

    private static Optional<String> outside(Outlook.Adults then, double now) {
        Double lower = then.lower();
        Double upper = then.upper();
        if (lower != null && now < lower) {
            return Optional.of(left(then.year(), now, "below the adopted lower", lower));
        }
        return upper != null && now > upper
                ? Optional.of(left(then.year(), now, "above the adopted upper", upper))
                : Optional.empty();
    }

    private static String left(int year, double now, String side, double limit) {
        return String.format(
                Locale.ENGLISH, "The adults of %d are now put at %,.0f, %s limit of %,.0f.", year, now, side, limit);
    }

    /** In fish where both have a number of them, and else by the rate. */
    private static Optional<Finding> fallen(Quota adopted, Quota today) {
        Double fishThen = adopted.fishPerYear();
        Double fishNow = today.fishPerYear();
        if (fishThen != null && fishNow != null) {
            return fallen(fishThen, fishNow, String.format(Locale.ENGLISH, "%,.0f to %,.0f fish", fishThen, fishNow));
        }
        return fallen(
                adopted.rate(),
                today.rate(),
                Rounding.percentAtMost(adopted.rate()) + " to " + Rounding.percentAtMost(today.rate()));
    }

    private static Optional<Finding> fallen(double then, double now, String words) {
        return then > 0 && 3 * now <= 2 * then
                ? Optional.of(Finding.serious(
                        "quota-fallen", "The quota has fallen by a third or more, from " + words + " a year."))
                : Optional.empty();
    }
}
