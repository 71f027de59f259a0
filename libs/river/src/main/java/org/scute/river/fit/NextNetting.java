package org.scute.river.fit;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.scute.events.Fit;
import org.scute.events.Peels;
import org.scute.numerics.inference.Var;
import org.scute.river.records.Records;

/** What a fit without the later seasons expects of the next netting. */
public final class NextNetting {
    private NextNetting() {}

    /**
     * Empty where the peel has no captures, or none came after it.
     *
     * @param catches those of every season, dropped or not
     */
    public static Optional<Peels.Recaptures> of(Records peel, List<Fit.SeasonCatch> catches) {
        int first = peel.survey().firstSeason();
        int last = peel.survey().lastSeason();
        Optional<Fit.SeasonCatch> before = catches.stream()
                .filter(one -> one.year() >= first && one.year() <= last)
                .reduce((earlier, later) -> later);
        Optional<Fit.SeasonCatch> next =
                catches.stream().filter(one -> one.year() > last).findFirst();
        if (before.isEmpty()
                || next.isEmpty()
                || peel.survey().caught()[before.get().year() - first] == 0) {
            return Optional.empty();
        }
        int year = next.get().year();
        var model = Model.of(peel.extended(year - last), 1);
        Var share = requireNonNull(model.netted)
                .captures()
                .recaptureShare(before.get().year() - first, year - first);
        double predicted = model.quantity(share)
                .value(model.peak(Fitter.Options.USUAL.iterations()).mode());
        return Optional.of(new Peels.Recaptures(year, share(next.get()), predicted, share(before.get())))
                .filter(any -> Double.isFinite(predicted));
    }

    private static double share(Fit.SeasonCatch season) {
        return season.recaptures().observed()
                / (season.recaptures().observed() + season.firstCaptures().observed());
    }
}
