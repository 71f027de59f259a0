package org.scute.gateway.results;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.events.Quota;
import org.scute.numerics.Estimate;
import org.scute.numerics.Finding;
import org.scute.river.management.MixedCatch;

/**
 * The largest catch in mixed waters that keeps each source within what its own fisheries leave of its quota.
 *
 * @param fishPerYear whole fish; null, like {@code limitedBy} and {@code lastYear}, where no source has a quota to set a limit
 * @param lastYear that of the first source's quota to run out. A result knows no clock, so its reader must see whether it has passed
 * @param alternatives the same for each site and season alone, where their mixtures differ by more than chance
 */
public record AreaQuota(
        String area,
        @Nullable Double fishPerYear,
        @Nullable String limitedBy,
        @Nullable Integer lastYear,
        List<QuotaSource> sources,
        List<Alternative> alternatives,
        List<Finding> findings) {
    private static final double SIGNIFICANT = 0.05;

    /**
     * @param highShare the 80th percentile of its share
     * @param quota its own, in fish a year; null where it has none that rests on a fit or on its agency's rule
     * @param takenAtHome by its own fisheries, in a recent year
     * @param allows the largest catch here that it can bear; null where it sets no limit
     * @param fishPerYear its fish that the area's quota would take
     */
    public record QuotaSource(
            String population,
            double share,
            double highShare,
            @Nullable Double quota,
            double takenAtHome,
            @Nullable Double allows,
            @Nullable Double fishPerYear) {}

    /**
     * @param by site or season
     * @param weakestShare that of the source that limits the whole area
     */
    public record Alternative(
            String by,
            String name,
            int sampleSize,
            double weakestShare,
            @Nullable Double fishPerYear,
            @Nullable String limitedBy) {}

    /** What is used of an area's mixture, as the genetics service gives it. */
    record Mixture(String area, List<Share> populations, Breakdown bySite, Breakdown bySeason) {}

    /** An area in the list of mixtures. */
    record Water(String area, List<Share> populations) {
        boolean drawsOn(String population) {
            return populations.stream().anyMatch(share -> share.name.equals(population) && counts(share));
        }
    }

    record Share(String name, Estimate bayesian) {}

    record Breakdown(List<Stratum> strata, @Nullable Test heterogeneity) {}

    record Stratum(String name, int sampleSize, List<Share> populations) {}

    record Test(double p) {}

    private record Limit(String population, double share, double fish) {}

    /** Whether it allowed a catch in years that are now past. */
    public boolean expiredIn(int year) {
        return fishPerYear != null && fishPerYear > 0 && lastYear != null && year > lastYear;
    }

    /**
     * @param all by population, for those that have a forecast
     * @param others the other mixed waters
     */
    static AreaQuota of(Mixture mixture, Map<String, Quota> all, List<Water> others) {
        Map<String, Quota> quotas = new HashMap<>(all);
        quotas.values().removeIf(quota -> !setsLimit(quota));
        Optional<Limit> limit = tightest(mixture.populations, quotas);
        boolean open = limit.filter(tightest -> tightest.fish > 0).isPresent();
        List<Share> counted =
                mixture.populations.stream().filter(AreaQuota::counts).toList();
        return new AreaQuota(
                mixture.area,
                limit.map(Limit::fish).orElse(null),
                limit.map(Limit::population).orElse(null),
                counted.stream()
                        .flatMap(share -> Stream.ofNullable(quotas.get(share.name)))
                        .map(Quota::lastYear)
                        .min(Comparator.naturalOrder())
                        .orElse(null),
                mixture.populations.stream()
                        .map(share -> source(share, quotas.get(share.name), limit.orElse(null)))
                        .toList(),
                limit.stream()
                        .flatMap(weakest -> Stream.concat(
                                alternatives("site", mixture.bySite, weakest, quotas),
                                alternatives("season", mixture.bySeason, weakest, quotas)))
                        .toList(),
                Stream.concat(
                                counted.stream()
                                        .filter(share -> !quotas.containsKey(share.name))
                                        .map(AreaQuota::unassessed),
                                counted.stream()
                                        .filter(share -> quotas.containsKey(share.name) && open)
                                        .flatMap(share -> shared(share.name, others).stream()))
                        .toList());
    }

    /** Scute's "none" for want of a fit is no measure of a river. An endangered one bears no catch, fitted or not. */
    private static boolean setsLimit(Quota quota) {
        return quota.fishPerYear() != null
                && !(quota.rule() == Quota.SetBy.DEFAULT && quota.barred() == Quota.Bar.NOT_FITTED);
    }

    private static boolean counts(Share share) {
        return share.bayesian.estimate() >= MixedCatch.LEAST_SHARE;
    }

    private static Optional<Limit> limit(Share share, @Nullable Quota quota) {
        return quota == null || !counts(share)
                ? Optional.empty()
                : Optional.of(new Limit(
                        share.name,
                        share.bayesian.estimate(),
                        Math.floor(MixedCatch.allowedBy(
                                requireNonNull(quota.fishPerYear()) - quota.takenPerYear(), share.bayesian))));
    }

    /** Of sources that allow the same catch, the commonest is named. */
    private static Optional<Limit> tightest(List<Share> shares, Map<String, Quota> quotas) {
        return shares.stream()
                .flatMap(share -> limit(share, quotas.get(share.name)).stream())
                .min(Comparator.comparingDouble(Limit::fish).thenComparingDouble(limit -> -limit.share));
    }

    private static QuotaSource source(Share share, @Nullable Quota quota, @Nullable Limit ofArea) {
        return new QuotaSource(
                share.name,
                share.bayesian.estimate(),
                MixedCatch.highShare(share.bayesian),
                quota == null ? null : quota.fishPerYear(),
                quota == null ? 0 : quota.takenPerYear(),
                limit(share, quota).map(Limit::fish).orElse(null),
                ofArea == null ? null : ofArea.fish * share.bayesian.estimate());
    }

    private static Stream<Alternative> alternatives(
            String by, Breakdown breakdown, Limit weakest, Map<String, Quota> quotas) {
        if (breakdown.heterogeneity == null || breakdown.heterogeneity.p >= SIGNIFICANT) {
            return Stream.empty();
        }
        return breakdown.strata.stream()
                .map(stratum -> {
                    Optional<Limit> limit = tightest(stratum.populations, quotas);
                    return new Alternative(
                            by,
                            stratum.name,
                            stratum.sampleSize,
                            stratum.populations.stream()
                                    .filter(share -> share.name.equals(weakest.population))
                                    .mapToDouble(share -> share.bayesian.estimate())
                                    .sum(),
                            limit.map(Limit::fish).orElse(null),
                            limit.map(Limit::population).orElse(null));
                })
                .sorted(Comparator.comparingDouble(Alternative::weakestShare));
    }

    /** Each area is offered all that is left of a source's quota, and only managers can divide it. */
    private static Optional<Finding> shared(String population, List<Water> others) {
        List<String> areas = others.stream()
                .filter(water -> water.drawsOn(population))
                .map(Water::area)
                .toList();
        return areas.isEmpty()
                ? Optional.empty()
                : Optional.of(Finding.caution(
                        "source-shared",
                        "Fish of %s are also found in %s, and catches there are not taken off this quota. If they are fished there too, divide what is left of its quota among the areas."
                                .formatted(population, String.join(", ", areas))));
    }

    private static Finding unassessed(Share share) {
        return Finding.serious(
                "source-not-fitted",
                "%s gives %d%% of the fish here, but no fitted forecast gives its number of adults, so it sets no limit, and a catch may be too much for it. Send surveys of it, or set its harvestRule and adults."
                        .formatted(share.name, Math.round(100 * share.bayesian.estimate())));
    }
}
