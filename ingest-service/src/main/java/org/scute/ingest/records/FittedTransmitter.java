package org.scute.ingest.records;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.ingest.cell.Tags;
import org.scute.ingest.cell.Transmitters;
import org.scute.ingest.column.Cells;
import org.scute.ingest.column.Column;
import org.scute.ingest.column.Field;
import org.scute.ingest.column.Mapping;
import org.scute.ingest.reading.BadValue;
import org.scute.ingest.reading.Limits;
import org.scute.ingest.reading.ReadOptions;

/** The acoustic transmitter of a capture, and the days that its battery lasts. */
record FittedTransmitter(@Nullable String code, @Nullable Integer lifeDays) {
    static final Field CODE = new Field(
            "transmitter",
            Field.Holds.TEXT,
            "(acoustic)?transmitter(id|code)?",
            "(acoustic|sonic|vemco|v)tag(id|code)?|acoustic(id|code)?",
            "(transmitter|(acoustic|sonic)(tag)?)(no|num|number)");
    static final Field LIFE = new Field(
            "transmitter_life_days",
            Field.Holds.TEXT,
            "(est(imated)?)?(transmitter|battery|tag)life(days|d|months|years|yrs)?");

    private static final FittedTransmitter NONE = new FittedTransmitter(null, null);
    private static final Pattern SPAN =
            Pattern.compile("(?i)(\\d{1,5}(?:[.,]\\d{1,2})?) ?(d|days?|months?|y|yrs?|years?)?");
    private static final Pattern UNIT = Pattern.compile("(?i)(days?|months?|yrs?|years?|(?<![a-z])[dy])\\W*$");

    /** Under this, a number with no unit may as well be years. */
    private static final int FEWEST_BARE_DAYS = 30;

    /** A column of yes and no says that a fish has one, and not which. */
    static void prepare(Mapping mapping) {
        Column column = mapping.one(CODE);
        if (column != null
                && mapping.values(column).filled() > 0
                && mapping.values(column).all(cell -> cell.matches("[01]|\\D{1,5}"))) {
            mapping.release(CODE);
        }
        Column space = mapping.one(Fields.CODE_SPACE);
        if (!mapping.has(CODE)
                && space != null
                && mapping.values(space).most(cell -> cell.matches("(?i)[A-Z]\\d+(-\\d+|K)?"))) {
            // A number that always stands beside a code space is a transmitter's, though its header speaks of a tag.
            Stream.concat(mapping.unused().stream(), mapping.all(Fields.TAG).stream())
                    .filter(each -> each.header().key().matches("(tag)?(id|code|idcode)|signal")
                            && !mapping.isPassedOver(each)
                            && mapping.values(each).filled()
                                    == mapping.values(space).filled()
                            && !mapping.values(each).any(Tags::looksLikePit))
                    .findFirst()
                    .ifPresent(each -> mapping.move(each, CODE));
        }
        if (!mapping.has(CODE)) {
            mapping.release(LIFE);
            mapping.release(Fields.CODE_SPACE);
        }
    }

    static FittedTransmitter read(Cells row, ReadOptions options) {
        String code = row.read(CODE, cell -> code(cell, row, options));
        if (code == null) {
            return NONE;
        }
        if (Transmitters.lacksCodeSpace(code)) {
            row.warn(
                    "Transmitters that are bare numbers join only detections that are written so too. If yours have a code space, add it, as in codeSpace=A69-1601.");
        }
        Integer life =
                row.read(LIFE, cell -> days(cell, row.columns(LIFE).get(0).name()));
        return new FittedTransmitter(code, life != null ? life : options.transmitterLifeDays());
    }

    /** The capture is sound without it, and a fish that is not followed biases nothing. */
    private static @Nullable String code(String cell, Cells row, ReadOptions options) {
        String space = row.name(Fields.CODE_SPACE);
        try {
            return Transmitters.read(cell, space != null ? space : options.codeSpace());
        } catch (BadValue unclear) {
            row.warn(
                    "Some transmitters are not one plain code, such as A69-1601-4711. Their fish were read without them.");
            return null;
        }
    }

    private static int days(String cell, String header) {
        Matcher span = SPAN.matcher(cell);
        if (span.matches()) {
            Matcher inHeader = UNIT.matcher(header);
            String unit = span.group(2) != null ? span.group(2) : inHeader.find() ? inHeader.group(1) : "?";
            double each = switch (Character.toLowerCase(unit.charAt(0))) {
                case 'y' -> 365.25;
                case 'm' -> 365.25 / 12;
                default -> 1;
            };
            long days = Math.round(each * Double.parseDouble(span.group(1).replace(',', '.')));
            if (days >= (unit.equals("?") ? FEWEST_BARE_DAYS : 1) && days <= Limits.TRANSMITTER_LIFE_DAYS) {
                return (int) days;
            }
        }
        throw new BadValue(
                BadValue.quoted(cell) + " is not a battery's life. Write it as 3650 days or 10 years, up to 30 years.");
    }
}
