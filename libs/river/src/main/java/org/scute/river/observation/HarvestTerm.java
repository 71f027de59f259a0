package org.scute.river.observation;

import java.util.stream.IntStream;
import org.scute.numerics.inference.Grid;
import org.scute.numerics.inference.Var;
import org.scute.river.biology.River;
import org.scute.river.management.Removals;
import org.scute.river.observation.capture.CaptureTerm;

/** The harvested fish that were checked for tags are a further sample of the share that is marked. */
public final class HarvestTerm {
    /** A fishery is no random sample, so a season's checks count as no more than this many fish. */
    private static final double MOST_WORTH = 500;

    private HarvestTerm() {}

    public static Var misfit(River river, CaptureTerm captures, Removals removals, double surveyedShare) {
        int firstTagging = river.survey().histories().stream()
                .mapToInt(group -> group.history().first().season())
                .min()
                .orElse(Integer.MAX_VALUE);
        int[] seasons = IntStream.range(0, river.survey().seasons())
                .filter(t -> t >= firstTagging && removals.in(t).checked() > 0)
                .toArray();
        if (seasons.length == 0) {
            return river.priors().constant(0);
        }
        Var noticed = river.priors()
                .normal("tags noticed at harvest", 3, 1)
                .logistic()
                .times(surveyedShare);
        return Grid.sum(0, seasons.length, i -> {
            Removals.Taken taken = removals.in(seasons[i]);
            Var marked = captures.markedAdults(seasons[i])
                    .over(river.stock().total(seasons[i], true))
                    .times(noticed)
                    .positivePart(1e-4)
                    .plus(1e-9);
            return marked.log()
                    .times(taken.tagged())
                    .plus(marked.complement().positivePart(1e-4).log().times(taken.checked() - taken.tagged()))
                    .times(-1 / (1 + taken.checked() / MOST_WORTH));
        });
    }
}
