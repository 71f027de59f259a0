package org.scute.demography.assessment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.scute.demography.acoustic.AcousticSurvival;
import org.scute.demography.catchcurve.CatchCurve;
import org.scute.demography.exchange.SharedFish;
import org.scute.demography.fish.Census;
import org.scute.demography.fish.Fish;
import org.scute.demography.fish.Sighting;
import org.scute.demography.fish.Stage;
import org.scute.events.Population;
import org.scute.numerics.Finding;
import org.scute.numerics.Quantiles;

/** What a reader of the forecast should know about the estimates that it is sent. */
final class ForecastFindings {
    /** The forecast states each survival's assumptions itself, and uses neither detection nor the log-linear curve. */
    private static final Set<String> NOT_PASSED_ON =
            Set.of("survival-apparent", "detection-at-bound", "catch-curve-assumptions", "catch-curve-empty-ages");

    private static final int STALE_YEARS = 5;

    /** A catch curve is as old as this share of its ages, so that a few new fish do not pass old data off as new. */
    private static final double MOST_AGES = 0.9;

    private final Population population;
    private final Demography found;
    private final List<Finding> findings = new ArrayList<>();

    private ForecastFindings(Population population, Demography found) {
        this.population = population;
        this.found = found;
    }

    /** @param catchCurve where it is good enough for a forecast */
    static List<Finding> of(
            Population population,
            List<Fish> fish,
            Demography found,
            CatchCurve.@Nullable CatchCurveResult catchCurve,
            Fitting fitting) {
        var all = new ForecastFindings(population, found);
        // The plain estimates of adults and survival stand beside a fit, but no forecast rests on them.
        if (fitting.river() == null || !population.settings().allowsFit()) {
            all.survival(fish, catchCurve);
            all.abundance();
        }
        if (population.settings().allowsFit()) {
            all.findings.addAll(fitting.findings());
        }
        all.others();
        return Finding.worstFirst(all.findings.stream()
                .filter(finding -> !NOT_PASSED_ON.contains(finding.code()))
                .toList());
    }

    private void survival(List<Fish> fish, CatchCurve.@Nullable CatchCurveResult catchCurve) {
        AdultSurvival tags = found.survivalFit();
        if (tags != null && !tags.atBound()) {
            findings.addAll(tags.model().findings());
            date("tags that were last read in", Collections.max(tags.years()));
            return;
        }
        AcousticSurvival heard = found.acousticSurvival();
        if (heard != null && heard.survival().se() != null) {
            findings.add(
                    Finding.caution(
                            "survival-from-transmitters",
                            "Adult survival comes from transmitters alone. A fish that leaves the receivers for good, or whose transmitter fails early, counts as dead."));
            passOn("transmitter-life-assumed");
            date("transmitters that were last heard in", Collections.max(heard.years()));
            return;
        }
        if (catchCurve != null) {
            findings.addAll(catchCurve.findings());
            passOn(Assessment.STOCKED_AGES);
            dateAges(fish, catchCurve.firstAge());
        }
    }

    private void dateAges(List<Fish> fish, int firstAge) {
        double[] years = fish.stream()
                .flatMap(one ->
                        one.aged().filter(aged -> requireNonNull(aged.age()) >= firstAge).map(Sighting::year).stream())
                .mapToDouble(year -> year)
                .toArray();
        if (years.length > 0) {
            date("ages that were mostly or all taken by", (int)
                    Quantiles.of(years).at(MOST_AGES));
        } else if (population.settings().adultSurvival() == null) {
            findings.add(
                    Finding.caution(
                            "survival-undated",
                            "The ages behind the catch curve have no dates, so its survival may not be today's. Send them with their years."));
        }
    }

    private void date(String evidence, int year) {
        if (population.settings().adultSurvival() == null && population.startYear() - year > STALE_YEARS) {
            findings.add(Finding.caution(
                    "survival-old",
                    "Adult survival rests on %s %s, and may have changed since. Send a newer survey."
                            .formatted(evidence, year)));
        }
    }

    private void abundance() {
        if (found.abundance().stream().anyMatch(row -> row.stage() == Stage.ADULT)) {
            passOn(Seasons.ASSUMPTIONS);
            passOn(Seasons.UNTAGGED);
        }
    }

    private void others() {
        List.of(Census.FORKS_LEFT_OUT, Census.FORKS_CONVERTED, SharedFish.COUNTED_TWICE, SharedFish.MET_IN_AREA)
                .forEach(this::passOn);
        AdultSurvival tags = found.survivalFit();
        if (tags != null && tags.atBound()) {
            findings.add(
                    Finding.caution(
                            "survival-at-bound",
                            "The tags put adult survival at 0 or 1, with no standard error, so the forecast does not use that estimate. More years of recaptures would settle it."));
        }
        if (found.growth() != null) {
            findings.addAll(Bodies.findings(found.growth()));
        }
        if (found.lengthWeight() != null) {
            findings.addAll(Bodies.findings(found.lengthWeight()));
        }
        if (found.stocking() != null) {
            findings.addAll(found.stocking().survival().findings());
        }
    }

    private void passOn(String code) {
        requireNonNull(found.findings()).stream()
                .filter(finding -> finding.code().equals(code))
                .forEach(findings::add);
    }
}
