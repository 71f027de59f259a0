package org.scute.river.fit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.events.Fit;
import org.scute.events.FittedRiver;
import org.scute.numerics.Estimate;
import org.scute.numerics.Finding;
import org.scute.numerics.Objective;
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

    /** The work grows with their cube. Eighty seasons of every kind of record need about half as many. */
    private static final int MOST_UNKNOWNS = 2000;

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
        Result whole = once(records, List.of(), null);
        List<Integer> impossible = impossibleHarvests(records, whole);
        return impossible.isEmpty() ? whole : once(records, impossible, null);
    }

    /**
     * The same model, with draws from its whole posterior. It takes a minute or more.
     *
     * @param progress is told, every second or so, the share that is done. An exception from it stops the work
     */
    public Result sample(Records records, DoubleConsumer progress) {
        return once(records, impossibleHarvests(records, once(records, List.of(), null)), progress);
    }

    private List<Integer> impossibleHarvests(Records records, Result whole) {
        return seasonsTaking(records, whole, SUSPECT_HARVEST).isEmpty()
                ? List.of()
                : seasonsTaking(
                        records,
                        once(records.with(records.removals().withoutFish()).withoutReturns(), List.of(), null),
                        1);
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

    /** @param progress null for the quick fit */
    private Result once(Records all, List<Integer> harvestsLeftOut, @Nullable DoubleConsumer progress) {
        Records records =
                harvestsLeftOut.isEmpty() ? all : all.with(all.removals().without(harvestsLeftOut::contains));
        var model = ofBearableSize(Model.of(records, options.priorWidening));
        Supplier<Objective> copy =
                () -> Model.of(records, options.priorWidening).posterior();
        var twins = new Twins(model.posterior(), copy);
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
        Sampled sampled = progress == null ? null : Sampled.of(copy, search, report, seed.child("sampler"), progress);
        DoubleFunction<Posterior> widened = sampled == null ? by -> search.posterior(report, by) : sampled::posterior;
        Posterior posterior = widened.apply(catches.widening());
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
                posterior =
                        widened.apply(widening).or(Posterior.at(instead, new Report(tags.tagsAlone()), widening), 0.5);
            }
        }
        checks.addAll(ofOtherRecords(records, counts, harvestsLeftOut));
        report.fishery.check(atMode).ifPresent(checks::add);
        checks.add(PriorCheck.of(model, best.mode()));
        checks.addAll(search.checks(model));
        Stream.ofNullable(sampled).map(Sampled::check).forEach(checks::add);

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
                judged,
                sampled == null ? null : sampled.sampling());
        return new Result(river, FitFindings.of(model, river.fit(), checks, counts));
    }

    private static Model ofBearableSize(Model model) {
        Require.that(
                model.unknowns().size() <= MOST_UNKNOWNS,
                "The records would give the fit " + model.unknowns().size() + " unknowns, past its limit of "
                        + MOST_UNKNOWNS + ". Use fewer series of counts, or fewer amounts of reward.");
        return model;
    }

    private static List<Fit.Check> ofOtherRecords(
            Records records, List<CountCheck> counts, List<Integer> harvestsLeftOut) {
        List<Fit.Check> checks = new ArrayList<>();
        if (!counts.isEmpty()) {
            checks.add(CountCheck.of(counts));
        }
        if (!harvestsLeftOut.isEmpty() || records.removals().bySeason().stream().anyMatch(taken -> taken.all() > 0)) {
            checks.add(harvestCheck(harvestsLeftOut.stream()
                    .map(t -> records.survey().firstSeason() + t)
                    .toList()));
        }
        return checks;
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
}
