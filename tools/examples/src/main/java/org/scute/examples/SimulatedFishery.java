package org.scute.examples;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.scute.numerics.GrowthCurve;

/**
 * A river with a slot fishery, reward tags and a trawl of young fish. A year runs: spring netting, angling, natural
 * deaths. Its spawning began to fail too lately for the nets to show it.
 */
final class SimulatedFishery {
    private static final String ID = "fished-river";
    private static final GrowthCurve GROWTH = new GrowthCurve(1500, 0.055, 0);
    private static final double SURVIVAL = 0.93;
    private static final int FIRST_AGE = 12;
    private static final int USUAL_RECRUITS = 450;
    private static final int FAILING_FROM = 2016;
    private static final double FAILED_STRENGTH = 0.3;
    private static final int ADULT_MM = 1100;
    private static final int LEAST_LEGAL_MM = 1000;
    private static final int MOST_LEGAL_MM = 1300;
    private static final int FIRST_SURVEY = 2014;
    private static final int LAST_SURVEY = 2025;
    private static final int FIRST_TRAWL = 1998;
    private static final double NETTED = 0.04;
    private static final double HOOKED = 0.1;
    private static final double KEPT = 0.6;
    private static final double FATE_UNSAID = 0.1;
    private static final double TRAWL_ERROR = 0.3;
    private static final int[] REWARDS = {0, 20, 100};
    private static final double[] REPORTED = {0.35, 0.6, 0.95};

    private final Dice dice = new Dice(ID);
    private final List<Sturgeon> alive = new ArrayList<>();
    private final Map<Sturgeon, Tag> tags = new HashMap<>();
    private final Map<Integer, Double> strengths = new HashMap<>();
    private final Table captures = new Table("date,tag,total_length_mm,reward");
    private final Table returns = new Table("date,tag,fate");
    private final Table harvest = new Table("year,harvested,minimum_length_mm,maximum_length_mm");
    private final Table truth = new Table("year,adults,legal_fish,harvested");
    private int hatched;

    /** @param size its length over the curve's, for life */
    private record Sturgeon(int number, int yearClass, double size) {
        long lengthMm(int year) {
            return Math.round(GROWTH.lengthMm(year - yearClass) * size);
        }

        boolean isLegal(int year) {
            return lengthMm(year) >= LEAST_LEGAL_MM && lengthMm(year) <= MOST_LEGAL_MM;
        }
    }

    /** @param level an index of {@link #REWARDS} */
    private record Tag(String code, int level) {}

    private SimulatedFishery() {}

    static void addTo(Folder folder) {
        var river = new SimulatedFishery();
        IntStream.rangeClosed(1930, LAST_SURVEY).forEach(river::pass);
        folder.population(
                ID, "{\"name\": \"Fished River (simulated)\", \"designatableUnit\": \"6\", \"fullReward\": 100}");
        send(folder, "captures", river.captures);
        send(folder, "returns", river.returns);
        send(folder, "harvest", river.harvest);
        send(folder, "counts", river.trawl());
        folder.file("simulated/true-fishery.csv", river.truth.text());
    }

    private static void send(Folder folder, String kind, Table rows) {
        folder.submission("simulated/" + ID + "-" + kind + ".csv", "kind=" + kind + "&population=" + ID, rows.text());
    }

    private double strength(int yearClass) {
        return strengths.computeIfAbsent(
                yearClass, year -> dice.factor(0.3) * (year >= FAILING_FROM ? FAILED_STRENGTH : 1));
    }

    private void pass(int year) {
        for (long n = Math.round(USUAL_RECRUITS * strength(year - FIRST_AGE)); n > 0; n--) {
            alive.add(new Sturgeon(hatched++, year - FIRST_AGE, dice.factor(0.05)));
        }
        long adults =
                alive.stream().filter(fish -> fish.lengthMm(year) >= ADULT_MM).count();
        long legal = alive.stream().filter(fish -> fish.isLegal(year)).count();
        if (year >= FIRST_SURVEY) {
            alive.stream().filter(fish -> dice.chance(NETTED)).forEach(fish -> net(fish, year));
        }
        int before = alive.size();
        alive.removeIf(fish -> dice.chance(HOOKED) && isKept(fish, year));
        int taken = before - alive.size();
        if (year >= FIRST_SURVEY) {
            harvest.row(year, taken, LEAST_LEGAL_MM, MOST_LEGAL_MM);
            truth.row(year, adults, legal, taken);
        }
        alive.removeIf(fish -> !dice.chance(SURVIVAL));
    }

    private void net(Sturgeon fish, int year) {
        Tag tag = tags.get(fish);
        if (tag == null) {
            tag = new Tag("SIM-" + (1001 + tags.size()), dice.below(REWARDS.length));
            tags.put(fish, tag);
        }
        captures.row(LocalDate.of(year, 5, 1 + dice.below(20)), tag.code(), fish.lengthMm(year), REWARDS[tag.level()]);
    }

    /** Of a fish that was hooked. One that is released keeps its tag. */
    private boolean isKept(Sturgeon fish, int year) {
        boolean kept = fish.isLegal(year) && dice.chance(KEPT);
        Tag tag = tags.get(fish);
        if (tag != null && dice.chance(REPORTED[tag.level()])) {
            returns.row(
                    LocalDate.of(year, 6, 1).plusDays(dice.below(150)),
                    tag.code(),
                    dice.chance(FATE_UNSAID) ? null : kept ? "dead" : "released");
        }
        return kept;
    }

    /** The young of the year in a tow. */
    private Table trawl() {
        var counts = new Table("year,count,se,series,of,scale,age");
        for (int year = FIRST_TRAWL; year <= LAST_SURVEY; year++) {
            double perTow = 4 * strength(year) * dice.factor(TRAWL_ERROR);
            counts.row(
                    year,
                    Table.decimals(perTow, 2),
                    Table.decimals(TRAWL_ERROR * perTow, 2),
                    "Trawl",
                    "juveniles",
                    "index",
                    0);
        }
        return counts;
    }
}
