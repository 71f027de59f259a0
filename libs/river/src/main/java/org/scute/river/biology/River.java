package org.scute.river.biology;

import java.util.List;
import java.util.stream.Stream;
import org.scute.numerics.inference.Grid;
import org.scute.numerics.inference.Priors;
import org.scute.numerics.inference.Var;
import org.scute.river.observation.capture.Nets;
import org.scute.river.observation.capture.TagRetention;
import org.scute.river.records.Records;
import org.scute.river.records.Survey;

/**
 * The model of one river and its survey, recorded on a tape. Each kind of evidence reads it to add its own term to the
 * likelihood.
 *
 * @param presence by sex
 * @param hearing by season, the chance that a fish which is present with a working transmitter is heard
 * @param visitorShare the unmarked adults that come for one season only, for each of the river's own that is present
 */
public record River(
        Survey survey,
        Priors priors,
        LifeRates rates,
        Recruitment recruitment,
        Stock stock,
        List<Presence> presence,
        Nets nets,
        TagRetention tags,
        Var[] hearing,
        Var visitorShare) {

    public static River of(Records evidence, Priors priors) {
        Survey survey = evidence.survey();
        var rates = LifeRates.of(evidence, priors);
        var recruitment = Recruitment.of(evidence, rates, priors);
        return new River(
                survey,
                priors,
                rates,
                recruitment,
                new Stock(survey, evidence.removals(), rates, recruitment, priors),
                Stream.generate(() -> Presence.of(survey.sexes(), priors))
                        .limit(survey.sexes())
                        .toList(),
                Nets.of(survey, priors),
                TagRetention.of(survey, priors),
                hearing(survey, priors),
                priors.normal("visitors", -4, 1.2).exp());
    }

    /** Receivers come and go, so each season has its own chance about a common one. */
    private static Var[] hearing(Survey survey, Priors priors) {
        Var none = priors.constant(0);
        Var usual = survey.listening().contains(true) ? priors.normal("hearing", 1.5, 1.5) : none;
        return Grid.row(
                survey.seasons(),
                t -> survey.listening().get(t)
                        ? usual.plus(priors.normal("hearing by season", 0, 0.7)).logistic()
                        : none);
    }

    /** The values of recorded quantities at these parameters. */
    public double[] valuesAt(Var[] quantities, double[] parameters) {
        return priors.tape().replay(List.of(quantities)).values(parameters);
    }
}
