package org.scute.ingest.kinds;

import java.util.List;
import org.scute.events.Destination;
import org.scute.ingest.column.Field;
import org.scute.ingest.reading.Limits;

/**
 * A kind of file as its senders meet it. The web form, the templates and the command line follow from this.
 *
 * @param goesTo the ways to address such a file
 * @param required the columns that it must have, in words
 * @param columns the headers of its template
 * @param fields what the option {@code columns} can name
 * @param formats in which its clean records are offered
 * @param holdsPlaces whether other agencies get its records with places rounded or withheld
 */
public record Description(
        String summary,
        List<Address> goesTo,
        String required,
        List<String> columns,
        List<String> fields,
        List<Option> options,
        List<String> formats,
        boolean holdsPlaces,
        Limits.Size limits) {
    public static final List<String> SPREADSHEETS = List.of("csv", "xlsx");

    /**
     * @param againstBaseline whether a baseline is named too, against which the file is read
     * @param results the kinds of result that come to rest on the file
     */
    public record Address(Destination.Type to, boolean againstBaseline, List<String> results) {
        public static final Address ESTIMATES = new Address(Destination.Type.POPULATION, false, List.of("demography"));
        public static final Address FORECAST =
                new Address(Destination.Type.POPULATION, false, List.of("demography", "forecast"));
    }

    public static List<String> names(List<Field> fields) {
        return fields.stream().map(Field::name).toList();
    }
}
