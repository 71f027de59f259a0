package org.scute.projection.forecast.dynamics;

import java.util.List;
import org.scute.events.VitalRates.Cohort;
import org.scute.events.Yearlings;
import org.scute.projection.forecast.inputs.Basis;
import org.scute.projection.simulation.Findings;

/** The stocked fish that reach age 1 in each year. Those that are adult at the start are in the adult estimate already. */
public final class Releases {
    /** The mean lengths of Black Lake's cohorts span these. */
    private static final double SHORTEST_FITTED_MM = 84;

    private static final double LONGEST_FITTED_MM = 221;

    private final int yearsBefore;
    private final double[] yearlings;

    private Releases(int yearsBefore) {
        this.yearsBefore = yearsBefore;
        this.yearlings = new double[yearsBefore + Basis.YEARS + 1];
    }

    static Releases of(Basis basis, List<Cohort> cohorts) {
        Releases releases = new Releases(basis.life().traits().maturityAge() - 2);
        for (Yearlings cohort : Yearlings.of(cohorts, basis.rates().sizeSurvival())) {
            long index = cohort.yearClass() + 1L - basis.startYear() + releases.yearsBefore;
            if (index >= 0 && index < releases.yearlings.length) {
                releases.yearlings[(int) index] = cohort.fish();
            }
        }
        return releases;
    }

    /** @param year counted from the start, and negative before it */
    double yearlings(int year) {
        return yearlings[year + yearsBefore];
    }

    /** For the age model. */
    public static void warn(Basis basis, List<Cohort> cohorts, Findings findings) {
        warnOfSurvival(basis, cohorts, findings);
        if (Yearlings.usualLengthMm(cohorts) == null) {
            return;
        }
        if (cohorts.stream()
                .anyMatch(cohort -> basis.startYear() - cohort.yearClass()
                        >= basis.life().traits().maturityAge())) {
            findings.note(
                    "stocked-adults-counted",
                    "Stocked fish that were adult by %d are taken to be among that year's adults, and are not added again.",
                    basis.startYear());
        }
        if (!cohorts.isEmpty()) {
            findings.note(
                    "stocked-fish-added",
                    "Stocked fish are added to the wild young that the adults imply. After their first year they are taken to survive and spawn as wild fish do.");
        }
    }

    /** Says where the first-year survival of the releases is unknown or borrowed. */
    public static void warnOfSurvival(Basis basis, List<Cohort> cohorts, Findings findings) {
        long unsized =
                cohorts.stream().filter(cohort -> cohort.meanLengthMm() == null).count();
        Double usualLengthMm = Yearlings.usualLengthMm(cohorts);
        if (unsized > 0 && usualLengthMm == null) {
            findings.caution(
                    "stocked-fish-left-out",
                    "No release has a mean length, so its survival is unknown and the stocked fish are left out. Send mean_length_mm with the releases.");
            return;
        }
        if (unsized > 0 && usualLengthMm != null) {
            findings.note(
                    "release-length-borrowed",
                    "Releases with no mean length (%d) are given the mean of the others, %.0f mm.",
                    unsized,
                    usualLengthMm);
        }
        if (!cohorts.isEmpty() && !basis.rates().sizeSurvival().own()) {
            boolean beyond = cohorts.stream()
                    .map(Cohort::meanLengthMm)
                    .anyMatch(mm -> mm != null && (mm < SHORTEST_FITTED_MM || mm > LONGEST_FITTED_MM));
            findings.caution(
                    "stocking-survival-borrowed",
                    "First-year survival of stocked fish comes from Black Lake, Michigan, not from this population.%s",
                    beyond ? " Some releases lie outside its sizes of 84 to 221 mm, where the curve is untested." : "");
        }
    }
}
