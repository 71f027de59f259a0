package org.scute.projection.forecast.fitted;

import org.scute.events.FittedRiver;
import org.scute.events.RiverDraw;
import org.scute.numerics.YearlyStep;
import org.scute.projection.forecast.Harvest;

/** One draw of a river, carried forward year by year. Its fish are those that the survey can know of. */
final class FittedRun {
    /** A year class's mean is this multiple of its median. */
    private static final double MEAN_OVER_MEDIAN = Math.exp(Math.pow(FittedRiver.YEAR_CLASS_DEVIATION, 2) / 2);

    /** The variance that one fish's fate adds to the adults in a year: a death, or its coming of age. */
    private static final double FATE_VARIANCE = 0.1;

    private final FittedFuture future;
    private final FittedRiver river;
    private final RiverDraw draw;
    private final Luck luck;
    private final Course course;
    private final boolean wary;
    private final int juveniles;
    private final double[][] fish;
    private final double[] survival;
    private final double mortalityMultiple;
    /** The real fish for each one in the model. */
    private double scale;
    /** The years by which the adults have aged, on average, for want of new ones. */
    private double aged;

    private final double turnover;

    FittedRun(FittedFuture future, RiverDraw draw, Luck luck, Course course) {
        this.future = future;
        this.draw = draw;
        this.luck = luck;
        this.course = course;
        river = future.river();
        wary = course.management.wary();
        juveniles = river.juvenileClasses();
        fish = new double[river.sexes()][];
        for (int x = 0; x < fish.length; x++) {
            fish[x] = draw.fish()[x].clone();
        }
        survival = new double[river.classes()];
        scale = draw.unseen();
        Double set = future.settings().adultSurvival();
        double mortality = future.mortality(draw, j -> j >= juveniles);
        turnover = mortality + draw.deathRate();
        double toSet = set == null ? 1 : -Math.log(set) / mortality;
        mortalityMultiple = wary ? Math.max(1, toSet) : toSet;
    }

    /**
     * @param adults to be filled, from the forecast's first year on
     * @param given the adults of that year, where they do not come from the fit; else NaN
     */
    void fill(double[] adults, double given) {
        int lead = future.startYear() - river.lastSeason();
        double level =
                wary ? Math.min(draw.recruitLevel(), draw.recentRecruits() / MEAN_OVER_MEDIAN) : draw.recruitLevel();
        double trend = Math.exp(wary ? Math.min(0, draw.recruitTrend()) : draw.recruitTrend());
        Double capacity = future.settings().adultCapacity();
        var spawning = Spawning.of(
                draw,
                juveniles,
                level * Math.pow(trend, course.lag) * MEAN_OVER_MEDIAN,
                luck.slope(),
                capacity == null ? null : capacity / (Double.isNaN(given) ? scale : given / adults(fish, juveniles)));
        double[] parents = new double[lead + adults.length];
        for (int t = 0; t < parents.length; t++) {
            if (t > 0) {
                int hatched = t - course.lag;
                level *= hatched <= 0 ? trend : 1;
                double eggs =
                        hatched >= course.unchanged ? course.management.rates().eggs() : 1;
                double spawned = hatched < 0 ? 1 : spawning.recruits(eggs * parents[hatched] / parents[0]);
                advance(t, level * luck.recruits()[t] * spawned * course.young[t]);
            }
            parents[t] = adults(fish[fish.length - 1], juveniles);
            if (t == lead && !Double.isNaN(given)) {
                scale = given / Math.max(1e-9, adults(fish, juveniles));
            }
            if (t >= lead) {
                adults[t - lead] = scale * adults(fish, juveniles);
            }
        }
    }

    private void advance(int t, double wild) {
        boolean changed = t > course.unchanged;
        RateEffects rates = changed ? course.management.rates() : future.noChanges();
        Harvest harvest = changed ? course.management.harvest() : null;
        double taken = harvest == null ? 0 : taken(harvest);
        double reported = harvest == null ? draw.deathRate() : 0;
        double hardship = luck.hardship()[t] * mortalityMultiple;
        double ageing = aged > 0 && future.settings().adultSurvival() == null ? Math.exp(luck.ageing() * aged) : 1;
        double newAdults = wary ? 0 : draw.immigrants();
        double stocked =
                course.stocked[t] == 0 ? 0 : course.stocked[t] * draw.stockedSurvival() / Math.max(1e-9, scale);
        for (int x = 0; x < fish.length; x++) {
            for (int j = 0; j < survival.length; j++) {
                double deaths = rates.deaths()[j];
                survival[j] = decay(draw.mortality()[x][j] * hardship * deaths * (j < juveniles ? 1 : ageing))
                        * rates.survivors()[j]
                        * (1 - taken * course.exposure[x][j] - (j < juveniles ? 0 : reported * deaths));
            }
            newAdults += fish[x][juveniles - 1] * survival[juveniles - 1] * draw.growth()[x][juveniles - 1];
            YearlyStep.advance(fish[x], survival, draw.growth()[x], (wild + stocked) * share(draw, x));
            for (int j = juveniles; j < survival.length && !wary; j++) {
                fish[x][j] += draw.immigrants() * future.immigrantShare(x, j);
            }
        }
        double adults = adults(fish, juveniles);
        // The mean age is 1 / turnover while new adults replace the dead, and rises a year each year with none.
        double share = adults > newAdults ? newAdults / adults : 1;
        aged = Math.max(0, aged * (1 - share) + 1 - share / turnover);
        double fates = 1 + luck.accidents()[t] * Math.sqrt(FATE_VARIANCE / Math.max(1, scale * adults));
        double spared = course.spared(t, luck.catastrophes()[t]);
        for (double[] sex : fish) {
            for (int j = 0; j < sex.length; j++) {
                sex[j] *= j < juveniles ? spared : spared * Math.max(0, fates);
            }
        }
    }

    /** The share of the exposed fish that this year's harvest takes. */
    private double taken(Harvest harvest) {
        double exposed = 0;
        for (int x = 0; x < fish.length && harvest.rate() == null; x++) {
            for (int j = 0; j < survival.length; j++) {
                exposed += fish[x][j] * course.exposure[x][j];
            }
        }
        return harvest.shareOf(exposed * scale);
    }

    /** e⁻ˣ by the first terms of eˣ, which is several times as fast, and within 0.00001 for any x up to 0.12. */
    static double decay(double x) {
        return 1 / (1 + x * (1 + x * (0.5 + x / 6)));
    }

    /** One sex's share of the recruits. */
    static double share(RiverDraw draw, int x) {
        return draw.fish().length == 1 ? 1 : x == 1 ? draw.femaleShare() : 1 - draw.femaleShare();
    }

    static double adults(double[][] fish, int juveniles) {
        double adults = 0;
        for (double[] sex : fish) {
            adults += adults(sex, juveniles);
        }
        return adults;
    }

    static double adults(double[] fish, int juveniles) {
        double adults = 0;
        for (int j = juveniles; j < fish.length; j++) {
            adults += fish[j];
        }
        return adults;
    }
}
