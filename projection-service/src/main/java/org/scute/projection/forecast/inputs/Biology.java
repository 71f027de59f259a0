package org.scute.projection.forecast.inputs;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.scute.events.PopulationSettings;
import org.scute.events.VitalRates;
import org.scute.numerics.Estimate;
import org.scute.numerics.Refusal;
import org.scute.numerics.Require;
import org.scute.projection.forecast.Input;
import org.scute.projection.forecast.Source;
import org.scute.projection.lifehistory.LifeHistory;
import org.scute.projection.lifehistory.Overrides;
import org.scute.projection.lifehistory.Place;
import org.scute.projection.lifehistory.Rate;
import org.scute.projection.lifehistory.StageMatrix;
import org.scute.projection.lifehistory.Traits;
import org.scute.projection.simulation.Findings;

/**
 * The life history of a population, each part from the first source that has it.
 *
 * @param fittedLambda the fitted model's growth rate, where that model heads the forecast
 */
public record Biology(
        Input asymptoticLengthMm,
        Input k,
        Input t0,
        Input weightIntercept,
        Input weightSlope,
        LifeHistory unmeasured,
        Input adultSurvival,
        boolean modelSet,
        @Nullable Estimate fittedLambda) {
    private static final double FASTEST_K = 0.3;

    /** No published model can follow a faster fall: its juveniles would outlast it. */
    private static final double LEAST_LAMBDA = 0.8;

    public static Biology of(VitalRates rates, Findings findings) {
        PopulationSettings settings = rates.population().settings();
        VitalRates.Growth growth =
                settings.asymptoticLengthMm() != null && settings.k() != null ? null : rates.growth();
        if (growth != null && growth.k().estimate() > FASTEST_K) {
            findings.caution(
                    "growth-set-aside",
                    "The survey's growth curve is set aside: its k of %.2f is over 0.3, too fast for a long-lived fish. Check the ages.",
                    growth.k().estimate());
            growth = null;
        }
        VitalRates.LengthWeight weight =
                settings.weightIntercept() != null || settings.weightSlope() != null ? null : rates.lengthWeight();
        if (weight != null && !(weight.slope().estimate() >= 2 && weight.slope().estimate() <= 4)) {
            findings.caution(
                    "weight-set-aside",
                    "The survey's length-weight fit is set aside: its slope is %.2f, where fish have about 3. Check the units.",
                    weight.slope().estimate());
            weight = null;
        }
        try {
            return of(rates, growth, weight);
        } catch (Refusal refusal) {
            if (growth == null && weight == null) {
                throw refusal;
            }
            Biology without = of(rates, null, null);
            findings.caution(
                    "life-history-set-aside",
                    "The survey's growth and weight fits are set aside, as they give no workable life history. %s",
                    refusal.reason());
            return without;
        }
    }

    public Trend trend() {
        return fittedLambda != null
                ? Trend.FITTED
                : Trend.of(unmeasured.traits().lambda(), modelSet);
    }

    /** The same fish, at a fitted growth rate and adult survival. A survival that is set stands. */
    Biology fitted(Estimate lambda, Input survival) {
        return new Biology(
                asymptoticLengthMm,
                k,
                t0,
                weightIntercept,
                weightSlope,
                unmeasured,
                adultSurvival.source() == Source.SETTING ? adultSurvival : survival,
                modelSet,
                lambda);
    }

    /** The matrix of a run whose adult survival and trend lie so many deviations from their centres. */
    StageMatrix drawn(double survivalZ, double trendZ) {
        double survival = adultSurvival.probabilityAt(survivalZ);
        return fittedLambda == null
                ? trend().drawn(at(survival), trendZ)
                : atLambda(survival, Input.of(fittedLambda, Source.SURVEY).positiveAt(trendZ))
                        .matrix();
    }

    private LifeHistory atLambda(double survival, double lambda) {
        return unmeasured.withSurvivalAtLambda(survival, Math.max(LEAST_LAMBDA, lambda));
    }

    /** The survival that replaces the assessment's in the adult stages, where there is one. */
    @Nullable
    Double measuredSurvival() {
        return adultSurvival.source() == Source.LOCATION ? null : adultSurvival.estimate();
    }

    /** The life history at an adult survival drawn from the estimate's distribution. */
    private LifeHistory at(double survival) {
        return adultSurvival.source() == Source.LOCATION ? unmeasured : trend().withSurvival(unmeasured, survival);
    }

    public LifeHistory life() {
        return fittedLambda == null
                ? at(adultSurvival.estimate())
                : atLambda(adultSurvival.estimate(), fittedLambda.estimate());
    }

    /** The place to 0.1°. The growth equations can be solved backwards, so an exact place would show in L∞ and k. */
    public static Place place(PopulationSettings settings) {
        return new Place(
                settings.designatableUnit(),
                rounded(settings.latitude()),
                rounded(settings.longitude()),
                settings.status());
    }

    private static @Nullable Double rounded(@Nullable Double degrees) {
        return degrees == null ? null : Math.round(degrees * 10) / 10.0;
    }

    private static Biology of(
            VitalRates rates, VitalRates.@Nullable Growth growth, VitalRates.@Nullable LengthWeight weight) {
        PopulationSettings settings = rates.population().settings();
        Input length = first(settings.asymptoticLengthMm(), growth == null ? null : growth.asymptoticLengthMm());
        Input k = first(settings.k(), growth == null ? null : growth.k());
        Input t0 = first(settings.t0(), growth == null ? null : growth.t0());
        Input intercept = first(settings.weightIntercept(), weight == null ? null : weight.intercept());
        Input slope = first(settings.weightSlope(), weight == null ? null : weight.slope());
        Double setSurvival = settings.adultSurvival();
        Traits traits = new Overrides(
                        value(length),
                        value(k),
                        value(t0),
                        value(intercept),
                        value(slope),
                        settings.eggsPerKg(),
                        settings.femaleFraction(),
                        settings.spawningPeriodicity(),
                        settings.maturityAge(),
                        settings.maximumAge(),
                        // Past 0.6 the assessment's rule leaves no survivors, so the setting must serve the juveniles
                        // too.
                        k != null && k.estimate() > 0.6 ? setSurvival : null,
                        settings.lambda(),
                        null)
                .traits(place(settings));
        LifeHistory life = new LifeHistory(traits);
        Biology biology = new Biology(
                orLocation(length, traits.growth().asymptoticLengthMm()),
                orLocation(k, traits.growth().k()),
                orLocation(t0, traits.growth().t0()),
                orLocation(intercept, traits.weight().intercept()),
                orLocation(slope, traits.weight().slope()),
                life,
                survival(rates, life),
                settings.publishedModel() != null,
                null);
        Double lambda = settings.lambda();
        Require.that(
                lambda == null || biology.life().matrix().lambda() > lambda - 1e-9,
                "Adult survival is too low for the set lambda: over half of all eggs would have to survive their first year. Check lambda and adultSurvival.");
        return biology;
    }

    private static Input survival(VitalRates rates, LifeHistory life) {
        Double set = rates.population().settings().adultSurvival();
        if (set != null) {
            return Input.exact(Require.between("adultSurvival", set, 0.01, 1), Source.SETTING);
        }
        if (isSurvival(rates.markRecaptureSurvival())) {
            return Input.of(requireNonNull(rates.markRecaptureSurvival()), Source.MARK_RECAPTURE);
        }
        if (isSurvival(rates.catchCurveSurvival())) {
            return Input.of(requireNonNull(rates.catchCurveSurvival()), Source.CATCH_CURVE);
        }
        return Input.exact(life.matrix().rate(Rate.EARLY_ADULT_SURVIVAL), Source.LOCATION);
    }

    private static boolean isSurvival(@Nullable Estimate survival) {
        return survival != null && survival.estimate() > 0 && survival.estimate() <= 1;
    }

    private static @Nullable Input first(@Nullable Double setting, @Nullable Estimate survey) {
        if (setting != null) {
            return Input.exact(setting, Source.SETTING);
        }
        return survey == null ? null : Input.of(survey, Source.SURVEY);
    }

    private static @Nullable Double value(@Nullable Input input) {
        return input == null ? null : input.estimate();
    }

    private static Input orLocation(@Nullable Input input, double value) {
        return requireNonNullElse(input, Input.exact(value, Source.LOCATION));
    }
}
