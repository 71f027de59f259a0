package org.scute.projection.recovery;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.scute.numerics.Quantiles;
import org.scute.numerics.Require;
import org.scute.numerics.Seed;
import org.scute.projection.lifehistory.DesignatableUnit;
import org.scute.projection.lifehistory.LifeHistory;
import org.scute.projection.lifehistory.PopulationTraits;
import org.scute.projection.lifehistory.Rate;
import org.scute.projection.lifehistory.RateChange;
import org.scute.projection.lifehistory.StageMatrix;
import org.scute.projection.simulation.Runs;
import org.scute.projection.simulation.Warnings;

/** The years until 95% of runs reach the target, when each year draws the mean matrix of one of several populations. */
public final class RecoveryTime {
    private static final double CERTAINTY = 0.95;
    private static final int MOST_POPULATIONS = 50;
    private static final long MOST_STEPS = 25_000_000;
    private static final double LEAST_CHARTED_START = 0.01;

    private final List<StageMatrix> managed;
    private final List<LifeHistory> lives;
    private final double[] start;
    private final int horizon;
    private final int replicates;
    private final Seed seed;

    /**
     * @param designatableUnits all ten, unless these or {@code populations} are given
     * @param strategy 1 to 5; 0 or nothing for none
     * @param changes made after the strategy's
     * @param startFraction adults at the start, as a share of the target; 0.1 unless given
     * @param years the horizon; 250 unless given
     */
    public record RecoveryTimeRequest(
            @Nullable List<String> designatableUnits,
            @Nullable List<PopulationTraits> populations,
            @Nullable Integer strategy,
            @Nullable List<RateChange> changes,
            @Nullable Double startFraction,
            @Nullable Double spawningPeriodicity,
            @Nullable Integer years,
            @Nullable Integer replicates,
            @Nullable Long seed) {}

    /**
     * @param years null where the target is not reached within the horizon
     * @param byStart starts from 1% to 10% of the target
     */
    public record RecoveryTimeframe(
            @Nullable Integer years,
            boolean reached,
            int horizonYears,
            List<RateChange> changes,
            List<YearsFromStart> byStart,
            List<String> warnings) {}

    /** The years at the request's periodicity, and the band between spawning every 3 and every 7 years. */
    public record YearsFromStart(
            double startFraction,
            @Nullable Integer years,
            @Nullable Integer yearsSpawningEvery3,
            @Nullable Integer yearsSpawningEvery7) {}

    private RecoveryTime(List<LifeHistory> lives, List<RateChange> changes, int horizon, int replicates, Seed seed) {
        this.lives = lives;
        this.managed = lives.stream()
                .map(life -> life.matrix()
                        .withRates(RateChange.apply(changes, life.matrix().rates())))
                .toList();
        this.start = meanStableStages(lives);
        this.horizon = horizon;
        this.replicates = replicates;
        this.seed = seed;
    }

    public static RecoveryTimeframe estimate(RecoveryTimeRequest request) {
        int horizon = requireNonNullElse(request.years(), 250);
        int replicates = requireNonNullElse(request.replicates(), 5000);
        Runs.checkSize(horizon, Require.atLeast("replicates", replicates, 100));
        Require.withinLimit("years × replicates", (long) horizon * replicates, MOST_STEPS);
        double fraction = Require.between("startFraction", requireNonNullElse(request.startFraction(), 0.1), 1e-6, 1);
        Double periodicity = request.spawningPeriodicity();
        if (periodicity != null) {
            Require.between("spawningPeriodicity", periodicity, 1, 30);
        }
        Warnings warnings = new Warnings();
        List<LifeHistory> lives = lives(request, warnings);
        List<RateChange> changes = changes(request, lives);
        RecoveryTime model = new RecoveryTime(lives, changes, horizon, replicates, Seed.of(request.seed()));
        double least = Math.min(fraction, LEAST_CHARTED_START);
        List<double[]> growth = Stream.of(periodicity, 3.0, 7.0)
                .parallel()
                .map(each -> model.assuredGrowth(each, 1 / least))
                .toList();
        List<YearsFromStart> byStart = IntStream.rangeClosed(1, 10)
                .mapToDouble(percent -> percent / 100.0)
                .mapToObj(from -> new YearsFromStart(
                        from, years(growth.get(0), from), years(growth.get(1), from), years(growth.get(2), from)))
                .toList();
        Integer years = years(growth.get(0), fraction);
        if (years == null) {
            warnings.add("The target is not reached with 95%% probability within %d years.", horizon);
        }
        if (lives.size() == 1) {
            warnings.add("With one population every year has the same matrix, so the answer allows for no variation.");
        }
        warnings.add("The stage model lets some fish mature early, so recovery is likely to take longer than this.");
        return new RecoveryTimeframe(years, years != null, horizon, changes, byStart, warnings.list());
    }

