package org.scute.ingest.records;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.events.NetSets.NetSet;
import org.scute.ingest.cell.Missing;
import org.scute.ingest.cell.Numbers;
import org.scute.ingest.column.Cells;
import org.scute.ingest.column.Column;
import org.scute.ingest.column.Field;
import org.scute.ingest.column.Field.Holds;
import org.scute.ingest.column.Mapping;
import org.scute.ingest.column.UnitColumns;
import org.scute.ingest.privacy.Covariates;
import org.scute.ingest.reading.BadValue;
import org.scute.ingest.reading.Source;
import org.scute.ingest.table.Table;
import org.scute.numerics.Require;

/** Reads {@code kind=sets}. Every further column is a covariate, but for places and notes, which stay in the file. */
public final class SetTable extends TableKind<NetSet> {
    private static final Field HOURS = new Field(
            "hours",
            Holds.HOURS,
            "(net|soak|effort|set)?(hours|hrs)|heures",
            "(soak(time|duration)?|(set)?duration|effdur)(hrs?|h|hours|mins?|minutes|days|nights)?");
    private static final Field CAUGHT = new Field(
            "caught",
            Holds.COUNT,
            "(no|n|number|fish|sturgeon)?caught|(total)?catch|catcnt",
            "count|captures|(no|n|num|number)(of)?(fish|sturgeon)",
            "number|nombre");
    private static final Pattern PRIVATE = Pattern.compile(
            "|.*(latitude|longitude|easting|northing|utm|coord|gps|waypoint).*|(start|end|set|mid)?(lat|lon|long|lng)(dd|start|end|\\d)?|x|y|notes?|comments?|remarks?");
    private static final Pattern WITH_UNIT = Pattern.compile("-?\\d+([.,]\\d+)? ?[\\p{L}°%/]{1,5}");
    private static final Pattern PERCENT = Pattern.compile(" ?%$");
    private static final int MOST_COVARIATES = 50;

    public static final List<Field> FIELDS = List.of(
            Fields.SET_ID,
            Fields.DATE,
            HOURS,
            CAUGHT,
            Fields.YEAR,
            Fields.MONTH,
            Fields.DAY,
            Fields.SPECIES,
            FishNet.PROJECT);

    private final List<Field> numbers = new ArrayList<>();
    private final List<Field> factors = new ArrayList<>();
    private final Set<String> seen = new HashSet<>();
    private final List<Column> withUnits = new ArrayList<>();
    private boolean bySpecies;

    public SetTable(Source source) {
        super(source, FIELDS);
    }

    @Override
    protected void prepare(Mapping mapping, Table table) {
        mapping.requireOne(Fields.SET_ID);
        mapping.requireOne(Fields.DATE, Fields.DAY);
        if (mapping.all(CAUGHT).stream()
                .anyMatch(
                        column -> column.header().key().equals("number") && OneFish.isSerial(mapping.values(column)))) {
            mapping.release(CAUGHT);
        }
        UnitColumns.take(mapping);
        Suspects.counts(mapping, CAUGHT, "The sets would have no catch.");
        bySpecies = mapping.has(Fields.SPECIES);
        numbers.clear();
        factors.clear();
        withUnits.clear();
        List<Column> covariates = mapping.spare().stream()
                .filter(column -> !PRIVATE.matcher(column.header().key()).matches())
                .toList();
        Require.withinLimit("The number of covariates", covariates.size(), MOST_COVARIATES);
        long[] numbersOverTexts = new long[covariates.size()];
        BitSet withTexts = new BitSet();
        table.survey(row -> {
            for (int i = 0; i < covariates.size(); i++) {
                String cell = row.cell(covariates.get(i).index());
                if (!Missing.is(cell) && !Missing.isCode(cell)) {
                    boolean number = Numbers.isNumber(
                            cell.endsWith("%") ? PERCENT.matcher(cell).replaceFirst("") : cell);
                    numbersOverTexts[i] += number ? 1 : -1;
                    withTexts.set(i, withTexts.get(i) || !number);
                }
            }
        });
        Set<String> names = new HashSet<>();
        for (int i = 0; i < covariates.size(); i++) {
            String name = Covariates.nameOf(covariates.get(i).name());
            Require.that(
                    names.add(name), "Two columns are both named " + BadValue.quoted(name) + ". Rename one of them.");
            // A word among depths is a slip, but 14B among sites is a site.
            boolean measured = numbersOverTexts[i] > 0
                    && (!withTexts.get(i)
                            || (new Covariates(source().options()).isModelled(name)
                                    && !name.matches(".*(habitat|substrat|gear|type|class|season|site).*")));
            Field field = new Field(name, measured ? Holds.NUMBER : Holds.TEXT);
            (measured ? numbers : factors).add(field);
            mapping.take(field, covariates.get(i));
            if (numbersOverTexts[i] <= 0 && mapping.values(covariates.get(i)).most(WITH_UNIT.asMatchPredicate())) {
                withUnits.add(covariates.get(i));
            }
        }
    }

