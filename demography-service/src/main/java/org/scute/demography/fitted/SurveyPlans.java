package org.scute.demography.fitted;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.jspecify.annotations.Nullable;
import org.scute.events.Fit;
import org.scute.events.FittedRiver;
import org.scute.events.RiverDraw;
import org.scute.numerics.Estimate;
import org.scute.numerics.Quantiles;
import org.scute.numerics.Require;
import org.scute.numerics.Seed;
import org.scute.river.biology.Shoal;
import org.scute.river.fit.Planner;
import org.scute.river.priors.Prior;
import org.scute.river.records.Records;

/** What further surveys would tell. Each plan's records are simulated from the best fit, past and future, and fitted. */
public final class SurveyPlans {
    private static final int MOST_PLANS = 6;
    private static final int MOST_YEARS = 20;
    private static final int MOST_SEASONS = 60;
    private static final int MOST_HISTORIES = 20_000;
    private static final int REPLICATES = 3;
    private static final int LAMBDA_YEARS = 20;
    private static final double DECLINE = 0.05;

    private SurveyPlans() {}

    /**
     * @param effort a multiple of the mean of the last five seasons that were netted
     * @param doubleTags whether every fish is let go with two tags
     * @param transmittersPerYear fitted to adults; each lasts ten years
     * @param countCv the error of a yearly census of the adults
     * @param rewardShare the share of the new tags that bear a full reward, with anglers' returns collected
     * @param youngIndexCv the stated error of a yearly trawl of the year's young
     */
    public record Plan(
            String name,
            int years,
            double effort,
            @Nullable Boolean doubleTags,
            @Nullable Integer transmittersPerYear,
            @Nullable Double countCv,
            @Nullable Double rewardShare,
            @Nullable Double youngIndexCv) {
        /** @deprecated It lacks {@code rewardShare} and {@code youngIndexCv}. */
        @Deprecated
        public Plan(
                String name,
                int years,
                double effort,
                @Nullable Boolean doubleTags,
                @Nullable Integer transmittersPerYear,
                @Nullable Double countCv) {
            this(name, years, effort, doubleTags, transmittersPerYear, countCv, null, null);
        }
    }

    public record SurveyPlanRequest(
            String population, List<Plan> plans, @Nullable Long seed) {}

    /**
     * @param year the plan's last
     * @param adultsCv the deviation of the log of that year's adults
     * @param lambdaSe the error that the estimates leave in the growth rate over 20 years, apart from future process error
     * @param chanceOfDetectingDecline by a one-sided test at 5%, had the recruits been falling by 5% a year throughout
     * @param latestYearClass the youngest that the records could have met. A failure of spawning after it would go unseen
     */
    public record Promise(
            String name,
            int year,
            double adultsCv,
            double lambdaSe,
            double chanceOfDetectingDecline,
            @Nullable Integer latestYearClass) {
        /** @deprecated It lacks {@code latestYearClass}. */
        @Deprecated
        public Promise(String name, int year, double adultsCv, double lambdaSe, double chanceOfDetectingDecline) {
            this(name, year, adultsCv, lambdaSe, chanceOfDetectingDecline, null);
        }
    }

    /** @param today the same figures for the records in hand */
    public record SurveyPlanResult(String population, Promise today, List<Promise> plans, List<String> warnings) {}

    public static SurveyPlanResult compare(SurveyPlanRequest request, Evidence evidence) {
        List<Plan> plans = checked(request.plans(), evidence.records());
        Require.that(
                !evidence.records().relative(),
                "Indices alone give no number of fish on which to plan. Send a census, or captures of tagged fish.");
        int longest = plans.stream().mapToInt(Plan::years).max().orElseThrow();
        Require.withinLimit(
                "The seasons fitted and planned",
                (long) evidence.records().survey().seasons() + longest,
                MOST_SEASONS);
        Require.withinLimit(
                "The number of distinct tag histories",
                evidence.records().survey().histories().size(),
                MOST_HISTORIES);
        Seed seed = Seed.of(request.seed());
        FittedRiver today =
                RiverFit.of(evidence, Seed.forSubject(request.population())).river();
        var planner = new Planner(evidence.records(), longest);
        int replicates = evidence.large() ? 1 : REPLICATES;
        double widening = today.fit().checks().widening();
        List<Promise> tries = IntStream.range(0, plans.size() * replicates)
                .parallel()
                .mapToObj(i -> {
                    Plan plan = plans.get(i / replicates);
                    var planned = new Evidence(planner.recordsAfter(
                            new Planner.Plan(
                                    plan.years,
                                    plan.effort,
                                    Boolean.TRUE.equals(plan.doubleTags),
                                    requireNonNullElse(plan.transmittersPerYear, 0),
                                    plan.countCv,
                                    plan.rewardShare,
                                    plan.youngIndexCv),
                            seed.stream(i % replicates)));
                    return promise(plan.name(), RiverFit.of(planned, seed).river(), widening);
                })
                .toList();
        return new SurveyPlanResult(
                request.population(),
                promise("today", today, 1),
                IntStream.range(0, plans.size())
                        .mapToObj(p -> mean(tries.subList(p * replicates, (p + 1) * replicates)))
                        .toList(),
                List.of(
                        evidence.records().survey().histories().isEmpty()
                                ? "The fit has no captures, so effort, doubleTags and transmittersPerYear change nothing. Only the counts do."
                                : "These figures hold if the river is as the fit finds it, and the nets and places stay as they are."));
    }

