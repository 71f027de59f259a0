package org.scute.demography.exchange;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.scute.demography.fish.MetElsewhere;
import org.scute.events.Capture;
import org.scute.events.Destination;
import org.scute.numerics.Finding;

/**
 * Decides which of a population's fish were met in other waters. As in the tag registry, one tag is one fish unless the
 * records contradict it. A wrong link is worse than none, and where two agencies have used the same numbers only about
 * a third of the wrong links show a contradiction. So each series of tags is judged as a whole too, water by water.
 */
public final class Links {
    /** The share of a series' links that may be contradicted by slips of the pen. */
    private static final double SLIPS = 0.1;

    /** PIT codes are not reused, so it takes more to doubt them all: a copied file, or made-up codes. */
    private static final double PIT_SLIPS = 0.2;

    private static final int PIT_SLIPS_FORGIVEN = 2;

    /** This many links by external tags need lengths to bear them out. */
    private static final int MANY = 20;

    private static final Comparator<Destination> BY_KEY = Comparator.comparing(Destination::key);

    private final List<Match> sound = new ArrayList<>();
    private final List<Match> doubted = new ArrayList<>();
    private final Map<String, Long> commonBySeries;

    private record Series(Destination water, String name) {}

    public Links(List<Capture> captures, Namesakes namesakes) {
        List<TaggedFish> fish = namesakes.byTag().isEmpty() ? List.of() : TaggedFish.of(captures);
        commonBySeries = namesakes.byTag().keySet().stream()
                .filter(namesakes::isCommon)
                .collect(groupingBy(Match::seriesOf, counting()));
        List<Match> all = fish.stream()
                .flatMap(here -> here.tags().stream()
                        .flatMap(tag -> namesakes.of(tag).stream())
                        .distinct()
                        .map(other -> Match.of(here, other)))
                .toList();
        // Where one file went to two waters, the same fish's other files may have gone to any of them.
        Set<TaggedFish> copied =
                all.stream().filter(Match::isCopy).map(Match::here).collect(toSet());
        all.stream()
                .collect(groupingBy(match -> new Series(match.water(), Match.seriesOf(match.tag()))))
                .forEach((series, matches) -> {
                    boolean trusted = isTrusted(series.name(), matches);
                    for (Match match : matches) {
                        boolean doubt =
                                match.isByShortNumber() || match.isContradicted() || copied.contains(match.here());
                        (trusted && !doubt ? sound : doubted).add(match);
                    }
                });
    }

    private boolean isTrusted(String series, List<Match> matches) {
        long common = commonBySeries.getOrDefault(series, 0L);
        long contradicted =
                common + matches.stream().filter(Match::isContradicted).count();
        long all = common + matches.size();
        if (series.equals(Match.PIT)) {
            return contradicted <= Math.max(PIT_SLIPS_FORGIVEN, PIT_SLIPS * all);
        }
        long measured = matches.stream().filter(Match::wasMeasuredInBoth).count();
        return contradicted <= SLIPS * all && (all < MANY || 2 * measured >= all);
    }

    /** In a fixed order. */
    public List<MetElsewhere> elsewhere() {
        return sound.stream()
                .flatMap(match -> match.there().meetings().stream()
                        .map(met -> new MetElsewhere(
                                match.water(), match.here().tags(), met.date(), met.year(), met.fate())))
                .distinct()
                .sorted(Comparator.comparing((MetElsewhere met) -> met.tags().get(0))
                        .thenComparingInt(MetElsewhere::year)
                        .thenComparing(MetElsewhere::date, Comparator.nullsLast(Comparator.naturalOrder()))
                        .thenComparing(MetElsewhere::fate)
                        .thenComparing(MetElsewhere::water, BY_KEY))
                .toList();
    }

    public Exchange exchange(String population) {
        Map<Destination, List<Match>> linked = sound.stream().collect(groupingBy(Match::water));
        Map<Destination, List<Match>> unlinked = doubted.stream().collect(groupingBy(Match::water));
        Map<TaggedFish, List<Match>> byFish = sound.stream().collect(groupingBy(Match::here));
        Set<Destination> all = new TreeSet<>(BY_KEY);
        all.addAll(linked.keySet());
        all.addAll(unlinked.keySet());
        List<Exchange.SharedWater> waters = new ArrayList<>();
        List<Finding> findings = new ArrayList<>(SharedFish.findings(elsewhere()));
        for (Destination water : all) {
            List<Match> links = linked.getOrDefault(water, List.of());
            List<Match> doubts = unlinked.getOrDefault(water, List.of());
            waters.add(new Exchange.SharedWater(
                    water,
                    fish(links, match -> true),
                    fish(links, match -> isFirst(match.here(), match, byFish)),
                    fish(
                            links,
                            match -> match.there().wasMetBefore(match.here()) && isFirst(match.there(), match, byFish)),
                    fish(links, Match::isInOneYear),
                    fish(doubts, match -> true)));
            findings.addAll(
                    SharedFish.ofDoubts(water, fish(doubts, Match::isCopy), fish(doubts, match -> !match.isCopy())));
        }
        findings.addAll(SharedFish.ofCommonTags(
                commonBySeries.values().stream().mapToLong(Long::longValue).sum()));
        waters.sort(Comparator.comparingInt(Exchange.SharedWater::fish).reversed());
        return new Exchange(population, waters, Finding.worstFirst(findings));
    }

    /** Whether one water's record of a fish starts before those of all the other waters that it is linked to. */
    private static boolean isFirst(TaggedFish record, Match of, Map<TaggedFish, List<Match>> byFish) {
        return byFish.getOrDefault(of.here(), List.of()).stream()
                .map(Match::there)
                .allMatch(other -> other.equals(record) || record.wasMetBefore(other));
    }

    private static int fish(List<Match> matches, Predicate<Match> wanted) {
        return (int) matches.stream().filter(wanted).map(Match::here).distinct().count();
    }
}
