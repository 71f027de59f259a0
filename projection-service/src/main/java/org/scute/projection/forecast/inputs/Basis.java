package org.scute.projection.forecast.inputs;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.ArraySampler;
import org.jspecify.annotations.Nullable;
import org.scute.events.PopulationSettings;
import org.scute.events.PopulationSettings.Model;
import org.scute.events.VitalRates;
import org.scute.events.VitalRates.Abundance;
import org.scute.numerics.Estimate;
import org.scute.numerics.Finding;
import org.scute.numerics.Quantiles;
import org.scute.numerics.Require;
import org.scute.numerics.Seed;
import org.scute.projection.forecast.Forecast;
import org.scute.projection.forecast.Input;
import org.scute.projection.forecast.Inputs;
import org.scute.projection.forecast.Source;
import org.scute.projection.forecast.fitted.FittedFuture;
import org.scute.projection.lifehistory.LifeHistory;
import org.scute.projection.lifehistory.RandomRates;
import org.scute.projection.lifehistory.Rate;
import org.scute.projection.lifehistory.StageMatrix;
import org.scute.projection.lifehistory.Traits;
import org.scute.projection.simulation.Findings;
import org.scute.projection.viability.Viability;

/**
 * Everything that the models of one forecast share.
 *
 * @param life at the estimate of adult survival
 * @param future the fitted model's, where it heads the forecast
 * @param draws one for each replicate of a published model
 * @param findings those that came of choosing the inputs
 */
