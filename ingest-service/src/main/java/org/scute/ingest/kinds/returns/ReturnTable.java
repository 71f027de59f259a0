package org.scute.ingest.kinds.returns;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.scute.events.Returns.Returned;
import org.scute.ingest.column.Cells;
import org.scute.ingest.column.Field;
import org.scute.ingest.column.Field.Holds;
import org.scute.ingest.column.Mapping;
import org.scute.ingest.reading.Source;
import org.scute.ingest.records.Deaths;
import org.scute.ingest.records.Fields;
import org.scute.ingest.records.Rewards;
import org.scute.ingest.records.Suspects;
import org.scute.ingest.records.TableKind;
import org.scute.ingest.records.When;
import org.scute.ingest.table.Table;

/** Reads the tags that anglers reported. It has no field of free text, so nothing about an angler can be stored. */
final class ReturnTable extends TableKind<Returned> {
    /** Such a file often gives the day of tagging too. The day of the catch comes first, and that of the report last. */
    private static final Field DATE = new Field(
            "date",
            Holds.DATE,
            "(recapture|recap|recovery|harvest|kill)date|date(of|de)?(recaptured?|recovery|recovered|harvest(ed)?)",
            "catchdate|date(of)?(caught|catch)",
            "date|eventdate|datetime|capturedate|date(of|de)?captured?|datum|fecha",
            "(return|report)(ed)?date|date(of)?(return|report)(ed)?");

    private static final Field YEAR = new Field(
            "year",
            Holds.TEXT,
            "(recapture|recap|recovery|harvest|catch)(year|yr)|year(of)?(recaptured?|recovery|recovered|caught)",
            "year|yyyy|yr|annee",
            "(return|report)(ed)?(year|yr)|year(of)?(return|report)(ed)?");
    private static final When.Given WHEN = new When.Given(DATE, YEAR);

    static final List<Field> FIELDS = List.of(
            DATE,
            YEAR,
            Fields.TAG,
            Deaths.FATE,
            Rewards.REWARD,
            Deaths.DEAD,
            Deaths.ALIVE,
            Fields.MONTH,
            Fields.DAY,
            Fields.SPECIES);

    private static final Pattern TAG_TAKEN_OFF = Pattern.compile("tag(removed|clipped|cut(off)?)|removedtag");
    private static final Pattern NOT_HOOKED = Pattern.compile("(?i)found dead.*|carcass");

    private @Nullable Deaths deaths;
    private boolean tellsOfTagsTakenOff;

    ReturnTable(Source source) {
        super(source, FIELDS);
    }

    @Override
    protected void prepare(Mapping mapping, Table table) {
        mapping.requireOne(DATE, YEAR);
        mapping.requireOne(Fields.TAG);
        Suspects.tags(mapping, Fields.TAG);
        deaths = Deaths.byAnglers(mapping);
        tellsOfTagsTakenOff = mapping.spare().stream()
                .anyMatch(column -> TAG_TAKEN_OFF.matcher(column.header().key()).matches());
    }

    @Override
    protected List<String> cautions() {
        return tellsOfTagsTakenOff
                ? List.of(
                        "A released fish is taken to keep its tag. If anglers cut many off, survival will come out too low.")
                : List.of();
    }

    @Override
    protected @Nullable Returned record(Cells row) {
        When when = When.past(row, WHEN, source().today());
        int faults = row.faults().size();
        List<String> tags = row.tags(Fields.TAG);
        if (tags.isEmpty() && row.faults().size() == faults) {
            row.fault(Fields.TAG, "The row has no tag, so it is no return. Give the tag, or take the row out.");
        } else if (tags.size() > 1) {
            row.warn(
                    "A row with several tags is one return, and only its first tag is kept. The captures must name that tag.");
        }
        Deaths.Told told = requireNonNull(deaths).read(row, null);
        if (NOT_HOOKED.matcher(row.written(Deaths.FATE)).matches()) {
            row.warn(
                    "A fish that was found dead counts as one that an angler kept. Take it out if no angler killed it.");
        }
        Double reward = Rewards.read(row);
        return when == null || tags.isEmpty()
                ? null
                : new Returned(when.date(), when.year(), tags.get(0), told.fate(), reward);
    }
}
