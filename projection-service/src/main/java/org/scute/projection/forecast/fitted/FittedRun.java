package org.scute.projection.forecast.fitted;

import org.jspecify.annotations.Nullable;
import org.scute.events.FittedRiver;
import org.scute.events.RiverDraw;
import org.scute.projection.forecast.Harvest;
import org.scute.river.biology.ProcessErrors;
import org.scute.river.biology.Recruitment;
import org.scute.river.biology.Shoal;
import org.scute.river.biology.Spawning;
import org.scute.river.biology.Year;

/** One draw of a river, carried forward year by year under a {@link Course}. */
final class FittedRun {
    private final FittedFuture future;
    private final FittedRiver river;
    private final RiverDraw draw;
    private final ProcessErrors errors;
    private final Course course;
    private final @Nullable Fishery fishery;
    private final boolean wary;
    private final Shoal fish;
    private final Shoal.Conditions year;
    private final double adultsAtFirst;

    /** Brings the adults' mortality to that which is set. */
    private final double toSetSurvival;

    /** The real fish for each one in the draw. */
    private double scale;

    /** The same, for the fish that a harvest may count on. */
    private double counted;

    FittedRun(FittedFuture future, RiverDraw draw, ProcessErrors errors, Course course, @Nullable Fishery fishery) {
        this.fishery = fishery;
        this.future = future;
        this.draw = draw;
        this.errors = errors;
        this.course = course;
        river = future.river();
        wary = course.management.wary();
        fish = future.shoal(draw);
        year = new Shoal.Conditions(
                new double[river.sexes()][river.classes()], new double[river.sexes()][river.classes()]);
        scale = draw.unseen();
        counted = wary ? 1 : scale;
        Double set = future.settings().adultSurvival();
        double toSet = set == null ? 1 : -Math.log(set) / fish.mortality(j -> j >= river.juvenileClasses());
        toSetSurvival = wary ? Math.max(1, toSet) : toSet;
        adultsAtFirst = fish.adults();
        fish.remove(course.notCountedOn);
    }

    /**
     * @param adults to be filled, from the forecast's first year on
     * @param given the adults of that year, where they do not come from the fit; else NaN
     */
    void fill(double[] adults, double given) {
        int lead = future.startYear() - river.lastSeason();
        double level = wary
                ? Math.min(draw.recruitLevel(), draw.recentRecruits() / Recruitment.MEAN_OVER_MEDIAN)
                : draw.recruitLevel();
        double trend = wary ? Math.min(0, draw.recruitTrend()) : draw.recruitTrend();
        Double capacity = future.settings().adultCapacity();
        var spawning = Spawning.of(
                fish,
                level * Math.exp(Recruitment.changeAhead(trend, course.lag)) * Recruitment.MEAN_OVER_MEDIAN,
                errors.slope(),
                capacity == null ? null : capacity / (Double.isNaN(given) ? scale : given / adultsAtFirst));
        double now = level;
        double[] parents = new double[lead + adults.length];
        for (int t = 0; t < parents.length; t++) {
            if (t > 0) {
                int hatched = t - course.lag;
                now = hatched <= 0 ? level * Math.exp(Recruitment.changeAhead(trend, t)) : now;
                double eggs =
                        hatched >= course.unchanged ? course.management.rates().eggs() : 1;
                double spawned = hatched < 0 ? 1 : spawning.recruits(eggs * parents[hatched] / parents[0]);
                advance(t, now * foretold(t, level) * errors.recruits()[t] * spawned * course.young[t]);
            }
            parents[t] = fish.mothers();
            if (t == lead && !Double.isNaN(given)) {
                scale = given / Math.max(1e-9, fish.adults());
                counted = scale;
            }
            if (t >= lead) {
                adults[t - lead] = scale * fish.adults();
            }
        }
    }

    /** The multiple of a level that an index of young fish gives. A precautionary run counts on no more recruits than the nets have met. */
    private double foretold(int t, double level) {
        double multiple = river.recruitsComing(t);
        return wary
                ? Math.min(draw.recruitLevel() * multiple, draw.recentRecruits() / Recruitment.MEAN_OVER_MEDIAN)
                        / Math.max(1e-30, level)
                : multiple;
    }

    private void advance(int t, double wild) {
        boolean changed = t > course.unchanged;
        RateEffects rates = changed ? course.management.rates() : future.noChanges();
        int managed = t - course.unchanged - 1;
        Harvest harvest = !changed
                ? null
                : fishery == null
                        ? course.management.harvest()
                        : fishery.harvest(managed, scale * fish.adults(), scale * fish.among(course.exposure));
        double ofBoth = harvest == null
                ? 0
                : harvest.shareOf(harvest.rate() == null ? counted * fish.among(course.exposure) : 0);
        double ageing = fish.yearsAged() > 0 && future.settings().adultSurvival() == null
                ? Math.exp(errors.ageing() * fish.yearsAged())
                : 1;
        boolean known = t <= course.killed.size();
        for (int x = 0; x < river.sexes(); x++) {
            // Deaths that have been reported have happened, whatever is planned. Later ones go on until a harvest
            // replaces them.
            double ofAdults = known ? shareKilled(course.killed.get(t - 1), x) : 0;
            double harvested = harvest != null && harvest.splitsSexes()
                    ? harvest.shareOf(x == 1, counted * fish.among(Course.ofSex(course.exposure, x)))
                    : ofBoth;
            for (int j = 0; j < rates.deaths().length; j++) {
                boolean adult = j >= river.juvenileClasses();
                double deaths = rates.deaths()[j];
                double reported = known
                        ? 1 - (adult ? 1 - ofAdults : 1) * (1 - shareOfClass(course.killed.get(t - 1), j))
                        : harvest == null ? draw.deathRate(j, adult) * deaths : 0;
                double taken = Math.max(harvested * course.exposure[x][j], reported);
                year.mortality()[x][j] = draw.mortality()[x][j]
                        * errors.mortalityMultiple()[t]
                        * deaths
                        * (adult ? toSetSurvival * ageing : 1);
                year.taken()[x][j] = 1 - (1 - taken) * rates.survivors()[j];
            }
        }
        // Strays are drawn to a river by its own fish, so they dwindle with it. Their sources do not grow with it.
        double immigrants = wary ? 0 : draw.immigrants() * Math.min(1, fish.adults() / adultsAtFirst);
        double stocked =
                course.stocked[t] == 0 ? 0 : course.stocked[t] * draw.stockedSurvival() / Math.max(1e-9, scale);
        fish.advance(year, wild + stocked, immigrants, course.immigrantShares);
        double spared =
                course.spared(t, errors.catastrophes()[t]) * (changed && fishery != null ? fishery.spared(managed) : 1);
        fish.suffer(errors.accidents()[t], scale * fish.adults(), spared);
    }

    private double shareKilled(FittedRiver.Killed killed, int x) {
        double ofBoth = Year.shareTaken(killed.unsexed(), scale * fish.adults());
        return 1
                - (1 - ofBoth)
                        * (1 - Year.shareTaken(x == 1 ? killed.females() : killed.males(), scale * fish.adults(x)));
    }

    private double shareOfClass(FittedRiver.Killed killed, int j) {
        return killed.byClass() == null ? 0 : Year.shareTaken(killed.byClass().get(j), scale * fish.inClass(j));
    }
}
