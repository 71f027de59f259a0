package org.scute.ingest.genotype;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.events.Genotypes;
import org.scute.ingest.reading.BadValue;
import org.scute.ingest.reading.Limits;
import org.scute.ingest.reading.Question;
import org.scute.ingest.reading.ReadOptions;
import org.scute.ingest.reading.Tally;
import org.scute.ingest.table.Row;
import org.scute.ingest.table.TextFile;
import org.scute.numerics.Require;

/**
 * The STRUCTURE format: a label, a population and perhaps more, then alleles,
 * on two rows a fish or on one. The file does not say where its loci start. A first row of their names tells, as Stacks
 * writes it; so do the empty columns that ipyrad leaves before them; so does the option {@code loci}; and so, with two
 * rows a fish, do the columns that never differ between them.
 */
final class Structure {
    private static final String NOT_KNOWN =
            "The file is not a table with a sample_id or population header, nor GenePop, FSTAT, STRUCTURE or VCF. Add a header, name yours with the option columns, or check the option kind.";
    private static final Pattern GAP = Pattern.compile("\\s+");
    private static final Pattern BEFORE_EMPTY_COLUMNS = Pattern.compile("(\\S++(?: *+\\t\\S++){0,5}) *+\\t\\t");
    private static final int FISH_TO_INFER_FROM = 20;
    private static final int MOST_FISH_WITHOUT_POPULATION = 100_000;

    private final TextFile text;
    private final Set<String> populations = new LinkedHashSet<>();
    private final Set<String> labels = new LinkedHashSet<>();
    private List<String> header = List.of();
    private long firstLine;
    private long rows;
    private int columns;
    private int beforeEmptyColumns;
    private int rowsOfThisFish;
    private int mostRowsOfAFish;
    private int sameColumns = Integer.MAX_VALUE;
    private String[] before = {""};

    private Structure(TextFile text) {
        this.text = text;
    }

    static void read(TextFile text, ReadOptions options, Collector fish) throws IOException {
        Structure file = new Structure(text);
        text.lines(file::survey);
        Require.that(file.rows > 0 && file.columns > 1, NOT_KNOWN);
        Require.that(file.mostRowsOfAFish <= 2, "A fish has more than two rows of alleles. " + Alleles.PLOIDY);
        List<String> loci = file.loci(options, fish.tally());
        fish.describe("structure", loci);
        int leading = file.columns - loci.size() * (3 - file.mostRowsOfAFish);
        Require.that(
                leading >= 1,
                "The rows are too short for " + loci.size()
                        + " loci after a label. Check the option loci, or the first row.");
        Function<Row, @Nullable String> population = file.population(options, fish, leading > 1);
        Zeros zeros = new Zeros(loci.size(), false);
        file.forEachFish(its -> IntStream.range(0, file.isWhole(its) ? loci.size() : 0)
                .forEach(locus -> zeros.add(locus, allele(its, leading, locus, 0), allele(its, leading, locus, 1))));
        IntPredicate fromZero = zeros.settle(options, fish.tally());
        file.forEachFish(its -> fish.add(its.get(0).number(), () -> {
            if (!file.isWhole(its)) {
                throw new BadValue(
                        "Each fish needs %s rows of %s values, as the others have. Complete its genotypes, with -9 where one is missing."
                                .formatted(file.mostRowsOfAFish, file.columns));
            }
            Runnable halfMissing = fish.halfMissing(its.get(0).number());
            List<@Nullable String> genotype = new ArrayList<>();
            for (int locus = 0; locus < loci.size(); locus++) {
                genotype.add(Alleles.pair(
                        allele(its, leading, locus, 0),
                        allele(its, leading, locus, 1),
                        fromZero.test(locus),
                        halfMissing));
            }
            return new Genotypes.Fish(its.get(0).cell(0), population.apply(its.get(0)), null, genotype);
        }));
    }