    /** For each year, the multiple of the starting adults that 95% of runs reach; it ends once that is {@code enough}. */
    private double[] assuredGrowth(@Nullable Double periodicity, double enough) {
        StageMatrix[] matrices = IntStream.range(0, lives.size())
                .mapToObj(i -> spawningEvery(periodicity, i))
                .toArray(StageMatrix[]::new);
        UniformRandomProvider random = seed.stream(0);
        double[][] runs = Stream.generate(start::clone).limit(replicates).toArray(double[][]::new);
        double[] adults = new double[replicates];
        double[] growth = new double[horizon + 1];
        growth[0] = 1;
        for (int year = 1; year <= horizon && growth[year - 1] < enough; year++) {
            for (int run = 0; run < replicates; run++) {
                StageMatrix matrix = matrices[random.nextInt(matrices.length)];
                matrix.step(runs[run], matrix.rates());
                adults[run] = StageMatrix.adults(runs[run]);
            }
            growth[year] = Quantiles.of(adults).at(1 - CERTAINTY);
        }
        return growth;
    }

    private StageMatrix spawningEvery(@Nullable Double periodicity, int population) {
        double own = lives.get(population).traits().spawning().periodicity();
        double change = own / requireNonNullElse(periodicity, own) - 1;
        StageMatrix matrix = managed.get(population);
        return matrix.withRates(RateChange.apply(
                List.of(
                        RateChange.by(Rate.EARLY_ADULT_FERTILITY, change),
                        RateChange.by(Rate.LATE_ADULT_FERTILITY, change)),
                matrix.rates()));
    }

    private static @Nullable Integer years(double[] growth, double startFraction) {
        return IntStream.range(0, growth.length)
                .filter(year -> growth[year] * startFraction >= 1)
                .boxed()
                .findFirst()
                .orElse(null);
    }

    /** The mean of the unmanaged stable stage distributions, scaled to one adult. */
    private static double[] meanStableStages(List<LifeHistory> lives) {
        double[] sum = new double[Rate.SURVIVALS];
        for (LifeHistory life : lives) {
            double[] stages = life.matrix().stableStages(1);
            double all = Arrays.stream(stages).sum();
            Arrays.setAll(sum, stage -> sum[stage] + stages[stage] / all);
        }
        return Arrays.stream(sum).map(share -> share / StageMatrix.adults(sum)).toArray();
    }

    private static List<LifeHistory> lives(RecoveryTimeRequest request, Warnings warnings) {
        if (request.designatableUnits() == null && request.populations() == null) {
            return DesignatableUnit.ALL.stream()
                    .map(DesignatableUnit::lifeHistory)
                    .toList();
        }
        List<String> units = requireNonNullElse(request.designatableUnits(), List.of());
        List<PopulationTraits> others = requireNonNullElse(request.populations(), List.of());
        Require.that(
                !units.isEmpty() || !others.isEmpty(),
                "designatableUnits and populations are empty. Give one or more, or leave both out for all ten units.");
        Require.withinLimit(
                "The number of designatableUnits and populations",
                (long) units.size() + others.size(),
                MOST_POPULATIONS);
        List<LifeHistory> lives = new ArrayList<>();
        for (int i = 0; i < units.size(); i++) {
            lives.add(DesignatableUnit.named("designatableUnits[" + i + "]", units.get(i))
                    .lifeHistory());
        }
        for (int i = 0; i < others.size(); i++) {
            LifeHistory life = others.get(i).lifeHistory("populations[" + i + "]");
            others.get(i).warn(life, warnings);
            lives.add(life);
        }
        return lives;
    }

    private static List<RateChange> changes(RecoveryTimeRequest request, List<LifeHistory> lives) {
        int number =
                (int) Require.between("strategy", requireNonNullElse(request.strategy(), 0), 0, Strategy.ALL.size());
        List<RateChange> strategy =
                number == 0 ? List.of() : Strategy.ALL.get(number - 1).changes();
        List<RateChange> own = requireNonNullElse(request.changes(), List.of());
        lives.forEach(life -> RateChange.check(
                "changes", own, RateChange.apply(strategy, life.matrix().rates())));
        return Stream.concat(strategy.stream(), own.stream()).toList();
    }
}
