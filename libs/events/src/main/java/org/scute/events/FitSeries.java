package org.scute.events;

import java.util.List;

/**
 * A chunk of a fit's series of counts, where they are too many to travel in its {@link VitalRates}.
 *
 * @param digest of all the series. They belong to the vital rates that have it as their {@code seriesDigest}
 */
public record FitSeries(String population, String digest, List<Fit.Series> rows) {}
