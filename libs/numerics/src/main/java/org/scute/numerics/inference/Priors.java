package org.scute.numerics.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A model's parameters, each with a normal prior. The tape's coordinates are in prior deviations from the prior means,
 * so the origin is the natural start of a search, and the prior alone has a curvature of one in every direction.
 */
public final class Priors {
    /** Parameters of one family, such as a yearly series, share a name. */
    public record Prior(String name, double mean, double deviation) {}

    private final Tape tape = new Tape();
    private final List<Prior> priors = new ArrayList<>();
    private final double widening;

    /** @param widening multiplies every prior's deviation, to show how much rests on them */
    public Priors(double widening) {
        this.widening = widening;
    }

    public Var normal(String name, double mean, double deviation) {
        priors.add(new Prior(name, mean, deviation * widening));
        return tape.parameter().times(deviation * widening).plus(mean);
    }

    /** A positive parameter whose logarithm is normal. */
    public Var logNormal(String name, double median, double logDeviation) {
        return normal(name, Math.log(median), logDeviation).exp();
    }

    /** Independent deviations from zero. */
    public Var[] deviations(String name, int count, double deviation) {
        Var[] family = new Var[count];
        Arrays.setAll(family, any -> normal(name, 0, deviation));
        return family;
    }

    public Var constant(double value) {
        return tape.constant(value);
    }

    public Tape tape() {
        return tape;
    }

    /** In the order of the tape's coordinates. */
    public List<Prior> list() {
        return List.copyOf(priors);
    }

    /** The negative log posterior, up to a constant. Call it once every parameter is declared. */
    public Replay posterior(Var negativeLogLikelihood) {
        Var squares =
                constant(0).plusAll(tape.parameters.stream().map(Var::squared).toList());
        return tape.replay(List.of(negativeLogLikelihood.plus(squares.times(0.5))));
    }
}
