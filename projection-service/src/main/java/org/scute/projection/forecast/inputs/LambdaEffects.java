package org.scute.projection.forecast.inputs;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.scute.events.VitalRates;
import org.scute.numerics.Refusal;
import org.scute.projection.forecast.ForecastChanges.LambdaEffect;
import org.scute.projection.lifehistory.LifeHistory;
import org.scute.projection.lifehistory.Traits;
import org.scute.projection.simulation.Findings;

/**
 * Splits a change in λ among the inputs that changed. Each gets its mean effect over every order in which they could
 * have been changed (its Shapley value), so the parts add up to the whole.
 */
public final class LambdaEffects {
    private LambdaEffects() {}

    /** The parameters of one curve move together: half of one fit and half of another describes no fish. */
    private enum Cause {
        GROWTH("growth", each -> each.unmeasured().traits().growth()),
        WEIGHT("weight", each -> each.unmeasured().traits().weight()),
        SPAWNING("spawning", each -> each.unmeasured().traits().spawning()),
        MATURITY_AGE("maturityAge", each -> each.unmeasured().traits().maturityAge()),
        MAXIMUM_AGE(
                "maximumAge",
                each -> Optional.ofNullable(each.unmeasured().traits().maximumAge())),
        STATUS("status", each -> Optional.ofNullable(each.unmeasured().traits().status())),
        LAMBDA(
                "baseLambda",
                each -> Optional.ofNullable(each.unmeasured().traits().lambda())),
        MODEL("model", Biology::modelSet),
        ADULT_SURVIVAL("adultSurvival", each -> Optional.ofNullable(each.measuredSurvival()));

        private final String input;

        @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
        private final Function<Biology, Object> value;

        Cause(String input, Function<Biology, Object> value) {
            this.input = input;
            this.value = value;
        }
    }

    /** None where some mix of old and new inputs gives no workable life history. */
    public static List<LambdaEffect> between(VitalRates earlier, VitalRates later) {
        try {
            Biology before = Biology.of(earlier, new Findings());
            Biology after = Biology.of(later, new Findings());
            List<Cause> causes = Stream.of(Cause.values())
                    .filter(cause -> !cause.value.apply(before).equals(cause.value.apply(after)))
                    .toList();
            double[] lambdas = IntStream.range(0, 1 << causes.size())
                    .mapToDouble(changed -> lambda(cause ->
                            causes.contains(cause) && (changed & (1 << causes.indexOf(cause))) != 0 ? after : before))
                    .toArray();
            return IntStream.range(0, causes.size())
                    .mapToObj(i -> new LambdaEffect(causes.get(i).input, shapley(lambdas, causes.size(), 1 << i)))
                    .toList();
        } catch (Refusal refusal) {
            return List.of();
        }
    }

    private static double shapley(double[] lambdas, int causes, int bit) {
        return IntStream.range(0, lambdas.length)
                .filter(others -> (others & bit) == 0)
                .mapToDouble(others -> (lambdas[others | bit] - lambdas[others])
                        / causes
                        / CombinatoricsUtils.binomialCoefficientDouble(causes - 1, Integer.bitCount(others)))
                .sum();
    }

    private static double lambda(Function<Cause, Biology> from) {
        Function<Cause, Traits> traits = cause -> from.apply(cause).unmeasured().traits();
        LifeHistory life = new LifeHistory(new Traits(
                traits.apply(Cause.GROWTH).growth(),
                traits.apply(Cause.WEIGHT).weight(),
                traits.apply(Cause.SPAWNING).spawning(),
                traits.apply(Cause.MATURITY_AGE).maturityAge(),
                traits.apply(Cause.MAXIMUM_AGE).maximumAge(),
                traits.apply(Cause.GROWTH).adultSurvival(),
                traits.apply(Cause.STATUS).status(),
                traits.apply(Cause.LAMBDA).lambda(),
                null));
        Double survival = from.apply(Cause.ADULT_SURVIVAL).measuredSurvival();
        Trend trend = Trend.of(life.traits().lambda(), from.apply(Cause.MODEL).modelSet());
        return (survival == null ? life : trend.withSurvival(life, survival))
                .matrix()
                .lambda();
    }
}
