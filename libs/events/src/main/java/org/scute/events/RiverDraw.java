package org.scute.events;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;

/**
 * One draw from the posterior of a river's last season. Tables are by sex, males first, and size class. Numbers of fish
 * are those that a harvest may count on: for the whole river, multiply them by {@code unseen}.
 *
 * @param mortality the instantaneous natural rate in a usual year
 * @param growth the yearly chance of moving up a class
 * @param mortalityTrend the yearly change in log mortality
 * @param recruitLevel the wild recruits of a median year
 * @param recentRecruits the mean of the wild recruits over the last 15 seasons
 * @param recruitTrend the yearly change in the log of the level
 * @param immigrants adults a year
 * @param stockedSurvival the share of stocked yearlings that reach the first class
 * @param deathRate the share of the adults reported dead each year, over the last five seasons
 * @param deathRates the same for each class, where a fishery goes by size; else empty
 */
public record RiverDraw(
        double[][] fish,
        double[][] mortality,
        double[][] growth,
        double mortalityTrend,
        double recruitLevel,
        double recentRecruits,
        double recruitTrend,
        double femaleShare,
        double immigrants,
        double stockedSurvival,
        double deathRate,
        double unseen,
        double[] deathRates) {
    private static final String DEATH_RATES = "deathRates";
    private static final List<String> TABLES = List.of("fish", "mortality", "growth");
    private static final List<String> SINGLE_VALUES = List.of(
            "mortalityTrend",
            "recruitLevel",
            "recentRecruits",
            "recruitTrend",
            "femaleShare",
            "immigrants",
            "stockedSurvival",
            "deathRate",
            "unseen");

    /** With no fishery that goes by size. */
    public RiverDraw(
            double[][] fish,
            double[][] mortality,
            double[][] growth,
            double mortalityTrend,
            double recruitLevel,
            double recentRecruits,
            double recruitTrend,
            double femaleShare,
            double immigrants,
            double stockedSurvival,
            double deathRate,
            double unseen) {
        this(
                fish,
                mortality,
                growth,
                mortalityTrend,
                recruitLevel,
                recentRecruits,
                recruitTrend,
                femaleShare,
                immigrants,
                stockedSurvival,
                deathRate,
                unseen,
                new double[0]);
    }

    /** The share of a class that is reported dead each year. */
    public double deathRate(int sizeClass, boolean adult) {
        return deathRates.length > 0 ? deathRates[sizeClass] : adult ? deathRate : 0;
    }

    /** What {@link #encode} writes for such a draw: version 1, or version 2 where it has {@code deathRates}. */
    public Layout layout() {
        Layout first = layout(fish.length, fish[0].length);
        return deathRates.length == 0
                ? first
                : new Layout(
                        2,
                        Stream.concat(first.parts.stream(), Stream.of(new Layout.Part(DEATH_RATES, deathRates.length)))
                                .toList());
    }

    /** The parts of each stored draw, in order. A reader finds them by name, and passes over any that it does not know. */
    public record Layout(int version, List<Part> parts) {
        /** A component of the draw, and the number of floats that it takes. */
        public record Part(String name, int floats) {}

        private int floats() {
            return parts.stream().mapToInt(Part::floats).sum();
        }

        private int floatsOf(String name) {
            return parts.stream()
                    .filter(part -> part.name.equals(name))
                    .mapToInt(Part::floats)
                    .sum();
        }

        private int placeOf(String name) {
            int place = parts.stream()
                    .takeWhile(part -> !part.name.equals(name))
                    .mapToInt(Part::floats)
                    .sum();
            if (place == floats()) {
                throw new IllegalArgumentException("Draws of version %s have no %s.".formatted(version, name));
            }
            return place;
        }
    }

    /** Version 1. Draws that were stored with no layout have it too. */
    public static Layout layout(int sexes, int classes) {
        return new Layout(
                1,
                Stream.concat(
                                TABLES.stream().map(name -> new Layout.Part(name, sexes * classes)),
                                SINGLE_VALUES.stream().map(name -> new Layout.Part(name, 1)))
                        .toList());
    }

    /** Base64 of big-endian floats: for each draw, its components in order. */
    public static String encode(List<RiverDraw> draws) {

        ByteBuffer bytes = ByteBuffer.allocate(
                Float.BYTES * draws.size() * draws.get(0).layout().floats());
        for (RiverDraw draw : draws) {
            put(bytes, draw.fish);
            put(bytes, draw.mortality);
            put(bytes, draw.growth);
            put(bytes, new double[] {
                draw.mortalityTrend,
                draw.recruitLevel,
                draw.recentRecruits,
                draw.recruitTrend,
                draw.femaleShare,
                draw.immigrants,
                draw.stockedSurvival,
                draw.deathRate,
                draw.unseen
            });
            put(bytes, draw.deathRates);
        }
        return Base64.getEncoder().encodeToString(bytes.array());
    }

    static List<RiverDraw> decode(String text, Layout layout, int sexes) {
        FloatBuffer floats = ByteBuffer.wrap(Base64.getDecoder().decode(text)).asFloatBuffer();
        int[] tables = TABLES.stream().mapToInt(layout::placeOf).toArray();
        int[] singles = SINGLE_VALUES.stream().mapToInt(layout::placeOf).toArray();
        int classes = layout.floatsOf("fish") / sexes;
        int byClass = layout.floatsOf(DEATH_RATES);
        int deaths = byClass == 0 ? 0 : layout.placeOf(DEATH_RATES);
        List<RiverDraw> draws = new ArrayList<>();
        for (int at = 0, size = layout.floats(); at < floats.limit(); at += size) {
            draws.add(new RiverDraw(
                    table(floats.position(at + tables[0]), sexes, classes),
                    table(floats.position(at + tables[1]), sexes, classes),
                    table(floats.position(at + tables[2]), sexes, classes),
                    floats.get(at + singles[0]),
                    floats.get(at + singles[1]),
                    floats.get(at + singles[2]),
                    floats.get(at + singles[3]),
                    floats.get(at + singles[4]),
                    floats.get(at + singles[5]),
                    floats.get(at + singles[6]),
                    floats.get(at + singles[7]),
                    floats.get(at + singles[8]),
                    table(floats.position(at + deaths), 1, byClass)[0]));
        }
        return draws;
    }

    private static void put(ByteBuffer bytes, double[]... rows) {
        for (double[] row : rows) {
            for (double value : row) {
                bytes.putFloat((float) value);
            }
        }
    }

    private static double[][] table(FloatBuffer floats, int sexes, int classes) {
        double[][] table = new double[sexes][classes];
        for (double[] row : table) {
            for (int j = 0; j < classes; j++) {
                row[j] = floats.get();
            }
        }
        return table;
    }
}
