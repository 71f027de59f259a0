package org.scute.river.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Gamma;
import org.scute.events.Fit;
import org.scute.numerics.Finding;
import org.scute.numerics.inference.Grid;
import org.scute.numerics.inference.Laplace;
import org.scute.numerics.inference.Priors;
import org.scute.river.biology.River;
import org.scute.river.observation.capture.CaptureTerm;
import org.scute.river.records.Survey;

/** Sets the captures that a fit expects beside those that were made, and judges the search. */
final class FitChecks {
    /** Cells that expect fewer fish than this are too small for χ². */
    private static final double LEAST_EXPECTED = 2;

    /** No model of a river is exact, so each cell may also be out by this share without blame. */
    private static final double ALLOWED_ERROR = 0.05;

    private static final double SIGNIFICANCE = 0.01;
    private static final double FAILING_DISPERSION = 2;
    private static final double UNSETTLED_WIDENING = 1.5;

    /** A second peak that is lower than the first by this much in log posterior has no weight. */
    private static final double CLEARLY_WORSE = 3;

    private FitChecks() {}

    static Fit.Checks of(Likelihood model, List<Fit.Series> series, Laplace posterior) {
        River river = model.river();
        CaptureTerm captures = model.captures();
        boolean startsAgree = startsAgree(posterior);
        boolean searched = posterior.converged() && startsAgree;
        boolean agreed = series.stream().allMatch(Fit.Series::agrees);
        double doubt = searched && agreed ? 1 : UNSETTLED_WIDENING;
        List<String> unmoved = unmoved(river.priors().list(), posterior);
        if (captures == null) {
            return new Fit.Checks(
                    searched && agreed, posterior.converged(), startsAgree, 0, doubt, List.of(), List.of(), unmoved);
        }
        Survey survey = river.survey();
        int classes = survey.classes().count();
        Fit.Tally[][] first = tallies(survey.firstCaptures(any -> true), captures::firstCaptures, river, posterior);
        Fit.Tally[][] again = tallies(survey.recaptures(), captures::recaptures, river, posterior);
        double[] caught = survey.caught();
        List<Fit.SeasonCatch> bySeason = IntStream.range(0, survey.seasons())
                .filter(t -> caught[t] > 0)
                .mapToObj(t -> new Fit.SeasonCatch(
                        survey.firstSeason() + t, sum(Arrays.stream(first[t])), sum(Arrays.stream(again[t]))))
                .toList();
        List<Fit.SizeCatch> bySize = IntStream.range(0, classes)
                .mapToObj(j -> new Fit.SizeCatch(
                        (double) Math.round(survey.classes().edges()[j] * survey.adultMm()),
                        sum(Arrays.stream(first).map(row -> row[j])),
                        sum(Arrays.stream(again).map(row -> row[j]))))
                .toList();
        List<Fit.Tally> cells = Stream.of(first, again)
                .flatMap(Arrays::stream)
                .flatMap(Arrays::stream)
                .filter(cell -> cell.expected() >= LEAST_EXPECTED || cell.observed() >= 4 * LEAST_EXPECTED)
                .toList();
        double chiSquare =
                cells.stream().mapToDouble(FitChecks::squaredResidual).sum();
        // Each season's effort is fitted to its catch.
        int freedom = Math.max(1, cells.size() - bySeason.size());
        double dispersion = chiSquare / freedom;
        boolean poor = Gamma.regularizedGammaQ(freedom / 2.0, chiSquare / 2) < SIGNIFICANCE;
        return new Fit.Checks(
                searched && agreed && !(poor && dispersion > FAILING_DISPERSION),
                posterior.converged(),
                startsAgree,
                dispersion,
                (poor ? Math.sqrt(dispersion) : 1) * doubt,
                bySeason,
                bySize,
                unmoved);
    }

    static List<Finding> findings(Fit.Checks checks, List<Fit.Series> series) {
        List<Finding> findings = new ArrayList<>();
        List<Fit.Series> straying = series.stream().filter(one -> !one.agrees()).toList();
        straying.forEach(one -> findings.add(Finding.serious(
                "sources-disagree",
                "The counts from %s to %s lie to one side of the fit, or drift from it, so the limits are widened. Check that they count these fish, and that their method has not changed."
                        .formatted(
                                one.counts().get(0).year(),
                                one.counts().get(one.counts().size() - 1).year()))));
        if (!checks.converged()) {
            findings.add(
                    Finding.serious(
                            "fit-not-converged",
                            "The search for the best fit did not settle, so the limits are widened and may still be wrong. Check that each tag is one fish's, and that the lengths are in mm."));
        } else if (!checks.startsAgree()) {
            findings.add(
                    Finding.serious(
                            "fit-ambiguous",
                            "Two different rivers explain the captures about equally well. The forecast shows one, with widened limits. More seasons would tell them apart."));
        }
        if (checks.widening()
                > (checks.converged() && checks.startsAgree() && straying.isEmpty() ? 1 : UNSETTLED_WIDENING)) {
            findings.add(new Finding(
                    "fit-poor",
                    checks.dispersion() > FAILING_DISPERSION ? Finding.Severity.SERIOUS : Finding.Severity.CAUTION,
                    "The captures stray from the fit by more than chance allows, so the limits are widened by %s%%. Look in the fit's checks for a change of gear or place."
                            .formatted(Math.round(100 * (Math.sqrt(checks.dispersion()) - 1)))));
        }
        return findings;
    }

    /** Two searches agree where they end at much the same place, or one of them ends far lower. */
    private static boolean startsAgree(Laplace posterior) {
        return posterior.rivalDistance() < 2 || posterior.rivalGap() > CLEARLY_WORSE;
    }

    private static double squaredResidual(Fit.Tally cell) {
        double expected = Math.max(LEAST_EXPECTED, cell.expected());
        return Math.pow(cell.observed() - cell.expected(), 2) / (expected + Math.pow(ALLOWED_ERROR * expected, 2));
    }

    private static Fit.Tally[][] tallies(double[][] observed, Grid.Cell expected, River river, Laplace posterior) {
        int classes = observed[0].length;
        double[] found = river.valuesAt(
                Grid.row(observed.length * classes, i -> expected.at(i / classes, i % classes)), posterior.mode());
        Fit.Tally[][] tallies = new Fit.Tally[observed.length][classes];
        for (int t = 0; t < observed.length; t++) {
            for (int j = 0; j < classes; j++) {
                tallies[t][j] = new Fit.Tally(observed[t][j], Math.max(0, found[t * classes + j]));
            }
        }
        return tallies;
    }

    private static Fit.Tally sum(Stream<Fit.Tally> cells) {
        return cells.reduce(
                new Fit.Tally(0, 0),
                (one, other) -> new Fit.Tally(one.observed() + other.observed(), one.expected() + other.expected()));
    }

    /** The families of parameters of which every one kept nine tenths of its prior's deviation, and near its mean. */
    private static List<String> unmoved(List<Priors.Prior> priors, Laplace posterior) {
        double[] deviations = posterior.deviations();
        Map<String, Boolean> still = new LinkedHashMap<>();
        for (int i = 0; i < priors.size(); i++) {
            still.merge(
                    priors.get(i).name(),
                    deviations[i] > 0.9 && Math.abs(posterior.mode()[i]) < 0.5,
                    Boolean::logicalAnd);
        }
        List<String> names = new ArrayList<>(still.keySet());
        names.removeIf(name -> !still.getOrDefault(name, false));
        return names;
    }
}
