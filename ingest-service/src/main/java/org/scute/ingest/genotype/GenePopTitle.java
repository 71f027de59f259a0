package org.scute.ingest.genotype;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What GenePop has no place for. Scute's exports write it in the title line, and its reader takes it from there.
 *
 * @param groups of each population, with an empty name for none
 * @param bases the loci, from 0, whose alleles 1 to 4 stand for A, C, G and T
 * @param zero whether {@link #ZERO} stands for an allele 0
 */
public record GenePopTitle(List<String> populations, List<String> groups, BitSet bases, boolean zero) {
    public static final List<String> BASES = List.of("A", "C", "G", "T");
    public static final String ZERO = "999";

    private static final String POPULATIONS = ". Populations: ";
    private static final String GROUPS = ". Groups: ";
    private static final String WITH_ZERO = ". Allele 0 is written " + ZERO;
    private static final String WITH_BASES = ". Alleles 1 to 4 are A, C, G and T at loci";
    private static final Pattern LOCI = Pattern.compile(Pattern.quote(WITH_BASES) + "((?: \\d{1,5}-\\d{1,5})++)");
    private static final Pattern UNSAFE = Pattern.compile(
            "[,\"\\p{Cntrl}]|%(?=[0-7][0-9A-F])|^[-=+@]|(?i:^p(?=op[\\s;]*$))|\\.(?= (Groups|Populations): )");
    private static final Pattern ESCAPED = Pattern.compile("%([0-7][0-9A-F])");

    /** Of a title that Scute did not write, one with no populations. */
    static GenePopTitle parse(String line) {
        int populations = line.indexOf(POPULATIONS);
        String notes = line.substring(0, Math.max(0, populations));
        int groups = notes.indexOf(GROUPS);
        BitSet bases = new BitSet();
        Matcher loci = LOCI.matcher(notes);
        if (loci.find()) {
            for (String range : loci.group(1).strip().split(" ", -1)) {
                int[] ends = Stream.of(range.split("-", -1))
                        .mapToInt(Integer::parseInt)
                        .sorted()
                        .toArray();
                bases.set(Math.max(0, ends[0] - 1), ends[1]);
            }
        }
        return new GenePopTitle(
                populations < 0 ? List.of() : names(line.substring(populations + POPULATIONS.length())),
                groups < 0 ? List.of() : names(notes.substring(groups + GROUPS.length())),
                bases,
                notes.contains(WITH_ZERO));
    }

    public String line(String name) {
        StringBuilder line = new StringBuilder(name).append(bases.isEmpty() ? "" : WITH_BASES);
        for (int from = bases.nextSetBit(0); from >= 0; from = bases.nextSetBit(bases.nextClearBit(from))) {
            line.append(' ').append(from + 1).append('-').append(bases.nextClearBit(from));
        }
        return line
                + (zero ? WITH_ZERO : "")
                + (groups.stream().allMatch(String::isEmpty) ? "" : GROUPS + list(groups))
                + POPULATIONS
                + list(populations);
    }

    /** A name with percent codes for whatever GenePop, or a spreadsheet, would take for something else. */
    public static String escaped(String name) {
        return UNSAFE.matcher(name)
                .replaceAll(found -> "%%%02X".formatted((int) found.group().charAt(0)));
    }

    /** A name of this file, as it was before it was written. */
    String name(String written) {
        return populations.isEmpty() ? written : unescaped(written);
    }

    /** Other programs name a population after its last fish, so an export puts the population's name before that one's. */
    @Nullable
    String sampleId(String written, int population) {
        String name = name(written);
        String own = population < populations.size() ? populations.get(population) : null;
        return name.equals(own)
                ? null
                : own != null && name.startsWith(own + " : ") ? name.substring(own.length() + 3) : name;
    }

    @Nullable
    String group(int population) {
        return population < groups.size() && !groups.get(population).isEmpty() ? groups.get(population) : null;
    }

    @Nullable
    String genotype(int locus, @Nullable String numbers) {
        if (numbers == null || !(zero || bases.get(locus))) {
            return numbers;
        }
        List<String> alleles = Stream.of(numbers.split("/", -1))
                .map(allele -> bases.get(locus) && allele.matches("[1-4]")
                        ? BASES.get(Integer.parseInt(allele) - 1)
                        : zero && allele.equals(ZERO) ? "0" : allele)
                .toList();
        return Alleles.pair(alleles.get(0), alleles.get(1), true, () -> {});
    }

    private static String list(List<String> names) {
        return names.stream().map(GenePopTitle::escaped).collect(Collectors.joining(", "));
    }

    private static List<String> names(String list) {
        return Stream.of(list.split(",", -1))
                .map(name -> unescaped(name.strip()))
                .toList();
    }

    private static String unescaped(String name) {
        return ESCAPED.matcher(name)
                .replaceAll(
                        found -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))));
    }
}
