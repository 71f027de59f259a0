package org.scute.demography.fitted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scute.numerics.Objective;
import org.scute.numerics.inference.Priors;
import org.scute.numerics.inference.Replay;
import org.scute.numerics.inference.Var;
import org.scute.river.biology.River;
import org.scute.river.biology.SizeClasses;
import org.scute.river.fit.Likelihood;

class LikelihoodTest {
    @ParameterizedTest
    @ValueSource(doubles = {0, 1050})
    void theGradientMatchesFiniteDifferences(double matureMm) {
        var survey = new SimulatedSurvey(1);
        survey.matureMm = matureMm;
        survey.seasons = 6;
        survey.unmeasured = 0.1;
        survey.killed = 0.05;
        survey.untagged = 0.2;
        var priors = new Priors(1);
        survey.harvestRate = 0.03;
        survey.transmitters = 5;
        survey.stocked = 20;
        survey.extraYears = 0;
        survey.run();
        Replay posterior =
                priors.posterior(Likelihood.of(Evidence.of(survey.everything()).records(), priors)
                        .misfit());
        double[] at = new Random(2).doubles(priors.list().size(), -0.5, 0.5).toArray();
        Objective byDifferences = posterior::value;
        assertThat(posterior.gradient(at)).containsExactly(byDifferences.gradient(at), within(1e-3));
    }

    @Test
    void lengthsAreMadeNonDecreasing() {
        assertThat(Histories.nonDecreasing(new double[] {1, 3, Double.NaN, 2, 4}))
                .containsExactly(1, 2.5, Double.NaN, 2.5, 4);
    }

    /** With classes fixed by the adult length, nearly every fish fell in the last, and sizes said nothing. */
    @Test
    void theAdultClassesReachTheLargestFish() {
        SizeClasses classes = SizeClasses.reaching(2.2);
        assertThat(List.of(classes.of(0.69), classes.of(0.99), classes.of(1), classes.of(1.7), classes.of(2.2)))
                .containsExactly(-1, 2, 3, 5, 7);
    }

    /** Each of these, left free, once gave a confident and wrong river. No search can now reach them. */
    @Test
    void noParametersHideFishOrShedEveryTag() {
        var priors = new Priors(1);
        var river = River.of(new SimulatedSurvey(4).run().evidence().records(), priors);
        Var[] returning = river.presence().get(0).returning();
        Replay bounded = priors.tape()
                .replay(List.of(
                        returning[0],
                        returning[1],
                        returning[2],
                        river.tags().yearlyLoss(),
                        river.nets().catchability()[2]));
        var random = new Random(5);
        for (int trial = 0; trial < 100; trial++) {
            double[] values =
                    bounded.values(random.doubles(priors.list().size(), -8, 8).toArray());
            assertThat(values[1]).isGreaterThanOrEqualTo(values[0]);
            assertThat(values[2]).isGreaterThanOrEqualTo(0.3);
            assertThat(values[3]).isLessThanOrEqualTo(0.04);
            assertThat(values[4]).isLessThanOrEqualTo(Math.exp(Math.sqrt(3)));
        }
    }
}
