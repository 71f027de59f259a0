package org.scute.river.observation;

import java.util.function.BiFunction;
import org.scute.numerics.inference.Grid;
import org.scute.numerics.inference.Var;
import org.scute.river.biology.Year;
import org.scute.river.records.Batch;

/** The fish of a {@link Batch} that are expected to be alive with their tags at each survey, by sex and class. */
final class AtLarge {
    private final int from;
    private final Var[][][] fish;

    /**
     * @param until the season after the last that is wanted
     * @param staying by season, sex and class, the chance of being at large still at the next survey
     */
    AtLarge(Batch batch, int until, BiFunction<Integer, Integer, Var[]> staying, Var[][] growth) {
        from = batch.season();
        Var none = growth[0][0].tape().constant(0);
        fish = new Var[Math.max(1, until - from)][][];
        fish[0] = Grid.of(growth.length, growth[0].length, (x, j) -> none.tape().constant(batch.fish()[x][j]));
        for (int on = 1; on < fish.length; on++) {
            fish[on] = new Var[growth.length][];
            for (int x = 0; x < growth.length; x++) {
                fish[on][x] = Year.advance(fish[on - 1][x], staying.apply(from + on - 1, x), growth[x], none);
            }
        }
    }

    /** Σ fish × chance, over the sexes and classes. */
    Var among(int t, Var[][] chance) {
        Var[][] now = fish[t - from];
        return Grid.sum(0, now.length, x -> Grid.sum(0, now[x].length, j -> now[x][j].times(chance[x][j])));
    }

    Var all(int t) {
        Var[][] now = fish[t - from];
        return Grid.sum(0, now.length, x -> Grid.sum(0, now[x].length, j -> now[x][j]));
    }
}
