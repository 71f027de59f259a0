package org.scute.river.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.scute.numerics.inference.Var;

/** The quantities to draw, each on a scale on which it is near normal, and the way to read each from a draw. */
final class Outputs {
    @FunctionalInterface
    interface Reading {
        double in(double[] draw);
    }

    /** No draw of a positive quantity lies further out than e to this power, which a float still holds. */
    private static final double WIDEST_LOG = 40;

    private static final double TINY = 1e-12;

    private final List<Var> scaled = new ArrayList<>();

    Reading plain(Var value) {
        int place = scaled.size();
        scaled.add(value);
        return draw -> draw[place];
    }

    Reading positive(Var value) {
        Reading log = plain(value.plus(TINY).log());
        return draw -> Math.exp(Math.min(WIDEST_LOG, log.in(draw)));
    }

    /** It is drawn as log odds, so that no draw passes its ceiling. */
    Reading under(double ceiling, Var value) {
        Reading odds = positive(value.over(value.negated().plus(ceiling + TINY)));
        return draw -> ceiling * (1 - 1 / (1 + odds.in(draw)));
    }

    Reading between(double floor, double ceiling, Var value) {
        Reading above = under(ceiling - floor, value.plus(-floor));
        return draw -> floor + above.in(draw);
    }

    Reading[] positive(Var[] row) {
        return Arrays.stream(row).map(this::positive).toArray(Reading[]::new);
    }

    Reading[] shares(Var[] row) {
        return Arrays.stream(row).map(share -> under(1, share)).toArray(Reading[]::new);
    }

    List<Var> scaled() {
        return scaled;
    }
}
