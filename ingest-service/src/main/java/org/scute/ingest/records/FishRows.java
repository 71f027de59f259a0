package org.scute.ingest.records;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.ingest.cell.Missing;
import org.scute.ingest.column.Column;
import org.scute.ingest.column.Field;
import org.scute.ingest.column.Mapping;
import org.scute.ingest.reading.Tally;
import org.scute.ingest.table.Row;
import org.scute.ingest.table.Table;

/**
 * Joins the rows of one fish, in a table that has a row for each tag or each reading of an age. Rows are of one fish
 * where they share its number and its date. Without numbers, they must follow each other, differ in their type of tag,
 * and agree in a measure and in all else but tags. Cells that differ are listed in one, so that none is lost.
 */
final class FishRows {
    private static final String TAG_TYPE = "tagtype|typeoftag|tagkind|tagdoc|fishtagid";
    private static final String READING = "ageid|(age)?(reader|reading|structure)(id|no|name)?|ager|preferred";
    private static final String FISH_NUMBER = "(fish|animal|individual|specimen)(id|no|num|number)?";
    private static final int MOST_CELLS_HELD = 2_000_000;

    private final Mapping mapping;
    private final List<Column> parts;
    private final List<Column> numbers;
    private final List<Column> ofCapture;
    private final List<Column> ofFish;
    private final List<Column> docs;
    private final List<Column> preferred;
    private final Map<Object, Row> held = new LinkedHashMap<>();
    private final Set<List<String>> types = new HashSet<>();
    private @Nullable Row last;
    private long lastFish;

    FishRows(Mapping mapping) {
        this.mapping = mapping;
        parts = spare(TAG_TYPE);
        numbers = concat(spare(FISH_NUMBER), of(CaptureTable.SAMPLE_ID));
        ofCapture = concat(
                spare("eff|grp|(net|lift|haul|panel|line|boat|crew)(id|no|number)?"),
                of(
                        Fields.DATE,
                        Fields.YEAR,
                        Fields.MONTH,
                        Fields.DAY,
                        FishNet.PROJECT,
                        Fields.SET_ID,
                        CaptureTable.SITE,
                        Fields.SPECIES));
        ofFish = of(Lengths.TOTAL, Lengths.FORK, Lengths.EITHER, CaptureTable.WEIGHT);
        docs = spare("tagdoc");
        preferred = spare("preferred");
    }

    void read(Table table, Tally tally, Consumer<Row> each) {
        if (parts.isEmpty() && (numbers.isEmpty() || spare(READING).isEmpty())) {
            table.read(tally, each);
            return;
        }
        if (!docs.isEmpty()) {
            tally.warn(
                    "External tags end in their TAGDOC's type, owner and colour, as 12345-2012 does. Write them so in other files, or add columns=ignore:TAGDOC.");
        }
        table.read(tally, row -> {
            if (held.merge(key(row), withDoc(row), this::joined).number() != row.number()) {
                tally.ignore();
                tally.warn(
                        row.number(),
                        "Rows that give a further tag or reading of one fish were joined with its first row.");
            } else if (held.size() > MOST_CELLS_HELD / table.headers().size()) {
                each.accept(requireNonNull(held.remove(held.keySet().iterator().next())));
            }
        });
        held.values().forEach(each);
    }

    private Object key(Row row) {
        if (!cells(row, numbers).stream().allMatch(Missing::is)) {
            return List.of(cells(row, numbers), cells(row, ofCapture));
        }
        List<Column> alike = concat(concat(ofCapture, ofFish), of(Sexes.SEX, CaptureTable.NOTES));
        boolean same = last != null
                && cells(last, alike).equals(cells(row, alike))
                && !cells(row, ofFish).stream().allMatch(Missing::is)
                && !cells(row, parts).stream().allMatch(Missing::is)
                && !types.contains(cells(row, parts))
                && !types.contains(List.of(""));
        if (!same) {
            types.clear();
            lastFish = row.number();
        }
        types.add(cells(row, parts));
        last = row;
        return lastFish;
    }

    /** The preferred reading of an age stands alone. */
    private Row joined(Row first, Row next) {
        List<String> cells = new ArrayList<>();
        for (int i = 0; i < Math.max(first.cells().size(), next.cells().size()); i++) {
            String one = first.cell(i);
            cells.add(
                    Missing.is(next.cell(i)) || List.of(one.split("; ", -1)).contains(next.cell(i))
                            ? one
                            : Missing.is(one) ? next.cell(i) : one + "; " + next.cell(i));
        }
        Stream.of(first, next)
                .filter(row -> cells(row, preferred).stream().anyMatch(Deaths::isYes))
                .findFirst()
                .ifPresent(chosen -> concat(of(CaptureTable.AGE), preferred).stream()
                        .filter(column -> column.index() < cells.size())
                        .forEach(column -> cells.set(column.index(), chosen.cell(column.index()))));
        return new Row(first.number(), cells, first.numeric());
    }

    private Row withDoc(Row row) {
        List<String> cells = new ArrayList<>(row.cells());
        for (Column tag : mapping.all(Fields.TAG)) {
            if (!docs.isEmpty() && tag.header().key().equals("tagid") && tag.index() < cells.size()) {
                cells.set(
                        tag.index(),
                        FishNet.tag(row.cell(tag.index()), row.cell(docs.get(0).index())));
            }
        }
        return new Row(row.number(), cells, row.numeric(), row.merged());
    }

    private List<Column> spare(String keys) {
        return mapping.unused().stream()
                .filter(column -> column.header().key().matches(keys))
                .toList();
    }

    private List<Column> of(Field... fields) {
        return Stream.of(fields).flatMap(field -> mapping.all(field).stream()).toList();
    }

    private static List<Column> concat(List<Column> some, List<Column> more) {
        return Stream.concat(some.stream(), more.stream()).toList();
    }

    private static List<String> cells(Row row, List<Column> columns) {
        return columns.stream().map(column -> row.cell(column.index())).toList();
    }
}
