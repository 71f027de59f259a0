package org.scute.events;

/**
 * A request to assess a population again under other assumptions, which never changes its forecast.
 *
 * @param name {@link #SENSITIVITY} for the usual set of runs
 * @param agency the one that it belongs to
 * @param settings a JSON object to lay over the population's settings, as a merge patch (RFC 7396)
 */
public record Run(String population, String name, String agency, Method method, String settings, boolean removed) {
    /** No run can be given this name. */
    public static final String SENSITIVITY = "*";

    public enum Method {
        /** The normal distribution that has the posterior's curvature at its peak, as in every forecast. */
        QUICK,
        /** Draws from the whole posterior. */
        SAMPLED
    }

    public static String keyOf(String population, String name) {
        return population + "/" + name;
    }

    public String key() {
        return keyOf(population, name);
    }

    public boolean asksSensitivity() {
        return name.equals(SENSITIVITY);
    }
}
