package org.scute.river.priors;

import java.util.ArrayList;
import java.util.List;
import org.scute.numerics.inference.Grid;
import org.scute.numerics.inference.Priors;
import org.scute.numerics.inference.Replay;
import org.scute.numerics.inference.Tape;
import org.scute.numerics.inference.Var;

/** The unknowns of one model. Each is a coordinate of its tape, which counts in deviations from its prior's centre. */
public final class Parameters {
    private final PriorSet priors;
    private final Priors coordinates;
    private final List<Declared> declared = new ArrayList<>();

    /** @param single false for one of a family of departures, such as a year's */
    public record Declared(Prior prior, boolean single) {}

    /** @param widening multiplies every prior's deviation, to show how much rests on them */
    public Parameters(PriorSet priors, double widening) {
        this.priors = priors;
        coordinates = new Priors(widening);
    }

    public PriorSet priors() {
        return priors;
    }

    /** A new unknown, in its prior's unit. */
    public Var of(Prior prior) {
        return priors.shape(prior).at(deviate(prior, true));
    }

    /** A new unknown, as its logarithm or, for a share, its log odds. */
    public Var logOf(Prior prior) {
        return priors.shape(prior).linkedAt(deviate(prior, true));
    }

    /** A family of new departures, as their logarithms. */
    public Var[] logsOf(Prior prior, int count) {
        return Grid.row(count, any -> priors.shape(prior).linkedAt(deviate(prior, false)));
    }

    public Var constant(double value) {
        return coordinates.constant(value);
    }

    public Tape tape() {
        return coordinates.tape();
    }

    /** In the order of the tape's coordinates. */
    public List<Declared> declared() {
        return List.copyOf(declared);
    }

    /** The negative log posterior, up to a constant. Call it once every unknown is declared. */
    public Replay posterior(Var misfit) {
        return coordinates.posterior(misfit);
    }

    private Var deviate(Prior prior, boolean single) {
        declared.add(new Declared(prior, single));
        return coordinates.normal(prior.label(), 0, 1);
    }
}
