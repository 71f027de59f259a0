package org.scute.river.observation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.scute.numerics.inference.Values;
import org.scute.numerics.inference.Var;
import org.scute.river.biology.Fishery;
import org.scute.river.biology.River;
import org.scute.river.management.Removals;
import org.scute.river.observation.capture.CaptureSource;
import org.scute.river.priors.Prior;

/**
 * The harvested fish that were checked for tags. Those that bore one are binomial, with the chance (marked legal fish / all
 * legal fish) × the chance that a tag is noticed.
 */
public final class HarvestSource implements Source<Removals> {
    /** A fishery is no random sample, so a season's checks count as no more than this many fish. */
    private static final double MOST_WORTH = 500;

    private final Removals removals;
    private final Var none;

    /** By season, the chance that a fish which is checked shows a tag. */
    private final Map<Integer, Var> marked = new TreeMap<>();

    public HarvestSource(River river, CaptureSource captures, Removals removals) {
        this.removals = removals;
        none = river.unknown().constant(0);
        double[] caught = river.survey().caught();
        int[] checked = IntStream.range(0, caught.length)
                .dropWhile(t -> caught[t] == 0)
                .filter(t -> removals.in(t).checked() > 0)
                .toArray();
        if (checked.length > 0) {
            Fishery fishery = river.stock().fishery();
            Var noticed = river.unknown().of(Prior.TAGS_NOTICED_AT_HARVEST);
            for (int t : checked) {
                marked.put(
                        t,
                        possible(captures.marked(t, fishery.legal(t))
                                .over(fishery.legalFish(t).times(river.unseen().multiple()))
                                .times(noticed)));
            }
        }
    }

    @Override
    public Var misfit() {
        return none.plusAll(marked.entrySet().stream()
                .map(season -> misfit(removals.in(season.getKey()), season.getValue()))
                .toList());
    }

    private static Var misfit(Removals.Taken taken, Var chance) {
        return chance.log()
                .times(taken.tagged())
                .plus(possible(chance.complement()).log().times(taken.checked() - taken.tagged()))
                .times(-1 / (1 + taken.checked() / MOST_WORTH));
    }

    @Override
    public Removals simulate(Values truth, UniformRandomProvider random) {
        List<Removals.Taken> drawn = new ArrayList<>(removals.bySeason());
        marked.forEach((t, chance) -> {
            long checked = Math.round(removals.in(t).checked());
            drawn.set(t, removals.in(t).withChecks((double) checked, (double)
                    random.doubles(checked).filter(u -> u < truth.of(chance)).count()));
        });
        return new Removals(List.copyOf(drawn));
    }

    /** A search may stray to a river with more marks than fish. The chance then stays above nothing, so it can find its way back. */
    private static Var possible(Var chance) {
        return chance.positivePart(1e-4).plus(1e-9);
    }
}
