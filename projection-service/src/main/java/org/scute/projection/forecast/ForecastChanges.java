package org.scute.projection.forecast;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.events.TrendSource;
import org.scute.events.VitalRates;
import org.scute.projection.forecast.inputs.LambdaEffects;

/**
 * How one version of a forecast differs from another.
 *
 * @param since the version that it is compared with
 * @param settings the names of the settings that differ; never their values, which include the exact place
 * @param lambdaEffects how much of {@code lambdaChange} each input explains
 * @param unexplainedLambdaChange the rest: a change of software, or inputs whose effects cannot be told apart
 */
public record ForecastChanges(
        int since,
        List<String> submissionsAdded,
        List<String> submissionsRemoved,
        List<String> settings,
        List<InputChange> inputs,
        boolean stockingChanged,
        double lambdaChange,
        List<LambdaEffect> lambdaEffects,
        double unexplainedLambdaChange,
        Headline before,
        Headline after) {
    public record InputChange(String input, Input before, Input after) {}

    /** @param input growth, weight, spawning, maturityAge, maximumAge, status, baseLambda, model, adultSurvival or fit */
    public record LambdaEffect(String input, double lambdaChange) {}

    /** A forecast and what it was made from. */
    public record Version(int number, VitalRates rates, Forecast forecast) {}

    public static ForecastChanges between(Version since, Version now) {
        Forecast before = since.forecast;
        Forecast after = now.forecast;
        List<InputChange> inputs = differing(before.inputs(), after.inputs())
                .map(part ->
                        new InputChange(part.getName(), (Input) requireNonNull(read(part, before.inputs())), (Input)
                                requireNonNull(read(part, after.inputs()))))
                .toList();
        double change = after.lambda().estimate() - before.lambda().estimate();
        List<LambdaEffect> effects = effects(since, now, change);
        double rest = change
                - effects.stream().mapToDouble(LambdaEffect::lambdaChange).sum();
        return new ForecastChanges(
                since.number,
                without(after.submissions(), before.submissions()),
                without(before.submissions(), after.submissions()),
                differing(
                                since.rates.population().settings(),
                                now.rates.population().settings())
                        .map(RecordComponent::getName)
                        .toList(),
                inputs,
                !before.stocking().equals(after.stocking())
                        || !since.rates.sizeSurvival().equals(now.rates.sizeSurvival()),
                change,
                effects,
                Math.abs(rest) < 1e-12 ? 0 : rest,
                Headline.of(before),
                Headline.of(after));
    }

    /** A fit moves as a whole, so its change in λ is not split. It is the fit's only if the settings stayed. */
    private static List<LambdaEffect> effects(Version since, Version now, double change) {
        if (since.forecast.trendSource() != TrendSource.FITTED && now.forecast.trendSource() != TrendSource.FITTED) {
            return LambdaEffects.between(since.rates, now.rates);
        }
        boolean refitted = !Objects.equals(since.forecast.fit(), now.forecast.fit());
        return refitted && since.rates.population().equals(now.rates.population())
                ? List.of(new LambdaEffect("fit", change))
                : List.of();
    }

    private static List<String> without(List<String> these, List<String> those) {
        Set<String> known = Set.copyOf(those);
        return these.stream().filter(each -> !known.contains(each)).toList();
    }

    /** Goes by the record's own components, so that a setting added later is never missed. */
    private static <R extends Record> Stream<RecordComponent> differing(R before, R after) {
        return Stream.of(before.getClass().getRecordComponents())
                .filter(part -> !Objects.equals(read(part, before), read(part, after)));
    }

    private static @Nullable Object read(RecordComponent part, Record from) {
        try {
            return part.getAccessor().invoke(from);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(part + " cannot be read", e);
        }
    }
}
