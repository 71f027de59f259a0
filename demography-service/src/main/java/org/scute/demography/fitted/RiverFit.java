package org.scute.demography.fitted;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.scute.events.FittedRiver;
import org.scute.numerics.Finding;
import org.scute.numerics.Refusal;
import org.scute.numerics.Seed;
import org.scute.river.fit.Fitter;

/** A river's fit, and what a reader should know of it. */
public record RiverFit(FittedRiver river, List<Finding> findings) {
    /**
     * @param priorWidening multiplies every prior's deviation
     * @param iterations the most that one leg of the search may take
     */
    public record Options(double priorWidening, int iterations) {
        public static final Options USUAL =
                new Options(Fitter.Options.USUAL.priorWidening(), Fitter.Options.USUAL.iterations());
    }

    /** @throws Refusal where the search finds no river at all */
    public static RiverFit of(Evidence evidence, Seed seed) {
        return of(evidence, Options.USUAL, seed);
    }

    public static RiverFit of(Evidence evidence, Options options, Seed seed) {
        var found =
                new Fitter(new Fitter.Options(options.priorWidening, options.iterations), seed).fit(evidence.records());
        return new RiverFit(found.river(), found.findings());
    }

    /** As {@link Fitter#sample}. */
    public static RiverFit sampled(Evidence evidence, Seed seed, DoubleConsumer progress) {
        var found = new Fitter(Fitter.Options.USUAL, seed).sample(evidence.records(), progress);
        return new RiverFit(found.river(), found.findings());
    }
}
