package org.scute.ingest.privacy;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The shapes of text that have no room for a pair of coordinates. Whatever has another shape is not known to be safe. */
final class PlainNames {
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[ _,#'’()&/:-]+|\\.(?: +|$)|(?<=\\b\\p{L}{1,3})\\.");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}]*");
    private static final Pattern NUMBERED =
            Pattern.compile("\\p{L}*+(?:(?:19|20)\\d\\d|(\\d{1,3}))(?:\\p{L}|st|nd|rd|th)?");
    private static final Pattern CODE = Pattern.compile("[\\p{L}\\p{M}\\d _#'’()&*+/:.,-]*");
    private static final Pattern PIT_TAG = Pattern.compile("\\d{3}\\.\\d{12}");
    private static final Pattern DECIMALS = Pattern.compile("\\d[.,]\\d\\d");
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final int DIGITS_IN_A_NAME = 3;
    private static final int DIGITS_IN_A_COORDINATE = 5;
    private static final int NUMBERS_IN_A_CODE = 5;

    private PlainNames() {}

    /** Words, with at most a year and three digits: {@code Upper rapids}, {@code Site 12}, {@code 2021-N7}. */
    static boolean isName(String text) {
        int digits = 0;
        int years = 0;
        for (String word : BETWEEN_WORDS.split(text, -1)) {
            Matcher numbered = NUMBERED.matcher(word);
            if (numbered.matches()) {
                years += numbered.group(1) == null ? 1 : 0;
                digits += numbered.group(1) == null ? 0 : numbered.group(1).length();
            } else if (!WORD.matcher(word).matches()) {
                return false;
            }
        }
        return digits <= DIGITS_IN_A_NAME && years <= 1;
    }

    /** A PIT tag, or a label with at most one long number and no fine decimals: {@code A69-1601-4711}, {@code Afu68.1}. */
    static boolean isCode(String text) {
        if (PIT_TAG.matcher(text).matches()) {
            return true;
        }
        int numbers = 0;
        int longNumbers = 0;
        for (Matcher number = DIGITS.matcher(text); number.find(); numbers++) {
            longNumbers += number.end() - number.start() >= DIGITS_IN_A_COORDINATE ? 1 : 0;
        }
        return numbers <= NUMBERS_IN_A_CODE
                && longNumbers <= 1
                && CODE.matcher(text).matches()
                && !DECIMALS.matcher(text).find();
    }
}
