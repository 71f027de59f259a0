package org.scute.river.fit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scute.numerics.Seed;
import org.scute.numerics.inference.Laplace;
import org.scute.numerics.inference.Priors;
import org.scute.numerics.inference.Var;
import org.scute.river.biology.River;
import org.scute.river.observation.AgeTerm;
import org.scute.river.observation.CountTerm;
import org.scute.river.observation.EffortTerm;
import org.scute.river.observation.HarvestTerm;
import org.scute.river.observation.TransmitterTerm;
import org.scute.river.observation.capture.CaptureTerm;
import org.scute.river.records.Records;

/**
 * A river's model with one term for each kind of evidence.
 *
 * @param captures null where there are none. It holds the detections too, as they are part of each fish's history
 * @param misfit the negative log-likelihood
 */
public record Likelihood(River river, @Nullable CaptureTerm captures, List<CountTerm> counts, Var misfit) {
    public static Likelihood of(Records evidence, Priors priors) {
        var river = River.of(evidence, priors);
        Var spawning = CountTerm.spawningShare(river, evidence.counts());
        List<CountTerm> counts = evidence.counts().stream()
                .map(series -> new CountTerm(river, series, evidence.usualAdults(), spawning))
                .toList();
        Var misfit = TransmitterTerm.misfit(river, evidence.followed())
                .plusAll(counts.stream().map(CountTerm::misfit).toList());
        if (evidence.survey().histories().isEmpty()) {
            return new Likelihood(river, null, counts, misfit);
        }
        var captures = new CaptureTerm(river);
        return new Likelihood(
                river,
                captures,
                counts,
                misfit.plusAll(List.of(
                        captures.misfit(),
                        river.tags().misfit(),
                        AgeTerm.misfit(river, evidence.aged()),
                        EffortTerm.misfit(river, evidence.hours()),
                        HarvestTerm.misfit(river, captures, evidence.removals(), evidence.surveyedShare()))));
    }

    /** @param iterations the most that one leg of the search may take */
    public Laplace posterior(int iterations, Seed seed) {
        double[] scales = river.priors().list().stream()
                .mapToDouble(prior -> Math.min(1, 0.1 / prior.deviation()))
                .toArray();
        return Laplace.fit(river.priors().posterior(misfit), scales, iterations, seed);
    }
}
