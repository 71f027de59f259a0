package org.scute.projection.forecast.fitted;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scute.events.Capture;
import org.scute.events.FittedRiver;
import org.scute.events.PopulationSettings.Catastrophe;
import org.scute.events.Yearlings;
import org.scute.projection.forecast.Harvest;
import org.scute.projection.lifehistory.SizeRange;
import org.scute.river.management.Slot;

/** A {@link Management} as every run reads it. Time is in years since the last season. */
final class Course {
    /** Nearly all of a cohort has reached the first class within this many years of its usual age. */
    private static final int LATE_ENTRY_YEARS = 10;

    final Management management;
    /** The last year before the changes. */
    final int unchanged;
    /** The years that a fish takes to reach the first class. */
    final int lag;
    /** By year, the stocked yearlings that enter the first class, before any of them has died. */
    final double[] stocked;
    /** By year, the multiple of the wild recruits that the changes to the young give. */
    final double[] young;
    /** By sex and class, the share of the fish that the harvest may take. */
    final double[][] exposure;

    /** By year from the last season's, the deaths that have been reported. */
    final List<FittedRiver.Killed> killed;

    /** By sex and class, one after another, as the next is. */
    final double[] immigrantShares;

    /** The share of the fish that a precautionary run leaves out: those that were stocked, and that no survey has met. */
    final double[] notCountedOn;

    Course(FittedRiver river, Management management, List<Yearlings> cohorts, int years) {
        this.management = management;
        unchanged = management.fromYear() - river.lastSeason();
        lag = lag(river);
        stocked = new double[years + 1];
        young = new double[years + 1];
        RateEffects rates = management.rates();
        for (int t = 1; t <= years; t++) {
            double raised = Math.pow(rates.laterYears(), Math.max(0, Math.min(lag - 1, t - unchanged)));
            young[t] = raised * (t - lag >= unchanged ? rates.firstYear() : 1);
            for (Yearlings cohort : cohorts) {
                int age = river.lastSeason() + t - cohort.yearClass();
                if (age >= 1 && age <= river.entryAge() + LATE_ENTRY_YEARS) {
                    stocked[t] += cohort.fish() * river.shareEntering(age) * raised;
                }
            }
        }
        exposure = exposure(river, management.harvest());
        killed = requireNonNullElse(river.killedSince(), List.of());
        immigrantShares =
                river.immigrantShares().stream().mapToDouble(share -> share).toArray();
        List<Double> unmet = river.unmetShares();
        notCountedOn = management.wary() && unmet != null
                ? unmet.stream().mapToDouble(share -> share).toArray()
                : new double[immigrantShares.length];
    }

    static int lag(FittedRiver river) {
        return (int) Math.max(1, Math.min(25, Math.round(river.entryAge())));
    }

    /** The share of the fish that the year's catastrophe leaves, given its uniform draw. */
    double spared(int t, double draw) {
        Catastrophe kind = t > unchanged ? management.catastrophes() : management.catastrophesBefore();
        return kind != null && draw < kind.annualProbability() ? 1 - kind.severity() : 1;
    }

    static double[][] exposure(FittedRiver river, @Nullable Harvest harvest) {
        double[][] exposure = new double[river.sexes()][river.classes()];
        for (int x = 0; x < exposure.length && harvest != null; x++) {
            SizeRange legal = harvest.legalSize();
            if (harvest.sex() == null || (harvest.sex() == Capture.Sex.FEMALE) == (x == 1)) {
                Slot slot = legal == null ? Slot.ADULTS : new Slot(legal.minimumLengthMm(), legal.maximumLengthMm());
                exposure[x] = slot.shares(river.classFromMm(), river.juvenileClasses());
            }
        }
        return exposure;
    }

    /** The same exposure, with none for the other sex. */
    static double[][] ofSex(double[][] exposure, int x) {
        double[][] one = new double[exposure.length][exposure[x].length];
        one[x] = exposure[x];
        return one;
    }
}
