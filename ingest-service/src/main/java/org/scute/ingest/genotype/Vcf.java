package org.scute.ingest.genotype;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.events.Genotypes;
import org.scute.ingest.reading.BadValue;
import org.scute.ingest.reading.Limits;
import org.scute.ingest.reading.ReadOptions;
import org.scute.ingest.reading.Sink;
import org.scute.ingest.reading.Tally;
import org.scute.ingest.table.TextFile;
import org.scute.numerics.Refusal;
import org.scute.numerics.Require;

/**
 * The Variant Call Format, version 4: a line for each locus, and a column for each fish. A record is a fish, so the
 * calls are held, at a byte each, until the last locus is read.
 */
final class Vcf implements Sink<String> {
    private static final int FIXED_COLUMNS = 9;
    private static final long MOST_GENOTYPES = 50_000_000;
    private static final int MOST_GENOTYPES_OF_A_LOCUS = 255;
    private static final Pattern BASES = Pattern.compile("[ACGT]{1,30}");
    /** A line with plain alleles that passed its filters, and that has a diploid call. */
    private static final Pattern KEPT = Pattern.compile(
            "(?i)(?:[^\\t ]++[\\t ]++){3}[ACGT,]++\\s++[ACGT,.]++\\s++\\S++\\s++(?:PASS|\\.)\\s[^/|]*+[/|]");

    private static final Pattern CALL = Pattern.compile("(\\d{1,3}|\\.)([/|](\\d{1,3}|\\.))*+");

    private final Tally tally;
    private final List<Locus> loci = new ArrayList<>();
    private List<String> samples = List.of();
    private long headerLine;

    /** @param calls for each fish, its place among the genotypes, where 0 is missing */
    private record Locus(String id, String position, List<@Nullable String> genotypes, byte[] calls) {}

    private Vcf(Tally tally) {
        this.tally = tally;
    }

    static void read(TextFile text, ReadOptions options, Collector fish) throws IOException {
        Vcf file = new Vcf(fish.tally());
        requireWithinLimits(text);
        text.lines(file);
        Require.that(
                !file.samples.isEmpty(),
                "The VCF file has no line that begins #CHROM and names its samples. Send one with genotypes.");
        Map<String, Long> uses = file.loci.stream().collect(Collectors.groupingBy(Locus::id, Collectors.counting()));
        fish.describe(
                "vcf",
                file.loci.stream()
                        .map(locus -> locus.id().equals(".") || uses.getOrDefault(locus.id(), 0L) > 1
                                ? locus.position()
                                : locus.id())
                        .toList());
        List<String> populations = fish.populationsOf(file.samples, options);
        IntStream.range(0, file.samples.size())
                .forEach(at -> fish.add(file.headerLine, () -> {
                    List<@Nullable String> genotype = new ArrayList<>(file.loci.size());
                    file.loci.forEach(locus -> genotype.add(locus.genotypes().get(locus.calls()[at] & 0xFF)));
                    return new Genotypes.Fish(file.samples.get(at), populations.get(at), null, genotype);
                }));
    }

    /** Counts the loci by their first cells alone, so that a file past a limit is refused before any call is read. */
    private static void requireWithinLimits(TextFile text) throws IOException {
        long[] fishAndLoci = {0, 0};
        text.lines((number, line) -> {
            if (line.startsWith("#CHROM")) {
                fishAndLoci[0] = (long) cells(line).length - FIXED_COLUMNS;
            } else if (KEPT.matcher(line).lookingAt()) {
                if (++fishAndLoci[1] > Limits.LOCI) {
                    throw Refusal.tooLarge(
                            "The file is past the limit of 10,000 loci. Send a panel of them, such as one SNP of each tag.");
                }
                Require.withinLimit("Fish × loci", fishAndLoci[0] * fishAndLoci[1], MOST_GENOTYPES);
            }
        });
    }