    @Override
    protected List<String> cautions() {
        Covariates known = new Covariates(source().options());
        String kept = Stream.concat(numbers.stream(), factors.stream())
                .map(Field::name)
                .filter(name -> !known.isModelled(name))
                .map(BadValue::quoted)
                .collect(Collectors.joining(", "));
        List<String> cautions = new ArrayList<>();
        if (!kept.isEmpty()) {
            cautions.add(
                    "These columns could hold a place, so other agencies do not see them, and habitat use leaves them out: "
                            + kept + ". List any that only describes the habitat in the option covariates.");
        }
        if (!withUnits.isEmpty()) {
            cautions.add("These columns have units in their cells, so they were read as classes and not as numbers: "
                    + Mapping.list(withUnits) + ". To use the numbers, move the unit to the header.");
        }
        if (bySpecies) {
            cautions.add(
                    "A set that is listed only under other species is left out. To count it as an empty set, give it a row with a catch of 0.");
        }
        return cautions;
    }

    @Override
    protected @Nullable NetSet record(Cells row) {
        row.require(Fields.SET_ID);
        String id = FishNet.setId(row);
        When when = When.past(row, source().today());
        FishNet.checkYear(row, when, source().today().getYear());
        if (when != null && when.date() == null) {
            row.fault(Fields.DATE, "A set needs its day, not only its year. Give the whole date.");
        }
        Double hours = row.hours(HOURS, 0.001, 2000);
        Integer caught = row.count(CAUGHT, 1_000_000);
        Map<String, Double> measured = values(
                numbers,
                field -> isCodedMissing(row, field)
                        ? null
                        : row.written(field).endsWith("%")
                                ? row.amount(field, PERCENT, 1e9)
                                : row.number(field, -1e9, 1e9));
        Map<String, String> classed =
                values(factors, field -> isCodedMissing(row, field) ? null : row.groupName(field));
        if (id == null || when == null || when.date() == null || !row.faults().isEmpty()) {
            return null;
        }
        if (!seen.add(id + "/" + when.date())) {
            row.fault(
                    Fields.SET_ID,
                    "The set " + BadValue.quoted(id) + " is listed twice for this day. Give each set one row.");
        }
        return new NetSet(id, when.date(), hours, caught, measured, classed);
    }

    private static boolean isCodedMissing(Cells row, Field covariate) {
        String cell = row.written(covariate);
        boolean missing = Missing.isCode(cell) && !row.isExplained(covariate, cell);
        if (missing) {
            row.warn("Covariates of -99, -999, 9999 and the like were read as missing.");
        }
        return missing;
    }

    private static <T> Map<String, T> values(List<Field> fields, Function<Field, @Nullable T> reader) {
        Map<String, T> values = new TreeMap<>();
        for (Field field : fields) {
            T value = reader.apply(field);
            if (value != null) {
                values.put(field.name(), value);
            }
        }
        return values;
    }
}
