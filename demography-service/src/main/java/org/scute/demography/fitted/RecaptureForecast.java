package org.scute.demography.fitted;

import java.util.List;
import java.util.Optional;
import org.scute.events.Fit;
import org.scute.events.Peels;
import org.scute.numerics.Seed;
import org.scute.river.fit.NextNetting;

/** @deprecated Use {@link NextNetting}. */
@Deprecated
public final class RecaptureForecast {
    private RecaptureForecast() {}

    public static Optional<Peels.Recaptures> of(Evidence peel, List<Fit.SeasonCatch> catches, Seed seed) {
        return NextNetting.of(peel.records(), catches);
    }
}
