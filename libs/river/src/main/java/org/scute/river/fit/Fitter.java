package org.scute.river.fit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scute.events.Fit;
import org.scute.events.FittedRiver;
import org.scute.numerics.Estimate;
import org.scute.numerics.Finding;
import org.scute.numerics.Quantiles;
import org.scute.numerics.Refusal;
import org.scute.numerics.Require;
import org.scute.numerics.Seed;
import org.scute.numerics.inference.Peak;
import org.scute.numerics.inference.Values;
import org.scute.river.management.Removals;
import org.scute.river.records.Records;
import org.scute.river.records.Survey;

/** Fits a river to its records, and checks the fit. This is the way into the library. */
public final class Fitter {
    private static final int DRAWS = 1000;

    /** No sturgeon fishery takes this share of the adults in a year, so one that seems to is checked. */
    private static final double SUSPECT_HARVEST = 0.3;

    /** With half the draws, a fit's 95% limits would shrink to its 90% ones. This multiple of its deviations restores them. */
    private static final double TO_COVER_BOTH = Estimate.Z95 / Quantiles.normal(0.95);

    private final Options options;
    private final Seed seed;

    /**
     * @param priorWidening multiplies every prior's deviation
     * @param iterations the most that one leg of the search may take
     */
    public record Options(double priorWidening, int iterations) {
        public static final Options USUAL = new Options(1, 500);
    }

    /** A river's fit, and what a reader should know of it. Each check that fails is a serious finding too. */
    public record Result(FittedRiver river, List<Finding> findings) {}

    public Fitter(Options options, Seed seed) {
        this.options = options;
        this.seed = seed;
    }

    /**
     * A season's harvest that is larger than the stock which the other records show is left out, and named.
     *
     * @throws Refusal where the search finds no river at all
     */
    public Result fit(Records records) {
        Result whole = once(records, List.of());
        if (seasonsTaking(records, whole, SUSPECT_HARVEST).isEmpty()) {
            return whole;
        }
        Removals removals = records.removals();
        List<Integer> impossible =
                seasonsTaking(records, once(records.with(removals.withoutFish()).withoutReturns(), List.of()), 1);
        return impossible.isEmpty()
                ? whole
                : once(
                        records.with(removals.without(impossible::contains)),
                        impossible.stream()
                                .map(t -> records.survey().firstSeason() + t)
                                .toList());
    }

    /** A harvest after the last season is set beside that season's fish. */
    private static List<Integer> seasonsTaking(Records records, Result fitted, double share) {
        Fit fit = fitted.river.fit();
        Survey survey = records.survey();
        return IntStream.range(0, records.removals().bySeason().size())
                .filter(t -> {
                    int season = Math.min(t, survey.seasons() - 1);
                    double adults = fit.adults().get(season).estimate();
                    double legal = requireNonNull(fit.legalFish()).stream()
                            .filter(row -> row.year() <= survey.firstSeason() + season)
                            .reduce((earlier, later) -> later)
                            .filter(row -> t == season)
                            .map(Fit.Year::estimate)
                            .orElse(adults
                                    + (records.removals().bySize()
                                            ? fit.juveniles().get(season).estimate()
                                            : 0));
                    Removals.Taken taken = records.removals().in(t);
                    return taken.harvested() / legal + taken.elsewhere() / adults > share;
                })
                .boxed()
                .toList();
    }

