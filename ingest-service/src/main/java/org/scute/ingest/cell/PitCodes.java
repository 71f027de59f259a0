package org.scute.ingest.cell;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.scute.ingest.reading.BadValue;

/** The codes of PIT tags. An ISO 11784 code has one standard form, the decimal one: {@code 985.121023666249}. */
final class PitCodes {
    private static final Pattern DECIMAL =
            Pattern.compile("(?:[A-Z]{1,4}[ _#:-]{0,2})?(\\d{3})([.,_ -]?)(\\d{12})(?:\\.0+)?");
    private static final Pattern HEX = Pattern.compile("([0-3][0-9A-F]{2})\\.([0-9A-F]{10})");
    private static final Pattern HEX_WITHOUT_DOT = Pattern.compile("(3[89A-E][0-9A-F])[ _-]?([0-9A-F]{10})");
    /** All 64 bits, as some readers show them: the flag of an animal's tag first, or in the order of sending, last. */
    private static final Pattern WHOLE_CODE = Pattern.compile("800[01][0-9A-F]{12}|[0-9A-F]{12}[08]001");

    private static final Pattern GROUPED = Pattern.compile("(?:[0-9A-F]++[ .,_-]{1,2}+){1,14}+[0-9A-F]++");
    private static final Pattern GAPS = Pattern.compile("[ .,_-]");
    private static final Pattern ROUNDED = Pattern.compile("\\d+[.,]\\d+E[-+]?\\d+|\\d+E[-+]\\d+");
    private static final Pattern NEARLY_ISO = Pattern.compile(
            "[0-9][0-9A-Z]{2}[.,].{4,}|(?:[A-Z]{1,4} ?)?\\d{3} ?\\d{10,}|3D[0-9A-F][ _-]?[0-9A-Z]{8,12}");
    private static final Pattern NEARLY_HEX = Pattern.compile(".{2,4}\\.[0-9A-F]{10}|3[89A-E][0-9A-F].[0-9A-F]{10}");
    private static final Pattern WITHIN_TEXT = Pattern.compile("9\\d\\d\\.?\\d{12}|3[89A-E][0-9A-F]\\.[0-9A-F]{10}");
    private static final Pattern OLDER = Pattern.compile("[0-9A-F]{10}|AVID.*");
    private static final Pattern NEARLY_OLDER = Pattern.compile(
            "(?=.*[A-F])([0-9A-F]{9}|[0-9A-F]{11})|\\d{11,12}|[0-9A-F]{10}[^0-9A-F]|(?=.{10}$)[0-9A-F]*[^0-9A-F][0-9A-F]*");
    private static final long SERIALS = 1L << 38;
    /** The maker's code of test transponders, which simulated files use. No fish bears one, so no slip is looked for. */
    private static final String TEST_CODE = "999";

    private PitCodes() {}

    static boolean isStandardIso(String tag) {
        if (tag.length() != 16) {
            return false;
        }
        for (int i = 0; i < 16; i++) {
            char c = tag.charAt(i);
            if (i == 3 ? c != '.' : c < '0' || c > '9') {
                return false;
            }
        }
        return true;
    }

    /** A ten-character or an AVID code. */
    static boolean isOlder(String tag) {
        return OLDER.matcher(tag).matches();
    }

    /** The standard form of an ISO code in upper case; null for any other tag. A code with a slip in it is refused. */
    static @Nullable String iso(String written) {
        if (written.length() < 5) {
            return null;
        }
        String bare = GROUPED.matcher(written).matches() ? GAPS.matcher(written).replaceAll("") : written;
        Matcher parts = DECIMAL.matcher(written);
        if (parts.matches() || parts.reset(bare).matches()) {
            if (parts.group(2).isEmpty() && parts.group(3).endsWith("00000000")) {
                throw rounded(written);
            }
            return checked(parts.group(1) + "." + parts.group(3));
        }
        if (WHOLE_CODE.matcher(bare).matches()) {
            long sent = Long.parseUnsignedLong(bare, 16);
            long bits = bare.startsWith("800") ? sent : Long.reverse(sent);
            long maker = (bits >>> 38) & 1023;
            if (maker >= 900 && maker <= 999) {
                return String.format(Locale.ROOT, "%d.%012d", maker, bits & (SERIALS - 1));
            }
        }
        parts = HEX.matcher(written);
        if (parts.matches()
                || (!isDigits(bare)
                        && parts.usePattern(HEX_WITHOUT_DOT).reset(bare).matches())) {
            int maker = Integer.parseInt(parts.group(1), 16);
            long serial = Long.parseLong(parts.group(2), 16);
            if (maker <= 999 && serial <= 999_999_999_999L) {
                return checked(Integer.toString(1000 + maker).substring(1) + "."
                        + Long.toString(1_000_000_000_000L + serial).substring(1));
            }
        }
        if (ROUNDED.matcher(written).matches()) {
            throw rounded(written);
        }
        if (NEARLY_ISO.matcher(written).matches()
                || NEARLY_ISO.matcher(bare).matches()
                || WITHIN_TEXT.matcher(written).find()
                || WHOLE_CODE.matcher(bare).matches()
                || isMistyped(written)) {
            throw new BadValue(
                    "The tag " + BadValue.quoted(written)
                            + " is nearly an ISO PIT code, but not one. A code has 15 digits, or 3 and 10 hex characters around a dot. Check it against the field sheet.");
        }
        return null;
    }

    /** Refuses a code in the standard form whose serial number no tag can hold. */
    static String checked(String standard) {
        if (Long.parseLong(standard, 4, 16, 10) >= SERIALS && !standard.startsWith(TEST_CODE)) {
            throw new BadValue(
                    "The tag " + BadValue.quoted(standard)
                            + " cannot exist: an ISO PIT code's last twelve digits are at most 274877906943. Check it against the field sheet.");
        }
        return standard;
    }

    /** For a column of PIT tags alone: an external tag may well look like this. */
    static void requireNotNearlyOlder(String tag) {
        if (NEARLY_OLDER.matcher(tag).matches()) {
            throw new BadValue(
                    "The tag " + BadValue.quoted(tag)
                            + " is nearly a PIT code, but not one. A code has 10 hex characters, or 15 digits. Check it against the field sheet.");
        }
    }

    /** As long as an ISO code, and its digits but for one or two. A label of letters and then a number is not. */
    private static boolean isMistyped(String written) {
        String bare = GAPS.matcher(written).replaceAll("");
        if (bare.length() < 12 || bare.length() > 18) {
            return false;
        }
        long digits = bare.chars().filter(Character::isDigit).count();
        return (digits >= 13 && digits >= bare.length() - 3 && !written.startsWith("A69-"))
                || NEARLY_HEX.matcher(written).matches()
                || bare.replace('O', '0').replaceAll("[IL]", "1").matches("3[89A-E][0-9A-F]{11}");
    }

    private static boolean isDigits(String text) {
        return text.chars().allMatch(Character::isDigit);
    }

    private static BadValue rounded(String text) {
        return new BadValue(
                "The tag " + BadValue.quoted(text)
                        + " was rounded by a spreadsheet, and its digits are lost. Format the column as text, and enter the tag again.");
    }
}
