package org.scute.genetics.genotype;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scute.events.Spellings;
import org.scute.numerics.Refusal;
import org.scute.numerics.Require;

/** Codes a baseline's fish one at a time, and sorts them into populations and reporting groups. */
public final class BaselineCoder {
    private static final int MOST_POPULATIONS = 300;

    private final SampleCoder coder = new SampleCoder();
    private final Map<String, String> renamed;
    private final Map<String, Integer> populations = new LinkedHashMap<>();
    private final Set<String> namesInFiles = new HashSet<>();
    private final Map<String, String> groupOfName = new HashMap<>();
    private final Map<String, String> groupOfPopulation = new HashMap<>();
    private final IntStream.Builder populationOfFish = IntStream.builder();
    private final Set<String> warnings = new LinkedHashSet<>();

    private String source = "";

    /** @param renamed from names in the files to populations; names that map to one population are pooled */
    public BaselineCoder(Map<String, String> renamed) {
        this.renamed = renamed;
    }

    /** Starts a source, unless it is the one under way. */
    public void from(String source, List<String> loci) {
        // One agency's grouping must not make another's file unusable: the first stands, with a warning.
        if (!source.equals(this.source)) {
            groupOfName.clear();
        }
        this.source = source;
        coder.from(source, loci);
    }

    public void add(
            @Nullable String id, @Nullable String name, @Nullable String group, List<@Nullable String> genotype) {
        if (name == null || name.isBlank()) {
            throw Refusal.unusable(coder.next(id) + " has no population. Give every baseline fish one.");
        }
        coder.add(id, genotype);
        namesInFiles.add(name);
        String population = renamed.getOrDefault(name, name);
        populations.putIfAbsent(population, populations.size());
        Require.withinLimit("The number of populations", populations.size(), MOST_POPULATIONS);
        populationOfFish.add(requireNonNull(populations.get(population)));
        if (group != null && !group.isBlank()) {
            placeInGroup(name, population, group);
        }
    }

    public SourcePopulations finish() {
        Require.that(coder.size() > 0, "There are no fish in the baseline. Give fish from each spawning population.");
        List<String> unused = renamed.keySet().stream()
                .filter(name -> !namesInFiles.contains(name))
                .sorted()
                .toList();
        if (!unused.isEmpty()) {
            warnings.add("The baseline's populations setting maps names that no file has: %s. Check their spelling."
                    .formatted(Names.some(unused)));
        }
        List<String> names = List.copyOf(populations.keySet());
        Spellings spellings = new Spellings();
        for (String name : names) {
            spellings
                    .add(name)
                    .ifPresent(first -> warnings.add(
                            "%s and %s count as two populations, and each gets a share of its own. If they are one, map both to one name in the baseline's populations setting."
                                    .formatted(first, name)));
        }
        return new SourcePopulations(
                coder.finish(),
                names,
                names.stream()
                        .map(name -> groupOfPopulation.getOrDefault(name, name))
                        .toList(),
                populationOfFish.build().toArray(),
                List.copyOf(warnings));
    }

    private void placeInGroup(String name, String population, String group) {
        String earlier = groupOfName.putIfAbsent(name, group);
        if (earlier != null && !earlier.equals(group)) {
            throw Refusal.unusable("Population %s is in two groups, %s and %s. Give all its fish the same group."
                    .formatted(Names.quoted(name), Names.quoted(earlier), Names.quoted(group)));
        }
        String pooled = groupOfPopulation.putIfAbsent(population, group);
        if (pooled != null && !pooled.equals(group)) {
            warnings.add("%s pools fish of different groups, and is reported under %s.".formatted(population, pooled));
        }
    }
}
