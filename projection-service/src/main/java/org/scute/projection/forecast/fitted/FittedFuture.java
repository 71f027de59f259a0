package org.scute.projection.forecast.fitted;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scute.events.FittedRiver;
import org.scute.events.PopulationSettings;
import org.scute.events.RiverDraw;
import org.scute.events.VitalRates;
import org.scute.events.Yearlings;
import org.scute.numerics.Estimate;
import org.scute.numerics.Quantiles;
import org.scute.numerics.Seed;
import org.scute.projection.forecast.Harvest;
import org.scute.projection.lifehistory.Rate;
import org.scute.projection.simulation.Runs;
import org.scute.river.biology.ProcessErrors;
import org.scute.river.biology.Shoal;
import org.scute.river.biology.YearsAhead;
import org.scute.river.priors.PriorSet;

/** The futures of a fitted river: one run for each draw of its last season. */
public final class FittedFuture {
    /** The span of the growth rate, the chance of decline and the safe harvest. */
    public static final int DECISION_YEARS = 20;

    /** Until a number is assumed, a river with a trend but no number is run at this size. */
    private static final double ANY_ADULTS = 1000;

    private final VitalRates rates;
    private final FittedRiver river;
    private final List<RiverDraw> draws;
    private final List<ProcessErrors> errors;

    private final RateEffects noChanges;
    private final int startYear;

    /** By run, the adults of the first year where they do not come from the fit; else NaN. */
    private final IntToDoubleFunction given;

    private FittedFuture(VitalRates rates, FittedRiver river, @Nullable Double set, int years, Seed seed) {
        this.rates = rates;
        this.river = river;
        draws = river.decodedDraws();

        noChanges = RateEffects.none(river);
        startYear = set == null
                ? river.lastSeason()
                : Math.max(river.lastSeason(), rates.population().startYear());
        double known = requireNonNullElse(set, river.fit().relative() ? ANY_ADULTS : Double.NaN);
        given = any -> known;
        int span = startYear - river.lastSeason() + years;
        boolean survivalSet = settings().adultSurvival() != null;
        var ahead = new YearsAhead(PriorSet.of(settings().priors()));
        errors = IntStream.range(0, draws.size())
                .parallel()
                .mapToObj(i -> ahead.draw(
                        shoal(draws.get(i)).mortality(j -> j >= river.juvenileClasses()),
                        survivalSet ? 0 : draws.get(i).mortalityTrend(),
                        span,
                        seed.stream(i)))
                .toList();
    }

    private FittedFuture(FittedFuture same, IntToDoubleFunction given) {
        rates = same.rates;
        river = same.river;
        draws = same.draws;
        errors = same.errors;

        noChanges = same.noChanges;
        startYear = same.startYear;
        this.given = given;
    }

    /** Whether the fit gives a trend but no number, and none is set. */
    public boolean lacksNumber() {
        return river.fit().relative() && settings().adults() == null;
    }

    /** The same futures, each from its own number of adults. */
    public FittedFuture startingFrom(IntToDoubleFunction adults) {
        return new FittedFuture(this, adults);
    }

    /**
     * Empty where nothing was fitted, or the settings choose a published model or set the growth rate.
     *
     * @param years the furthest that any run will go
     */
    public static Optional<FittedFuture> of(VitalRates rates, int years, Seed seed) {
        return Optional.ofNullable(rates.fitted())
                .filter(any -> rates.population().settings().allowsFit())
                .map(river -> new FittedFuture(
                        rates, river, rates.population().settings().adults(), years, seed));
    }

    /** The futures of an earlier fit, which must not know of any adults that are set for today. */
    public static FittedFuture ofPeel(VitalRates rates, int years, Seed seed) {
        return new FittedFuture(rates, requireNonNull(rates.fitted()), null, years, seed);
    }

    public FittedRiver river() {
        return river;
    }

    /** The last season, or the year of the adults that are set. */
    public int startYear() {
        return startYear;
    }

    public int replicates() {
        return draws.size();
    }

    /** The adults of each run, from {@link #startYear} on. */
    public Runs runs(Management management, int years) {
        return runs(management, years, any -> null);
    }