    @Override
    public void accept(long number, String line) {
        if (line.startsWith("#CHROM")) {
            Require.that(
                    samples.isEmpty(),
                    "The VCF file has a second header in line " + number
                            + ". Merge the files with a VCF tool, or send each.");
            samples = Stream.of(cells(line)).skip(FIXED_COLUMNS).toList();
            headerLine = number;
        } else if (!line.isEmpty() && !line.startsWith("#") && !samples.isEmpty()) {
            try {
                add(number, cells(line));
            } catch (BadValue fault) {
                tally.reject(number, List.of(fault));
            }
        }
    }

    private static String[] cells(String line) {
        return line.split(line.indexOf('\t') >= 0 ? "\t" : " +", -1);
    }

    private void add(long number, String[] cells) {
        if (cells.length != FIXED_COLUMNS + samples.size() || !(cells[8].equals("GT") || cells[8].startsWith("GT:"))) {
            throw new BadValue(
                    "The line needs nine columns, with GT first under FORMAT, and then a genotype for each of the %s fish. Correct it; the file may be cut short."
                            .formatted(samples.size()));
        }
        List<String> alleles = List.of((cells[3] + (cells[4].equals(".") ? "" : "," + cells[4]))
                .toUpperCase(Locale.ROOT)
                .split(",", -1));
        if (!cells[6].equals("PASS") && !cells[6].equals(".")) {
            tally.warn(number, "Loci that failed the file's own filters were left out.");
            return;
        }
        if (!alleles.stream().allMatch(BASES.asMatchPredicate())) {
            tally.warn(number, "Loci with alleles other than up to 30 bases were left out.");
            return;
        }
        Locus locus = new Locus(
                cells[2],
                cells[0] + "_" + cells[1],
                new ArrayList<>(Collections.singletonList(null)),
                new byte[samples.size()]);
        int filter = List.of(cells[8].split(":", -1)).indexOf("FT");
        Map<String, Byte> places = new HashMap<>();
        for (int at = 0; at < samples.size(); at++) {
            String cell = cells[FIXED_COLUMNS + at];
            if (filter >= 0
                    && Stream.of(cell.split(":", -1))
                            .skip(filter)
                            .limit(1)
                            .anyMatch(verdict -> !verdict.matches("PASS|\\.?"))) {
                tally.warn(number, "Genotypes that failed their own filter, FT, were read as missing.");
                continue;
            }
            locus.calls()[at] = places.computeIfAbsent(
                    cell.indexOf(':') < 0 ? cell : cell.substring(0, cell.indexOf(':')),
                    call -> place(call, alleles, locus.genotypes(), number));
        }
        if (locus.genotypes().size() == 1 && places.keySet().stream().anyMatch(Alleles::isDigits)) {
            tally.warn(number, "Haploid loci were left out.");
            return;
        }
        loci.add(locus);
    }

    private byte place(String call, List<String> alleles, List<@Nullable String> genotypes, long line) {
        if (!CALL.matcher(call).matches()) {
            throw new BadValue(
                    BadValue.quoted(call) + " is not a genotype. Give one such as 0/1, or ./. where it is missing.");
        }
        List<String> copies = Stream.of(call.split("[/|]", -1))
                .map(copy -> {
                    if (!copy.equals(".") && Integer.parseInt(copy) >= alleles.size()) {
                        throw new BadValue("The genotype " + BadValue.quoted(call)
                                + " names an allele that REF and ALT do not list. Correct the line.");
                    }
                    return copy.equals(".") ? copy : alleles.get(Integer.parseInt(copy));
                })
                .toList();
        Require.that(
                copies.size() <= 2,
                "The genotype " + BadValue.quoted(call) + " in line " + line + " has more than two alleles. "
                        + Alleles.PLOIDY);
        String genotype = Alleles.pair(
                copies.get(0),
                copies.size() == 2 ? copies.get(1) : ".",
                false,
                () -> tally.warn(line, "Genotypes with only one allele were read as missing."));
        if (!genotypes.contains(genotype)) {
            Require.withinLimit(
                    "The number of different genotypes in line " + line, genotypes.size(), MOST_GENOTYPES_OF_A_LOCUS);
            genotypes.add(genotype);
        }
        return (byte) genotypes.indexOf(genotype);
    }
}
