package org.scute.projection.forecast;

import org.scute.events.PopulationSettings.Model;
import org.scute.numerics.Refusal;

/** One model of how a population moves from year to year. Making one refuses where the model does not apply. */
interface Dynamics {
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

    String description();

    /** The age at which each class begins, and last the age at which the oldest ends. */
    int[] firstAges();

    Stock start(Basis.Draw draw);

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
