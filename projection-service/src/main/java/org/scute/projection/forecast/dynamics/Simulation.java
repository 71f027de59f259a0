package org.scute.projection.forecast.dynamics;

import java.util.List;
import java.util.stream.IntStream;
import org.scute.events.PopulationSettings.Model;
import org.scute.numerics.Estimate;
import org.scute.numerics.Refusal;
import org.scute.projection.forecast.Forecast.AdultsInYear;
import org.scute.projection.forecast.Forecast.ModelOutlook;
import org.scute.projection.forecast.inputs.Basis;
import org.scute.projection.simulation.Findings;
import org.scute.projection.simulation.Runs;

/** One model under one scenario. A replicate meets the same good and bad years in every scenario. */
public final class Simulation {
    /** The share of runs that must be at the target for the population to count as recovered. */
    public static final double CERTAINTY = 0.95;

    private final Basis basis;
    private final Model model;
    private final Runner runner;

    /** Refuses where the model does not apply. */
    public Simulation(Basis basis, Model model, Scenario scenario) {
        this.basis = basis;
        this.model = model;
        this.runner = switch (model) {
            case FITTED -> new FittedRunner(basis, scenario);
            case STAGE -> new PublishedRunner(basis, scenario, new StageDynamics(basis));
            case AGE ->
                new PublishedRunner(basis, scenario, new AgeDynamics(basis, scenario.cohortsBeyondTrend(basis)));
            case NURSERY -> new PublishedRunner(basis, scenario, new NurseryDynamics(basis, scenario));
        };
    }

    /** The population's model. The age model gives way where it was only the default and does not apply. */
    public static Model headlineModel(Basis basis, Findings findings) {
        try {
            return new Simulation(basis, basis.preferredModel(), Scenario.unchanged(basis)).model;
        } catch (Refusal refusal) {
            if (basis.settings().publishedModel() != null) {
                throw refusal;
            }
            findings.caution(
                    "stage-model-stands-in", "The stage model stands in for the age model. %s", refusal.reason());
            return Model.STAGE;
        }
    }

    /** @param yearsBetweenRows 1 for every year */
    public ModelOutlook outlook(int yearsBetweenRows) {
        return outlook(runs(Basis.YEARS), yearsBetweenRows);
    }

    /** Every year's row, and the chance of decline. */
    public Projection project() {
        Runs runs = runs(Basis.YEARS);
        return new Projection(outlook(runs, 1), runs);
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
                model,
                runner.description(),
                runner.lambda(),
                years,
                years == null ? null : basis.startYear() + years,
                rows);
    }

    public double probabilityAtTarget(int calendarYear) {
        int year = calendarYear - basis.startYear();
        return atTarget(runs(year), year);
    }

    /** The model's seven mean rates at the estimates, before the scenario changes them. */
    public double[] rates() {
        return runner.rates();
    }

    public boolean harvestFindsFish() {
        return runner.harvestFindsFish();
    }

    private double atTarget(Runs runs, int year) {
        // A start at exactly the target must not fall short of it by rounding.
        return runs.shareAtLeast(year, basis.target() * (1 - 1e-12));
    }

    /** The growth rate under the scenario. */
    public Estimate lambda() {
        return runner.lambda();
    }

    private Runs runs(int years) {
        return runner.runs(years);
    }
}
