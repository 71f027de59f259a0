package org.scute.events;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A chunk of a population's fits without its last seasons, oldest first.
 *
 * @param adults by season, as the fit to every record has them
 * @param relative whether those are shares of the last season's, as from indices alone
 */
public record Peels(
        String population, List<String> submissions, List<Fit.Year> adults, boolean relative, List<Peel> rows) {
    /** @param rates as they would have been then, with a fit but without its series */
    public record Peel(VitalRates rates, @Nullable Recaptures next) {}

    /**
     * The share of a dropped season's catch that had been tagged in an earlier one.
     *
     * @param carried the share at the netting before
     */
    public record Recaptures(int year, double observed, double predicted, double carried) {}
}
