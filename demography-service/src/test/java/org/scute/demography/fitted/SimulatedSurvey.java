package org.scute.demography.fitted;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.scute.demography.fish.Census;
import org.scute.events.Capture;

/** A simulated river, fish by fish, whose true adults are known. Set its fields, then run it. */
final class SimulatedSurvey {
    static final double ADULT_MM = 1000;
    static final int LAST = 2020;
    private static final int OLDEST = 90;

    /** Fish a year at age 5, in the last season. */
    double recruits = 120;

    double trend;
    double survival = 0.94;
    /** The yearly change in log mortality over the seasons. */
    double mortalityTrend;

    int seasons = 12;
    int days = 6;
    double hazard = 0.2;
    double catchabilitySpread;
    double tagLoss;
    int immigrants;
    /** Where it is over 0, only spawners are caught, and fish first spawn at this length. */
    double matureMm;

    double longestMm = 1500;
    double unmeasured;
    double killed;
    double untagged;

    final List<Capture> captures = new ArrayList<>();
    private final List<One> fish = new ArrayList<>();
    private final Random random;
    private int tags;

    private final class One {
        final int hatched;
        final boolean female = random.nextBoolean();
        final double longest = longestMm * (1 + 0.06 * random.nextGaussian());
        final double catchability = Math.exp(catchabilitySpread * random.nextGaussian());
        final int phase = random.nextInt(12);
        String tag;

        One(int hatched) {
            this.hatched = hatched;
        }

        double lengthMm(int year) {
            return longest * (1 - Math.exp(-0.06 * (year - hatched)));
        }

        double reach(int year) {
            return matureMm == 0
                    ? 1 / (1 + Math.exp((750 - lengthMm(year)) / 50))
                    : lengthMm(year) >= matureMm && (year + phase) % (female ? 4 : 2) == 0 ? 1 : 0;
        }
    }

    SimulatedSurvey(long seed) {
        random = new Random(seed);
    }

    SimulatedSurvey run() {
        int first = LAST - seasons + 1;
        for (int year = first - OLDEST; year <= LAST; year++) {
            double yearly = Math.pow(survival, Math.exp(mortalityTrend * Math.max(0, year - first)));
            fish.removeIf(one -> random.nextDouble() > yearly);
            double entering = recruits * Math.exp(trend * Math.max(-60, year - LAST) + 0.3 * random.nextGaussian());
            for (int i = 0; i < (int) entering; i++) {
                fish.add(new One(year - 5));
            }
            for (int i = 0; i < immigrants; i++) {
                fish.add(new One(year - 25 - random.nextInt(15)));
            }
            if (year >= first) {
                net(year);
            }
        }
        return this;
    }

    private void net(int year) {
        List<One> dead = new ArrayList<>();
        for (One one : fish) {
            one.tag = random.nextDouble() < tagLoss ? null : one.tag;
            double daily = 1 - Math.exp(-hazard * one.reach(year) * one.catchability / days);
            for (int day = 0; day < days && !dead.contains(one); day++) {
                if (random.nextDouble() < daily && !capture(one, year, day)) {
                    dead.add(one);
                }
            }
        }
        fish.removeAll(dead);
    }

    /** Whether the fish lives. */
    private boolean capture(One one, int year, int day) {
        boolean dies = random.nextDouble() < killed;
        if (one.tag == null && random.nextDouble() >= untagged) {
            one.tag = "T" + tags++;
        }
        captures.add(row(
                LocalDate.of(year, 5, 1 + day),
                one.tag,
                random.nextDouble() < unmeasured ? null : (Double) Math.rint(one.lengthMm(year)),
                matureMm == 0 ? null : one.female ? Capture.Sex.FEMALE : Capture.Sex.MALE,
                dies));
        return !dies;
    }

    static Capture row(LocalDate date, String tag, Double lengthMm, Capture.Sex sex, boolean dead) {
        return new Capture(
                date,
                date.getYear(),
                tag == null ? List.of() : List.of(tag),
                lengthMm,
                null,
                null,
                null,
                null,
                null,
                null,
                sex,
                dead ? Capture.Fate.DEAD : Capture.Fate.RELEASED,
                null,
                null,
                null,
                null);
    }

    double adults() {
        return fish.stream().filter(one -> one.lengthMm(LAST) >= ADULT_MM).count();
    }

    static RiverRecords records(List<Capture> captures) {
        return RiverRecords.ofCaptures(
                Census.of(captures, Map.of(), List.of(), null).fish(), ADULT_MM);
    }

    Evidence evidence() {
        return Evidence.of(records(captures));
    }
}
