package org.scute.ingest.genotype;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.scute.ingest.cell.Missing;
import org.scute.ingest.reading.Question;
import org.scute.ingest.reading.ReadOptions;
import org.scute.ingest.reading.Tally;

/** Whether an allele written 0 is one, as SNP callers have it, or is missing, as GenePop and its kin have it. */
final class Zeros {
    /** Above this, alleles are fragment sizes, which are never 0. */
    private static final int LARGEST_CODE = 49;

    private static final int LARGEST_BASE = 3;

    private final int[] largest;
    private final int[] typed;
    private final int[] halves;
    private final boolean[] hasZero;
    private final Set<String> samples = new LinkedHashSet<>();
    private final boolean neverHalfMissing;
    private boolean missingOtherwise;
    private boolean marked;

    /** @param neverHalfMissing as in a table for rubias, which takes no such genotype */
    Zeros(int loci, boolean neverHalfMissing) {
        this.neverHalfMissing = neverHalfMissing;
        largest = new int[loci];
        typed = new int[loci];
        halves = new int[loci];
        hasZero = new boolean[loci];
    }

    void add(int locus, String first, String second) {
        marked |= first.equals("0_");
        int one = code(first);
        int other = code(second);
        missingOtherwise |= one < 0 && other < 0;
        typed[locus]++;
        largest[locus] = Math.max(largest[locus], Math.max(one, other));
        hasZero[locus] |= one == 0 || other == 0;
        if (Math.min(one, other) == 0 && Math.max(one, other) > 0) {
            halves[locus]++;
            if (samples.size() < 5) {
                samples.add(first + "/" + second);
            }
        }
    }

    /**
     * The loci at which 0 is an allele. A genotype is seldom half missing, but an allele 0 is often paired with another.
     * Where the file leaves it open, the sender is asked.
     */
    IntPredicate settle(ReadOptions options, Tally tally) {
        if (options.alleles() != null || marked) {
            boolean fromZero = !"from-one".equals(options.alleles());
            return locus -> fromZero;
        }
        IntPredicate coded = locus -> largest[locus] <= LARGEST_CODE;
        int[] doubted = IntStream.range(0, largest.length)
                .filter(coded)
                .filter(locus -> hasZero[locus])
                .toArray();
        long halved = IntStream.of(doubted).mapToLong(locus -> halves[locus]).sum();
        int most = (halved > 0 ? IntStream.of(doubted) : IntStream.range(0, largest.length))
                .map(locus -> largest[locus])
                .max()
                .orElse(0);
        boolean common = 20 * halved
                >= IntStream.of(doubted).mapToLong(locus -> typed[locus]).sum();
        boolean paired = halved > 0 && (neverHalfMissing || (most <= LARGEST_BASE && missingOtherwise && common));
        if (doubted.length > 0 && (most == 1 || paired)) {
            tally.warn(
                    "The alleles are coded from 0, so 0 was read as an allele. If it means missing, add alleles=from-one.");
            return coded;
        }
        if (halved > 0 && (most <= LARGEST_BASE || (common && halved >= 5))) {
            tally.questions()
                    .ask(Question.of(
                                    "allele-zero",
                                    "alleles",
                                    "The file pairs 0 with other alleles, so 0 may be an allele, or may mean missing. Add alleles=from-zero or alleles=from-one.")
                            .about(null, samples)
                            .choosing(List.of("from-zero", "from-one"), common ? "from-zero" : "from-one"));
        }
        return locus -> false;
    }

    /** A small whole number; -1 where missing; and past every code for anything else, such as a base or 000. */
    private static int code(String allele) {
        if (allele.length() <= 2 && Alleles.isDigits(allele) && !allele.equals("00")) {
            return Integer.parseInt(allele);
        }
        return allele.startsWith("-") || Missing.is(allele)
                ? -1
                : allele.equals("0.0") ? 0 : allele.matches("\\d\\.0") ? allele.charAt(0) - '0' : LARGEST_CODE + 1;
    }
}
