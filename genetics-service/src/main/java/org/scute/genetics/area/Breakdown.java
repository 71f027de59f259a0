package org.scute.genetics.area;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.genetics.genotype.Names;
import org.scute.genetics.likelihood.MixtureEvidence;
import org.scute.genetics.mixture.Composition;
import org.scute.genetics.mixture.Convergence;
import org.scute.genetics.mixture.Heterogeneity;
import org.scute.genetics.mixture.StockShare;
import org.scute.numerics.Refusal;
import org.scute.numerics.Seed;

/**
 * The shares in each site, season, stage or inner area.
 *
 * @param strata by name; seasons and stages in their natural order
 * @param heterogeneity null with fewer than two strata
 */
public record Breakdown(
        List<StratumShares> strata, Heterogeneity.@Nullable HeterogeneityResult heterogeneity, List<String> warnings) {
    private static final int FEWEST_FISH = 10;
    private static final int MOST_STRATA = 30;

    public record StratumShares(
            String name,
            int sampleSize,
            Convergence convergence,
            List<StockShare> populations,
            List<StockShare> groups,
            List<String> warnings) {}

    /** @param stratumOf a fish's stratum, where it has one */
    static Breakdown of(
            MixtureEvidence evidence, IntFunction<Optional<String>> stratumOf, Comparator<String> order, Seed seed) {
        Map<String, IntStream.Builder> members = new TreeMap<>(order);
        for (int fish : evidence.typedFish()) {
            stratumOf
                    .apply(fish)
                    .ifPresent(name -> members.computeIfAbsent(name, first -> IntStream.builder())
                            .add(fish));
        }
        List<Heterogeneity.Stratum> all = members.entrySet().stream()
                .map(one -> new Heterogeneity.Stratum(
                        one.getKey(), one.getValue().build().toArray()))
                .toList();
        List<Heterogeneity.Stratum> kept = all.stream()
                .filter(one -> one.fish().length >= FEWEST_FISH)
                .sorted(Comparator.comparingInt(one -> -one.fish().length))
                .limit(MOST_STRATA)
                .sorted(Comparator.comparing(Heterogeneity.Stratum::name, order))
                .toList();
        List<String> warnings = new ArrayList<>();
        if (kept.size() < all.size()) {
            warnings.add("Only the %s largest with %s or more fish are estimated. Left out: %s."
                    .formatted(
                            MOST_STRATA,
                            FEWEST_FISH,
                            Names.some(all.stream()
                                    .filter(one -> !kept.contains(one))
                                    .map(Heterogeneity.Stratum::name)
                                    .toList())));
        }
        List<StratumShares> strata =
                kept.stream().map(one -> estimate(evidence, one, seed)).toList();
        return new Breakdown(strata, compare(evidence, kept, warnings), warnings);
    }

    /** The same, owning up to the fish that are in no stratum. */
    Breakdown leavingOut(long fish, String because) {
        String warning =
                "%s of the fish %s. They count in the overall shares, but not in these.".formatted(fish, because);
        return fish == 0
                ? this
                : new Breakdown(
                        strata,
                        heterogeneity,
                        Stream.concat(warnings.stream(), Stream.of(warning)).toList());
    }

    private static StratumShares estimate(MixtureEvidence evidence, Heterogeneity.Stratum stratum, Seed seed) {
        var shares = new Composition(evidence, stratum.fish(), null, null, seed.child(stratum.name()));
        return new StratumShares(
                stratum.name(),
                stratum.fish().length,
                shares.convergence(),
                shares.populations(),
                shares.groups(),
                shares.warnings());
    }

    private static Heterogeneity.@Nullable HeterogeneityResult compare(
            MixtureEvidence evidence, List<Heterogeneity.Stratum> strata, List<String> warnings) {
        try {
            return strata.size() < 2 ? null : Heterogeneity.test(evidence, strata, List.of());
        } catch (Refusal refusal) {
            warnings.add("These are not compared. " + refusal.reason());
            return null;
        }
    }
}
