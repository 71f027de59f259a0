package org.scute.projection.forecast;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.scute.events.Capture;
import org.scute.numerics.Require;
import org.scute.projection.lifehistory.LifeHistory;
import org.scute.projection.lifehistory.SizeRange;

/**
 * Fish taken each year. In the fitted model they replace the reported deaths, and in the others they come on top of
 * the deaths that survival counts. Give {@code rate}, or {@code fishPerYear}, or the fish of each sex.
 *
 * @param rate the share of the fish of legal size
 * @param legalSize all adults, unless given
 * @param sex both, unless given. Only a fit with sexes can show one
 * @param femalesPerYear with {@code malesPerYear}, a harvest of each sex at once. One that is left out is none
 */
public record Harvest(
        @Nullable Double rate,
        @Nullable Double fishPerYear,
        @Nullable SizeRange legalSize,
        Capture.@Nullable Sex sex,
        @Nullable Double femalesPerYear,
        @Nullable Double malesPerYear) {
    /** One rate or number, for one sex or for both together. */
    public Harvest(
            @Nullable Double rate,
            @Nullable Double fishPerYear,
            @Nullable SizeRange legalSize,
            Capture.@Nullable Sex sex) {
        this(rate, fishPerYear, legalSize, sex, null, null);
    }

    /** @deprecated It lacks {@code sex}. */
    @Deprecated
    public Harvest(@Nullable Double rate, @Nullable Double fishPerYear, @Nullable SizeRange legalSize) {
        this(rate, fishPerYear, legalSize, null);
    }

    public void check(String field) {
        Require.that(
                splitsSexes() || (rate == null) != (fishPerYear == null),
                field + " needs either rate or fishPerYear. Give exactly one.");
        Require.field(
                !splitsSexes() || (rate == null && fishPerYear == null && sex == null),
                field,
                "gives the fish of each sex, so it takes no rate, fishPerYear or sex. Leave those out.");
        Require.between(field + ".femalesPerYear", requireNonNullElse(femalesPerYear, 0.0), 0, 1e9);
        Require.between(field + ".malesPerYear", requireNonNullElse(malesPerYear, 0.0), 0, 1e9);
        Require.between(field + ".rate", requireNonNullElse(rate, 0.0), 0, 1);
        Require.between(field + ".fishPerYear", requireNonNullElse(fishPerYear, 0.0), 0, 1e9);
        if (legalSize != null) {
            legalSize.check(field + ".legalSize");
        }
    }

    /** For each class of a model, the share of its fish that may be taken. Class i holds the ages from the i-th up to the next. */
    public double[] exposure(LifeHistory life, int[] firstAges) {
        double[] exposure = new double[firstAges.length - 1];
        for (int i = 1; i < exposure.length; i++) {
            exposure[i] = legalSize != null
                    ? legalSize.shareOfAges(life.traits().growth(), firstAges[i], firstAges[i + 1])
                    : firstAges[i] >= life.traits().maturityAge() ? 1 : 0;
        }
        return exposure;
    }

    /** The share of the exposed fish that is taken this year. */
    public double share(double[] fish, double[] exposure) {
        if (rate != null) {
            return rate;
        }
        double exposed = 0;
        for (int i = 0; i < fish.length; i++) {
            exposed += fish[i] * exposure[i];
        }
        return shareOf(exposed);
    }

    /** The share that is taken of so many exposed fish. */
    public double shareOf(double exposed) {
        if (rate != null) {
            return rate;
        }
        return shareTaking(fishInAll(), exposed);
    }

    /** The share that is taken of so many exposed fish of one sex, where the sexes are split. */
    public double shareOf(boolean females, double exposed) {
        return shareTaking(requireNonNullElse(females ? femalesPerYear : malesPerYear, 0.0), exposed);
    }

    /** Whether it gives the fish of each sex. */
    public boolean splitsSexes() {
        return femalesPerYear != null || malesPerYear != null;
    }

    /** The fish of a year, of both sexes; none where it is a rate. */
    public double fishInAll() {
        return requireNonNullElse(fishPerYear, 0.0)
                + requireNonNullElse(femalesPerYear, 0.0)
                + requireNonNullElse(malesPerYear, 0.0);
    }

    private static double shareTaking(double fish, double exposed) {
        return fish == 0 ? 0 : fish >= exposed ? 1 : fish / exposed;
    }
}
