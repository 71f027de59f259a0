package org.scute.ingest.records;

import java.util.List;
import java.util.regex.Pattern;
import org.scute.ingest.cell.Species;
import org.scute.ingest.cell.Tags;
import org.scute.ingest.column.Column;
import org.scute.ingest.column.Field;
import org.scute.ingest.column.Mapping;
import org.scute.ingest.column.Values;
import org.scute.ingest.reading.BadValue;

/** Unused columns whose name or values suggest species, counts or tags. Leaving one out could change every number. */
public final class Suspects {
    private static final Pattern SPECIES = Pattern.compile(
            ".*(species|espece|taxon|commonname|sciname|scientific|fishtype|fishcode).*|sp[pc]?(id|code|cd)");
    private static final Pattern COUNT = Pattern.compile(
            ".*(count(?!y|ry|er)|qty|quantity|abundance|catch|caught|cpue|frequency|individuals).*|(n|no|num|number|total)(of)?(fish|sturgeon|indiv|ind|lks|las|adults|juveniles).*|freq|n|.*sturgeon");
    private static final Pattern OF_FISH =
            Pattern.compile(".*(fish|sturgeon|catch|caught|indiv|qty|quantity|abundance).*|freq(uency)?");
    private static final Pattern OF_SOMETHING_ELSE = Pattern.compile(
            ".*(scute|egg|ring|annul|ray|raker|lamprey|wound|scar|hook|net|panel|tag|recap|radio|date|time|day|year|id|bycatch).*");
    private static final Pattern TAG = Pattern.compile(
            ".*((?<!s)tag(?!e)|floy|carlin|rfid|transponder|microchip).*|pit(?!ch).*|.*pit(no|num|number|id|code)?");
    private static final Pattern TRANSMITTER =
            Pattern.compile(".*(radio|acoustic|sonic|transmitter|telem|vemco|cwt|wire|sat).*");
    private static final Pattern ABOUT_A_TAG = Pattern.compile(
            ".*(type|colou?r|val|freq|loss|lost|stat|date|time|year|yr|loc|side|site|ret|doc|model|life|by|tagger|scar|reward|size|position|count|length|weight|comment|note|space).*");

    private Suspects() {}

    static void species(Mapping mapping, Species species) {
        for (Column column : mapping.unused()) {
            Values values = mapping.values(column);
            boolean byValues = values.most(Species::namesAFish);
            if (!mapping.has(Fields.SPECIES)
                    && (byValues || SPECIES.matcher(column.header().key()).matches())
                    && !column.header().key().matches(".*(bycatch|target|other|bait|prey|site|lake|river).*")
                    && !values.all(cell -> Species.standard(cell).equals(species.name()))) {
                mapping.ask(
                        "unused-species",
                        column,
                        "may name the species, and was not read. Every row would count as " + species.name() + ".",
                        byValues || !values.areMany() ? Fields.SPECIES : null,
                        Fields.SPECIES);
            }
        }
    }

    /** @param count the field that such a column would give */
    static void counts(Mapping mapping, Field count, String otherwise) {
        for (Column column : mapping.unused()) {
            Values values = mapping.values(column);
            String key = column.header().key();
            if (!mapping.has(count)
                    && (COUNT.matcher(key).matches()
                            || Species.namesAFish(column.header().text()))
                    && !OF_SOMETHING_ELSE.matcher(key).matches()
                    && column.header().unit() == null
                    && values.most(cell -> cell.matches("\\d+"))
                    && !values.all("1"::equals)) {
                boolean likely = OF_FISH.matcher(key).matches()
                        || Species.namesAFish(column.header().text());
                mapping.ask(
                        "unused-counts",
                        column,
                        "may count fish, and was not read. " + otherwise,
                        likely ? count : null,
                        count);
            }
        }
    }

    /** Beside other tags, a transmitter's number seldom joins rows that they do not, so it need not hold the file up. */
    public static void tags(Mapping mapping, Field tag) {
        boolean tagged = mapping.has(tag);
        for (Column column : mapping.unused()) {
            Values values = mapping.values(column);
            String key = column.header().key();
            boolean byName = (TAG.matcher(key).matches() || key.contains("transmitter"))
                    && !ABOUT_A_TAG.matcher(key).matches()
                    && values.most(cell -> cell.length() > 2 && cell.chars().anyMatch(Character::isDigit));
            if (!byName && !values.most(Tags::looksLikePit)) {
                continue;
            }
            String text = "may hold tags, and was not read. Fish that it alone names would count as untagged.";
            if (tagged && byName && TRANSMITTER.matcher(key).matches()) {
                mapping.questions()
                        .offer(mapping.doubt(
                                "unused-tags",
                                column,
                                "The column " + BadValue.quoted(column.name()) + " " + text,
                                List.of(tag),
                                null));
            } else {
                mapping.ask("unused-tags", column, text, tag, tag);
            }
        }
    }
}
