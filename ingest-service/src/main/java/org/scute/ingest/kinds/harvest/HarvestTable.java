package org.scute.ingest.kinds.harvest;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.scute.events.Capture;
import org.scute.ingest.column.Cells;
import org.scute.ingest.column.Column;
import org.scute.ingest.column.Field;
import org.scute.ingest.column.Field.Holds;
import org.scute.ingest.column.Mapping;
import org.scute.ingest.reading.Source;
import org.scute.ingest.records.Deaths;
import org.scute.ingest.records.Fields;
import org.scute.ingest.records.Sexes;
import org.scute.ingest.records.TableKind;
import org.scute.ingest.records.When;
import org.scute.ingest.table.Table;

/** Reads a harvest. Rows add up, so whatever could count a fish twice, or leave some out, is doubted. */
final class HarvestTable extends TableKind<HarvestRecord> {
    private static final String NUMBER_OF = "(no|n|num|number)?(of)?(fish|sturgeon)?";
    private static final Field HARVESTED = new Field(
            "harvested",
            Holds.COUNT,
            NUMBER_OF + "harvested|totalharvest(ed)?",
            NUMBER_OF
                    + "(harvest|taken|killed|kept|landed|speared|removed)(no|n|num|number|count)?|(total)?(removals|landings)|recolte|prises",
            "total|(total)?catch",
            "(no|n|num|number)(of)?(fish|sturgeon)|number|count|nombre");
    private static final Field FISHERY =
            new Field("fishery", Holds.TEXT, "fishery(name|type)?|pecherie", "sector|fleet");
    private static final Field CHECKED =
            new Field("checked", Holds.COUNT, NUMBER_OF + "(checked|examined|scanned|inspected)(for(tags|marks))?");
    private static final Field TAGGED = new Field(
            "tagged",
            Holds.COUNT,
            NUMBER_OF + "(tagged|with(a)?tags?)",
            NUMBER_OF + "(marked|recaptures|recaps|tag(s|returns|recoveries))");

    static final List<Field> FIELDS = List.of(
            Fields.DATE,
            Fields.YEAR,
            HARVESTED,
            Sexes.SEX,
            FISHERY,
            CHECKED,
            TAGGED,
            Slot.MINIMUM,
            Slot.MAXIMUM,
            Fields.MONTH,
            Fields.DAY,
            Fields.SPECIES,
            Deaths.FATE,
            Deaths.DEAD,
            Deaths.ALIVE);

    private static final Pattern A_SHARE = Pattern.compile(
            ".*(harvest|kill|remov|kept|landed|landing|commercial|recreational|sport|angl|spear|subsistence|tribal|male|adult|juvenile).*");
    private static final Pattern WHOLE = Pattern.compile("(?i)(grand )?total|all( .*)?|both( .*)?|combined");
    private static final int MOST = 10_000_000;

    private final Map<Integer, Parts> years = new HashMap<>();

    private @Nullable Deaths deaths;

    /** Of one year: for each column that divides the harvest, whether its first row was a total. */
    private record Parts(Map<Field, Boolean> total, Set<String> undated) {}

    HarvestTable(Source source) {
        super(source, FIELDS);
    }

    @Override
    protected void prepare(Mapping mapping, Table table) {
        mapping.requireOne(Fields.YEAR, Fields.DATE);
        mapping.requireOne(HARVESTED);
        Slot.prepare(mapping);
        deaths = Deaths.inHarvest(mapping);
        String taken = mapping.all(HARVESTED).stream()
                .map(column -> column.header().key())
                .findFirst()
                .orElse("");
        for (Column column : mapping.unused()) {
            String key = column.header().key();
            if (column.header().unit() != null || !mapping.values(column).most(cell -> cell.matches("[\\d, ]+"))) {
                continue;
            }
            if (key.matches(".*(releas|discard|returned).*")
                    && !taken.matches(".*(harvest|taken|kill|kept|land|spear|remov|recolte).*")) {
                mapping.ask(
                        "unused-releases",
                        column,
                        "counts released fish, which may be among those of the catch. Give the fish that were kept a column harvested; or, if the catch holds no released fish, leave this one out.",
                        null);
            } else if (A_SHARE.matcher(key).matches() && !taken.startsWith("total")) {
                mapping.ask(
                        "unused-counts",
                        column,
                        "may count harvested fish too, and only one column is read. Give each part of the harvest a row, or add a column of totals; or choose.",
                        null,
                        HARVESTED);
            }
        }
    }

    @Override
    protected @Nullable String aside(Cells row) {
        return requireNonNull(deaths).read(row, null) == Deaths.Told.LIVED
                        || row.written(FISHERY).matches("(?i)(catch.{1,5})?released?")
                ? "Rows of released fish are no harvest, and were left out."
                : null;
    }

    @Override
    protected @Nullable HarvestRecord record(Cells row) {
        When when = When.past(row, source().today());
        row.require(HARVESTED);
        Integer harvested = row.count(HARVESTED, MOST);
        Integer checked = row.count(CHECKED, MOST);
        Integer tagged = row.count(TAGGED, MOST);
        Capture.Sex sex = Sexes.read(row);
        String fishery = row.name(FISHERY);
        Slot slot = Slot.read(row);
        if (when == null || harvested == null) {
            return null;
        }
        if (checked != null && checked > harvested) {
            row.fault(CHECKED, "More fish were checked than were harvested. Correct one of the two.");
        } else if (tagged != null && tagged > requireNonNullElse(checked, harvested)) {
            row.fault(
                    TAGGED,
                    "More fish bore tags than were " + (checked == null ? "harvested" : "checked")
                            + ". Correct one of the two.");
        } else if (checked == null ? tagged != null : checked > 0 && tagged == null) {
            row.warn(
                    "The share of tagged fish needs both checked and tagged. Where a row has only one, just its harvest counts.");
        }
        if (row.faults().isEmpty()) {
            doubtOverlap(row, when, slot);
        }
        return new HarvestRecord(
                when.date(), when.year(), harvested, sex, fishery, checked, tagged, slot.minimumMm(), slot.maximumMm());
    }

    private void doubtOverlap(Cells row, When when, Slot slot) {
        Parts parts = years.computeIfAbsent(when.year(), year -> new Parts(new HashMap<>(), new HashSet<>()));
        for (Field field : List.of(FISHERY, Sexes.SEX)) {
            boolean total = WHOLE.matcher(row.written(field)).matches();
            // One fishery may report by sex, and another both sexes together.
            boolean otherKind = !row.isMissing(field) && parts.total().computeIfAbsent(field, key -> total) != total;
            if (otherKind && (field == FISHERY || !row.has(FISHERY))) {
                row.fault(
                        field,
                        "The year has a total and its parts too, so its fish would be counted twice. Take one of them out.");
            } else if (otherKind) {
                row.warn(
                        "A year has rows for both sexes together and rows for one. They are added up: check that none is a total of the others.");
            }
        }
        if (when.date() == null
                && parts.undated().size() < 1000
                && !parts.undated().add(row.written(FISHERY) + "\n" + row.written(Sexes.SEX) + "\n" + slot)) {
            row.warn(
                    "Several rows have the same year, fishery and sex. They are added up: check that none is a repeat or a total.");
        }
    }
}
