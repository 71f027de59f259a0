package org.scute.ingest.cell;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.scute.ingest.reading.BadValue;
import org.scute.ingest.reading.ReadOptions.DecimalMark;
import org.scute.numerics.Refusal;

/** Numbers with a decimal point or comma, and with or without separators of thousands. */
public final class Numbers {
    private static final Pattern EITHER_WAY = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern WITH_POINT =
            Pattern.compile("[-+]?((\\d+|[1-9]\\d{0,2}([, '’]\\d{3}){1,5})(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d{1,3})?");
    private static final Pattern WITH_COMMA =
            Pattern.compile("[-+]?((\\d+|[1-9]\\d{0,2}([. '’]\\d{3}){1,5})(,\\d*)?|,\\d+)([eE][-+]?\\d{1,3})?");
    private static final int LONGEST = 40;

    private Numbers() {}

    /** The decimal mark that a cell proves, if it proves one. {@code 1,234} proves none. */
    public static @Nullable DecimalMark proves(String cell) {
        if (cell.length() > LONGEST || (cell.indexOf('.') < 0 && cell.indexOf(',') < 0)) {
            return null;
        }
        if (isPlain(cell) && cell.length() - cell.indexOf('.') != 4) {
            return DecimalMark.POINT;
        }
        if (Character.isLetter(cell.charAt(0))) {
            return null;
        }
        boolean point = WITH_POINT.matcher(cell).matches();
        return point == WITH_COMMA.matcher(cell).matches() ? null : point ? DecimalMark.POINT : DecimalMark.COMMA;
    }

    public static boolean isNumber(String cell) {
        String text = plainSigns(cell);
        return text.length() <= LONGEST
                && (isPlain(text)
                        || WITH_POINT.matcher(text).matches()
                        || WITH_COMMA.matcher(text).matches());
    }

    /**
     * Reads a number. One such as {@code 1,234} is settled by {@code known}; else by only one reading being possible;
     * else by {@code usual}; else it is refused.
     */
    public static double read(
            String cell, @Nullable DecimalMark known, @Nullable DecimalMark usual, DoublePredicate possible) {
        String text = plainSigns(cell);
        if (text.length() <= LONGEST && isPlain(text) && (known == DecimalMark.POINT || text.indexOf('.') < 0)) {
            return Double.parseDouble(text);
        }
        if (!isNumber(text)) {
            throw new BadValue(BadValue.quoted(cell) + " is not a number. Give one, or leave the cell blank.");
        }
        if (!EITHER_WAY.matcher(text).matches()) {
            return value(text, WITH_POINT.matcher(text).matches() ? DecimalMark.POINT : DecimalMark.COMMA);
        }
        if (known != null) {
            return value(text, known);
        }
        boolean byPoint = possible.test(value(text, DecimalMark.POINT));
        boolean byComma = possible.test(value(text, DecimalMark.COMMA));
        if (!byPoint || !byComma) {
            return value(text, byComma ? DecimalMark.COMMA : DecimalMark.POINT);
        }
        if (usual == null) {
            throw Refusal.unusable(
                            BadValue.quoted(cell)
                                    + " may hold a decimal mark or a separator of thousands, and the file does not show which. Add decimal=point or decimal=comma.")
                    .about("decimal");
        }
        return value(text, usual);
    }

    /** A number as a message or an export shows it: no exponent, and no needless zeros. */
    public static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    private static double value(String text, DecimalMark mark) {
        StringBuilder digits = new StringBuilder();
        char decimal = mark == DecimalMark.POINT ? '.' : ',';
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == decimal) {
                digits.append('.');
            } else if (".,' ’".indexOf(c) < 0) {
                digits.append(c);
            }
        }
        double value = Double.parseDouble(digits.toString());
        if (!Double.isFinite(value)) {
            throw new BadValue(BadValue.quoted(text) + " is too large a number. Correct it.");
        }
        return value;
    }

    /** Digits with at most one point between them: nearly every cell, and quick to check. */
    private static boolean isPlain(String text) {
        boolean point = false;
        int start = text.startsWith("-") ? 1 : 0;
        for (int i = start; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '.' && !point && i > start && i < text.length() - 1) {
                point = true;
            } else if (c < '0' || c > '9') {
                return false;
            }
        }
        return text.length() > start;
    }

    private static String plainSigns(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (cell.charAt(i) > 127) {
                // Superscripts and fractions are left alone: folding them would join their digits to the number.
                return cell.codePoints().anyMatch(c -> Character.getType(c) == Character.OTHER_NUMBER)
                        ? cell
                        : Normalizer.normalize(cell, Normalizer.Form.NFKC)
                                .replace('−', '-')
                                .replace('–', '-');
            }
        }
        return cell;
    }
}
