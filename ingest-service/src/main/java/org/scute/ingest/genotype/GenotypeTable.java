package org.scute.ingest.genotype;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scute.events.Genotypes;
import org.scute.ingest.column.Cells;
import org.scute.ingest.column.Conventions;
import org.scute.ingest.column.Field;
import org.scute.ingest.column.Field.Holds;
import org.scute.ingest.column.Mapping;
import org.scute.ingest.column.Survey;
import org.scute.ingest.reading.ReadOptions;
import org.scute.ingest.reading.Source;
import org.scute.ingest.table.Table;
import org.scute.ingest.table.Tables;

/** Genotypes in a table, as rubias has them: a locus is one column such as {@code 108/116}, or two columns. */
final class GenotypeTable {
    private static final Field SAMPLE_ID = new Field(
            "sample_id",
            Holds.TEXT,
            "sampleid|indiv",
            "sample(no|number|name)?|individual(id)?",
            "(gen|dna|fish)?id|ind|name");
    private static final Field POPULATION =
            new Field("population", Holds.TEXT, "population|collection", "pop(ulation)?(id|name)?", "river|stock");
    private static final Field GROUP = new Field("group", Holds.TEXT, "group|repunit|reporting(group|unit)");
    private static final Field SAMPLE_TYPE = new Field("sample_type", Holds.TEXT);
    static final List<Field> FIELDS = List.of(SAMPLE_ID, POPULATION, GROUP, SAMPLE_TYPE);

    /** What an export calls a fish that has no id, where its format needs one. */
    private static final Pattern STANDS_IN = Pattern.compile("unnamed-(mixture-)?\\d+");

    private GenotypeTable() {}

    /** Returns false where the file has no such header. */
    static boolean read(Source source, Collector fish) throws IOException {
        ReadOptions options = source.options();
        List<Table> tables =
                Tables.findAll(source, fish.tally(), cells -> Mapping.known(FIELDS, cells, options.columns()));
        tables.forEach(table -> read(table, source, fish));
        return !tables.isEmpty();
    }

    private static void read(Table table, Source source, Collector fish) {
        ReadOptions options = source.options();
        table.announce(fish.tally());
        Survey survey = Survey.ofStart(table);
        Mapping mapping =
                new Mapping(FIELDS, survey, options.columns(), fish.tally().questions());
        mapping.requireOne(fish.isBaseline() ? POPULATION : SAMPLE_ID);
        boolean withMixture = marksAMixture(mapping, table);
        List<LocusColumns> loci = new LocusFinder(mapping.spare(), table)
                .find(options, fish.tally().questions());
        Zeros zeros = new Zeros(loci.size(), table.headers().containsAll(List.of("sample_type", "indiv")));
        table.survey(
                row -> IntStream.range(0, loci.size()).forEach(i -> loci.get(i).survey(row, i, zeros)));
        IntPredicate fromZero = zeros.settle(options, fish.tally());
        if (loci.stream().anyMatch(each -> each.deletions().get())) {
            fish.tally()
                    .warn(
                            "At loci with genotypes such as C-, a dash was read as a deletion, D. Write 00 for a missing genotype there.");
        }
        Field locus = new Field("locus", Holds.TEXT);
        loci.forEach(each -> each.columns().forEach(column -> mapping.take(locus, column)));
        fish.describe(
                table.grid().format(),
                mapping.uses(options),
                loci.stream().map(LocusColumns::name).toList());
        if (!mapping.spare().isEmpty()) {
            fish.tally()
                    .warn("These columns hold no genotype of two alleles, and were not used: "
                            + Mapping.list(mapping.spare()) + ".");
        }
        Cells cells = new Cells(
                mapping,
                new Conventions(survey, mapping, options),
                options,
                fish.tally(),
                source.today().getYear());
        table.read(
                fish.tally(),
                row -> fish.add(row.number(), () -> {
                    cells.moveTo(row);
                    cells.require(fish.isBaseline() ? POPULATION : SAMPLE_ID);
                    if (withMixture && cells.written(SAMPLE_TYPE).equalsIgnoreCase("mixture") == fish.isBaseline()) {
                        cells.fault(
                                SAMPLE_TYPE,
                                "By its sample_type, the fish belongs in a "
                                        + (fish.isBaseline() ? "mixture" : "baseline")
                                        + ". Send the table as each kind, with skipBadRows=true.");
                    }
                    List<@Nullable String> genotype = new ArrayList<>(loci.size());
                    Runnable halfMissing = fish.halfMissing(row.number());
                    for (int i = 0; i < loci.size(); i++) {
                        genotype.add(loci.get(i).genotype(row, fromZero.test(i), halfMissing));
                    }
                    String id = cells.name(SAMPLE_ID);
                    Genotypes.Fish read = new Genotypes.Fish(
                            id != null && STANDS_IN.matcher(id).matches() ? null : id,
                            cells.groupName(POPULATION),
                            cells.groupName(GROUP),
                            genotype);
                    if (!cells.faults().isEmpty()) {
                        throw cells.faults().get(0);
                    }
                    return read;
                }));
    }

    /** A baseline's own fish may be sent as a mixture, to test it; but not among fish that rubias's column calls a mixture. */
    private static boolean marksAMixture(Mapping mapping, Table table) {
        mapping.unused().stream()
                .filter(column -> mapping.values(column).all(cell -> cell.matches("(?i)reference|baseline|mixture")))
                .findFirst()
                .ifPresent(column -> mapping.take(SAMPLE_TYPE, column));
        boolean[] found = {false};
        mapping.all(SAMPLE_TYPE)
                .forEach(column ->
                        table.survey(row -> found[0] |= row.cell(column.index()).equalsIgnoreCase("mixture")));
        return found[0];
    }
}
