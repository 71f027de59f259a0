package org.scute.ingest.genotype;

import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.scute.ingest.cell.Missing;
import org.scute.ingest.reading.BadValue;

/** A genotype's standard form: the smaller allele first, without leading zeros, as in {@code 108/116}. */
final class Alleles {
    static final String PLOIDY =
            "These methods need disomic loci, and polyploid ones are never trimmed to fit their ploidy. Send only loci with two alleles a fish.";

    private static final Pattern LETTERS = Pattern.compile("[ACGTID]{1,30}");

    private Alleles() {}

    /** Null where it is missing, as -9 is. An export ends an allele with _ where it could be taken for something else. */
    static @Nullable String one(String written, boolean fromZero) {
        if (written.equals("0_") || written.equals("T_") || (fromZero && written.equals("0"))) {
            return written.substring(0, 1);
        }
        int start = 0;
        while (start < written.length() && written.charAt(start) == '0') {
            start++;
        }
        if (start == written.length()
                || written.equals("-9")
                || written.equals("-1")
                || written.startsWith("-99")
                || written.equals("?")
                || written.equals("N")
                || Missing.is(written)) {
            return null;
        }
        if (written.length() <= 6 && isDigits(written)) {
            return written.substring(start);
        }
        if (written.matches("\\d{1,6}\\.0+")) {
            return one(written.substring(0, written.indexOf('.')), fromZero);
        }
        String upper = written.toUpperCase(Locale.ROOT);
        if (!LETTERS.matcher(upper).matches()) {
            throw new BadValue(BadValue.quoted(written)
                    + " is not an allele. Give a whole number or a base, or 0 where the genotype is missing.");
        }
        return upper;
    }

    /** Null where either allele is missing; {@code halfMissing} is told where only one is. */
    static @Nullable String pair(String first, String second, boolean fromZero, Runnable halfMissing) {
        String one = one(first, fromZero);
        String other = one(second, fromZero);
        if (one == null || other == null) {
            if (one != null || other != null) {
                halfMissing.run();
            }
            return null;
        }
        boolean inOrder = one.length() == other.length() ? one.compareTo(other) <= 0 : one.length() < other.length();
        return inOrder ? one + "/" + other : other + "/" + one;
    }

    /** Two alleles of {@code width} digits each, run together; a spreadsheet may have dropped the leading zeros. */
    static @Nullable String joined(String digits, int width, Runnable halfMissing) {
        if (!isDigits(digits)) {
            throw new BadValue(
                    BadValue.quoted(digits) + " is not a genotype. Give two alleles as digits, such as 108116.");
        }
        if (digits.length() > 2 * width) {
            throw new BadValue("The genotype " + BadValue.quoted(digits)
                    + " has more digits than two alleles have at this locus. " + PLOIDY);
        }
        String padded = "0".repeat(2 * width - digits.length()) + digits;
        return pair(padded.substring(0, width), padded.substring(width), false, halfMissing);
    }

    static boolean isDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return !text.isEmpty();
    }
}
