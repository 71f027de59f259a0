package org.scute.river.observation;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.scute.numerics.inference.Grid;
import org.scute.numerics.inference.Var;
import org.scute.river.priors.Parameters;
import org.scute.river.priors.Prior;

/** The chance that a fish with a working transmitter is heard in a season. */
public final class Hearing {
    private Hearing() {}

    /** Receivers come and go, so each season in which any listened has its own chance, about a common one. */
    public static Var[] bySeason(int seasons, IntPredicate listening, Parameters unknown) {
        Var none = unknown.constant(0);
        Var usual = IntStream.range(0, seasons).anyMatch(listening) ? unknown.logOf(Prior.HEARING) : none;
        return Grid.row(
                seasons,
                t -> listening.test(t)
                        ? usual.plus(unknown.logsOf(Prior.HEARING_BY_SEASON, 1)[0])
                                .logistic()
                        : none);
    }
}
