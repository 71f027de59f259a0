package org.scute.river.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.scute.events.Fit;
import org.scute.events.FittedRiver;
import org.scute.events.RiverDraw;
import org.scute.numerics.Finding;
import org.scute.numerics.Refusal;
import org.scute.numerics.Require;
import org.scute.numerics.Seed;
import org.scute.numerics.inference.Laplace;
import org.scute.numerics.inference.Priors;
import org.scute.numerics.inference.Replay;
import org.scute.river.management.Removals;
import org.scute.river.records.Records;
import org.scute.river.records.Survey;

/** A river's fit, and what a reader should know of it. */
public record Fitter(FittedRiver river, List<Finding> findings) {
    private static final int DRAWS = 1000;

    /** No sturgeon fishery takes this share of the adults in a year, so one that seems to is checked. */
    private static final double SUSPECT_HARVEST = 0.3;

    /**
     * @param priorWidening multiplies every prior's deviation
     * @param iterations the most that one leg of the search may take
     */
    public record Options(double priorWidening, int iterations) {
        public static final Options USUAL = new Options(1, 500);
    }

    /** @throws Refusal where the search finds no river at all */
    public static Fitter of(Records evidence, Seed seed) {
        return of(evidence, Options.USUAL, seed);
    }

    /** A season's harvest that is larger than the stock which the other records show is left out, and named. */
    public static Fitter of(Records evidence, Options options, Seed seed) {
        Fitter whole = once(evidence, options, seed);
        if (whole.seasonsTaking(evidence, SUSPECT_HARVEST).isEmpty()) {
            return whole;
        }
        Removals removals = evidence.removals();
        List<Integer> impossible = once(evidence.with(removals.without(any -> true)), options, seed)
                .seasonsTaking(evidence, 1);
        if (impossible.isEmpty()) {
            return whole;
        }
        Fitter rest = once(evidence.with(removals.without(impossible::contains)), options, seed);
        List<Finding> findings = new ArrayList<>(rest.findings);
        findings.add(Finding.serious(
                "harvest-exceeds-stock",
                "The harvest of %s is larger than the whole stock that the other records show, so the fit leaves it out. Check that it counts this population's adults, in fish and not by weight."
                        .formatted(impossible.stream()
                                .map(t -> String.valueOf(evidence.survey().firstSeason() + t))
                                .collect(Collectors.joining(", ")))));
        return new Fitter(rest.river.withFit(rest.river.fit().failed()), List.copyOf(findings));
    }

    private List<Integer> seasonsTaking(Records evidence, double share) {
        List<Fit.Year> adults = river.fit().adults();
        return IntStream.range(0, adults.size())
                .filter(t ->
                        evidence.removals().in(t).all() > share * adults.get(t).estimate() * evidence.surveyedShare())
                .boxed()
                .toList();
    }

    private static Fitter once(Records evidence, Options options, Seed seed) {
        var priors = new Priors(options.priorWidening());
        var model = Likelihood.of(evidence, priors);
        var state = new RiverState(model.river(), evidence);
        Laplace posterior = model.posterior(options.iterations(), seed.child("search"));
        List<Fit.Series> series = model.counts().stream()
                .map(term -> term.beside(posterior.mode()))
                .toList();
        Fit.Checks checks = FitChecks.of(model, series, posterior);
        Replay outputs = priors.tape().replay(state.outputs.scaled());
        double[][] draws = posterior.draws(outputs::values, DRAWS, checks.widening(), seed.child("draws"));
        Require.that(
                Double.isFinite(checks.dispersion())
                        && Arrays.stream(draws).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite),
                "The search found no river that could have given these records. Check that each tag is one fish's, and that the lengths are in mm.");
        double[] atMode = outputs.values(posterior.mode());
        double[] unseen = evidence.relative()
                ? Arrays.stream(draws)
                        .mapToDouble(draw -> 1 / state.adultsNow(draw))
                        .toArray()
                : Unseen.multiples(evidence, state.waitingShare(atMode), DRAWS, seed.child("unseen"));
        List<Finding> findings = new ArrayList<>(evidence.findings());
        findings.addAll(FitChecks.findings(checks, series));
        Survey survey = evidence.survey();
        return new Fitter(
                new FittedRiver(
                        evidence.lastSeason(),
                        evidence.lastSurvey(),
                        survey.sexes(),
                        survey.classes().juveniles(),
                        Arrays.stream(survey.classes().edges())
                                .mapToObj(edge -> edge * survey.adultMm())
                                .toList(),
                        state.entryAge(atMode),
                        state.immigrantShares(atMode),
                        state.summary(draws, unseen, series, checks),
                        RiverDraw.encode(IntStream.range(0, DRAWS)
                                .mapToObj(i -> state.draw(draws[i], unseen[i]))
                                .toList())),
                List.copyOf(findings));
    }
}