    /** @param fisheries by run, what sets its harvest from year to year */
    Runs runs(Management management, int years, IntFunction<@Nullable Fishery> fisheries) {
        var course = new Course(
                river,
                management,
                Yearlings.of(management.cohorts(), rates.sizeSurvival()),
                startYear - river.lastSeason() + years);
        return new Runs(
                years,
                draws.size(),
                (i, adults) -> new FittedRun(this, draws.get(i), errors.get(i), course, fisheries.apply(i))
                        .fill(adults, given.applyAsDouble(i)));
    }

    /** The mean yearly growth of the adults over 20 years, without catastrophes, were the changes to begin at once. */
    public Estimate lambda(Management management) {
        double[] growth = runs(management.atOnce(startYear), DECISION_YEARS).ratios(0, DECISION_YEARS);
        Arrays.setAll(growth, i -> Math.pow(growth[i], 1.0 / DECISION_YEARS));
        return Quantiles.of(growth).estimate();
    }

    /** The river left as it was found. */
    public Management unchanged() {
        return new Management(
                startYear,
                noChanges,
                null,
                rates.cohorts(),
                settings().catastrophe(),
                settings().catastrophe(),
                false);
    }

    /** The adults of the last season. */
    public Estimate adults() {
        return Quantiles.of(each(draw -> draw.unseen() * shoal(draw).adults())).medianAndLimits();
    }

    /** The median yearly survival of the classes that a published rate stands for, with the reported deaths. */
    public double survival(Rate rate) {
        Double set = settings().adultSurvival();
        return median(draw -> {
            double natural = set != null && rate.isAdultSurvival()
                    ? set
                    : Math.exp(-shoal(draw).mortality(j -> RateEffects.survivalOf(j, river) == rate));
            return natural * (rate.isAdultSurvival() ? 1 - draw.deathRate() : 1);
        });
    }

    /** The median share of the adults that is reported dead each year. */
    public double reportedDeathRate() {
        return median(RiverDraw::deathRate);
    }

    public boolean findsFish(Harvest harvest) {
        return Arrays.stream(Course.exposure(river, harvest))
                .flatMapToDouble(Arrays::stream)
                .anyMatch(share -> share > 0);
    }

    /** The median number of fish that a harvest may take from, for each adult. */
    public double exposedPerAdult(Harvest harvest) {
        double[][] exposure = Course.exposure(river, harvest);
        return harvest.legalSize() == null && harvest.sex() == null
                ? 1
                : median(draw -> shoal(draw).among(exposure) / shoal(draw).adults());
    }

    /** The fish that a harvest may take from, and that were reported dead from {@link #startYear} on. */
    public double deadSince(Harvest harvest) {
        double[] exposure = Course.exposure(river, harvest)[0];
        double ofAdults = Math.min(1, exposedPerAdult(harvest));
        double dead = 0;
        List<FittedRiver.Killed> killed = requireNonNullElse(river.killedSince(), List.of());
        for (FittedRiver.Killed year :
                killed.stream().skip(startYear - river.lastSeason()).toList()) {
            dead += ofAdults * (year.unsexed() + year.males() + year.females());
            List<Double> byClass = requireNonNullElse(year.byClass(), List.of());
            for (int j = 0; j < byClass.size(); j++) {
                dead += exposure[j] * byClass.get(j);
            }
        }
        return dead;
    }

    /** The median share of females among the fish that a harvest may take from. Null where the fit has no sexes. */
    public @Nullable Double femaleShare(Harvest harvest) {
        if (river.sexes() == 1) {
            return null;
        }
        double[][] exposure = Course.exposure(river, harvest);
        double[][] females = Course.ofSex(exposure, 1);
        return median(
                draw -> shoal(draw).among(females) / Math.max(1e-30, shoal(draw).among(exposure)));
    }

    /** The usual age at which fish reach the adult length. */
    public double adultAge() {
        return river.entryAge()
                + median(draw -> IntStream.range(0, river.juvenileClasses())
                        .mapToDouble(j -> 1 / Math.max(0.05, draw.growth()[river.sexes() - 1][j]))
                        .sum());
    }

    double median(ToDoubleFunction<RiverDraw> value) {
        return Quantiles.of(each(value)).median();
    }

    double[] each(ToDoubleFunction<RiverDraw> value) {
        return draws.stream().mapToDouble(value).toArray();
    }

    VitalRates rates() {
        return rates;
    }

    PopulationSettings settings() {
        return rates.population().settings();
    }

    RateEffects noChanges() {
        return noChanges;
    }

    Shoal shoal(RiverDraw draw) {
        return new Shoal(draw, river.juvenileClasses());
    }
}