    private Result once(Records records, List<Integer> harvestsLeftOut) {
        var model = Model.of(records, options.priorWidening);
        var twins = new Twins(
                model.posterior(),
                () -> Model.of(records, options.priorWidening).posterior());
        Peak first = Peak.find(twins, model.scales(), options.iterations);
        ForkJoinTask<TagCheck> ofTags = model.netted == null
                ? null
                : ForkJoinTask.adapt(() -> TagCheck.of(
                                Model.ofTagsAlone(records, options.priorWidening), first, options.iterations))
                        .fork();
        Search search = Search.beyond(first, model, twins, options.iterations, seed.child("search"));
        Peak best = search.best();
        var report = new Report(model);
        CatchCheck catches =
                model.netted == null ? CatchCheck.NONE : CatchCheck.of(model, model.netted.captures(), best.mode());
        Values atMode = model.at(best.mode());
        List<CountCheck> counts = model.counts.stream()
                .map(series -> new CountCheck(series, atMode))
                .toList();

        List<Fit.Check> checks = new ArrayList<>(records.checks());
        Posterior posterior = search.posterior(report, catches.widening());
        if (ofTags != null) {
            TagCheck tags = ofTags.join();
            TagCheck.Verdict verdict = tags.against(best, options.iterations);
            checks.addAll(List.of(verdict.check(), catches.check()));
            // Counts that disagree have pulled the fit too, so its limits must also allow for the tags alone.
            Peak instead = verdict.instead() == null && !CountCheck.of(counts).passed()
                    ? tags.peak(options.iterations)
                    : verdict.instead();
            if (instead != null) {
                double widening = catches.widening() * TO_COVER_BOTH;
                posterior = search.posterior(report, widening)
                        .or(Posterior.at(instead, new Report(tags.tagsAlone()), widening), 0.5);
            }
        }
        if (!counts.isEmpty()) {
            checks.add(CountCheck.of(counts));
        }
        if (!harvestsLeftOut.isEmpty() || records.removals().bySeason().stream().anyMatch(taken -> taken.all() > 0)) {
            checks.add(harvestCheck(harvestsLeftOut));
        }
        report.fishery.check(atMode).ifPresent(checks::add);
        checks.add(PriorCheck.of(model.unknowns(), best.mode()));
        checks.addAll(search.checks(model));

        double[][] draws = posterior.draws(DRAWS, seed.child("draws"));
        Require.that(
                Double.isFinite(catches.dispersion())
                        && Arrays.stream(draws).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite),
                "The search found no river that could have given these records. Check that each tag is one fish's, and that the lengths are in mm.");
        var judged = new Fit.Checks(
                checks.stream().allMatch(Fit.Check::passed),
                best.converged(),
                search.rival() == null,
                catches.dispersion(),
                catches.widening(),
                catches.bySeason(),
                catches.bySize(),
                PriorCheck.unmoved(model.unknowns(), best),
                List.copyOf(checks));
        FittedRiver river = report.river(
                draws,
                atMode,
                Stream.concat(
                                counts.stream().map(CountCheck::beside),
                                model.young.stream().map(index -> index.beside(atMode)))
                        .toList(),
                judged);
        return new Result(river, findings(records, river.fit(), checks, counts));
    }

    private static Fit.Check harvestCheck(List<Integer> leftOut) {
        return new Fit.Check(
                "harvest-exceeds-stock",
                leftOut.isEmpty(),
                leftOut.isEmpty()
                        ? "No season's harvest is larger than the stock."
                        : Words.of(
                                "The harvest of %s is larger than the whole legal stock that the other records show, so the fit leaves it out. Check that it counts this population's fish, in numbers and not by weight, and that its slot is in mm.",
                                leftOut.stream().map(String::valueOf).collect(Collectors.joining(", "))));
    }

    private static List<Finding> findings(Records records, Fit fit, List<Fit.Check> checks, List<CountCheck> counts) {
        List<Finding> findings = new ArrayList<>();
        checks.stream()
                .filter(check -> !check.passed())
                .forEach(check -> findings.add(Finding.serious(check.code(), check.message())));
        findings.addAll(records.findings());
        counts.stream().flatMap(CountCheck::wildCounts).limit(5).forEach(findings::add);
        if (fit.checks().passed() && fit.checks().widening() > 1) {
            findings.add(Finding.caution(
                    "fit-poor",
                    Words.of(
                            "The marked share of the catch strays from the fit by more than chance allows, so the limits are widened by %.0f%%.",
                            Math.ceil(100 * (fit.checks().widening() - 1)))));
        }
        if (Boolean.TRUE.equals(fit.spawningRun()) && records.settings().spawningRun() == null) {
            findings.add(
                    Finding.note(
                            "spawning-run",
                            "Fish are seldom met two years running, so the survey is taken as a spawning run, which misses the adults that have yet to spawn. Set spawningRun if that is wrong."));
        }
        return List.copyOf(findings);
    }
}
