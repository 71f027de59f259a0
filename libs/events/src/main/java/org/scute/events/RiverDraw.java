package org.scute.events;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;

/**
 * One draw from the posterior of a river's last season. Tables are by sex, males first, and size class. Numbers of fish
 * are those that the survey can know of: multiply them by {@code unseen}.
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
        double unseen) {
    private static final int SINGLE_VALUES = 9;

    /** Base64 of big-endian floats: for each draw, its components in order. */
    public static String encode(List<RiverDraw> draws) {
        double[][] shape = draws.get(0).fish();
        ByteBuffer bytes =
                ByteBuffer.allocate(Float.BYTES * draws.size() * (3 * shape.length * shape[0].length + SINGLE_VALUES));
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
        }
        return Base64.getEncoder().encodeToString(bytes.array());
    }

    static List<RiverDraw> decode(String text, int sexes, int classes) {
        FloatBuffer floats = ByteBuffer.wrap(Base64.getDecoder().decode(text)).asFloatBuffer();
        List<RiverDraw> draws = new ArrayList<>();
        while (floats.hasRemaining()) {
            draws.add(new RiverDraw(
                    table(floats, sexes, classes),
                    table(floats, sexes, classes),
                    table(floats, sexes, classes),
                    floats.get(),
                    floats.get(),
                    floats.get(),
                    floats.get(),
                    floats.get(),
                    floats.get(),
                    floats.get(),
                    floats.get(),
                    floats.get()));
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
