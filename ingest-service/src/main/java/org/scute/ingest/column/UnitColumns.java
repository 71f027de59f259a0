package org.scute.ingest.column;

import java.util.List;
import java.util.regex.Pattern;
import org.scute.ingest.cell.Numbers;
import org.scute.ingest.column.Field.Holds;

/** Finds the columns that give each row's unit. A cell is then read as though its unit were written in it. */
public final class UnitColumns {
    static final Pattern OF_FISH = Pattern.compile("(?i)fish|n|no\\.?|numbers?|counts?|individuals?|pieces|pcs|each|#");
    private static final Field UNIT = new Field("unit", Holds.SIGNS);
    private static final Pattern HEADER = Pattern.compile("(units?|uom)(of(measure(ment)?)?)?|unites?");
    private static final String WEIGHTS = "kgs?|kilo\\w*|g|gram\\w*|lbs?|pounds?|oz|ounces?|m?t|(metric )?tonn?e?s?";

    private static final String SPANS =
            "y|yrs?|years?|mos?|months?|weeks?|d|days?|nights?|h|hrs?|hours?|min\\w*|sec\\w*";

    private UnitColumns() {}

    public static void take(Mapping mapping) {
        List<Column> spare = mapping.unused();
        for (Column units : spare) {
            String stem = HEADER.matcher(units.header().key()).replaceAll("");
            boolean headed = !stem.equals(units.header().key());
            boolean afterSpareNumbers = spare.stream()
                    .anyMatch(before -> before.index() + 1 == units.index()
                            && mapping.values(before).most(Numbers::isNumber));
            for (Field field : List.copyOf(mapping.fields())) {
                String words = words(field, mapping);
                for (Column column : mapping.all(field)) {
                    boolean next = column.index() + 1 == units.index();
                    // Under another header, a short unit must be in lower case: IN may be a state, and KG someone's
                    // initials.
                    boolean plain = mapping.values(units)
                            .all(cell -> OF_FISH.matcher(cell).matches()
                                    || (cell.length() > 1 && cell.matches(cell.length() > 3 ? "(?i)" + words : words)));
                    boolean beside =
                            next || (!afterSpareNumbers && column.header().unit() == null);
                    boolean its = !headed
                            ? plain && (next || (beside && field.holds().isScaled()))
                            : stem.isEmpty() ? beside : names(stem, field, column);
                    if (its && mapping.values(units).any(cell -> cell.matches("(?i)(" + words + ")\\.?"))) {
                        mapping.units().put(column.index(), units);
                    }
                }
            }
            if (mapping.units().containsValue(units)) {
                mapping.take(UNIT, units);
            }
        }
    }

    private static boolean names(String stem, Field field, Column column) {
        return column.header().key().contains(stem)
                || field.name().contains(stem)
                || stem.matches(
                        switch (field.holds()) {
                            case LENGTH -> "(fish|body)?(len|length|size)";
                            case WEIGHT -> "(fish|body)?(wt|wgt|weight|mass)";
                            case HOURS -> "effort|soak|duration|time";
                            default -> "catch|harvest|landings?|quantity|value";
                        });
    }

    /** The units that would change what a field's numbers mean. */
    private static String words(Field field, Mapping mapping) {
        boolean weighed = mapping.fields().stream().anyMatch(each -> each.holds() == Holds.WEIGHT);
        return switch (field.holds()) {
            case LENGTH -> "[mc]?m|(milli|centi)?met(er|re)s?|in|inch(es)?|ft|feet";
            case WEIGHT -> WEIGHTS;
            case COUNT, AMOUNT ->
                (weighed ? "" : WEIGHTS + "|weight|biomass|")
                        + "%|percent|(hundreds|thousands|millions|x? ?1,?000s?).*";
            case NUMBER ->
                field.name().matches("[xy]") ? "ft|feet|km" : field.name().matches("(second_)?age") ? SPANS : "";
            case HOURS -> SPANS;
            default -> "";
        };
    }
}
