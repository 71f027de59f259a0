package org.scute.gateway.web.forecast;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scute.events.Fit;
import org.scute.events.Quota;
import org.scute.events.TrendSource;
import org.scute.gateway.adoption.Adopted;
import org.scute.gateway.web.view.AdoptedWords;
import org.scute.gateway.web.view.Direction;
import org.scute.gateway.web.view.QuotaWords;
import org.scute.gateway.web.view.Stats;
import org.scute.gateway.web.view.Words;
import org.scute.numerics.Estimate;

/** A manager's four questions, each with a short answer and its grounds. */
final class Answers {
    private static final int STALE_YEARS = 5;

    private Answers() {}

    /** @param adopted whose quota leads; null for the forecast's own */
    static Stats of(Forecast forecast, @Nullable Adopted adopted) {
        return Stats.of(number(forecast), direction(forecast), harvest(forecast, adopted), trust(forecast));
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
                    forecast.hasTarget()
                            ? "%s adults are assumed, not a count: a tenth of the target of %s."
                                    .formatted(number, target)
                            : Findings.NO_TARGET);
        }
        String limits = Words.limits(value, Words.fish(value));
        return new Stats.Stat(
                question,
                number + " adults",
                "In %d, %s. %s%s"
                        .formatted(
                                forecast.startYear(),
                                limits.isEmpty() ? Findings.basis(forecast) : "with 95% limits of " + limits,
                                forecast.hasTarget()
                                        ? "That is %s of the target of %s."
                                                .formatted(Words.ofTarget(value.estimate() / forecast.target()), target)
                                        : Findings.NO_TARGET,
                                forecast.failedACheck()
                                        ? " The fit failed a check, so this may be far off."
                                        : forecast.countsSurveyedWatersOnly()
                                                ? " These are the adults that use the surveyed waters."
                                                : adults.source().equals("mixture") ? " It is a lower bound." : ""));
    }

    private static Stats.Stat direction(Forecast forecast) {
        String question = "Which way are they going?";
        Double decline = forecast.probabilityOfDecline();
        if (forecast.failedACheck()) {
            return new Stats.Stat(question, Direction.UNKNOWN.words(), "A fit that fails a check gives no trend.");
        }
        if (!forecast.hasDirection() || decline == null) {
            return new Stats.Stat(
                    question,
                    "Not measured",
                    forecast.trendSource() == TrendSource.SETTING
                            ? "The trend was set by an admin."
                            : "The trend is assumed.");
        }
        return new Stats.Stat(
                question,
                Direction.of(forecast.direction()).words(),
                "The chance of fewer adults in 20 years is %s. The trend is %s a year (%s)."
                        .formatted(
                                Words.chance(decline),
                                Words.growth(forecast.lambda().estimate()),
                                Words.limits(forecast.lambda(), Words::growth)));
    }

    private static Stats.Stat harvest(Forecast forecast, @Nullable Adopted adopted) {
        String question = "What can we take?";
        Quota quota = forecast.quota();
        if (adopted != null) {
            return new Stats.Stat(question, QuotaWords.answer(adopted.quota()), AdoptedWords.grounds(adopted, quota));
        }
        return quota == null
                ? new Stats.Stat(question, "No quota", "This version was made before Scute gave quotas.")
                : new Stats.Stat(question, QuotaWords.answer(quota), QuotaWords.grounds(quota));
    }

    private static Stats.Stat trust(Forecast forecast) {
        String question = "How far can I trust this?";
        Fit fit = forecast.fit();
        if (fit == null || !forecast.isFitted()) {
            return new Stats.Stat(
                    question,
                    "An illustration",
                    "The trend is not fitted to surveys, so it cannot show a real decline.");
        }
        List<Fit.Year> years = fit.adults();
        int last =
                requireNonNullElse(fit.lastSurvey(), years.get(years.size() - 1).year());
        String verdict;
        if (!fit.checks().passed()) {
            verdict = "Failed a check";
        } else if (!Sources.disagreement(fit).isEmpty()) {
            verdict = "Sources disagree";
        } else if (Cautions.has(forecast, Hindsight.POOR)) {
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
                "Fitted to the surveys of %d to %d. The fit %s its checks. %s"
                        .formatted(
                                years.get(0).year(),
                                last,
                                fit.checks().passed() ? "passed" : "failed",
                                Sources.disagreement(fit))
                        .strip());
    }
}
