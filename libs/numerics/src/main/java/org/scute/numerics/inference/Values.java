package org.scute.numerics.inference;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The value of everything on a {@link Tape} at one point. Threads may share it once nothing more is being recorded. */
public final class Values {
    private final Tape tape;
    private final double[] point;
    private double[] byNode = {};

    public Values(Tape tape, double[] point) {
        this.tape = tape;
        this.point = point.clone();
        catchUp();
    }

    /** A quantity that was recorded since the last look runs the whole tape again, so record many before reading one. */
    public double of(Var quantity) {
        if (quantity.node() >= byNode.length) {
            catchUp();
        }
        return byNode[quantity.node()];
    }

    public double[] of(Var[] row) {
        return Arrays.stream(row).mapToDouble(this::of).toArray();
    }

    private void catchUp() {
        byNode = tape.replay(IntStream.range(0, tape.size)
                        .mapToObj(node -> new Var(tape, node))
                        .toList())
                .values(point);
    }
}
