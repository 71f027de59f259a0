package org.scute.river.biology;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.scute.events.RiverDraw;

/** One draw's fish, by sex and class, as a forecast carries them from {@link Year} to year. It serves one thread. */
public final class Shoal {
    /** The variance that one fish's fate adds to the adults in a year: a death, or its coming of age. */
    private static final double FATE_VARIANCE = 0.1;

    private final RiverDraw draw;
    private final int juveniles;
    private final double[][] fish;
    private final double[] survival;

    /** The share of the adults that a steady river replaces each year. */
    private final double turnover;

    /** The years by which the adults have aged, on average, for want of new ones. */
    private double aged;

    /**
     * What one year does to each sex and class. A run fills the same tables again for every year.
     *
     * @param mortality natural, with the year's process error
     * @param taken the share that people kill
     */
    public record Conditions(double[][] mortality, double[][] taken) {}

    public Shoal(RiverDraw draw, int juveniles) {
        this.draw = draw;
        this.juveniles = juveniles;
        fish = new double[draw.fish().length][];
        Arrays.setAll(fish, x -> draw.fish()[x].clone());
        survival = new double[fish[0].length];
        turnover = mortality(j -> j >= juveniles) + draw.deathRate();
    }

    /**
     * @param recruits of both sexes
     * @param immigrants the adults that arrive, who divide among the sexes and classes, one after another, as {@code shares} do
     */
    public void advance(Conditions year, double recruits, double immigrants, double[] shares) {
        double newAdults = immigrants;
        for (int x = 0; x < fish.length; x++) {
            for (int j = 0; j < survival.length; j++) {
                survival[j] = Year.survival(year.mortality[x][j], year.taken[x][j]);
            }
            newAdults += fish[x][juveniles - 1] * survival[juveniles - 1] * draw.growth()[x][juveniles - 1];
            Year.advance(fish[x], survival, draw.growth()[x], recruits * shareOf(x));
            for (int j = juveniles; j < survival.length; j++) {
                fish[x][j] += immigrants * shares[x * survival.length + j];
            }
        }
        double adults = adults();
        // The mean age is 1 / turnover while new adults replace the dead, and rises a year each year with none.
        double share = adults > newAdults ? newAdults / adults : 1;
        aged = Math.max(0, aged * (1 - share) + 1 - share / turnover);
    }

    /**
     * Chance and catastrophe, after a year's step.
     *
     * @param accident a standard normal deviate, for the fates of single adults
     * @param realAdults how many fish the adults stand for
     * @param spared the share of every class that a catastrophe leaves
     */
    public void suffer(double accident, double realAdults, double spared) {
        double fates = Math.max(0, 1 + accident * Math.sqrt(FATE_VARIANCE / Math.max(1, realAdults)));
        for (double[] sex : fish) {
            for (int j = 0; j < sex.length; j++) {
                sex[j] *= j < juveniles ? spared : spared * fates;
            }
        }
    }

    /** Takes out a share of each sex and class, one after another. */
    public void remove(double[] shares) {
        for (int x = 0; x < fish.length; x++) {
            for (int j = 0; j < survival.length; j++) {
                fish[x][j] *= 1 - shares[x * survival.length + j];
            }
        }
    }

    public double yearsAged() {
        return aged;
    }

    public double adults() {
        return fish.length == 1 ? adults(0) : adults(0) + adults(1);
    }

    public double adults(int x) {
        double adults = 0;
        for (int j = juveniles; j < survival.length; j++) {
            adults += fish[x][j];
        }
        return adults;
    }

    /** Of both sexes. */
    public double inClass(int j) {
        return fish.length == 1 ? fish[0][j] : fish[0][j] + fish[1][j];
    }

    /** All the adults, where the model has no sexes. */
    public double mothers() {
        return adults(fish.length - 1);
    }

    /** Σ fish × share, over the sexes and classes. */
    public double among(double[][] shares) {
        double sum = 0;
        for (int x = 0; x < fish.length; x++) {
            for (int j = 0; j < survival.length; j++) {
                sum += fish[x][j] * shares[x][j];
            }
        }
        return sum;
    }

    /** That of a usual year, as a mean over the fish of some classes. */
    public double mortality(IntPredicate classes) {
        double all = 0;
        double deaths = 0;
        for (int x = 0; x < fish.length; x++) {
            for (int j = 0; j < survival.length; j++) {
                all += classes.test(j) ? fish[x][j] : 0;
                deaths += classes.test(j) ? fish[x][j] * draw.mortality()[x][j] : 0;
            }
        }
        return Math.max(1e-9, deaths / Math.max(1e-30, all));
    }

    /** The adults that one recruit a year would keep up, at natural mortality. */
    double adultsPerRecruit() {
        double adults = 0;
        for (int x = 0; x < fish.length; x++) {
            double entering = shareOf(x);
            for (int j = 0; j < survival.length; j++) {
                double lives = Year.survival(draw.mortality()[x][j], 0);
                double kept = entering / Math.max(1e-6, 1 - lives * (1 - draw.growth()[x][j]));
                adults += j < juveniles ? 0 : kept;
                entering = kept * lives * draw.growth()[x][j];
            }
        }
        return adults;
    }

    private double shareOf(int x) {
        return fish.length == 1 ? 1 : x == 1 ? draw.femaleShare() : 1 - draw.femaleShare();
    }
}
