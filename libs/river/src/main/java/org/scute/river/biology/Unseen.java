package org.scute.river.biology;

import static java.util.Objects.requireNonNullElse;

import org.scute.numerics.inference.Var;
import org.scute.river.priors.Parameters;
import org.scute.river.priors.Prior;
import org.scute.river.records.Records;

/**
 * The fish that no survey can count. The model's stock is that within reach of the nets; these turn it into the whole
 * river's. Where nothing was netted, the stock is the whole river already.
 *
 * @param elsewhere the river's fish for each that uses the surveyed waters, from the setting {@code surveyedShare}
 * @param shy the fish that never come near the nets, for each that does
 * @param waiting the true adults yet to join the surveyed fish, for each that the growth curve implies
 */
public record Unseen(Var elsewhere, Var shy, Var waiting) {
    static Unseen of(Records records, Parameters unknown) {
        Var one = unknown.constant(1);
        if (!records.survey().netted()) {
            return new Unseen(one, unknown.constant(0), one);
        }
        double share = requireNonNullElse(records.settings().surveyedShare(), 1.0);
        return new Unseen(
                share < 1
                        ? unknown.of(Prior.FISH_IN_OTHER_WATERS)
                                .times(1 / share - 1)
                                .plus(1)
                        : one,
                unknown.of(Prior.UNSEEN_FISH),
                unknown.of(Prior.ADULTS_YET_TO_JOIN));
    }

    /** The river's fish for each one in the stock. */
    public Var multiple() {
        return elsewhere.times(shy.plus(1));
    }
}
