package org.scute.genetics.area;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.events.Allocation;
import org.scute.events.Capture;
import org.scute.events.Harvests;
import org.scute.events.YearlyDeaths;
import org.scute.genetics.likelihood.MixtureEvidence;
import org.scute.genetics.mixture.FishOrigin;
import org.scute.genetics.mixture.Mixture;
import org.scute.genetics.mixture.StockShare;
import org.scute.genetics.recruitment.RecruitmentTrend;
import org.scute.numerics.Estimate;
import org.scute.numerics.Seed;

/**
 * All that an area's files say, before its recruitment trend and whatever populations are registered.
 *
 * @param areaOfFish for each of the overall result's fish
 * @param assigned from its own files: an inner area allocates its own fish
 * @param deaths in its own captures and harvest files
 */
public record AreaShares(
        String baseline,
        AreaRules rules,
        Mixture.MixtureResult overall,
        List<String> areaOfFish,
        Breakdown bySite,
        Breakdown bySeason,
        Breakdown byStage,
        Breakdown byArea,
        List<AssignedCaptures> assigned,
        List<YearlyDeaths> deaths,
        List<String> warnings) {
    private static final String ADULT = "adult";

    /** @param area the area in whose files it is */
    public record AreaFish(String area, @JsonUnwrapped FishOrigin origin) {}

    /** With no harvest on file. */
    public static AreaShares of(AreaMixture area, String baseline, AreaRules rules, Seed seed) {
        return of(area, List.of(), baseline, rules, seed);
    }

    public static AreaShares of(
            AreaMixture area, List<Harvests.Harvested> harvests, String baseline, AreaRules rules, Seed seed) {
        MixtureEvidence evidence = area.evidence();
        Mixture.MixtureResult overall = Mixture.estimate(evidence, null, null, seed);
        boolean pooled = area.itself().from() > 0;
        IntFunction<Optional<String>> stage = fish -> area.sampling(fish)
                .map(Capture::totalLengthMm)
                .map(mm -> mm >= rules.adultLengthMm() ? ADULT : "juvenile");
        IntFunction<Optional<String>> site = fish -> area.sampling(fish).map(Capture::site);
        IntFunction<Optional<String>> season =
                fish -> area.sampling(fish).map(Capture::date).flatMap(AreaShares::season);
        return new AreaShares(
                baseline,
                rules,
                overall,
                IntStream.range(0, overall.fish().size())
                        .mapToObj(fish -> area.memberOf(fish).area())
                        .toList(),
                Breakdown.of(evidence, site, String.CASE_INSENSITIVE_ORDER, seed.child("site"))
                        .leavingOut(unplaced(area, site), "have no site"),
                Breakdown.of(evidence, season, Comparator.reverseOrder(), seed.child("season"))
                        .leavingOut(
                                unplaced(area, season),
                                "have no date, or were caught outside spring (April to June) and fall (September to November)"),
                Breakdown.of(evidence, stage, Comparator.reverseOrder(), seed.child("stage"))
                        .leavingOut(unplaced(area, stage), "have no total length"),
                Breakdown.of(
                        evidence,
                        fish -> pooled ? Optional.of(area.memberOf(fish).branch()) : Optional.empty(),
                        Comparator.naturalOrder(),
                        seed.child("area")),
                AssignedCaptures.of(area, overall.fish(), rules.allocationProbability()),
                area.ownCaptures().deaths(harvests),
                Stream.concat(overall.warnings().stream(), area.warnings().stream())
                        .toList());
    }

    public List<AreaFish> fish(int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(fish ->
                        new AreaFish(areaOfFish.get(fish), overall.fish().get(fish)))
                .toList();
    }

    /** The registered populations' shares, which are the Bayesian ones, and their fish's captures. */
    public Allocation allocation(
            String area,
            List<String> submissions,
            Set<String> registered,
            List<RecruitmentTrend.PopulationTrend> trends) {
        List<Allocation.Share> shares = overall.populations().stream()
                .filter(one -> registered.contains(one.name()))
                .map(one -> new Allocation.Share(
                        one.name(),
                        one.bayesian(),
                        adultShare(one.name()),
                        deaths.stream()
                                .map(year -> new YearlyDeaths(
                                        year.year(),
                                        year.fish() * one.bayesian().estimate()))
                                .toList(),
                        trends.stream()
                                .filter(trend -> trend.name().equals(one.name()))
                                .findFirst()
                                .map(RecruitmentTrend.PopulationTrend::trend)
                                .orElse(null)))
                .toList();
        List<Allocation.Allocated> rows = assigned.stream()
                .filter(fish -> registered.contains(fish.population()))
                .flatMap(fish ->
                        fish.captures().stream().map(capture -> new Allocation.Allocated(fish.population(), capture)))
                .toList();
        return new Allocation(area, submissions, shares, rows);
    }

    private @Nullable Estimate adultShare(String population) {
        return byStage.strata().stream()
                .filter(stratum -> stratum.name().equals(ADULT))
                .flatMap(stratum -> stratum.populations().stream())
                .filter(share -> share.name().equals(population))
                .findFirst()
                .map(StockShare::bayesian)
                .orElse(null);
    }

    /** The fish that have a capture, but no stratum. The area's own warning tells of those with no capture. */
    private static long unplaced(AreaMixture area, IntFunction<Optional<String>> stratumOf) {
        return IntStream.of(area.evidence().typedFish())
                .filter(fish ->
                        area.sampling(fish).isPresent() && stratumOf.apply(fish).isEmpty())
                .count();
    }

    private static Optional<String> season(LocalDate date) {
        return switch (date.getMonth()) {
            case APRIL, MAY, JUNE -> Optional.of("spring");
            case SEPTEMBER, OCTOBER, NOVEMBER -> Optional.of("fall");
            default -> Optional.empty();
        };
    }
}