    private static List<Plan> checked(List<Plan> plans, Records records) {
        Require.field(!plans.isEmpty() && plans.size() <= MOST_PLANS, "plans", "must hold from 1 to 6 plans.");
        for (int i = 0; i < plans.size(); i++) {
            Plan plan = plans.get(i);
            String field = "plans[" + i + "].";
            Require.field(plan.name().length() <= 200, field + "name", "is over 200 characters. Shorten it.");
            Require.between(field + "years", plan.years(), 1, MOST_YEARS);
            Require.between(field + "effort", plan.effort(), 0, 10);
            if (plan.transmittersPerYear() != null) {
                Require.between(field + "transmittersPerYear", plan.transmittersPerYear(), 0, 500);
            }
            if (plan.countCv() != null) {
                Require.between(field + "countCv", plan.countCv(), 0.01, 2);
            }
            if (plan.youngIndexCv() != null) {
                Require.between(field + "youngIndexCv", plan.youngIndexCv(), 0.01, 2);
            }
            if (plan.rewardShare() != null) {
                Require.between(field + "rewardShare", plan.rewardShare(), 0, 1);
                Require.field(
                        records.survey().netted()
                                && (records.returns().any()
                                        || records.removals()
                                                        .in(records.survey().seasons())
                                                        .harvested()
                                                > 0),
                        field + "rewardShare",
                        "needs tagged fish and a fishery that could return their tags. Send the latest harvest or returns, or leave it out.");
            }
        }
        return plans;
    }

    /** @param widening that of today's fit, whose misfit no simulated survey would show */
    private static Promise promise(String name, FittedRiver river, double widening) {
        Fit.Year adults = river.fit().adults().get(river.fit().adults().size() - 1);
        List<RiverDraw> draws = river.decodedDraws();
        // The test uses the records alone, so the prior's part in the trend's precision is taken out.
        double precision = Math.pow(deviation(draws, RiverDraw::recruitTrend), -2)
                - Math.pow(Prior.TREND_IN_RECRUITS.deviation(), -2);
        double errors = DECLINE * Math.sqrt(Math.max(0, precision)) / widening - Quantiles.normal(0.95);
        return new Promise(
                name,
                river.lastSeason(),
                widening * Math.log(adults.upper() / adults.lower()) / (2 * Estimate.Z95),
                widening * deviation(draws, draw -> lambda(draw, river)),
                Erf.erfc(-errors / Math.sqrt(2)) / 2,
                river.fit().series().stream()
                        .filter(series -> series.age() != null)
                        .flatMapToInt(series ->
                                series.counts().stream().mapToInt(count -> count.year() - requireNonNull(series.age())))
                        .reduce(river.lastSurvey() - (int) Math.round(river.entryAge()), Math::max));
    }

    /** Over usual years, with no immigrants and no reported deaths. */
    private static double lambda(RiverDraw draw, FittedRiver river) {
        var fish = new Shoal(draw, river.juvenileClasses());
        var usual = new Shoal.Conditions(draw.mortality(), new double[river.sexes()][river.classes()]);
        double[] noImmigrants = new double[river.immigrantShares().size()];
        double now = fish.adults();
        for (int t = 1; t <= LAMBDA_YEARS; t++) {
            fish.advance(usual, draw.recruitLevel() * Math.exp(t * draw.recruitTrend()), 0, noImmigrants);
        }
        return Math.pow(fish.adults() / now, 1.0 / LAMBDA_YEARS);
    }

    private static double deviation(List<RiverDraw> draws, ToDoubleFunction<RiverDraw> value) {
        return new StandardDeviation()
                .evaluate(draws.stream().mapToDouble(value).toArray());
    }

    private static Promise mean(List<Promise> tries) {
        return new Promise(
                tries.get(0).name,
                tries.get(0).year,
                tries.stream().mapToDouble(Promise::adultsCv).average().orElseThrow(),
                tries.stream().mapToDouble(Promise::lambdaSe).average().orElseThrow(),
                tries.stream()
                        .mapToDouble(Promise::chanceOfDetectingDecline)
                        .average()
                        .orElseThrow(),
                tries.get(0).latestYearClass);
    }
}
