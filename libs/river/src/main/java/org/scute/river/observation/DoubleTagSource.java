package org.scute.river.observation;

import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.scute.numerics.inference.Values;
import org.scute.numerics.inference.Var;
import org.scute.river.priors.Parameters;
import org.scute.river.priors.Prior;
import org.scute.river.records.DoubleTags;
import org.scute.river.records.DoubleTags.Kept;
import org.scute.river.records.DoubleTags.Returns;

/**
 * The fish that were let go with two tags and caught again. Which tags they still bear shows how fast each is lost.
 *
 * <pre>
 * the first is kept for y years with chance   (1 − early shedding, if it was new) (1 − loss)ʸ
 * the second, with chance                     (1 − its own loss)ʸ
 * a fish is known again only if it keeps one of them
 * </pre>
 */
public final class DoubleTagSource implements Source<DoubleTags> {
    private final DoubleTags tags;
    private final Var loss;
    private final Var shedding;
    private final Var secondLoss;

    /** The share of the fish that lose their first tag, and have no second left. */
    private final Var exposed;

    public DoubleTagSource(DoubleTags tags, Parameters unknown) {
        this.tags = tags;
        Var ofPit = unknown.of(Prior.TAG_LOSS);
        loss = tags.external() == 0
                ? ofPit
                : ofPit.times(1 - tags.external())
                        .plus(unknown.of(Prior.LOSS_OF_EXTERNAL_TAGS).times(tags.external()));
        shedding = unknown.of(Prior.EARLY_SHEDDING);
        int fish = tags.returns().stream().mapToInt(Returns::fish).sum();
        secondLoss = fish == 0
                ? unknown.constant(
                        unknown.priors().row(Prior.LOSS_OF_SECOND_TAGS).median())
                : unknown.of(Prior.LOSS_OF_SECOND_TAGS);
        // A lost tag is replaced at the next capture, so a fish is lost only if both go within one time at large.
        double atLarge = tags.returns().stream()
                .mapToDouble(back -> (double) back.years() * back.fish() / fish)
                .sum();
        exposed = fish == 0
                ? unknown.constant(1)
                : kept(secondLoss, atLarge).times(tags.share()).complement();
    }

    /** A tagged fish's yearly chance of losing every tag, and so rejoining the unmarked. */
    public Var yearlyLoss() {
        return loss.times(exposed);
    }

    /** A newly tagged fish's further chance of it. */
    public Var earlyLoss() {
        return shedding.times(exposed);
    }

    /** The yearly loss of the tag that an angler sees, which is the second where a fish has two. */
    Var lossOfOuterTag() {
        return secondLoss.times(tags.share()).plus(loss.times(1 - tags.share()));
    }

    @Override
    public Var misfit() {
        return loss.tape()
                .constant(0)
                .plusAll(tags.returns().stream().map(this::misfit).toList());
    }

    private Var misfit(Returns back) {
        Var first = kept(loss, back.years())
                .times(back.newlyTagged() ? shedding.complement() : loss.tape().constant(1));
        Var second = kept(secondLoss, back.years());
        Var chance = switch (back.kept()) {
            case BOTH -> first.times(second);
            case FIRST -> first.times(second.complement());
            case SECOND -> first.complement().times(second);
        };
        return chance.over(first.complement().times(second.complement()).complement())
                .log()
                .times(-back.fish());
    }

    @Override
    public DoubleTags simulate(Values truth, UniformRandomProvider random) {
        return DoubleTags.of(
                tags.returns().stream()
                        .flatMap(back -> Stream.generate(() -> draw(back.years(), back.newlyTagged(), truth, random))
                                .limit(back.fish())),
                tags.share(),
                tags.external());
    }

    /** One fish that is known again, so many years after it was let go with two tags. */
    public Returns draw(int years, boolean newlyTagged, Values truth, UniformRandomProvider random) {
        double first = Math.pow(1 - truth.of(loss), years) * (newlyTagged ? 1 - truth.of(shedding) : 1);
        double second = Math.pow(1 - truth.of(secondLoss), years);
        boolean keepsFirst = random.nextDouble() * (1 - (1 - first) * (1 - second)) < first;
        return new Returns(years, newlyTagged, Kept.of(keepsFirst, !keepsFirst || random.nextDouble() < second), 1);
    }

    private static Var kept(Var yearlyLoss, double years) {
        return yearlyLoss.complement().log().times(years).exp();
    }
}
