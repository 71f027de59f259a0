package org.scute.river.management;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Stands for the surveys and fits of the years to come, in a trial of rules. It follows one true river, and tells a rule
 * what a fit might have said of it. The first look is today's own.
 *
 * <pre>
 * estimate = adults × e^ε          εₜ = ρ εₜ₋₁ + √(1 − ρ²) × one of the errors of today's fit
 * later    = estimate × s²⁰ + A × e^ε × (1 − s²⁰) / (1 − s)
 * </pre>
 *
 * Here s is natural survival, and A is a running mean of the new adults. So it learns of failed recruits only once they
 * fail to mature, as a survey of a spawning run does.
 */
public final class Refitting {
    /** ρ. A fit shares most of its records with the last one, so it shares much of its error. */
    private static final double ERROR_KEPT = 0.85;

    /** A precautionary forecast goes by the recruits of about this many years. */
    private static final double MEMORY_YEARS = 15;

    private static final int YEARS_IN_MEAN = 5;

    private final Look today;
    private final double[] errors;

    /** The true adults of the last five years, the latest first. */
    private final double[] adults = new double[YEARS_IN_MEAN];

    private double error;
    private double newAdults;

    /**
     * @param errors those of today's fit: for each of its draws, the log of the estimate over that draw's adults
     * @param trueAdults now
     */
    public Refitting(Look today, double[] errors, double trueAdults) {
        this.today = today;
        this.errors = errors;

        double truth = Math.max(1e-9, trueAdults) / today.adults();
        error = -Math.log(truth);
        Arrays.fill(adults, truth * (YEARS_IN_MEAN * today.fiveYearMean() - today.adults()) / (YEARS_IN_MEAN - 1));
        adults[0] = trueAdults;
        newAdults = truth * today.newAdults();
    }

    /** A year on: so many adults were taken, and there are now so many. */
    public void advance(double taken, double trueAdults, UniformRandomProvider random) {
        double matured = Math.max(0, trueAdults - (adults[0] - taken) * today.survival());
        newAdults += (matured - newAdults) / MEMORY_YEARS;
        System.arraycopy(adults, 0, adults, 1, YEARS_IN_MEAN - 1);
        adults[0] = trueAdults;
        error = ERROR_KEPT * error + Math.sqrt(1 - ERROR_KEPT * ERROR_KEPT) * errors[random.nextInt(errors.length)];
    }

    /** @param bias multiplies every number, beyond the fit's own error */
    public Look look(double bias) {
        double multiple = bias * Math.exp(error);
        double estimate = multiple * adults[0];
        return new Look(
                estimate,
                estimate * today.low() / today.adults(),
                multiple * Math.max(0, Arrays.stream(adults).sum()) / YEARS_IN_MEAN,
                Math.max(0, estimate * today.survivors() + multiple * newAdults * today.keptUp()),
                today.mortality(),
                today.target(),
                1,
                today.meetsYoung());
    }
}
