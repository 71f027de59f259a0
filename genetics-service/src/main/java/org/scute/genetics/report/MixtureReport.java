package org.scute.genetics.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.scute.events.YearlyDeaths;
import org.scute.genetics.area.AreaRules;
import org.scute.genetics.area.AreaShares;
import org.scute.genetics.area.Breakdown;
import org.scute.genetics.mixture.Convergence;
import org.scute.genetics.mixture.Mixture;
import org.scute.genetics.mixture.StockShare;
import org.scute.genetics.recruitment.RecruitmentTrend;

/**
 * An area's result, with the fields of the overall mixture at the top.
 *
 * @param children the areas just within it, whose fish it pools
 * @param byArea by child, and its own files
 * @param allocation what its own files give each population
 * @param deaths in its own captures and harvest files, before they are split by share
 * @param fish the first 100 only
 * @param nextFish the {@code after} that gives the rest from the route for fish; null where there are no more
 * @param pending the parts still being computed: {@code recruitmentTrend}
 */
public record MixtureReport(
        String area,
        @Nullable String name,
        @Nullable String parent,
        List<String> children,
        String baseline,
        List<String> submissions,
        AreaRules settings,
        int sampleSize,
        int loci,
        double logLikelihood,
        int bootstrap,
        Convergence convergence,
        List<StockShare> populations,
        List<StockShare> groups,
        Breakdown bySite,
        Breakdown bySeason,
        Breakdown byStage,
        Breakdown byArea,
        RecruitmentTrend.@Nullable TrendResult recruitmentTrend,
        List<AllocatedTo> allocation,
        List<YearlyDeaths> deaths,
        List<AreaShares.AreaFish> fish,
        @Nullable String nextFish,
        List<String> pending,
        List<MissingEstimate> notEstimated,
        List<String> warnings) {
    private static final int LISTED_FISH = 100;

    /** @param fish those allocated; none unless the population is registered */
    public record AllocatedTo(String population, boolean registered, int fish) {}

    public record Family(@Nullable String parent, List<String> children) {}

    public static MixtureReport of(
            Heading heading,
            Family family,
            AreaShares shares,
            Outcome<RecruitmentTrend.TrendResult> trend,
            Set<String> registered) {
        Mixture.MixtureResult overall = shares.overall();
        List<String> names =
                overall.populations().stream().map(StockShare::name).toList();
        List<String> warnings = new ArrayList<>(shares.warnings());
        warnings.addAll(Heading.warnOfUnregistered(
                names.stream().filter(name -> !registered.contains(name)).toList()));
        int listed = Math.min(LISTED_FISH, overall.fish().size());
        return new MixtureReport(
                heading.id(),
                heading.name(),
                family.parent(),
                family.children(),
                shares.baseline(),
                heading.submissions(),
                shares.rules(),
                overall.sampleSize(),
                overall.loci(),
                overall.logLikelihood(),
                overall.bootstrap(),
                overall.convergence(),
                overall.populations(),
                overall.groups(),
                shares.bySite(),
                shares.bySeason(),
                shares.byStage(),
                shares.byArea(),
                trend.result(),
                names.stream()
                        .map(name -> allocatedTo(name, registered.contains(name), shares))
                        .toList(),
                shares.deaths(),
                shares.fish(0, listed),
                listed < overall.fish().size() ? String.valueOf(listed) : null,
                trend.pendingAs("recruitmentTrend"),
                trend.missingAs("recruitmentTrend"),
                warnings);
    }

    private static AllocatedTo allocatedTo(String population, boolean registered, AreaShares shares) {
        long fish = shares.assigned().stream()
                .filter(one -> registered && one.population().equals(population))
                .count();
        return new AllocatedTo(population, registered, (int) fish);
    }
}
