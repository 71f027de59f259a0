package org.scute.projection.forecast.dynamics;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.scute.events.PopulationSettings.Catastrophe;
import org.scute.numerics.Estimate;
import org.scute.numerics.Seed;
import org.scute.projection.forecast.Harvest;
import org.scute.projection.forecast.inputs.Basis;
import org.scute.projection.lifehistory.RateChange;
import org.scute.projection.simulation.Runs;

/** A published model under a scenario. */
final class PublishedRunner implements Runner {
    private static final Catastrophe NONE = new Catastrophe(0, 0);

    private final Basis basis;
    private final Scenario scenario;
    private final Dynamics dynamics;
    private final Seed seed;
    private final double[] exposure;

    PublishedRunner(Basis basis, Scenario scenario, Dynamics dynamics) {
        this.basis = basis;
        this.scenario = scenario;
        this.dynamics = dynamics;
        this.seed = basis.seed().child("years");
        this.exposure = dynamics.exposure(requireNonNullElse(scenario.harvest(), new Harvest(0.0, null, null, null)));
    }

    @Override
    public String description() {
        return dynamics.description();
    }

    @Override
    public double[] rates() {
        return dynamics.central().rates();
    }

    @Override
    public boolean harvestFindsFish() {
        return Arrays.stream(exposure).anyMatch(share -> share > 0);
    }

    /** A quota counts as its share of the starting fish. */
    @Override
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

    @Override
    public Runs runs(int years) {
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
