package org.scute.genetics.genotype;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.scute.numerics.Require;

/** A coded baseline: fish of known populations, and their allele counts. Everything is in order of first appearance. */
public final class SourcePopulations {
    private static final int MOST_TABLE_CELLS = 10_000_000;

    private final Samples fish;
    private final List<String> names;
    private final List<String> groups;
    private final int[] groupOf;
    private final int[] populationOf;
    private final int[][] typedFish;
    private final LocusCounts[] counts;
    private final List<String> codingWarnings;

    SourcePopulations(
            Samples fish, List<String> names, List<String> groupNames, int[] populationOf, List<String> warnings) {
        this.fish = fish;
        this.names = names;
        this.groups = groupNames.stream().distinct().toList();
        this.groupOf = groupNames.stream().mapToInt(groups::indexOf).toArray();
        this.populationOf = populationOf;
        this.codingWarnings = warnings;
        requireRoomFor(fish);
        List<IntStream.Builder> members =
                names.stream().map(name -> IntStream.builder()).toList();
        IntStream.range(0, fish.size())
                .filter(fish::isTyped)
                .forEach(one -> members.get(populationOf[one]).add(one));
        typedFish = members.stream().map(some -> some.build().toArray()).toArray(int[][]::new);
        List<String> untyped = namesWhere(p -> typedFish[p].length == 0);
        Require.that(
                untyped.isEmpty(),
                "No fish is typed at any locus in population %s. Give it genotypes, or leave it out."
                        .formatted(Names.some(untyped)));
        counts = count();
    }

    /** A request's baseline. */
    public static SourcePopulations of(GeneticSample baseline) {
        var coder = new BaselineCoder(Map.of());
        coder.from("the baseline", baseline.loci());
        baseline.fish().forEach(one -> coder.add(one.id(), one.population(), one.group(), one.genotype()));
        return coder.finish();
    }

    public Samples fish() {
        return fish;
    }

    /** The number of populations. */
    public int size() {
        return names.size();
    }

    public List<String> names() {
        return names;
    }

    public List<String> namesWhere(IntPredicate population) {
        return IntStream.range(0, size())
                .filter(population)
                .mapToObj(names::get)
                .toList();
    }

    /** The reporting groups. A population that names none is a group of its own. */
    public List<String> groups() {
        return groups;
    }

    public int groupOf(int population) {
        return groupOf[population];
    }

    public String groupName(int population) {
        return groups.get(groupOf[population]);
    }

    public double[] sumByGroup(double[] byPopulation) {
        double[] sums = new double[groups.size()];
        for (int p = 0; p < byPopulation.length; p++) {
            sums[groupOf[p]] += byPopulation[p];
        }
        for (int group = 0; group < sums.length; group++) {
            sums[group] = Math.min(1, sums[group]);
        }
        return sums;
    }

    public int populationOf(int fishNumber) {
        return populationOf[fishNumber];
    }

    /** A population's fish that are typed at some locus. The array is shared, and must not be changed. */
    public int[] typedFish(int population) {
        return typedFish[population];
    }

    public LocusCounts counts(int locus) {
        return counts[locus];
    }

    public void requireSeveral() {
        Require.that(
                size() > 1, "The baseline has only one population. Give fish from two or more to tell them apart.");
    }

    /** Refuses fish whose likelihoods in every population would not fit in memory. */
    public void requireRoomFor(Samples samples) {
        long genotypes = samples.loci().stream().mapToLong(Locus::codeCount).sum();
        Require.withinLimit("Distinct genotypes × populations", genotypes * size(), MOST_TABLE_CELLS);
        Require.withinLimit("Fish × populations", (long) samples.size() * size(), MOST_TABLE_CELLS);
    }

    List<String> codingWarnings() {
        return codingWarnings;
    }

    private LocusCounts[] count() {
        Locus[] loci = fish.loci().toArray(Locus[]::new);
        LocusCounts[] all = new LocusCounts[loci.length];
        Arrays.setAll(all, l -> LocusCounts.empty(loci[l].alleles().size(), size()));
        for (int p = 0; p < size(); p++) {
            int[][] having = fish.genotypeCounts(Arrays.stream(typedFish[p]));
            for (int l = 0; l < loci.length; l++) {
                all[l].add(p, loci[l], having[l]);
            }
        }
        return all;
    }
}
