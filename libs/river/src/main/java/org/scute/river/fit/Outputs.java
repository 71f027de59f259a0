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

    private final List<Var> scaled = new ArrayList<>();

    Reading plain(Var value) {
        int place = scaled.size();
        scaled.add(value);
        return draw -> draw[place];
    }

    Reading positive(Var value) {
        Reading log = plain(value.plus(1e-12).log());
        return draw -> Math.exp(Math.min(WIDEST_LOG, log.in(draw)));
    }

    Reading share(Var value) {
        Reading odds = positive(value.over(value.complement().plus(1e-12)));
        return draw -> 1 - 1 / (1 + odds.in(draw));
    }

    Reading[] positive(Var[] row) {
        return Arrays.stream(row).map(this::positive).toArray(Reading[]::new);
    }

    Reading[] shares(Var[] row) {
        return Arrays.stream(row).map(this::share).toArray(Reading[]::new);
    }

    List<Var> scaled() {
        return scaled;
    }
}
