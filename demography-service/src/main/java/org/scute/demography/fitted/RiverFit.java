package org.scute.demography.fitted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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

/** A river's fit, and what a reader should know of it. */
public record RiverFit(FittedRiver river, List<Finding> findings) {
    private static final int DRAWS = 1000;

    /**
     * @param priorWidening multiplies every prior's deviation
     * @param iterations the most that one leg of the search may take
     */
    public record Options(double priorWidening, int iterations) {
        public static final Options USUAL = new Options(1, 500);
    }

    /** @throws Refusal where the search finds no river at all */
    public static RiverFit of(Evidence evidence, Seed seed) {
        return of(evidence, Options.USUAL, seed);
    }

    public static RiverFit of(Evidence evidence, Options options, Seed seed) {
        List<Finding> findings = new ArrayList<>(evidence.findings());
        Survey survey = evidence.survey();
        var priors = new Priors(options.priorWidening());
        double[] removed = evidence.removed().stream().mapToDouble(fish -> fish).toArray();
        var river = River.of(survey, evidence.stocked(), removed, priors);
        var captures = new CaptureTerm(river);
        var misfit = captures.misfit().plus(river.tags().misfit());
        var state = new RiverState(river, removed);
        double[] scales = priors.list().stream()
                .mapToDouble(prior -> Math.min(1, 0.1 / prior.deviation()))
                .toArray();
        var posterior = Laplace.fit(priors.posterior(misfit), scales, options.iterations(), seed.child("search"));
        Fit.Checks checks = FitChecks.of(river, captures, posterior);
        Replay outputs = priors.tape().replay(state.outputs.scaled());
        double[][] draws = posterior.draws(outputs::values, DRAWS, checks.widening(), seed.child("draws"));
        Require.that(
                Double.isFinite(checks.dispersion())
                        && Arrays.stream(draws).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite),
                "The search found no river that could have given these captures. Check that each tag is one fish's, and that the lengths are in mm.");
        double[] atMode = outputs.values(posterior.mode());
        double[] unseen = Unseen.multiples(evidence, state.waitingShare(atMode), DRAWS, seed.child("unseen"));
        findings.addAll(FitChecks.findings(checks));
        return new RiverFit(
                new FittedRiver(
                        survey.firstSeason() + survey.seasons() - 1,
                        survey.sexes(),
                        survey.classes().juveniles(),
                        Arrays.stream(survey.classes().edges())
                                .mapToObj(edge -> edge * survey.adultMm())
                                .toList(),
                        state.entryAge(atMode),
                        state.immigrantShares(atMode),
                        state.summary(draws, unseen, !evidence.shareSet(), checks),
                        RiverDraw.encode(IntStream.range(0, DRAWS)
                                .mapToObj(i -> state.draw(draws[i], unseen[i]))
                                .toList())),
                List.copyOf(findings));
    }
}
