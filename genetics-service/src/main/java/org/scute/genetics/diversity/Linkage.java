package org.scute.genetics.diversity;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.scute.genetics.genotype.Locus;
import org.scute.genetics.genotype.SourcePopulations;

/** The squared correlations between one population's alleles at different loci, summed by the fish typed at both. */
final class Linkage {
    /** By the number of fish: the independent comparisons, and their sum of r². */
    final double[] comparisons;

    final double[] squares;

    private final double least;

    /** @param first each fish's first allele, or −1 where it is untyped */
    private record Column(int alleles, int[] first, int[] second) {}

    /** One locus among the fish that are typed at a pair. */
    private final class Copies {
        final int[] sums;
        final int[] sumsOfSquares;

        Copies(Column column) {
            sums = new int[column.alleles];
            sumsOfSquares = new int[column.alleles];
        }

        void add(int first, int second) {
            sums[first]++;
            sums[second]++;
            sumsOfSquares[first] += first == second ? 3 : 1;
            sumsOfSquares[second]++;
        }

        boolean kept(int allele, int fish) {
            return sums[allele] > 0
                    && sums[allele] < 2 * fish
                    && !rare(sums[allele], fish)
                    && !rare(2 * fish - sums[allele], fish);
        }

        int independent(int fish) {
            int kept = 0;
            boolean anyRare = false;
            for (int allele = 0; allele < sums.length; allele++) {
                kept += kept(allele, fish) ? 1 : 0;
                anyRare |= sums[allele] > 0 && rare(sums[allele], fish);
            }
            return Math.max(0, anyRare ? kept : kept - 1);
        }

        /** The number of fish, squared, times the variance of an allele's copies. */
        double spread(int allele, int fish) {
            return (double) fish * sumsOfSquares[allele] - (double) sums[allele] * sums[allele];
        }
    }

    /** @param least the lowest frequency at which an allele counts */
    Linkage(SourcePopulations baseline, int population, double least) {
        this.least = least;
        int[] fish = baseline.typedFish(population);
        comparisons = new double[fish.length + 1];
        squares = new double[fish.length + 1];
        List<Column> varying = IntStream.range(0, baseline.fish().loci().size())
                .mapToObj(locus -> column(baseline, fish, locus))
                .filter(this::varies)
                .toList();
        for (int one = 0; one < varying.size(); one++) {
            for (int other = 0; other < one; other++) {
                add(varying.get(one), varying.get(other));
            }
        }
    }

    private static Column column(SourcePopulations baseline, int[] fish, int number) {
        Locus locus = baseline.fish().loci().get(number);
        int[] codes = Arrays.stream(fish)
                .map(one -> baseline.fish().codes(one)[number])
                .toArray();
        return new Column(
                locus.alleles().size(),
                Arrays.stream(codes)
                        .map(code -> code == Locus.MISSING ? -1 : locus.firstAllele(code))
                        .toArray(),
                Arrays.stream(codes)
                        .map(code -> code == Locus.MISSING ? -1 : locus.secondAllele(code))
                        .toArray());
    }

    private boolean rare(int copies, int fish) {
        return copies < 2 * fish * least - 1e-9;
    }

    private boolean varies(Column column) {
        var copies = new Copies(column);
        IntStream.range(0, column.first.length)
                .filter(i -> column.first[i] >= 0)
                .forEach(i -> copies.add(column.first[i], column.second[i]));
        int fish = Arrays.stream(copies.sums).sum() / 2;
        int commonest = Arrays.stream(copies.sums).max().orElse(0);
        return commonest < 2 * fish && !rare(commonest, fish) && !rare(2 * fish - commonest, fish);
    }

    private void add(Column one, Column other) {
        var ofOne = new Copies(one);
        var ofOther = new Copies(other);
        int[] products = new int[one.alleles * other.alleles];
        int fish = 0;
        for (int i = 0; i < one.first.length; i++) {
            if (one.first[i] >= 0 && other.first[i] >= 0) {
                fish++;
                ofOne.add(one.first[i], one.second[i]);
                ofOther.add(other.first[i], other.second[i]);
                products[one.first[i] * other.alleles + other.first[i]]++;
                products[one.first[i] * other.alleles + other.second[i]]++;
                products[one.second[i] * other.alleles + other.first[i]]++;
                products[one.second[i] * other.alleles + other.second[i]]++;
            }
        }
        int independent = fish < 2 ? 0 : ofOne.independent(fish) * ofOther.independent(fish);
        if (independent > 0) {
            comparisons[fish] += independent;
            squares[fish] += independent * meanSquare(ofOne, ofOther, products, fish);
        }
    }

    private static double meanSquare(Copies one, Copies other, int[] products, int fish) {
        double sum = 0;
        int pairs = 0;
        for (int a = 0; a < one.sums.length; a++) {
            for (int b = 0; b < other.sums.length && one.kept(a, fish); b++) {
                if (other.kept(b, fish)) {
                    double together =
                            ((double) fish * products[a * other.sums.length + b] - (double) one.sums[a] * other.sums[b])
                                    * fish
                                    / (fish - 1);
                    double spreads = one.spread(a, fish) * other.spread(b, fish);
                    sum += spreads > 0 ? Math.min(1, together * together / spreads) : 0;
                    pairs++;
                }
            }
        }
        return sum / pairs;
    }
}
