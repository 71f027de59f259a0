package org.scute.gateway.web.forecast;

import java.util.List;
import org.scute.events.Fit;
import org.scute.events.SafeHarvest;
import org.scute.events.TrendSource;
import org.scute.gateway.web.view.Direction;
import org.scute.gateway.web.view.Stats;
import org.scute.gateway.web.view.Words;
import org.scute.numerics.Estimate;
import org.scute.numerics.Rounding;

/** A manager's four questions, each with a short answer and its grounds. */
final class Answers {
    private static final int STALE_YEARS = 5;

    private Answers() {}

    static Stats of(Forecast forecast, Hindsight record) {
        return Stats.of(number(forecast), direction(forecast), harvest(forecast), trust(forecast, record));
    }

    private static Stats.Stat number(Forecast forecast) {
        String question = "How many are there?";
        Forecast.Input adults = forecast.input("adults");
        Estimate value = adults.value();
        String number = Words.fish(value).apply(value.estimate());
        String target = Words.count(forecast.target());
        if (adults.isAssumed()) {
            return new Stats.Stat(
                    question,
                    "Not counted",
                    "%s adults are assumed, not a count: a tenth of the target of %s.".formatted(number, target));
        }
        String limits = Words.limits(value, Words.fish(value));
        return new Stats.Stat(
                question,
                number + " adults",
                "In %d, %s. That is %s of the target of %s.%s"
                        .formatted(
                                forecast.startYear(),
                                limits.isEmpty() ? Findings.basis(forecast) : "with 95% limits of " + limits,
                                Words.ofTarget(value.estimate() / forecast.target()),
                                target,
                                forecast.countsSurveyedWatersOnly()
                                        ? " These are the adults that use the surveyed waters."
                                        : adults.source().equals("mixture") ? " It is a lower bound." : ""));
    }

    private static Stats.Stat direction(Forecast forecast) {
        Direction direction = forecast.direction();
        String rate = Words.growth(forecast.lambda().estimate()) + " a year";
        Double decline = forecast.probabilityOfDecline();
        String grounds;
        if (direction != Direction.UNKNOWN && decline != null) {
            grounds = "The chance of fewer adults in 20 years is %s. The trend is %s (%s)."
                    .formatted(Words.chance(decline), rate, Words.limits(forecast.lambda(), Words::growth));
        } else if (forecast.trendSource() == TrendSource.SETTING) {
            grounds = "The forecast uses " + rate + ", a trend that was set by an admin.";
        } else {
            grounds = "The forecast uses " + rate + ". That trend is assumed.";
        }
        return new Stats.Stat("Which way are they going?", direction.words(), grounds);
    }

    private static Stats.Stat harvest(Forecast forecast) {
        String question = "What can we take?";
        SafeHarvest safe = forecast.safeHarvest();
        if (safe == null) {
            return new Stats.Stat(question, "No advice", "This version was made before Scute advised on harvests.");
        }
        if (safe.rate() == 0) {
            return new Stats.Stat(question, "None", String.valueOf(safe.reason()));
        }
        String share = Rounding.percentAtMost(safe.rate());
        return new Stats.Stat(
                question,
                (safe.fishPerYear() == null ? share : Words.adultsAtMost(safe.fishPerYear())) + " a year",
                "That is %s of the adults, reported deaths included. It leaves a 90%% chance of no fewer adults in 20 years."
                        .formatted(share));
    }

    private static Stats.Stat trust(Forecast forecast, Hindsight record) {
        String question = "How far can I trust this?";
        Fit fit = forecast.fit();
        if (fit == null || !forecast.isFitted()) {
            return new Stats.Stat(
                    question,
                    "An illustration",
                    "The trend is not fitted to surveys, so it cannot show a real decline.");
        }
        List<Fit.Year> years = fit.adults();
        int last = years.get(years.size() - 1).year();
        String verdict;
        if (!fit.checks().passed()) {
            verdict = "Poor fit";
        } else if (!Sources.disagreement(fit).isEmpty()) {
            verdict = "Sources disagree";
        } else if (record.isPoor()) {
            verdict = "Poor track record";
        } else if (forecast.changesFromYear() - last > STALE_YEARS) {
            verdict = "Old surveys";
        } else {
            verdict = Cautions.has(forecast, "few-recaptures") || Cautions.has(forecast, "counts-alone")
                    ? "Thin data"
                    : "Fits the surveys";
        }
        return new Stats.Stat(
                question,
                verdict,
                "Fitted to the surveys of %d to %d. The fit %s its checks. %s %s"
                        .formatted(
                                years.get(0).year(),
                                last,
                                fit.checks().passed() ? "passed" : "failed",
                                Sources.disagreement(fit),
                                record.sentence())
                        .strip());
    }
}
