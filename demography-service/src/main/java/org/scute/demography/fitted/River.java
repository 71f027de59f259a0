package org.scute.demography.fitted;

import java.util.List;
import java.util.stream.Stream;
import org.scute.events.Yearlings;
import org.scute.numerics.inference.Priors;
import org.scute.numerics.inference.Var;

/**
 * The model of one river and its survey, recorded on a tape. Each kind of evidence reads it to add its own term to the
 * likelihood.
 *
 * @param presence by sex
 * @param visitorShare the unmarked adults that come for one season only, for each of the river's own that is present
 */
record River(
        Survey survey,
        Priors priors,
        LifeRates rates,
        Recruitment recruitment,
        Stock stock,
        List<Presence> presence,
        Nets nets,
        TagRetention tags,
        Var visitorShare) {

    /** @param removed by season, the adults reported dead apart from the captures */
    static River of(Survey survey, List<Yearlings> cohorts, double[] removed, Priors priors) {
        var rates = LifeRates.of(survey, priors);
        var recruitment = Recruitment.of(survey, cohorts, rates, priors);
        return new River(
                survey,
                priors,
                rates,
                recruitment,
                new Stock(survey, removed, rates, recruitment, priors),
                Stream.generate(() -> Presence.of(survey.sexes(), priors))
                        .limit(survey.sexes())
                        .toList(),
                Nets.of(survey, priors),
                TagRetention.of(survey, priors),
                priors.normal("visitors", -4, 1.2).exp());
    }
}
