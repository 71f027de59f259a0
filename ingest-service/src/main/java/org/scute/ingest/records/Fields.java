package org.scute.ingest.records;

import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.scute.ingest.column.Cells;
import org.scute.ingest.column.Field;
import org.scute.ingest.column.Field.Holds;

/** The fields that several kinds of table share. */
public final class Fields {
    /** What follows a word to say "its identifier". */
    static final String ID = "(id|no|num|number|code|name)?";

    public static final Field DATE = new Field(
            "date",
            Holds.DATE,
            "date|eventdate",
            "(capture|catch|sampl(e|ing)|collection|survey|stock(ing|ed)?)date|date(of|de)?(capture|caught|captured|sampled|collected|stocked|ensemencement)|datetime",
            "(set|pull|lift|rel|release|tag|tagging|haul|plant)date|date(set|pulled|lifted|released|tagged)|datum|fecha",
            "(capture|catch|sampl(e|ing)|collection|survey|stock(ing)?|set|pull|lift|rel|release|tag|tagging|haul)?date(and|et)?(time|heure)|timestamp|effdt1",
            "effdt0");
    public static final Field YEAR = new Field(
            "year",
            Holds.TEXT,
            "year|yyyy|yr|annee",
            "(capture|catch|sample|survey|stock(ing)?|harvest|count|spawn(ing)?|run)year");
    public static final Field MONTH = new Field("month", Holds.TEXT, "month|mm|mon|mo|mois");
    public static final Field DAY = new Field("day", Holds.TEXT, "day|dd|jour");
    public static final Field SPECIES = new Field(
            "species",
            Holds.TEXT,
            "species|espece",
            "(species|spp?|spc)(code|name)?",
            "(common|vernacular)name(e|en|english)?|fishspecies|nomcommun",
            "scientificname|sciname|latinname|taxon(name)?");
    public static final Field TAG = new Field(
            "tag",
            Holds.TAGS,
            "(old|new|first|second|other|recap|applied|existing|x)?((pit|floy|ext|external|carlin|monel|dart|disc|tbar|spaghetti)(tag)?|tags?|etiquette)(id|no|num|number|code|hex|dec|decimal)?(old|new)?\\d{0,2}");
    public static final Field YEAR_CLASS =
            new Field("year_class", Holds.TEXT, "yearclass|yc|broodyear|birthyear|hatchyear");
    public static final Field MARK =
            new Field("mark", Holds.TEXT, "marks?|marque", "(fin)?clips?(marks?)?(tags)?|marktype|clipc");
    public static final Field SET_ID =
            new Field("set_id", Holds.TEXT, "setid", "(net)?set(no|num|number)?|(lift|effort)(id|no|number)", "sam");
    public static final Field CODE_SPACE = new Field("code_space", Holds.TEXT, "(transmitter|tag)?codespace|protocol");
    public static final Field LATITUDE =
            new Field("latitude", Holds.NUMBER, "latitude|lat|decimallatitude", "lat(itude)?(dd|n|deg|decimal|wgs84)");
    public static final Field LONGITUDE = new Field(
            "longitude",
            Holds.NUMBER,
            "longitude|lon|long|lng|decimallongitude",
            "lon(g|gitude)?(dd|w|deg|decimal|wgs84)");

    private static final Pattern NO_MARK = Pattern.compile("NONE|NO|NC|N|0|UNMARKED|NO (CLIP|MARK)");

    private Fields() {}

    /** In upper case; null for the words that mean no mark. */
    static @Nullable String mark(Cells row) {
        String mark = row.name(MARK);
        return mark == null || NO_MARK.matcher(mark.toUpperCase(Locale.ROOT)).matches()
                ? null
                : mark.toUpperCase(Locale.ROOT);
    }
}