public record Basis(
        VitalRates rates,
        @Nullable FittedFuture future,
        Biology biology,
        LifeHistory life,
        RandomRates random,
        List<Forecast.Target> targets,
        Inputs inputs,
        int startYear,
        List<Draw> draws,
        Seed seed,
        List<Finding> findings) {
    public static final int YEARS = 100;
    public static final int REPLICATES = 5000;
    public static final int LEAST_RECAPTURES = 4;

    private static final double ASSUMED_SHARE_OF_TARGET = 0.1;
    private static final double ASSUMED_ADULTS_REACH = 10;
    /** By their number, evenly spaced quantiles of the standard normal. */
    private static final Map<Integer, double[]> DEVIATES = new ConcurrentHashMap<>();

    /** One possible truth about today's adults, their survival and the trend, and the stage matrix that follows. */
    public record Draw(double adults, StageMatrix matrix, double lambda) {
        public double adultSurvival() {
            return matrix.rate(Rate.EARLY_ADULT_SURVIVAL);
        }
    }

    private record Start(int year, Input adults) {}

    public static Basis of(VitalRates rates, Seed seed, boolean slowToo) {
        PopulationSettings settings = rates.population().settings();
        Viability.check("catastrophe", settings.catastrophe());
        Findings findings = new Findings();
        FittedFuture future =
                FittedFuture.of(rates, YEARS, seed.child("fitted")).orElse(null);
        Biology biology = Biology.of(rates, findings);
        if (future != null) {
            biology = biology.fitted(
                    future.lambda(future.unchanged()),
                    Input.of(future.river().fit().survival(), source(future)));
        }
        LifeHistory life = biology.life();
        List<Forecast.Target> targets = Targets.of(settings, life, seed, slowToo, findings);
        Input target = Targets.headline(targets);
        Start start = future == null ? start(rates, target, biology.modelSet()) : start(rates, future, target);
        if (future != null && future.lacksNumber()) {
            double[] deviates = deviates(future.replicates());
            future = future.startingFrom(i -> start.adults.positiveAt(deviates[i]));
        }
        Traits traits = life.traits();
        Inputs inputs = new Inputs(
                biology.asymptoticLengthMm(),
                biology.k(),
                biology.t0(),
                biology.weightIntercept(),
                biology.weightSlope(),
                Input.constant(traits.maturityAge(), settings.maturityAge()),
                Input.constant(life.maximumAge(), settings.maximumAge()),
                Input.constant(traits.spawning().eggsPerKg(), settings.eggsPerKg()),
                Input.constant(traits.spawning().femaleFraction(), settings.femaleFraction()),
                Input.constant(traits.spawning().periodicity(), settings.spawningPeriodicity()),
                baseLambda(biology, settings, future),
                biology.adultSurvival(),
                start.adults,
                target,
                Input.constant(Targets.extinctionAdults(settings), settings.extinctionAdults()));
        return new Basis(
                rates,
                future,
                biology,
                life,
                RandomRates.of(life.spreads()),
                targets,
                inputs,
                start.year,
                draws(biology, start.adults, future == null ? REPLICATES : future.replicates(), seed),
                seed,
                findings.list());
    }

    private static Input baseLambda(Biology biology, PopulationSettings settings, @Nullable FittedFuture future) {
        Estimate fitted = biology.fittedLambda();
        return fitted != null && future != null
                ? Input.of(fitted, source(future))
                : Input.constant(
                        requireNonNullElse(
                                settings.lambda(), biology.unmeasured().matrix().lambda()),
                        settings.lambda());
    }

    public PopulationSettings settings() {
        return rates.population().settings();
    }

    public double target() {
        return inputs.target().estimate();
    }

    /** Management cannot act in the past, though the abundance estimate may be years old. */
    public int changesFromYear() {
        return Math.max(startYear, rates.population().startYear());
    }

    public Model preferredModel() {
        return future != null
                ? Model.FITTED
                : requireNonNullElse(
                        settings().publishedModel(), rates.cohorts().isEmpty() ? Model.STAGE : Model.AGE);
    }

    public Trend trend() {
        return biology.trend();
    }

    /** The estimated adults, with adult survival and the trend so many deviations from their centres. */
    public Draw drawAt(double survivalZ, double trendZ) {
        return draw(biology, inputs.adults().estimate(), survivalZ, trendZ);
    }

    public Draw central() {
        return drawAt(0, 0);
    }

    /** The estimates that rest on enough recaptures, one a year, in order. Of several lower bounds the highest is kept. */
    public static List<Abundance> usable(List<Abundance> series) {
        Map<Integer, Abundance> byYear = new TreeMap<>();
        series.stream()
                .filter(each -> each.recaptures() >= LEAST_RECAPTURES
                        && each.abundance().estimate() > 0)
                .sorted(Comparator.comparingDouble(each -> each.abundance().estimate()))
                .forEach(each -> byYear.put(each.year(), each));
        return List.copyOf(byYear.values());
    }

    private static Start start(VitalRates rates, FittedFuture future, Input target) {
        Double set = rates.population().settings().adults();
        if (set != null) {
            return new Start(future.startYear(), setAdults(set));
        }
        return new Start(
                future.startYear(),
                future.lacksNumber() ? assumedAdults(target, false) : Input.of(future.adults(), source(future)));
    }

    private static Source source(FittedFuture future) {
        return future.river().fit().checks().bySeason().isEmpty() ? Source.SURVEY : Source.MARK_RECAPTURE;
    }

    private static Input setAdults(double set) {
        return Input.exact(Require.between("adults", set, 0, 1e9), Source.SETTING);
    }

    private static Start start(VitalRates rates, Input target, boolean modelSet) {
        int firstSaved = rates.population().startYear();
        Double set = rates.population().settings().adults();
        if (set != null) {
            return new Start(firstSaved, setAdults(set));
        }
        return latest(rates.adults(), Source.MARK_RECAPTURE)
                .or(() -> latest(rates.mixedWaterAdults(), Source.MIXTURE))
                .orElse(new Start(firstSaved, assumedAdults(target, modelSet)));
    }

    /** The published method takes a tenth of the target as known. Otherwise the limits run from a hundredth to all of it. */
    private static Input assumedAdults(Input target, boolean modelSet) {
        double adults = ASSUMED_SHARE_OF_TARGET * target.estimate();
        return modelSet
                ? Input.exact(adults, Source.ASSUMED)
                : new Input(adults, null, adults / ASSUMED_ADULTS_REACH, adults * ASSUMED_ADULTS_REACH, Source.ASSUMED);
    }

    private static Optional<Start> latest(List<Abundance> series, Source source) {
        return usable(series).stream()
                .reduce((earlier, later) -> later)
                .map(last -> new Start(last.year(), Input.of(last.abundance(), source)));
    }

    /** A Latin hypercube: each distribution is covered evenly, and they are paired at random. */
    private static List<Draw> draws(Biology biology, Input adults, int count, Seed seed) {
        double[] deviates = deviates(count);
        int[] survivals = shuffled(count, seed.child("pairing"));
        int[] trends = shuffled(count, seed.child("trend"));
        return IntStream.range(0, count)
                .parallel()
                .mapToObj(
                        i -> draw(biology, adults.positiveAt(deviates[i]), deviates[survivals[i]], deviates[trends[i]]))
                .toList();
    }

    private static double[] deviates(int count) {
        return DEVIATES.computeIfAbsent(
                count,
                any -> IntStream.range(0, count)
                        .mapToDouble(i -> Quantiles.normal((i + 0.5) / count))
                        .toArray());
    }

    private static int[] shuffled(int count, Seed seed) {
        return ArraySampler.shuffle(seed.stream(0), IntStream.range(0, count).toArray());
    }

    private static Draw draw(Biology biology, double adults, double survivalZ, double trendZ) {
        StageMatrix matrix = biology.drawn(survivalZ, trendZ);
        return new Draw(adults, matrix, matrix.lambda());
    }
}
