package org.scute.river.fit;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scute.events.Fit;
import org.scute.numerics.Estimate;
import org.scute.numerics.Quantiles;
import org.scute.numerics.inference.Grid;
import org.scute.numerics.inference.Values;
import org.scute.numerics.inference.Var;
import org.scute.river.biology.Fishery;
import org.scute.river.fit.Outputs.Reading;
import org.scute.river.observation.Reporting;
import org.scute.river.observation.ReturnSource;
import org.scute.river.records.Records;

/** What is reported of a fishery: the legal stock, the share taken and the tags reported, each beside its records. */
final class FisheryReport {
    private static final String CODE = "returns-disagree";

    /** A year's returns count towards the check if this many are expected. */
    private static final double LEAST_EXPECTED = 3;

    /** A year's returns may be out by this share without blame. */
    private static final double ALLOWED_ERROR = 0.25;

    private static final double FAILING_DISPERSION = 3;

    private final Records records;
    private final @Nullable ReturnSource source;

    /** The seasons of which the records speak. */
    private final int[] seasons;

    private final Reading[] rate;
    private final Reading[] legalFish;
    private final Reading[] reporting;
    private final Var[] harvest;
    private final Var[] returns;

    FisheryReport(Model model, Outputs outputs) {
        records = model.records;
        source = model.netted == null ? null : model.netted.returns();
        Fishery fishery = model.river.stock().fishery();
        seasons = IntStream.range(0, records.survey().seasons())
                .filter(t ->
                        source != null || (t < records.removals().bySeason().size() && fishery.known(t)))
                .toArray();
        rate = outputs.shares(Grid.row(seasons.length, i -> fishery.rate(seasons[i])));
        legalFish = outputs.positive(Grid.row(seasons.length, i -> fishery.legalFish(seasons[i])));
        Var[] shares = source == null ? new Var[0] : source.reporting().shares();
        reporting = new Reading[shares.length];
        Arrays.setAll(
                reporting,
                r -> outputs.between(
                        Reporting.floor(records.returns().rewards().get(r), records.settings()), 1, shares[r]));
        harvest = Grid.row(seasons.length, i -> fishery.harvest(seasons[i]));
        ReturnSource expecting = source;
        returns = expecting == null ? new Var[0] : Grid.row(seasons.length, expecting::expected);
    }

    /** With no rate of reporting and no harvest on record, nothing but the priors would say how many were taken. */
    private boolean measured() {
        return records.settings().knowsReporting(records.returns())
                || records.removals().bySeason().stream().anyMatch(taken -> taken.harvested() > 0);
    }

    List<Fit.Year> harvestRate(Draws draws) {
        return measured() ? byYear(i -> draws.of(rate[i])) : List.of();
    }

    List<Fit.Year> legalFish(Draws draws) {
        return byYear(i -> draws.inFish(legalFish[i]));
    }

    List<Fit.Reporting> reporting(Draws draws) {
        List<Double> rewards = records.returns().rewards();
        return IntStream.range(0, measured() ? reporting.length : 0)
                .mapToObj(r -> {
                    Estimate share = draws.of(reporting[r]).medianAndLimits();
                    return new Fit.Reporting(
                            rewards.get(r),
                            share.estimate(),
                            null,
                            requireNonNull(share.lower()),
                            requireNonNull(share.upper()));
                })
                .toList();
    }

    /** Empty with no returns, as the fit then takes each harvest as it stands. */
    List<Fit.Fished> beside(Values fitted) {
        return IntStream.range(
                        0, Math.min(returns.length, records.returns().covered().size()))
                .mapToObj(t -> new Fit.Fished(
                        records.survey().firstSeason() + t,
                        new Fit.Tally(records.returns().reportedIn(t), fitted.of(returns[t])),
                        t < records.removals().bySeason().size()
                                        && !records.removals().in(t).harvest().isEmpty()
                                ? Double.valueOf(records.removals().in(t).harvested())
                                : null,
                        measured() ? Double.valueOf(fitted.of(harvest[t])) : null))
                .toList();
    }

    /** Pearson's χ² of each year's returns, for each degree of freedom. Empty with no returns. */
    Optional<Fit.Check> check(Values fitted) {
        List<Fit.Fished> years = beside(fitted).stream()
                .filter(year ->
                        Math.max(year.returns().expected(), year.returns().observed() / 3) >= LEAST_EXPECTED)
                .toList();
        double dispersion =
                years.stream().mapToDouble(FisheryReport::squaredResidual).sum() / Math.max(3, years.size());
        return years.stream()
                .max(Comparator.comparingDouble(FisheryReport::squaredResidual))
                .map(worst -> dispersion <= FAILING_DISPERSION
                        ? new Fit.Check(
                                CODE,
                                true,
                                Words.of(
                                        "By year, the returns stray from the fit by %.1f times what chance allows.",
                                        dispersion))
                        : new Fit.Check(
                                CODE,
                                false,
                                Words.of(
                                        "By year, the returns stray from the fit by %.1f times what chance allows: %d has %.0f where the harvest and the tags at large would give %.0f. Check that each year's returns and harvest are whole, and that the slots are right.",
                                        dispersion,
                                        worst.year(),
                                        worst.returns().observed(),
                                        worst.returns().expected())));
    }

    private static double squaredResidual(Fit.Fished year) {
        double expected = Math.max(LEAST_EXPECTED, year.returns().expected());
        return Math.pow(year.returns().observed() - year.returns().expected(), 2)
                / (expected + Math.pow(ALLOWED_ERROR * expected, 2));
    }

    private List<Fit.Year> byYear(IntFunction<Quantiles> found) {
        return IntStream.range(0, seasons.length)
                .mapToObj(i -> Draws.year(records.survey().firstSeason() + seasons[i], found.apply(i)))
                .toList();
    }
}
