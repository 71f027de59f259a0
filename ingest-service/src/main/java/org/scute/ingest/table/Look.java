package org.scute.ingest.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.regex.Pattern;

/** What a workbook's format makes of a number. */
enum Look {
    NUMBER,
    DATE,
    TIME,
    PERCENT,
    PADDED;

    static final LocalDate DAY_ZERO_OF_1904 = LocalDate.of(1904, 1, 1);

    private static final MathContext SPREADSHEET_DIGITS = new MathContext(15);
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[(?![hH]+\\])[^\\]]*\\]|(?i:general)");
    /** A time that is nearer than this to day zero is a span, such as a soak of 26:30. */
    private static final int LONGEST_SPAN_DAYS = 100;

    /** Formats 9 and 10 are the built-in percentages; 14 to 22 and 45 to 47 the dates and times (ECMA-376, part 1, 18.8.30). */
    static Look of(int id, String format) {
        String codes = LITERALS.matcher(format).replaceAll("").toLowerCase(Locale.ROOT);
        if ((id >= 14 && id <= 17) || id == 22 || codes.contains("y") || codes.contains("d")) {
            return DATE;
        }
        if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47) || codes.contains("h")) {
            return TIME;
        }
        return id == 9 || id == 10 || codes.contains("%") ? PERCENT : format.matches("0{2,20}") ? PADDED : NUMBER;
    }

    String text(BigDecimal number, String format, LocalDate dayZero) {
        if (this == PERCENT) {
            return NUMBER.text(number.movePointRight(2), format, dayZero) + "%";
        }
        double days = number.doubleValue();
        if (this == NUMBER || this == PADDED || days < 0 || days > 1e6) {
            String plain = number.round(SPREADSHEET_DIGITS).stripTrailingZeros().toPlainString();
            return this == PADDED && plain.matches("\\d+")
                    ? "0".repeat(Math.max(0, format.length() - plain.length())) + plain
                    : plain;
        }
        Duration span = Duration.ofMillis(Math.round(days * 86_400_000));
        LocalDateTime time = dayZero.atStartOfDay().plus(span);
        if (this == DATE || days >= LONGEST_SPAN_DAYS) {
            return time.toString();
        }
        String clock = time.toLocalTime().toString();
        return span.toDays() == 0 ? clock : span.toHours() + clock.substring(2);
    }
}
