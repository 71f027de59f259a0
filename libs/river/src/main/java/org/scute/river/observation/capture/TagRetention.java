package org.scute.river.observation.capture;

import java.util.List;
import org.scute.numerics.inference.Priors;
import org.scute.numerics.inference.Var;
import org.scute.river.records.DoubleTags;
import org.scute.river.records.Survey;

/**
 * How fish lose every tag, and so rejoin the unmarked. A fish's first tag may be shed soon after it is placed, and each
 * tag is then lost at its own steady rate. Fish with two tags show those rates, by which tags they still bear.
 *
 * @param yearlyLoss a tagged fish's yearly chance of losing every tag
 * @param earlyLoss a newly tagged fish's further chance of it
 * @param misfit the negative log-likelihood of the double tags
 */
public record TagRetention(Var yearlyLoss, Var earlyLoss, Var misfit) {
    /** Unbounded, tag loss can stand in for every death. */
    private static final double MOST_YEARLY_LOSS = 0.04;

    public static TagRetention of(Survey survey, Priors priors) {
        Var loss = priors.normal("tag loss", -2, 1).logistic().times(MOST_YEARLY_LOSS);
        Var shed = priors.normal("early shedding", -4.5, 1).logistic();
        List<DoubleTags.Returns> returns = survey.doubleTags().returns();
        if (returns.isEmpty()) {
            return new TagRetention(loss, shed, priors.constant(0));
        }
        Var secondLoss = priors.normal("loss of second tags", -2.5, 1).logistic();
        Var misfit = priors.constant(0);
        double years = 0;
        int count = 0;
        for (DoubleTags.Returns back : returns) {
            Var first = kept(loss, back.years()).times(back.newlyTagged() ? shed.complement() : priors.constant(1));
            Var second = kept(secondLoss, back.years());
            Var chance = switch (back.kept()) {
                case BOTH -> first.times(second);
                case FIRST -> first.times(second.complement());
                case SECOND -> first.complement().times(second);
            };
            Var either = first.complement().times(second.complement()).complement();
            misfit = misfit.minus(chance.over(either).log().times(back.fish()));
            years += back.years() * (double) back.fish();
            count += back.fish();
        }
        // A lost tag is replaced at the next capture, so a fish is lost only if both go within one time at large.
        double doubled = survey.doubleTags().share();
        Var exposed =
                kept(secondLoss, years / count).complement().times(doubled).plus(1 - doubled);
        return new TagRetention(loss.times(exposed), shed.times(exposed), misfit);
    }

    private static Var kept(Var yearlyLoss, double years) {
        return yearlyLoss.complement().log().times(years).exp();
    }
}
