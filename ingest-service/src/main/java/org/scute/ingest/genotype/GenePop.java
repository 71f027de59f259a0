package org.scute.ingest.genotype;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.events.Genotypes;
import org.scute.ingest.reading.BadValue;
import org.scute.ingest.reading.ColumnUse;
import org.scute.ingest.reading.Limits;
import org.scute.ingest.reading.ReadOptions;
import org.scute.ingest.reading.Sink;
import org.scute.ingest.table.TextFile;
import org.scute.numerics.Require;

/** The GenePop format (Rousset 2008). A first pass finds each locus's width and each population's name. */
final class GenePop {
    private static final Pattern POP = Pattern.compile("(?i)\"?pop\"?[\\s,;]*");

    private static final Pattern GAP = Pattern.compile("[\\s,;\"]+");

    private final List<String> loci = new ArrayList<>();
    private final List<String> lastNames = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private final Set<String> repeated = new HashSet<>();
    private GenePopTitle title = GenePopTitle.parse("");
    private int[] widest = new int[0];
    private final BitSet withFirstAllele = new BitSet();
    private final BitSet withSecondAlone = new BitSet();

    /** One fish as written, over however many lines. */
    private record Entry(long line, int population, String name, List<String> genotypes) {}

    private GenePop() {}

    static void read(TextFile text, ReadOptions options, Collector fish) throws IOException {
        GenePop file = new GenePop();
        file.entries(text, file::survey);
        List<Integer> diploid = file.diploidLoci(fish);
        List<String> populations =
                options.populations() == null && file.title.populations().size() == file.lastNames.size()
                        ? file.title.populations()
                        : fish.populationNames(options, file.ownNames());
        if (!file.repeated.isEmpty() && !fish.isBaseline()) {
            fish.tally()
                    .warn(
                            "Names that are blank or stand more than once cannot serve as sample ids, so those fish are not joined with captures.");
        }
        file.entries(
                text,
                entry -> fish.add(
                        entry.line(), () -> file.fish(entry, diploid, populations, fish.halfMissing(entry.line()))));
    }

    private void survey(Entry entry) {
        if (widest.length == 0) {
            widest = new int[loci.size()];
        }
        for (int i = 0; entry.genotypes().size() == loci.size() && i < loci.size(); i++) {
            String digits = entry.genotypes().get(i);
            widest[i] = Math.max(widest[i], digits.length());
            int first = 0;
            while (first < digits.length() && digits.charAt(first) == '0') {
                first++;
            }
            if (first < digits.length()) {
                (2 * first < digits.length() ? withFirstAllele : withSecondAlone).set(i);
            }
        }
        if (lastNames.size() == entry.population()) {
            lastNames.add(entry.name());
        }
        lastNames.set(entry.population(), entry.name());
        if (!names.add(entry.name()) || entry.name().isEmpty()) {
            repeated.add(entry.name());
        }
    }

    private List<Integer> diploidLoci(Collector fish) {
        List<Integer> diploid = new ArrayList<>();
        List<ColumnUse> uses = new ArrayList<>();
        for (int i = 0; i < widest.length; i++) {
            String locus = loci.get(i);
            Require.that(
                    widest[i] < 8,
                    "The locus " + BadValue.quoted(locus) + " has more than two alleles a fish. " + Alleles.PLOIDY);
            // Some programs pad a haploid locus to the width of the others.
            boolean haploid = (widest[i] > 0 && widest[i] <= 3) || (withSecondAlone.get(i) && !withFirstAllele.get(i));
            uses.add(haploid ? ColumnUse.unused(locus) : ColumnUse.as(locus, "locus"));
            if (haploid) {
                fish.tally().warn("The locus " + BadValue.quoted(locus) + " is haploid, and was left out.");
            } else {
                diploid.add(i);
            }
        }
        fish.describe("genepop", uses, diploid.stream().map(loci::get).toList());
        return diploid;
    }

    /** GenePop calls a population after its last fish. Names that would clash are numbered. */
    private List<String> ownNames() {
        Map<String, Long> counts =
                lastNames.stream().collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        return IntStream.range(0, lastNames.size())
                .mapToObj(i -> {
                    String name = lastNames.get(i);
                    return name.isEmpty()
                            ? "pop-" + (i + 1)
                            : counts.getOrDefault(name, 0L) > 1 ? name + "-" + (i + 1) : name;
                })
                .toList();
    }

    private Genotypes.Fish fish(Entry entry, List<Integer> diploid, List<String> populations, Runnable halfMissing) {
        if (entry.genotypes().size() != loci.size()) {
            throw new BadValue(
                    "The fish has %s genotypes, but the file names %s loci. Give one for each locus, with zeros where it is missing, and a comma after the name."
                            .formatted(entry.genotypes().size(), loci.size()));
        }
        List<@Nullable String> genotype = new ArrayList<>(diploid.size());
        for (int i : diploid) {
            String digits = entry.genotypes().get(i);
            int width = widest[i] <= 4 ? 2 : 3;
            try {
                if (digits.length() < 2 * width - 1 && !digits.matches("0+")) {
                    throw new BadValue("The genotype " + BadValue.quoted(digits)
                            + " has fewer digits than the others at this locus. Write each allele with " + width + ".");
                }
                genotype.add(title.genotype(i, Alleles.joined(digits, width, halfMissing)));
            } catch (BadValue fault) {
                throw fault.in(loci.get(i));
            }
        }
        return new Genotypes.Fish(
                repeated.contains(entry.name()) ? null : title.sampleId(entry.name(), entry.population()),
                populations.get(entry.population()),
                title.group(entry.population()),
                genotype);
    }

    private void entries(TextFile text, Consumer<Entry> sink) throws IOException {
        loci.clear();
        Lines lines = new Lines(sink);
        text.lines(lines);
        lines.flush();
    }

    private final class Lines implements Sink<String> {
        private final Consumer<Entry> sink;
        private boolean inFish;
        private boolean newPopulation;
        private int population = -1;
        private @Nullable Entry open;

        Lines(Consumer<Entry> sink) {
            this.sink = sink;
        }

        @Override
        public void accept(long number, String line) {
            if (number == 1) {
                title = GenePopTitle.parse(line);
            }
            if (number == 1 || line.isEmpty()) {
                return;
            }
            int comma = line.indexOf(',');
            if (POP.matcher(line).matches()) {
                flush();
                inFish = true;
                newPopulation = true;
            } else if (!inFish) {
                Stream.of(line.replace("\"", "").split("[,\t]"))
                        .map(String::strip)
                        .filter(name -> !name.isEmpty())
                        .map(title::name)
                        .forEach(loci::add);
                Require.withinLimit("The number of loci", loci.size(), Limits.LOCI);
            } else if (comma < 0 && open != null && open.genotypes().size() < loci.size()) {
                open.genotypes().addAll(words(line));
            } else {
                flush();
                population += newPopulation ? 1 : 0;
                newPopulation = false;
                open = new Entry(
                        number,
                        population,
                        line.substring(0, Math.max(0, comma)).replace("\"", "").strip(),
                        words(line.substring(comma + 1)));
            }
        }

        void flush() {
            if (open != null) {
                sink.accept(open);
            }
            open = null;
        }

        private static List<String> words(String text) {
            return GAP.splitAsStream(text)
                    .filter(word -> !word.isEmpty())
                    .collect(Collectors.toCollection(ArrayList::new));
        }
    }
}
