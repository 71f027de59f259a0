package org.scute.ingest.cell;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.scute.ingest.reading.BadValue;

/** Times of day, with or without seconds, AM or PM, and an offset. */
public final class Times {
    private static final Pattern TIME = Pattern.compile(
            "(?i)(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9}))?)? ?([ap]m)? ?((?:utc|gmt)?[-+]\\d\\d?(?::?\\d\\d)?|[a-z]{1,4})?");
    private static final Pattern CLOCK =
            Pattern.compile("(?i)(\\d{1,4}) ?[:h] ?([0-5]\\d)(?::([0-5]\\d(?:\\.\\d+)?))?(?: ?m(?:in)?)?");

    private Times() {}

    /** The hours in a span that is written as a clock shows it, such as 18:30, or as 90 min; null for any other text. */
    public static @Nullable Double hours(String cell) {
        if (cell.matches("(?i)\\d{1,6} ?min(s|utes?)?")) {
            return Integer.parseInt(cell.replaceAll("\\D", "")) / 60.0;
        }
        Matcher parts = CLOCK.matcher(cell);
        return parts.matches()
                ? Integer.parseInt(parts.group(1))
                        + Integer.parseInt(parts.group(2)) / 60.0
                        + Double.parseDouble(requireNonNullElse(parts.group(3), "0")) / 3600
                : null;
    }

    /** @param zone of a time that carries no offset */
    public static Instant read(LocalDate date, String time, ZoneId zone) {
        if (zone instanceof ZoneOffset fixed && isPlain(time)) {
            return date.atTime(
                            Integer.parseInt(time, 0, 2, 10),
                            Integer.parseInt(time, 3, 5, 10),
                            Integer.parseInt(time, 6, 8, 10))
                    .toInstant(fixed);
        }
        Matcher parts = TIME.matcher(time);
        if (!parts.matches()) {
            throw new BadValue(
                    time.isEmpty()
                            ? "The time of day is missing. Write it as 2021-05-14 09:30:00."
                            : BadValue.quoted(time) + " is not a time of day. Write it as 09:30:00.");
        }
        try {
            LocalDateTime local = date.atTime(
                    hour(parts),
                    Integer.parseInt(parts.group(2)),
                    Integer.parseInt(requireNonNullElse(parts.group(3), "0")),
                    Integer.parseInt((requireNonNullElse(parts.group(4), "") + "000000000").substring(0, 9)));
            String offset = parts.group(6);
            if (offset != null) {
                if ((offset.equals("Z") ? ZoneOffset.UTC : Zones.named(offset)) instanceof ZoneOffset own) {
                    return local.toInstant(own);
                }
                throw new BadValue(
                        BadValue.quoted(offset) + " is not a known time zone. Write its offset, such as -05:00.");
            }
            List<ZoneOffset> offsets = zone.getRules().getValidOffsets(local);
            if (offsets.size() != 1) {
                throw new BadValue("The clocks changed at this time in " + zone
                        + ". Give it an offset, or give timeZone as one, such as -05:00.");
            }
            return local.toInstant(offsets.get(0));
        } catch (DateTimeException e) {
            throw new BadValue(BadValue.quoted(time) + " is not a time that exists. Correct it.");
        }
    }

    private static int hour(Matcher parts) {
        int hour = Integer.parseInt(parts.group(1));
        String half = parts.group(5);
        return half == null || hour > 12 ? hour : hour % 12 + (half.equalsIgnoreCase("pm") ? 12 : 0);
    }

    /** Such as 09:30:00: nearly every cell, and quick to check. */
    private static boolean isPlain(String time) {
        String highest = "29:59:59";
        for (int i = 0; i < time.length() && i < highest.length(); i++) {
            if (time.charAt(i) > highest.charAt(i) || time.charAt(i) < (i % 3 == 2 ? ':' : '0')) {
                return false;
            }
        }
        return time.length() == highest.length() && time.compareTo("24") < 0;
    }
}
