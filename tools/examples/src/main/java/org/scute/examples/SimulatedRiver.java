package org.scute.examples;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.scute.numerics.GrowthCurve;

/** Ten spring surveys of a population whose abundance, survival and growth are known. */
final class SimulatedRiver {
    private static final GrowthCurve GROWTH = new GrowthCurve(1500, 0.055, 0);
    private static final double SURVIVAL = 0.93;
    private static final int FIRST_AGE = 15;
    private static final int ADULT_MM = 1100;
    private static final int LAST_SURVEY = 2025;
    private static final int DAYS = 12;
    private static final double DAILY_CAPTURE = 0.016;
    private static final double SHARE_AGED = 0.4;
    private static final double DEATH_IN_NET = 0.003;
    private static final double COUNT_ERROR = 0.15;
    private static final List<String> SITES = List.of("Upper Rapids", "Lower Rapids", "River Mouth");

    private final Dice dice;
    private final long firstTag;
    private final double survival;
    private final IntToDoubleFunction recruits;
    private final List<Sturgeon> alive = new ArrayList<>();
    private final Set<Sturgeon> tagged = new HashSet<>();
    private final Map<Integer, Long> adultsBySeason = new TreeMap<>();
    private int hatched;

    /** @param size its length over the curve's, for life */
    private record Sturgeon(int number, int yearClass, double size, String sex) {
        long lengthMm(int year) {
            return Math.round(GROWTH.lengthMm(year - yearClass) * size);
        }
    }

    /** @param recruits the fish that reach {@link #FIRST_AGE} in a year */
    private SimulatedRiver(String id, long firstTag, double survival, IntToDoubleFunction recruits) {
        this.dice = new Dice(id);
        this.firstTag = firstTag;
        this.survival = survival;
        this.recruits = recruits;
        IntStream.range(1900, 2016).forEach(this::advanceTo);
    }

    /** A steady river, one that is rebuilding, and one whose recruits fall by 10% from 2000. */
    static void addTo(Folder folder) {
        var truth = new Table("population,year,adults");
        folder.population("simulated-river", settings("Steady"));
        var steady = new SimulatedRiver("simulated-river", 100_000_000_000L, SURVIVAL, year -> 150);
        for (int from : new int[] {2016, 2021}) {
            folder.submission(
                    "simulated/river-captures-%s-%s.csv".formatted(from, from + 4),
                    "kind=captures&population=simulated-river",
                    steady.surveys(from, from + 4));
        }
        steady.tell("simulated-river", truth);
        add(folder, truth, "Growing", 110_000_000_000L, 0.97, year -> 10 + 6 * Math.max(0, Math.min(20, year - 2000)));
        add(
                folder,
                truth,
                "Failing",
                120_000_000_000L,
                SURVIVAL,
                year -> 200 * StrictMath.pow(0.9, Math.max(0, year - 2000)));
        folder.file("simulated/true-adults.csv", truth.text());
    }

    private static void add(
            Folder folder, Table truth, String name, long firstTag, double survival, IntToDoubleFunction recruits) {
        String id = name.toLowerCase(Locale.ROOT) + "-river";
        var river = new SimulatedRiver(id, firstTag, survival, recruits);
        folder.population(id, settings(name));
        folder.submission(
                "simulated/" + id + "-captures.csv",
                "kind=captures&population=" + id,
                river.surveys(2016, LAST_SURVEY));
        folder.submission(
                "simulated/" + id + "-counts.csv",
                "kind=counts&population=" + id,
                river.counts(new Dice(id + " sonar")));
        river.tell(id, truth);
    }

    private static String settings(String name) {
        return "{\"name\": \"" + name + " River (simulated)\", \"designatableUnit\": \"6\"}";
    }

    private String surveys(int from, int to) {
        var captures = new Table("date,tag,total_length_mm,weight_kg,age,sex,fate,site");
        for (int year = from; year <= to; year++) {
            advanceTo(year);
            adultsBySeason.put(year, adults(year));
            survey(year, captures);
        }
        return captures.text();
    }

    /** A yearly census of the adults. */
    private String counts(Dice sonar) {
        var counts = new Table("year,count,se,series,of,scale");
        adultsBySeason.forEach((year, adults) -> {
            long count = Math.round(adults * sonar.factor(COUNT_ERROR));
            counts.row(year, count, Math.round(count * COUNT_ERROR), "Sonar", "adults", "census");
        });
        return counts.text();
    }

    /** Notes the adults at the last survey, and 20 years on. */
    private void tell(String id, Table truth) {
        truth.row(id, LAST_SURVEY, adults(LAST_SURVEY));
        IntStream.rangeClosed(LAST_SURVEY + 1, LAST_SURVEY + 20).forEach(this::advanceTo);
        truth.row(id, LAST_SURVEY + 20, adults(LAST_SURVEY + 20));
    }

    private long adults(int year) {
        return alive.stream().filter(fish -> fish.lengthMm(year) >= ADULT_MM).count();
    }

    private void advanceTo(int year) {
        alive.removeIf(fish -> !dice.chance(survival));
        for (int n = 0; n < Math.round(recruits.applyAsDouble(year)); n++) {
            alive.add(
                    new Sturgeon(hatched++, year - FIRST_AGE, dice.factor(0.05), dice.chance(0.5) ? "female" : "male"));
        }
    }

    private void survey(int year, Table captures) {
        for (int day = 0; day < DAYS; day++) {
            for (Sturgeon fish : List.copyOf(alive)) {
                if (dice.chance(DAILY_CAPTURE)) {
                    handle(fish, LocalDate.of(year, 5, 10 + day), captures);
                }
            }
        }
    }

    private void handle(Sturgeon fish, LocalDate date, Table captures) {
        int age = date.getYear() - fish.yearClass();
        long lengthMm = fish.lengthMm(date.getYear());
        boolean aged = tagged.add(fish) && dice.chance(SHARE_AGED);
        boolean dies = dice.chance(DEATH_IN_NET);
        if (dies) {
            alive.remove(fish);
        }
        captures.row(
                date,
                "999." + (firstTag + fish.number()),
                lengthMm,
                Table.decimals(6.2 * StrictMath.pow(lengthMm / 1000.0, 3.16) * dice.factor(0.1), 1),
                aged ? age : null,
                aged ? fish.sex() : null,
                dies ? "dead" : "released",
                SITES.get(dice.below(SITES.size())));
    }
}
