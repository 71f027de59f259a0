package org.scute.genetics.genotype;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scute.numerics.Refusal;
import org.scute.numerics.Require;

/** A locus, with its alleles numbered from 0 and its genotypes from 1, each in order of first appearance. */
public final class Locus {
    /** The code of a genotype that is missing. */
    public static final short MISSING = 0;

    private static final int MOST_ALLELES = 250;
    private static final int RECENT = 29;
    private static final Pattern NOT_LETTER_OR_DIGIT = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final Pattern LEADING_ZEROS = Pattern.compile("^0+(?=\\d)");
    private static final Pattern ALLELE = Pattern.compile("(?!NA?$)[A-Z0-9][A-Z0-9._]{0,99}");

    private final String name;
    private final List<String> alleles = new ArrayList<>();
    private final Map<String, Short> codes = new HashMap<>();
    private final @Nullable String[] recent = new String[RECENT];
    private final short[] recentCodes = new short[RECENT];
    private int[] first = new int[4];
    private int[] second = new int[4];
    private short codeCount = 1;

    Locus(String name) {
        this.name = name;
    }

    /** @deprecated it cannot tell {@code 2_73} from {@code 27_3}; use {@code LocusNames} */
    @Deprecated
    public static String key(String name) {
        return NOT_LETTER_OR_DIGIT.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
    }

    public String name() {
        return name;
    }

    public List<String> alleles() {
        return Collections.unmodifiableList(alleles);
    }

    /** One more than the highest genotype code. */
    public int codeCount() {
        return codeCount;
    }

    public int firstAllele(int code) {
        return first[code];
    }

    public int secondAllele(int code) {
        return second[code];
    }

    /** The copies of each allele, from the fish that have each genotype code. */
    int[] copies(int[] having) {
        int[] copies = new int[alleles.size()];
        for (int code = MISSING + 1; code < having.length; code++) {
            copies[first[code]] += having[code];
            copies[second[code]] += having[code];
        }
        return copies;
    }

    /** Is asked for every genotype of a request, so the latest ones are kept where they are quicker to find than in the map. */
    short code(String written) {
        int slot = Math.floorMod(written.hashCode(), RECENT);
        if (!written.equals(recent[slot])) {
            recentCodes[slot] = lookUp(written);
            recent[slot] = written;
        }
        return recentCodes[slot];
    }

    private short lookUp(String written) {
        Short known = codes.get(written);
        if (known == null) {
            known = parse(written);
            codes.put(written, known);
        }
        return known;
    }

    /** Many programs write 0/0 for a missing genotype, which must not pass for a homozygote. */
    void requireZeroIsAnAllele() {
        int zero = alleles.indexOf("0");
        if (zero >= 0
                && alleles.size() > 2
                && IntStream.range(1, codeCount).noneMatch(code -> (first[code] == zero) != (second[code] == zero))) {
            throw Refusal.unusable(
                    "Locus %s has 0/0, which looks like a missing genotype. Write null for those.".formatted(name));
        }
    }

    private short parse(String written) {
        String[] parts = written.split("/", -1);
        if (parts.length > 2) {
            throw Refusal.unusable(
                    "The genotype %s at locus %s has more than two alleles. These methods suit no other ploidy: send only disomic loci."
                            .formatted(Names.quoted(written), name));
        }
        int one = number(parts[0], written);
        int other = number(parts.length == 2 ? parts[1] : "", written);
        return codes.computeIfAbsent(
                alleles.get(Math.min(one, other)) + "/" + alleles.get(Math.max(one, other)), pair -> add(one, other));
    }

    private int number(String part, String written) {
        String allele =
                LEADING_ZEROS.matcher(part.strip().toUpperCase(Locale.ROOT)).replaceFirst("");
        if (!ALLELE.matcher(allele).matches()) {
            throw Refusal.unusable(
                    "The genotype %s at locus %s is not two alleles. Write it as 108/116, or null where it is missing."
                            .formatted(Names.quoted(written), name));
        }
        if (!alleles.contains(allele)) {
            Require.withinLimit("The number of alleles at locus " + name, alleles.size() + 1L, MOST_ALLELES);
            alleles.add(allele);
        }
        return alleles.indexOf(allele);
    }

    private short add(int one, int other) {
        if (codeCount == first.length) {
            first = Arrays.copyOf(first, 2 * codeCount);
            second = Arrays.copyOf(second, 2 * codeCount);
        }
        first[codeCount] = one;
        second[codeCount] = other;
        return codeCount++;
    }
}
