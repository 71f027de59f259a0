package org.scute.benchmarks.demography;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.scute.demography.catchcurve.CatchCurve;

/** Prints the estimators' tables of docs/validation.md. The figures depend on nothing but the fixed seeds. */
public final class Validation {
    static final List<Scenario> SCENARIOS = List.of(
            new Scenario(
                    "Schnabel abundance",
                    "About 17 recaptures",
                    draws -> Surveys.schnabel(draws, 0.02, 0, "fewer than")),
            new Scenario(
                    "Schnabel abundance",
                    "About 4 recaptures",
                    draws -> Surveys.schnabel(draws, 0.01, 0, "fewer than")),
            new Scenario(
                    "Schnabel abundance",
                    "About 1 recapture",
                    draws -> Surveys.schnabel(draws, 0.005, 0, "fewer than")),
            new Scenario(
                    "Schnabel abundance",
                    "Catchability differs between fish (log sd 0.7)",
                    draws -> Surveys.schnabel(draws, 0.02, 0.7, "easier to catch")),
            new Scenario(
                    "Cormack-Jolly-Seber survival",
                    "0.90; detection 0.2; 100 tags a year for 10 years",
                    draws -> Surveys.survival(draws, 0.9, 0.2, 10, 100)),
            new Scenario(
                    "Cormack-Jolly-Seber survival",
                    "0.98; detection 0.1; 50 tags a year for 8 years",
                    draws -> Surveys.survival(draws, 0.98, 0.1, 8, 50)),
            new Scenario(
                    "Cormack-Jolly-Seber survival",
                    "0.90; detection 0.15; 30 tags a year for 4 years",
                    draws -> Surveys.survival(draws, 0.9, 0.15, 4, 30)),
            new Scenario("Growth L∞", "200 fish to age 50", draws -> Surveys.growth(draws, 200, 50, true)),
            new Scenario("Growth k", "200 fish to age 50", draws -> Surveys.growth(draws, 200, 50, false)),
            new Scenario("Growth L∞", "30 fish to age 50", draws -> Surveys.growth(draws, 30, 50, true)),
            new Scenario("Growth L∞", "100 fish to age 15", draws -> Surveys.growth(draws, 100, 15, true)),
            catchCurve("Chapman-Robson", 0, CatchCurve.CatchCurveResult::chapmanRobson, "may be too low"),
            catchCurve("Chapman-Robson", 0.6, CatchCurve.CatchCurveResult::chapmanRobson, "may be too low"),
            catchCurve("Poisson", 0, CatchCurve.CatchCurveResult::poisson, "does not fall"),
            catchCurve("Poisson", 0.6, CatchCurve.CatchCurveResult::poisson, "does not fall"),
            catchCurve("Log-linear", 0, CatchCurve.CatchCurveResult::regression, CatchCurve.EMPTY_AGES),
            catchCurve("Log-linear", 0.6, CatchCurve.CatchCurveResult::regression, CatchCurve.EMPTY_AGES),
            new Scenario(
                    "Age-length key share", "600 measured, 200 aged", draws -> Surveys.ageLengthKey(draws, 600, 200)),
            new Scenario(
                    "Age-length key share", "250 measured, 30 aged", draws -> Surveys.ageLengthKey(draws, 250, 30)),
            new Scenario(
                    "POPAN abundance", "600 fish; detection 0.2; 8 years", draws -> TagStudies.popan(draws, 0.2, 0)),
            new Scenario(
                    "POPAN abundance", "600 fish; detection 0.05; 8 years", draws -> TagStudies.popan(draws, 0.05, 0)),
            new Scenario(
                    "POPAN abundance",
                    "Catchability differs between fish (log sd 0.7)",
                    draws -> TagStudies.popan(draws, 0.2, 0.7)),
            new Scenario(
                    "Robust design survival",
                    "800 spawners that skip years",
                    draws -> TagStudies.robustDesign(draws, true)),
            new Scenario(
                    "Robust design emigration",
                    "800 spawners that skip years",
                    draws -> TagStudies.robustDesign(draws, false)),
            new Scenario("Tag loss hazard", "200 recaptures", draws -> TagStudies.tagLoss(draws, 200)),
            new Scenario("Tag loss hazard", "25 recaptures", draws -> TagStudies.tagLoss(draws, 25)),
            new Scenario("Growth from tags", "150 fish", draws -> TagStudies.tagGrowth(draws, 150)),
            new Scenario("Growth from tags", "25 fish", draws -> TagStudies.tagGrowth(draws, 25)),
            new Scenario(
                    "Effective size", "100 parents; 60 fish at 12 loci", draws -> Drift.effectiveSize(draws, 100, 12)),
            new Scenario(
                    "Effective size", "100 parents; 60 fish at 60 loci", draws -> Drift.effectiveSize(draws, 100, 60)),
            new Scenario("Count trend λ", "30 years", draws -> TagStudies.countTrend(draws, 30)),
            new Scenario("Count trend λ", "10 years", draws -> TagStudies.countTrend(draws, 10)));

    static final List<Scenario> MOVEMENT = List.of(
            new Scenario("Movement rate", "600 positions", draws -> Surveys.movement(draws, 600)),
            new Scenario("Movement rate", "60 positions", draws -> Surveys.movement(draws, 60)));

    private Validation() {}

    public static void main(String[] arguments) {
        System.out.println("| Estimate | Survey | Refused | Bias | Coverage | Warned |\n|---|---|--:|--:|--:|--:|");
        for (Scenario scenario :
                Stream.concat(SCENARIOS.stream(), MOVEMENT.stream()).toList()) {
            Scenario.Score score = scenario.run(1000);
            row(
                    scenario.estimate(),
                    scenario.survey(),
                    percent(score.refused()),
                    signed(score.bias()),
                    percent(score.coverage()),
                    percent(score.warned()));
        }
        System.out.println(
                "\n| Year classes | False alarms | Power, crowding 0.15 | Power, crowding 0.4 |\n|--:|--:|--:|--:|");
        for (int years : new int[] {25, 45, 80}) {
            row(
                    String.valueOf(years),
                    percent(Surveys.flagged(years, 0, 1000)),
                    percent(Surveys.flagged(years, 0.15, 1000)),
                    percent(Surveys.flagged(years, 0.4, 1000)));
        }
    }

    private static Scenario catchCurve(
            String name,
            double logSd,
            Function<CatchCurve.CatchCurveResult, CatchCurve.Decline> method,
            String caution) {
        String survey = logSd == 0 ? "Even recruitment" : "Recruitment varies (log sd " + logSd + ")";
        return new Scenario(name + " mortality", survey, draws -> Surveys.catchCurve(draws, logSd, method, caution));
    }

    static void row(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }

    static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }

    static String signed(double share) {
        return String.format(Locale.ROOT, "%+.1f%%", 100 * share);
    }
}
