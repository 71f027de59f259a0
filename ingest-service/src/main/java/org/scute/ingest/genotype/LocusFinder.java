package org.scute.ingest.genotype;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scute.ingest.cell.Missing;
import org.scute.ingest.column.Column;
import org.scute.ingest.reading.BadValue;
import org.scute.ingest.reading.Question;
import org.scute.ingest.reading.Questions;
import org.scute.ingest.reading.ReadOptions;
import org.scute.ingest.table.Table;
import org.scute.numerics.Refusal;

/** Finds the loci among the columns of a table that no other field took, by what they hold and by their names. */
final class LocusFinder {
    private static final Pattern NOT_A_LOCUS = Pattern.compile(
            "sampletype|.*date|time|year(class)?|month|day|sex|age\\d?|reader\\d?|site|location|lat(itude)?|lon(g|gitude)?|.*(easting|northing|coord).*|utm.*|[xy]|zone|depth|elevation|notes?\\d?|comments?\\d?|species"
                    + "|(pit|tag|floy)(tag|id|no|number)?\\d?|(total|fork)?length\\d?|tl|fl|weight\\d?|mass|plate(id|no)?|well|(lab|field|fish|vial|tube|box|batch|tissue|extraction)(id|no|number|code)|barcode"
                    + "|.*(reads|readcount|depth|coverage|callrate).*|ifi");
    private static final Pattern RUN_TOGETHER = Pattern.compile("\\d{6}|0\\d{3}|[ACGT][ACGT-]|-[ACGT]");
    private static final Pattern DOSAGE = Pattern.compile("([012]|-[19])(\\.0)?");
    private static final Pattern NO_ALLELES =
            Pattern.compile("-?\\d+[.,]\\d*[1-9]\\d*|\\d{1,4}/\\d\\d?/\\d{2,4}( .*)?|\\d{4}-\\d\\d-\\d\\d.*");
    /** What tells a locus's columns apart, the surest first. */
    private static final List<Pattern> COPY = List.of(
            Pattern.compile("(?i)(.+?)[ ._-]*(?:allele[ ._]*\\d|[ ._-]a?\\d)"),
            Pattern.compile("(?i)(.+?)[ ._-]*(?:allele[ ._]*)?[a-d]"),
            Pattern.compile("(?i)(.+?)[ ._-]*a\\d"));
    /** The two alleles of a microsatellite seldom differ by more bases than this. */
    private static final int WIDEST_SPREAD = 200;

    private static final int CELLS_JUDGED = 200;

    private final List<Column> columns;
    private final Seen[] seen;

    /** What one column holds. Its first cells are enough to judge it by. */
    private static final class Seen {
        private int filled;
        private int foreign;
        private int dosages;
        private int sixDigits;
        private int lopsided;
        private boolean separated;
        private boolean joined;
        private boolean bases;

        void add(String cell) {
            if (filled == CELLS_JUDGED || Missing.is(cell)) {
                return;
            }
            filled++;
            separated |= cell.indexOf('/') > 0 || cell.indexOf('|') > 0 || cell.indexOf(':') > 0;
            joined |= cell.length() % 2 == 0 && RUN_TOGETHER.matcher(cell).matches();
            bases |= cell.length() == 2 && RUN_TOGETHER.matcher(cell).matches();
            dosages += cell.length() <= 4 && DOSAGE.matcher(cell).matches() ? 1 : 0;
            foreign += cell.length() > 2 && NO_ALLELES.matcher(cell).matches() ? 1 : 0;
            if (cell.length() == 6 && Alleles.isDigits(cell)) {
                sixDigits++;
                lopsided +=
                        Math.abs(Integer.parseInt(cell, 0, 3, 10) - Integer.parseInt(cell, 3, 6, 10)) > WIDEST_SPREAD
                                ? 1
                                : 0;
            }
        }

        /** Dates, decimals, or long numbers that are no pair of sizes. */
        boolean isForeign() {
            return filled > 0 && (foreign == filled || (!separated && 2 * (foreign + lopsided) > filled));
        }

        boolean holdsDosages() {
            return filled > 0 && dosages == filled;
        }
    }

    LocusFinder(List<Column> spare, Table table) {
        List<Column> named = spare.stream()
                .filter(column -> !NOT_A_LOCUS.matcher(column.header().key()).matches())
                .toList();
        seen = Stream.generate(Seen::new).limit(table.headers().size()).toArray(Seen[]::new);
        table.survey(row -> named.forEach(column -> of(column).add(row.cell(column.index()))));
        columns = named.stream().filter(column -> !of(column).isForeign()).toList();
    }

