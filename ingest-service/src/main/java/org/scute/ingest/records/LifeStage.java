package org.scute.ingest.records;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.ingest.column.Cells;
import org.scute.ingest.column.Field;
import org.scute.ingest.reading.BadValue;

/** The year class of stocked fish, from their age or their stage where no column gives it. */
final class LifeStage {
    static final Field STAGE = new Field(
            "stage",
            Field.Holds.TEXT,
            "(life|dev|developmental)?stage(code|atrelease|stocked)?|(age|size)(class|group)|lifehistorystage|stade");
    static final Field AGE = new Field("age", Field.Holds.NUMBER, "age(at(release|stocking))?(years|yrs?)?");
    static final Field AGE_MONTHS =
            new Field("age_months", Field.Holds.NUMBER, "age(at(release|stocking))?(in)?(months?|mos?|mois)");

    private static final Pattern OF_THE_YEAR = Pattern.compile(
            "(?i)[sf]?f|(spring|summer|fall|autumn|small|large|advanced)? ?(fingerlings?|fing|fgl)|alevins?|fretin");
    private static final Pattern JUST_HATCHED =
            Pattern.compile("(?i)suf|(sac|swim[ -]?up|yolk[ -]?sac|feeding)? ?(fry|larvae?|larval)");
    private static final Pattern YEARLING =
            Pattern.compile("(?i)[sf]?y|(spring|summer|fall|autumn)? ?(yearlings?|yrlg?|ylg)");
    private static final Pattern EGGS = Pattern.compile("(?i)e|(green |eyed |fertili[sz]ed )?(eggs?|embryos?)|oeufs?");
    /** Lake sturgeon hatch about May; with no date, a release is taken to fall in the August after. */
    private static final int MONTHS_TO_USUAL_RELEASE = 3;

    private LifeStage() {}

    /** Null where the row says nothing of it. */
    static @Nullable Integer yearClass(Cells row, When when, @Nullable Integer given, boolean measured) {
        Integer inCell = row.read(AGE, Ages::months);
        Integer age = inCell != null ? null : Ages.read(row, AGE);
        Double months = inCell != null ? Double.valueOf(inCell) : row.number(AGE_MONTHS, 0, 2400);
        boolean needed = given == null && age == null && months == null;
        Integer byStage = row.read(STAGE, cell -> age(cell, row, needed, measured));
        Integer byMonths = months == null
                ? null
                : Integer.valueOf(
                        when.date() == null
                                ? (int) Math.round((months - MONTHS_TO_USUAL_RELEASE) / 12)
                                : Math.max(
                                        0,
                                        when.year()
                                                - when.date()
                                                        .minusMonths(Math.round(months) - 1)
                                                        .getYear()));
        // A stage is a hatchery's word: fish held over one winter are called fingerlings by some, and yearlings by
        // others.
        List<Integer> ages = Stream.of(
                        given == null ? null : Integer.valueOf(when.year() - given),
                        age,
                        when.date() == null ? null : byMonths,
                        byStage,
                        byMonths)
                .filter(Objects::nonNull)
                .toList();
        if (ages.stream().distinct().count() > 1) {
            row.warn(
                    "The year class, the age and the life stage do not all agree. The first of these that the row gives was used.");
        }
        return ages.isEmpty() ? null : when.year() - ages.get(0);
    }

    private static @Nullable Integer age(String stage, Cells row, boolean needed, boolean measured) {
        if (EGGS.matcher(stage).matches()) {
            throw new BadValue(
                    "The row counts eggs, few of which become fish. Give the number that hatched and were released, or take the row out.");
        }
        if (JUST_HATCHED.matcher(stage).matches()) {
            if (!measured) {
                row.warn(
                        "Fry and larvae survive far less well than fingerlings, and only their length tells them apart. Give their mean_length.");
            }
            return 0;
        }
        Integer age = OF_THE_YEAR.matcher(stage).matches()
                ? Integer.valueOf(0)
                : YEARLING.matcher(stage).matches() ? Integer.valueOf(1) : Ages.inWords(stage);
        if (age == null && needed) {
            List<String> ages =
                    IntStream.rangeClosed(0, 30).mapToObj(Integer::toString).toList();
            throw row.unknown(
                    STAGE,
                    stage,
                    "is a life stage that does not tell the year class. Give the year_class or the age in years",
                    ages,
                    null);
        }
        return age;
    }
}
