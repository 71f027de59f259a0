package org.scute.ingest.cell;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The ways of writing that a value is missing. Missing is never zero. */
public final class Missing {
    private static final Set<String> WORDS =
            Set.of("", "na", "n/a", "#n/a", "n.a.", ".", "-", "--", "–", "—", "null", "nan");

    private static final Pattern CODE = Pattern.compile("(-99+|9999+)([.,](0+|9+))?");

    private Missing() {}

    /** Whether a number is one of those that programs write for a missing one, such as -999. */
    public static boolean isCode(String cell) {
        return (cell.startsWith("-99") || cell.startsWith("9999"))
                && CODE.matcher(cell).matches();
    }

    public static boolean is(String cell) {
        return cell.length() <= 4
                && (cell.isEmpty() || !Character.isDigit(cell.charAt(0)))
                && WORDS.contains(cell.toLowerCase(Locale.ROOT));
    }
}
