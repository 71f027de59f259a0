package org.scute.projection.forecast.dynamics;

import java.util.function.ToDoubleFunction;
import org.scute.events.PopulationSettings.Model;
import org.scute.numerics.Estimate;
import org.scute.numerics.Refusal;
import org.scute.projection.forecast.Harvest;
import org.scute.projection.forecast.inputs.Basis;
import org.scute.projection.simulation.Findings;

/** One model of how a population moves from year to year. Making one refuses where the model does not apply. */
public interface Dynamics {
    static Dynamics of(Model model, Basis basis, Scenario scenario) {
        return switch (model) {
            case STAGE -> new StageDynamics(basis);
            case AGE -> new AgeDynamics(basis, scenario.cohorts());
            case NURSERY -> new NurseryDynamics(basis, scenario);
            case FITTED ->
                throw Refusal.unusable(
                        "The fitted model needs tagged fish that were recaptured in a later season. Send such captures, or choose another model.");
        };
    }

    /** The population's model. The age model gives way where it was only the default and does not apply. */
    static Model headlineModel(Basis basis, Findings findings) {
        try {
            of(basis.preferredModel(), basis, Scenario.unchanged(basis));
            return basis.preferredModel();
        } catch (Refusal refusal) {
            if (basis.settings().publishedModel() != null) {
                throw refusal;
            }
            findings.caution(
                    "stage-model-stands-in", "The stage model stands in for the age model. %s", refusal.reason());
            return Model.STAGE;
        }
    }

    String description();

    /** For each of the model's classes, the share of its fish that a harvest may take. */
    double[] exposure(Harvest harvest);

    int replicates();

    /** One possible truth about today's fish and their rates. A replicate is the same in every scenario. */
    Stock start(int replicate);

    /** Today's fish and their rates, at the estimates. */
    Stock central();

    /**
     * The growth rate, with the limits that the model's doubts give it.
     *
     * @param growth the growth rate of one stock under the scenario
     */
    Estimate lambda(ToDoubleFunction<Stock> growth);

    /** The fish of one replicate. */
    interface Stock {
        /** The numbers in each class; the caller may take fish out. */
        double[] fish();

        double adults();

        /** The seven mean rates before any change. */
        double[] rates();

        /** Moves on to {@code year}, counted from the start, with the variation that {@code bits} picks. */
        void step(double[] meanRates, long bits, int year);

        /** The growth rate at these rates, when the share {@code spared} of each class escapes harvest. */
        double lambda(double[] meanRates, double[] spared);
    }
}
