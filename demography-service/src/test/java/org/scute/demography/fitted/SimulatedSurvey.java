package org.scute.demography.fitted;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scute.demography.acoustic.Hearings;
import org.scute.demography.acoustic.Tracks;
import org.scute.demography.fish.Census;
import org.scute.demography.fish.Fish;
import org.scute.demography.fish.SeasonStart;
import org.scute.events.Capture;
import org.scute.events.Counts;
import org.scute.events.Detections;
import org.scute.events.Harvests;
import org.scute.events.Returns;
import org.scute.events.Yearlings;
import org.scute.kit.json.Json;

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

    /** A third of the fish die before this season. */
    int dieOffIn;
    /** Where it is over 0, only spawners are caught, and fish first spawn at this length. */
    double matureMm;

    double longestMm = 1500;
    double unmeasured;
    double killed;
    double untagged;

    /** The share of the adults taken after each season's survey. Every one is checked for a tag. */
    double harvestRate;

    /** The share of the fish of 850 to 1,150 mm that anglers keep each summer. Every other tag then bears a reward of 100. */
    double slotRate;

    /** Those of the last season. */
    double legalFish;

    final List<Returns.Returned> returns = new ArrayList<>();

    /** Where it is set, each capture is aged, and the ages are this many years too high. */
    Integer extraYears;

    /** Fitted each season. Their batteries outlast the survey. */
    int transmitters;

    /** Hatchery fish a year at age 5, from 30 years before the last season. */
    int stocked;

    final List<Capture> captures = new ArrayList<>();
    final List<Harvests.Harvested> harvests = new ArrayList<>();
    final Hearings hearings = new Hearings();

    /** The true adults at each season's survey. */
    final SortedMap<Integer, Double> adultsByYear = new TreeMap<>();

    private int fitted;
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
        String transmitter;
        boolean hatchery;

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
            double yearly = Math.pow(survival, Math.exp(mortalityTrend * Math.max(0, year - first)))
                    * (year == dieOffIn ? 2 / 3.0 : 1);
            fish.removeIf(one -> random.nextDouble() > yearly);
            double entering = recruits * Math.exp(trend * Math.max(-60, year - LAST) + 0.3 * random.nextGaussian());
            for (int i = 0; i < (int) entering; i++) {
                fish.add(new One(year - 5));
            }
            for (int i = 0; i < immigrants; i++) {
                fish.add(new One(year - 25 - random.nextInt(15)));
            }
            for (int i = 0; i < stocked && year >= LAST - 30; i++) {
                fish.add(new One(year - 5));
                fish.get(fish.size() - 1).hatchery = true;
            }
            if (year >= first) {
                watch(year);
                net(year);
                harvest(year);
            }
            if (slotRate > 0) {
                angle(year, year >= first);
            }
        }
        return this;
    }

    private void watch(int year) {
        adultsByYear.put(year, (double)
                fish.stream().filter(one -> one.lengthMm(year) >= ADULT_MM).count());
        fitted = 0;
        fish.stream()
                .filter(one -> one.transmitter != null && random.nextDouble() < 0.85)
                .forEach(one -> hearings.add(new Detections.Heard(one.transmitter, LocalDate.of(year, 5, 1), "s")));
    }

    private void harvest(int year) {
        if (harvestRate > 0 && year < LAST) {
            List<One> taken = fish.stream()
                    .filter(one -> one.lengthMm(year) >= ADULT_MM && random.nextDouble() < harvestRate)
                    .toList();
            fish.removeAll(taken);
            harvests.add(new Harvests.Harvested(
                    null,
                    year,
                    taken.size(),
                    null,
                    (long) taken.size(),
                    taken.stream().filter(one -> one.tag != null).count()));
        }
    }

    /** All the tags with a reward are reported, and half of the others. */
    private void angle(int year, boolean recorded) {
        List<One> legal = fish.stream()
                .filter(one -> one.lengthMm(year) >= 850 && one.lengthMm(year) <= 1150)
                .toList();
        legalFish = legal.size();
        List<One> kept =
                legal.stream().filter(any -> random.nextDouble() < slotRate).toList();
        if (year < LAST) {
            fish.removeAll(Set.copyOf(kept));
        }
        if (recorded) {
            harvests.add(new Harvests.Harvested(null, year, kept.size(), null, null, null, 850.0, 1150.0));
        }
        kept.stream()
                .filter(one -> one.tag != null && (rewarded(one) || random.nextBoolean()))
                .forEach(one -> returns.add(new Returns.Returned(
                        LocalDate.of(year, 6, 1).plusDays(random.nextInt(150)),
                        year,
                        one.tag,
                        Capture.Fate.DEAD,
                        null)));
    }

    private boolean rewarded(One one) {
        return slotRate > 0 && one.tag != null && one.tag.hashCode() % 2 == 0;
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
        Capture row = row(
                LocalDate.of(year, 5, 1 + day),
                one.tag,
                random.nextDouble() < unmeasured ? null : (Double) Math.rint(one.lengthMm(year)),
                matureMm == 0 ? null : one.female ? Capture.Sex.FEMALE : Capture.Sex.MALE,
                dies);
        if (fitted < transmitters && one.transmitter == null && one.tag != null && !dies) {
            one.transmitter = "A69-9001-" + (100 * year + fitted++);
            row = withTransmitter(row, one.transmitter, 36_500);
        }
        row = rewarded(one) ? changed(row, "reward", 100) : row;
        captures.add(extraYears == null ? row : withAge(row, year - one.hatched + extraYears));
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

    /** The same capture, with another value in one field. */
    static Capture changed(Capture row, String field, Object value) {
        return Json.read(Json.text(Json.read(Json.text(row), ObjectNode.class).putPOJO(field, value)), Capture.class);
    }

    static Capture withTransmitter(Capture row, String code, Integer lifeDays) {
        return copy(row, row.age(), code, lifeDays);
    }

    private static Capture withAge(Capture row, int age) {
        return copy(row, age, row.transmitter(), row.transmitterLifeDays());
    }

    private static Capture copy(Capture row, Integer age, String code, Integer lifeDays) {
        return new Capture(
                row.date(),
                row.year(),
                row.tags(),
                row.totalLengthMm(),
                null,
                null,
                age,
                null,
                null,
                null,
                row.sex(),
                row.fate(),
                null,
                null,
                null,
                null,
                code,
                lifeDays);
    }

    double hatcheryAdults() {
        return fish.stream()
                .filter(one -> one.hatchery && one.lengthMm(LAST) >= ADULT_MM)
                .count();
    }

    /** A count in each season, with lognormal error of this deviation. */
    List<Counts.Count> counts(String series, Counts.Scale scale, double multiple, double error) {
        return adultsByYear.entrySet().stream()
                .map(year -> {
                    double count = multiple * year.getValue() * Math.exp(error * random.nextGaussian());
                    return new Counts.Count(year.getKey(), count, error * count, series, Counts.Of.ADULTS, scale);
                })
                .toList();
    }

    /** The captures, with the harvest, stocking and detections that the survey had, and these counts. */
    RiverRecords with(List<Counts.Count> counts) {
        List<Fish> caught = records(captures).fish();
        List<Yearlings> released = IntStream.rangeClosed(LAST - 35, LAST - 5)
                .filter(any -> stocked > 0)
                .mapToObj(hatched -> new Yearlings(hatched, stocked / Math.pow(survival, 4)))
                .toList();
        return new RiverRecords(
                caught,
                ADULT_MM,
                null,
                released,
                List.of(),
                harvests,
                counts,
                List.of(),
                Tracks.of(caught, hearings, SeasonStart.NEW_YEAR));
    }

    RiverRecords everything() {
        RiverRecords most = with(Stream.concat(
                        counts("sonar", Counts.Scale.CENSUS, 1, 0.2).stream(),
                        counts("ladder", Counts.Scale.INDEX, 0.1, 0.2).stream())
                .toList());
        return new RiverRecords(
                most.fish(),
                ADULT_MM,
                null,
                most.stocked(),
                List.of(),
                harvests,
                most.counts(),
                adultsByYear.keySet().stream()
                        .map(year -> new RiverRecords.Netting(year, 100, null))
                        .toList(),
                most.tracks());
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