    List<LocusColumns> find(ReadOptions options, Questions questions) {
        List<LocusColumns> asDosages = columns.stream()
                .filter(column -> !column.header().text().isEmpty() && 2 * of(column).dosages >= of(column).filled)
                .map(column -> new LocusColumns(column.name(), List.of(column), true))
                .toList();
        if ("dosage".equals(options.alleles())) {
            return asDosages;
        }
        List<LocusColumns> loci = new ArrayList<>(ofSeveralColumns());
        Set<Column> grouped =
                loci.stream().flatMap(locus -> locus.columns().stream()).collect(Collectors.toSet());
        // Formats do not mix: beside loci that are plainly written, six digits are some other number.
        boolean plainlyWritten =
                !loci.isEmpty() || columns.stream().anyMatch(column -> of(column).separated || of(column).bases);
        for (Column column : columns) {
            Seen its = of(column);
            if (!grouped.contains(column)
                    && !column.header().text().isEmpty()
                    && (its.separated || its.filled == 0 || (its.joined && !(plainlyWritten && its.sixDigits > 0)))) {
                loci.add(new LocusColumns(column.name(), List.of(column), false));
            }
        }
        if (options.alleles() == null && mayBeDosages(loci, grouped)) {
            questions.ask(Question.of(
                            "dosage",
                            "alleles",
                            "Each column holds only 0, 1 and 2, which may be a dosage: the copies of one allele at a locus. Add alleles=dosage if so; or, if two columns make a locus, alleles=from-zero or alleles=from-one.")
                    .about(
                            asDosages.get(0).name(),
                            asDosages.stream().map(LocusColumns::name).toList())
                    .choosing(List.of("dosage", "from-zero", "from-one"), "dosage"));
            return asDosages;
        }
        loci.stream().filter(locus -> locus.columns().size() > 2).findFirst().ifPresent(locus -> {
            throw Refusal.unusable("The locus %s has %s columns, and so more than two alleles a fish. %s"
                    .formatted(BadValue.quoted(locus.name()), locus.columns().size(), Alleles.PLOIDY));
        });
        return loci.stream()
                .sorted(Comparator.comparingInt(locus -> locus.columns().get(0).index()))
                .toList();
    }

    /** Nothing but 0, 1 and 2, in columns whose names do not all pair off. One pair may be two loci, numbered. */
    private boolean mayBeDosages(List<LocusColumns> loci, Set<Column> grouped) {
        List<Column> dosages = columns.stream()
                .filter(column ->
                        of(column).holdsDosages() && !column.header().text().isEmpty())
                .toList();
        boolean otherLoci = loci.stream()
                .flatMap(locus -> locus.columns().stream())
                .anyMatch(column -> of(column).filled > 0 && !of(column).holdsDosages());
        boolean pairs = loci.stream().allMatch(locus -> locus.columns().size() <= 2)
                && 2 * grouped.size() > dosages.size()
                && (loci.size() > 1
                        || loci.get(0)
                                .name()
                                .equals(loci.get(0).columns().get(0).name()));
        return !dosages.isEmpty() && !otherLoci && !pairs;
    }

    private List<LocusColumns> ofSeveralColumns() {
        List<Column> left = new ArrayList<>(
                columns.stream().filter(column -> !of(column).separated).toList());
        List<LocusColumns> loci = new ArrayList<>();
        // Scute's own layout, and rubias's, whatever the loci are called.
        if (IntStream.range(0, left.size())
                .allMatch(i -> i % 2 == 0
                        ? i + 1 < left.size()
                        : left.get(i).name().equals(left.get(i - 1).name() + ".1"))) {
            return IntStream.range(0, left.size() / 2)
                    .mapToObj(i -> new LocusColumns(left.get(2 * i).name(), left.subList(2 * i, 2 * i + 2), false))
                    .toList();
        }
        left.removeIf(column -> of(column).joined);
        Map<Integer, String> names = new HashMap<>();
        for (Column column : left) {
            String before = names.get(column.index() - 1);
            String own = column.header().text();
            names.put(column.index(), own.isEmpty() && before != null && of(column).filled > 0 ? before : own);
        }
        Function<Column, String> name = column -> names.getOrDefault(column.index(), "");
        Set<String> bare = Set.copyOf(names.values());
        // Afu68 and Afu68.1 are one locus, so that Afu68b and Afu68b.1 are another; only then is b taken for a copy.
        gather(
                left,
                loci,
                name,
                column -> Optional.of(stem(name.apply(column), COPY.get(0)))
                        .filter(bare::contains)
                        .orElse(name.apply(column)));
        for (Pattern copy : COPY) {
            gather(left, loci, name, column -> stem(name.apply(column), copy));
        }
        return loci;
    }

    /** Moves the columns that share a stem to the loci. Spl-12 and Spl-15 share one, but are not numbered as copies. */
    private static void gather(
            List<Column> left, List<LocusColumns> loci, Function<Column, String> name, Function<Column, String> stem) {
        Map<String, List<Column>> byStem = left.stream()
                .collect(Collectors.groupingBy(
                        column -> stem.apply(column).toLowerCase(Locale.ROOT),
                        LinkedHashMap::new,
                        Collectors.toList()));
        Set<Column> gathered = new HashSet<>();
        byStem.forEach((key, its) -> {
            List<String> suffixes = its.stream()
                    .map(column ->
                            name.apply(column).substring(stem.apply(column).length()))
                    .toList();
            if (its.size() > 1
                    && !key.isEmpty()
                    && suffixes.stream().anyMatch(suffix -> suffix.matches("(?i)(.*[1a])?"))) {
                loci.add(new LocusColumns(stem.apply(its.get(0)), its, false));
                gathered.addAll(its);
            }
        });
        left.removeAll(gathered);
    }

    private static String stem(String name, Pattern copy) {
        Matcher parts = copy.matcher(name);
        return parts.matches() ? parts.group(1) : name;
    }

    private Seen of(Column column) {
        return seen[column.index()];
    }
}
