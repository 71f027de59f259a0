package org.scute.genetics.genotype;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Pairs of samples that may be one fish. They share 6 or more typed loci, and differ at none of up to 9, or at no more
 * than one in twenty of 10 or more (at least 1, at most 30).
 *
 * @param more whether there are pairs beyond those listed
 * @param searched false where the loci are so few or so alike that unrelated fish would match
 */
public record NearIdentical(List<MatchingPair> pairs, boolean more, boolean searched) {
    private static final int LISTED = 100;
    private static final int FEWEST_LOCI = 6;
    private static final int MOST_CHANCE_MATCHES = 10;
    private static final int MOST_DIFFERENCES = 30;

    /** @param loci those typed in both */
    public record MatchingPair(String first, String second, int loci, int differences) {}

    public static NearIdentical among(Samples fish) {
        if (fish.loci().size() < FEWEST_LOCI || matchesByChance(fish) > MOST_CHANCE_MATCHES) {
            return new NearIdentical(List.of(), false, false);
        }
        List<MatchingPair> found = IntStream.range(0, (fish.size() + Long.SIZE - 1) / Long.SIZE)
                .parallel()
                .mapToObj(block -> withBlock(fish, block * Long.SIZE))
                .toList()
                .stream()
                .flatMap(List::stream)
                .limit(LISTED + 1L)
                .toList();
        return new NearIdentical(found.stream().limit(LISTED).toList(), found.size() > LISTED, true);
    }

    public Optional<String> warning(String whose) {
        if (!searched) {
            return Optional.of("The %s's loci vary too little to find identical or near-identical fish. Type more loci."
                    .formatted(whose));
        }
        if (pairs.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                "Some %s fish have identical or near-identical genotypes: %s%s. Each pair may be one fish sampled twice, or a chance match if the loci vary little. Remove true duplicates."
                        .formatted(
                                whose,
                                Names.some(pairs.stream()
                                        .map(pair -> pair.first() + " = " + pair.second())
                                        .toList()),
                                more ? " at least" : ""));
    }

    /** The pairs of unrelated fish that are expected to have the same genotype at every locus. */
    private static double matchesByChance(Samples fish) {
        double pairs = fish.size() * (fish.size() - 1.0) / 2;
        for (int[] having : fish.genotypeCounts(IntStream.range(0, fish.size()))) {
            double typed = fish.size() - having[Locus.MISSING];
            if (typed > 0) {
                pairs *= Arrays.stream(having)
                        .skip(1)
                        .mapToDouble(count -> Math.pow(count / typed, 2))
                        .sum();
            }
        }
        return pairs;
    }

    private static int allowedDifferences(int loci) {
        return loci < 10 ? 0 : Math.min(MOST_DIFFERENCES, Math.max(1, loci / 20));
    }

    /** Compares every later fish with 64 fish at once, one to each bit of a word. */
    private static List<MatchingPair> withBlock(Samples fish, int start) {
        long[][] differs = differences(fish, start);
        int allowed = allowedDifferences(differs.length);
        List<MatchingPair> pairs = new ArrayList<>();
        for (int later = start + 1; later < fish.size() && pairs.size() <= LISTED; later++) {
            long earlier = later - start >= Long.SIZE ? -1L : (1L << (later - start)) - 1;
            long close = stillClose(differs, fish.codes(later), allowed, earlier);
            for (; close != 0; close &= close - 1) {
                compare(fish, start + Long.numberOfTrailingZeros(close), later).ifPresent(pairs::add);
            }
        }
        return pairs;
    }

    /** For each locus and genotype, the block's fish that have another genotype. */
    private static long[][] differences(Samples fish, int start) {
        long[][] differs = new long[fish.loci().size()][];
        for (int l = 0; l < differs.length; l++) {
            long[] having = new long[fish.loci().get(l).codeCount()];
            for (int bit = 0; bit < Long.SIZE && start + bit < fish.size(); bit++) {
                having[fish.codes(start + bit)[l]] |= 1L << bit;
            }
            long typed = ~having[Locus.MISSING];
            Arrays.setAll(having, code -> code == Locus.MISSING ? 0 : typed & ~having[code]);
            differs[l] = having;
        }
        return differs;
    }

    /** Keeps 64 binary counters of five digits, a word to each digit, which overflow at the first difference too many. */
    private static long stillClose(long[][] differs, short[] codes, int allowed, long candidates) {
        long ones = (allowed & 1) - 1L;
        long twos = (allowed >> 1 & 1) - 1L;
        long fours = (allowed >> 2 & 1) - 1L;
        long eights = (allowed >> 3 & 1) - 1L;
        long sixteens = (allowed >> 4 & 1) - 1L;
        long close = candidates;
        for (int l = 0; l < codes.length && close != 0; l++) {
            long carry = differs[l][codes[l]];
            ones ^= carry;
            carry &= ~ones;
            twos ^= carry;
            carry &= ~twos;
            fours ^= carry;
            carry &= ~fours;
            eights ^= carry;
            carry &= ~eights;
            sixteens ^= carry;
            close &= ~carry | sixteens;
        }
        return close;
    }

    private static Optional<MatchingPair> compare(Samples fish, int first, int second) {
        short[] one = fish.codes(first);
        short[] other = fish.codes(second);
        int loci = 0;
        int differences = 0;
        for (int l = 0; l < one.length; l++) {
            if (one[l] != Locus.MISSING && other[l] != Locus.MISSING) {
                loci++;
                differences += one[l] == other[l] ? 0 : 1;
            }
        }
        return loci >= FEWEST_LOCI && differences <= allowedDifferences(loci)
                ? Optional.of(new MatchingPair(fish.label(first), fish.label(second), loci, differences))
                : Optional.empty();
    }
}
