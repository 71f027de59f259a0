package org.scute.projection.forecast.dynamics;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.scute.events.PopulationSettings.Catastrophe;
import org.scute.events.PopulationSettings.Model;
import org.scute.numerics.Estimate;
import org.scute.numerics.Seed;
import org.scute.projection.forecast.Forecast.AdultsInYear;
import org.scute.projection.forecast.Forecast.ModelOutlook;
import org.scute.projection.forecast.Harvest;
import org.scute.projection.forecast.inputs.Basis;
import org.scute.projection.lifehistory.RateChange;
import org.scute.projection.simulation.Runs;

/** One model under one scenario. A replicate meets the same good and bad years in every scenario. */
public final class Simulation {
    /** The share of runs that must be at the target for the population to count as recovered. */
    public static final double CERTAINTY = 0.95;

    private static final Catastrophe NONE = new Catastrophe(0, 0);

    private final Basis basis;
    private final Model model;
    private final Scenario scenario;
    private final Dynamics dynamics;
    private final Seed seed;
    private final double[] exposure;

    public Simulation(Basis basis, Model model, Scenario scenario) {
        this.basis = basis;
        this.model = model;
        this.scenario = scenario;
        this.dynamics = Dynamics.of(model, basis, scenario);
        this.seed = basis.seed().child("years");
        this.exposure = dynamics.exposure(requireNonNullElse(scenario.harvest(), new Harvest(0.0, null, null)));
    }

    /** @param yearsBetweenRows 1 for every year */
    public ModelOutlook outlook(int yearsBetweenRows) {
        return outlook(runs(Basis.YEARS), yearsBetweenRows);
    }

    /** Every year's row, and the chance of decline. */
    public Projection project() {
        Runs runs = runs(Basis.YEARS);
        return new Projection(outlook(runs, 1), runs.shareFallen(Projection.DECLINE_YEARS));
    }

    private ModelOutlook outlook(Runs runs, int yearsBetweenRows) {
        double[] lost = runs.shareEverBelow(basis.inputs().extinctionAdults().estimate());
        List<AdultsInYear> rows = IntStream.rangeClosed(0, Basis.YEARS / yearsBetweenRows)
                .parallel()
                .map(row -> row * yearsBetweenRows)
                .mapToObj(year -> {
                    Estimate adults = runs.in(year);
                    return new AdultsInYear(
                            basis.startYear() + year,
                            adults.estimate(),
                            null,
                            adults.lower(),
                            adults.upper(),
                            atTarget(runs, year),
                            lost[year]);
                })
                .toList();
        Integer years = IntStream.rangeClosed(0, Basis.YEARS)
                .filter(year -> atTarget(runs, year) >= CERTAINTY)
                .boxed()
                .findFirst()
                .orElse(null);
        return new ModelOutlook(
                model, dynamics.description(), lambda(), years, years == null ? null : basis.startYear() + years, rows);
    }

    public double probabilityAtTarget(int calendarYear) {
        int year = calendarYear - basis.startYear();
        return atTarget(runs(year), year);
    }

    /** The model's seven mean rates at the estimates, before the scenario changes them. */
    public double[] rates() {
        return dynamics.central().rates();
    }

    public boolean harvestFindsFish() {
        return Arrays.stream(exposure).anyMatch(share -> share > 0);
    }

    private double atTarget(Runs runs, int year) {
        // A start at exactly the target must not fall short of it by rounding.
        return runs.shareAtLeast(year, basis.target() * (1 - 1e-12));
    }

    /** A quota counts as its share of the starting fish. */
    public Estimate lambda() {
        return dynamics.lambda(this::growth);
    }

    private double growth(Dynamics.Stock stock) {
        Harvest harvest = scenario.harvest();
        double taken = harvest == null ? 0 : harvest.share(stock.fish(), exposure);
        return stock.lambda(
                RateChange.apply(scenario.rates(), stock.rates()),
                Arrays.stream(exposure).map(share -> 1 - taken * share).toArray());
    }

    private Runs runs(int years) {
        return new Runs(years, dynamics.replicates(), this::run);
    }

    private void run(int replicate, double[] adults) {
        UniformRandomProvider random = seed.stream(replicate);
        Dynamics.Stock stock = dynamics.start(replicate);
        double[] ratesBefore = stock.rates();
        double[] ratesAfter = RateChange.apply(scenario.rates(), ratesBefore);
        Catastrophe before = requireNonNullElse(basis.settings().catastrophe(), NONE);
        Catastrophe after = requireNonNullElse(scenario.catastrophe(), NONE);
        Harvest harvest = scenario.harvest();
        int unchangedYears = scenario.fromYear() - basis.startYear();
        double[] fish = stock.fish();
        adults[0] = stock.adults();
        for (int year = 1; year < adults.length; year++) {
            boolean changed = year > unchangedYears;
            if (changed && harvest != null) {
                double taken = harvest.share(fish, exposure);
                for (int i = 0; i < fish.length; i++) {
                    fish[i] *= 1 - taken * exposure[i];
                }
            }
            stock.step(changed ? ratesAfter : ratesBefore, random.nextLong(), year);
            Catastrophe catastrophe = changed ? after : before;
            if (random.nextDouble() < catastrophe.annualProbability()) {
                for (int i = 0; i < fish.length; i++) {
                    fish[i] *= 1 - catastrophe.severity();
                }
            }
            adults[year] = stock.adults();
        }
    }
}
