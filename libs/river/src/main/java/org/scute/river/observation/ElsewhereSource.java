package org.scute.river.observation;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.scute.numerics.inference.Grid;
import org.scute.numerics.inference.Values;
import org.scute.numerics.inference.Var;
import org.scute.river.biology.River;
import org.scute.river.records.Batch;
import org.scute.river.records.Survey;

/**
 * The tagged fish that were first met in other waters. Nothing is known of the effort there, so each year's number says
 * nothing. But each such fish was alive, and comes from a batch in proportion to that batch's living fish: old tags among
 * them show that the missing fish are away, and not dead.
 */
public final class ElsewhereSource implements Source<List<Batch>> {
    /** Fish that stray are no random sample, so all of them together count as no more than this many. */
    private static final double MOST_WORTH = 30;

    private final List<Batch> batches;
    private final Var none;

    /** By season in which any fish was met, each batch's share of the living. */
    private final Map<Integer, Var[]> shares = new TreeMap<>();

    public ElsewhereSource(River river, DoubleTagSource tags, List<Batch> batches) {
        this.batches = batches;
        none = river.unknown().constant(0);
        Survey survey = river.survey();
        Var keeps = tags.yearlyLoss().complement();
        Var[][][] staying = IntStream.range(1, batches.isEmpty() ? 0 : survey.seasons())
                .mapToObj(t -> Grid.of(
                        survey.sexes(),
                        survey.classes().count(),
                        (x, j) -> river.stock().survival(t, x)[j].times(keeps)))
                .toArray(Var[][][]::new);
        List<AtLarge> fish = batches.stream()
                .map(batch -> new AtLarge(
                        batch,
                        survey.seasons(),
                        (t, x) -> staying[t][x],
                        river.rates().growth()))
                .toList();
        IntStream.range(0, survey.seasons()).filter(t -> met(t) > 0).forEach(t -> {
            Var[] alive = Grid.row(
                    fish.size(), b -> batches.get(b).season() < t ? fish.get(b).all(t) : none);
            Var all = Grid.sum(0, alive.length, b -> alive[b]);
            shares.put(t, Grid.row(alive.length, b -> alive[b].over(all)));
        });
    }

    private int met(int t) {
        return batches.stream().mapToInt(batch -> batch.reportedIn(t)).sum();
    }

    @Override
    public Var misfit() {
        return none.plusAll(shares.entrySet().stream()
                        .flatMap(year -> IntStream.range(0, batches.size())
                                .filter(b -> batches.get(b).reportedIn(year.getKey()) > 0)
                                .mapToObj(b -> year.getValue()[b]
                                        .plus(1e-12)
                                        .log()
                                        .times(batches.get(b).reportedIn(year.getKey()))))
                        .toList())
                .times(-1 / (1 + batches.stream().mapToInt(Batch::reported).sum() / MOST_WORTH));
    }

    @Override
    public List<Batch> simulate(Values truth, UniformRandomProvider random) {
        return IntStream.range(0, batches.size())
                .mapToObj(b -> batches.get(b)
                        .with(shares.entrySet().stream()
                                .filter(year -> batches.get(b).season() < year.getKey())
                                .map(year -> new Batch.Reported(year.getKey(), Batch.Fate.RELEASED, (int)
                                        random.doubles(met(year.getKey()))
                                                .filter(u -> u < truth.of(year.getValue()[b]))
                                                .count()))))
                .toList();
    }
}
