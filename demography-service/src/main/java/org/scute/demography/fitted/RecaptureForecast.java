package org.scute.demography.fitted;

import java.util.List;
import java.util.Optional;
import org.scute.events.Fit;
import org.scute.events.Peels;
import org.scute.numerics.Seed;
import org.scute.river.fit.NextNetting;

/** What a fit without the later seasons expects of the next netting. */
public final class RecaptureForecast {
    private RecaptureForecast() {}

    /**
     * Empty where the peel has no captures, or none came after it.
     *
     * @param catches those of every season, dropped or not
     */
    public static Optional<Peels.Recaptures> of(Evidence peel, List<Fit.SeasonCatch> catches, Seed seed) {
        return NextNetting.of(peel.records(), catches, seed);
    }
}
