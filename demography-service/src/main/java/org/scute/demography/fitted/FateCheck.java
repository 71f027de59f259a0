package org.scute.demography.fitted;

import java.util.List;
import java.util.Optional;
import org.scute.demography.fish.Fish;
import org.scute.demography.fish.Sighting;
import org.scute.events.Capture;
import org.scute.events.Fit;

/** Checks the reported deaths against later captures. If the fates are wrong, so are the deaths that the fit takes off. */
final class FateCheck {
    private static final int FEW_SLIPS = 3;
    private static final double MOST_SHARE = 0.2;

    private FateCheck() {}

    /** Empty where no fish was reported dead. */
    static Optional<Fit.Check> of(List<Fish> fish) {
        if (fish.stream().flatMap(one -> one.sightings().stream()).noneMatch(FateCheck::dead)) {
            return Optional.empty();
        }
        List<Fish> recaptured =
                fish.stream().filter(one -> one.years().size() > 1).toList();
        long risen = recaptured.stream()
                .filter(one -> one.sightings().stream()
                        .anyMatch(seen -> dead(seen)
                                && !seen.in(one.years().get(one.years().size() - 1))))
                .count();
        boolean passed = risen <= Math.max(FEW_SLIPS, MOST_SHARE * recaptured.size());
        return Optional.of(new Fit.Check(
                "deaths-disproved",
                passed,
                "Of the %s fish that were caught in two seasons or more, %s had been reported dead before their last."
                                .formatted(recaptured.size(), risen)
                        + (passed
                                ? ""
                                : " So the fates cannot be trusted. Check the fate column, and send the file again.")));
    }

    private static boolean dead(Sighting seen) {
        return seen.capture().fate() == Capture.Fate.DEAD;
    }
}
