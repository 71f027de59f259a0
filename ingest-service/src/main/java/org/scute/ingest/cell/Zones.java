package org.scute.ingest.cell;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Time zones as field files name them. Abbreviations are read as North America uses them. */
public final class Zones {
    private static final Map<String, String> NAMED = Stream.of("""
            Z=+00 UTC=+00 GMT=+00 NST=-03:30 NDT=-02:30 AST=-04 ADT=-03 EST=-05 EDT=-04 HNE=-05 HAE=-04 CST=-06 CDT=-05
            MST=-07 MDT=-06 PST=-08 PDT=-07 AKST=-09 AKDT=-08 CET=+01 CEST=+02 ATLANTIC=America/Halifax
            EASTERN=America/Toronto CENTRAL=America/Winnipeg MOUNTAIN=America/Edmonton PACIFIC=America/Vancouver""".split("\\s", -1))
            .map(pair -> pair.split("=", 2))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    private static final Pattern OFFSET = Pattern.compile("(?:UTC|GMT)? ?([-+])(\\d{1,2})(?::?(\\d\\d))?");
    private static final Pattern IN_HEADER = Pattern.compile(
            "[A-Z][a-z]+/[A-Z][\\w/+-]+|(?i:(?:UTC|GMT|(?<=\\()) ?[-+−]\\d{1,2}(?::?\\d\\d)?|(?<![a-z])[a-z]{3,8}(?![a-z]))|(?<=[a-z])[A-Z]{3,4}\\b");
    private static final Pattern CAMEL =
            Pattern.compile("(?<=[a-z])(?=[A-Z]{3,4}\\b)|(?i:(?<=time|stamp)(?=[a-z]{3}\\b))");

    /** A pattern for these names at the end of a header's key. */
    public static final String SUFFIX = "((utc|gmt)\\d*|local|[nacemp][sd]t|eastern|central|mountain|pacific|atlantic)";

    private Zones() {}

    /** Null where the text names no zone. */
    public static @Nullable ZoneId named(String text) {
        String upper = text.toUpperCase(Locale.ROOT).replace('−', '-');
        Matcher offset = OFFSET.matcher(upper);
        try {
            if (offset.matches()) {
                int sign = offset.group(1).equals("-") ? -1 : 1;
                return ZoneOffset.ofHoursMinutes(
                        sign * Integer.parseInt(offset.group(2)),
                        sign * Integer.parseInt(requireNonNullElse(offset.group(3), "0")));
            }
            String id = NAMED.get(upper);
            return id != null
                    ? ZoneId.of(id)
                    : text.contains("/") || text.matches("[A-Z]{3}\\d[A-Z]{3}") ? ZoneId.of(text) : null;
        } catch (DateTimeException notAZone) {
            return null;
        }
    }

    /** The first zone that a header names, as {@code Time (UTC-5)} and {@code datetime_est} do. */
    public static @Nullable ZoneId inHeader(String header) {
        return IN_HEADER
                .matcher(CAMEL.matcher(header).replaceAll(" "))
                .results()
                .map(found -> named(found.group()))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }
}