    private void survey(long number, String line) {
        if (line.isEmpty() || (rows == 0 && line.startsWith("#"))) {
            return;
        }
        String[] words = GAP.split(line, -1);
        if (rows == 0
                && Stream.of(words)
                        .skip(words.length > 2 ? 2 : 0)
                        .anyMatch(word -> !word.matches("-?\\d+(\\.\\d+)?"))) {
            Require.that(header.isEmpty(), NOT_KNOWN);
            header = List.of(words);
            return;
        }
        // Names that are all numbers show themselves only by the longer row after them.
        if (rows == 1
                && header.isEmpty()
                && words.length > columns
                && !words[0].equals(before[0])
                && Alleles.isDigits(before[0])) {
            header = List.of(before);
            rows = 0;
            populations.clear();
            labels.clear();
        }
        if (rows++ == 0) {
            firstLine = number;
            columns = words.length;
            Matcher leading = BEFORE_EMPTY_COLUMNS.matcher(line);
            beforeEmptyColumns = leading.lookingAt() ? GAP.split(leading.group(1), -1).length : 0;
        }
        rowsOfThisFish = words[0].equals(before[0]) ? rowsOfThisFish + 1 : 1;
        mostRowsOfAFish = Math.max(mostRowsOfAFish, rowsOfThisFish);
        if (rowsOfThisFish == 2 && Arrays.mismatch(words, before) >= 0) {
            sameColumns = Math.min(sameColumns, Arrays.mismatch(words, before));
        }
        if (words.length > 1 && populations.size() <= Limits.LOCI) {
            populations.add(words[1]);
        }
        if (labels.size() <= MOST_FISH_WITHOUT_POPULATION) {
            labels.add(words[0]);
        }
        before = words;
    }

    private List<String> loci(ReadOptions options, Tally tally) {
        List<String> given = ReadOptions.items(options.loci());
        if (given.size() == 1 && given.get(0).matches("\\d{1,5}")) {
            return numbered(Integer.parseInt(given.get(0)));
        }
        if (!given.isEmpty() || !header.isEmpty()) {
            return given.isEmpty() ? header : given;
        }
        boolean afterGap = mostRowsOfAFish == 2 && beforeEmptyColumns > 0;
        if (afterGap || (mostRowsOfAFish == 2 && rows >= 2 * FISH_TO_INFER_FROM && sameColumns < columns)) {
            int count = columns - (afterGap ? beforeEmptyColumns : sameColumns);
            tally.warn("The file does not name its loci. Its last " + count + " columns were read as locus1 and on, as "
                    + (afterGap ? "empty columns stand before them" : "the others never differ between a fish's rows")
                    + ". Files are matched by these names; the option loci gives the real ones.");
            return numbered(count);
        }
        int likeliest = Math.max(1, (columns - 2) / (3 - mostRowsOfAFish));
        tally.questions()
                .ask(Question.of(
                                "loci",
                                "loci",
                                "This STRUCTURE file does not name its loci, so their columns cannot be told from the others. Add the option loci, with their names or their number.")
                        .about(null, List.of(before))
                        .choosing(List.of(), Integer.toString(likeliest)));
        return numbered(likeliest);
    }

    private static List<String> numbered(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(n -> "locus" + n).toList();
    }

    /** By the second column; where there is none before the loci, by the label. */
    private Function<Row, @Nullable String> population(ReadOptions options, Collector fish, boolean inColumn) {
        List<String> own = List.copyOf(inColumn ? populations : labels);
        Require.withinLimit(
                "The number of fish in a file that has no column of populations",
                own.size(),
                MOST_FISH_WITHOUT_POPULATION);
        List<String> names = inColumn
                ? fish.populationNames(
                        options,
                        own.stream()
                                .map(name -> Alleles.isDigits(name) ? "pop-" + name : name)
                                .toList())
                : fish.populationsOf(own, options);
        Map<String, String> named =
                IntStream.range(0, own.size()).boxed().collect(Collectors.toMap(own::get, names::get));
        return row -> named.get(row.cell(inColumn ? 1 : 0));
    }

    private void forEachFish(Consumer<List<Row>> action) throws IOException {
        List<Row> held = new ArrayList<>();
        text.lines((number, line) -> {
            if (number >= firstLine && !line.isEmpty()) {
                Row row = new Row(number, List.of(GAP.split(line, -1)));
                if (!held.isEmpty() && !held.get(0).cell(0).equals(row.cell(0))) {
                    action.accept(held);
                    held.clear();
                }
                held.add(row);
            }
        });
        action.accept(held);
    }

    private boolean isWhole(List<Row> its) {
        return its.size() == mostRowsOfAFish
                && its.stream().allMatch(row -> row.cells().size() == columns);
    }

    private static String allele(List<Row> its, int leading, int locus, int copy) {
        return its.size() == 2
                ? its.get(copy).cell(leading + locus)
                : its.get(0).cell(leading + 2 * locus + copy);
    }
}
