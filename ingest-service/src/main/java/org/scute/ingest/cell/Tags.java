package org.scute.ingest.cell;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.scute.events.FishRules;
import org.scute.ingest.reading.BadValue;

/** Tags are text. Whatever is read as a tag joins every row that has it into one fish, so a doubtful one is not. */
public final class Tags {
    private static final Pattern CODE_FOR_NONE = Pattern.compile(
            "[.,*?_ 0-]*|#DIV/0!|[-−–] ?\\d+([.,]\\d+)?|9{5,}(\\.[09]+)?|999\\.9+|(NO|NOT|NONE|LOST|MISSING|UNKNOWN|UNREADABLE)\\b.{0,20}\\b(19|20)\\d\\d\\)?");
    private static final Pattern SEVERAL = Pattern.compile("\\s*[;|\\n]\\s*|,\\s+|\\s+(?:[/&+]|AND|ET)\\s+");
    private static final Pattern CLOSE_TOGETHER = Pattern.compile("[/,&+]| +");
    private static final Pattern LOOKS_WHOLE =
            Pattern.compile("(?!(19|20)\\d\\d$)[A-Z]*-?\\d{3,}[A-Z]?|[0-9A-F]{10}|[0-9A-F]{3}\\.?[0-9A-F]{10,12}");
    private static final Pattern WHOLE_WITH_POINT = Pattern.compile("\\d+\\.0{1,2}");
    private static final int LONGEST = 64;

    private Tags() {}

    /** The tags in one cell; none where it says that there is no tag. A tag has a digit, so a word is none. */
    public static List<String> read(String cell) {
        if (PitCodes.isStandardIso(cell) && !cell.startsWith("000.") && !cell.startsWith("999.999")) {
            return List.of(PitCodes.checked(cell));
        }
        if (cell.startsWith("##")) {
            throw notATag(cell);
        }
        List<String> tags = new ArrayList<>(1);
        for (String written :
                SEVERAL.split(Normalizer.normalize(cell, Normalizer.Form.NFKC).toUpperCase(Locale.ROOT), -1)) {
            for (String text : apart(unwrapped(written))) {
                if ((hasDigit(text) || text.matches("[A-F]{10}"))
                        && !CODE_FOR_NONE.matcher(text).matches()) {
                    tags.add(standard(text));
                }
            }
        }
        return tags;
    }

    /** A tag that a workbook holds as a number: exact to fifteen digits, but without trailing zeros. */
    public static List<String> readNumber(String cell) {
        if (cell.matches("3[89]\\d\\.\\d{1,10}")) {
            throw new BadValue(
                    "The tag " + BadValue.quoted(cell)
                            + " is held as a number, so it may be a hex code or a decimal one that lost its last zeros. Format the column as text, and enter the tag again.");
        }
        return read(cell.matches("\\d{3}\\.\\d{9,11}") ? (cell + "000").substring(0, 16) : cell);
    }

    /** Refuses, in a column that holds PIT tags alone, a tag that is one slip away from a ten-character code. */
    public static void requirePit(String tag) {
        if (!isPit(tag)) {
            PitCodes.requireNotNearlyOlder(tag);
        }
    }

    /** Of a tag in its standard form. */
    public static boolean isPit(String tag) {
        return FishRules.isPit(tag);
    }

    /** Whether a cell of an unknown column holds a PIT code. Ten bare digits could be anything. */
    public static boolean looksLikePit(String cell) {
        try {
            return cell.length() >= 10
                    && read(cell).stream()
                            .anyMatch(tag -> PitCodes.isStandardIso(tag)
                                    ? tag.charAt(0) == '9'
                                    : PitCodes.isOlder(tag) && !Numbers.isNumber(tag));
        } catch (BadValue notACode) {
            return false;
        }
    }

    /** ISO tags, then older PIT tags, then external ones, each once. */
    public static List<String> pitFirst(List<String> tags) {
        return tags.size() < 2
                ? List.copyOf(tags)
                : tags.stream()
                        .distinct()
                        .sorted(Comparator.<String>comparingInt(
                                        tag -> PitCodes.isStandardIso(tag) ? 0 : PitCodes.isOlder(tag) ? 1 : 2)
                                .thenComparing(Comparator.naturalOrder()))
                        .toList();
    }

    /** {@code FF4401/FF7702} is two tags; {@code 2019/0042}, {@code 12/345} and {@code 985 121 000 000 104} are one. */
    private static List<String> apart(String text) {
        String[] parts = CLOSE_TOGETHER.split(text, -1);
        if (parts.length == 1) {
            return List.of(text);
        }
        boolean slash = text.indexOf(' ') < 0 && text.indexOf(',') < 0;
        boolean whole = Stream.of(parts)
                .allMatch(part -> LOOKS_WHOLE.matcher(part).matches()
                        && (part.length() >= (slash ? 4 : 13) || !Character.isDigit(part.charAt(0))));
        return whole ? List.of(parts) : List.of(text);
    }

    private static String standard(String text) {
        String iso = PitCodes.iso(text);
        if (iso != null) {
            return iso;
        }
        if (text.indexOf('?') >= 0) {
            throw new BadValue(
                    "The tag " + BadValue.quoted(text)
                            + " is marked as doubtful, and would make a new fish. Check it against the field sheet, or leave the cell blank.");
        }
        if (text.length() > LONGEST || text.chars().anyMatch(Character::isISOControl)) {
            throw notATag(text);
        }
        return WHOLE_WITH_POINT.matcher(text).matches() ? text.substring(0, text.indexOf('.')) : text;
    }

    private static BadValue notATag(String text) {
        return new BadValue(BadValue.quoted(text) + " is not a tag. Give at most " + LONGEST + " plain characters.");
    }

    /** The alias that another agency's export has for a tag is made of letters, and still names one fish. */
    private static boolean hasDigit(String text) {
        return text.chars().anyMatch(Character::isDigit) || text.startsWith("WITHHELD-");
    }

    /** Without the marks that keep a spreadsheet from reading a tag as a number. */
    private static String unwrapped(String text) {
        if (text.length() >= 3 && text.startsWith("=\"") && text.endsWith("\"")) {
            return text.substring(2, text.length() - 1).strip();
        }
        return (text.startsWith("'") ? text.substring(1) : text).strip();
    }
}
