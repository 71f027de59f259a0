package org.scute.ingest.records;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.ingest.column.Cells;
import org.scute.ingest.column.Field;

/** Ages as field crews write them: {@code 7}, {@code 1+}, {@code age-0}, {@code YOY}. */
public final class Ages {
    private static final Pattern WRITTEN = Pattern.compile("(?i)(?:age[ -]?)?(\\d{1,3}) ?(\\+|y|yrs?|years?|ans?)?");
    private static final Pattern YOUNG_OF_YEAR = Pattern.compile("(?i)y\\.?o\\.?y\\.?|young[ -]of([ -]the)?[ -]year");
    private static final Pattern IN_MONTHS = Pattern.compile("(?i)(\\d{1,4}) ?(mos?|months?|mois)\\.?");
    private static final int OLDEST = 200;
    /** Below this, a plus means a further summer's growth; from here on it may mean "or older". */
    private static final int PLUS_GROUP = 5;

    private Ages() {}

    public static @Nullable Integer read(Cells row, Field field) {
        Integer inWords = row.read(
                field,
                cell -> Character.isDigit(cell.charAt(0)) && Character.isDigit(cell.charAt(cell.length() - 1))
                        ? null
                        : inWords(cell));
        if (inWords != null && inWords >= PLUS_GROUP && row.written(field).endsWith("+")) {
            row.warn("An age such as 20+ was read as 20. If it means 20 or older, leave it blank.");
        }
        return inWords != null ? inWords : row.whole(field, 0, OLDEST);
    }

    /** Null where the text gives no age. */
    public static @Nullable Integer inWords(String cell) {
        Matcher written = WRITTEN.matcher(cell);
        if (written.matches() && Integer.parseInt(written.group(1)) <= OLDEST) {
            return Integer.valueOf(written.group(1));
        }
        Integer months = months(cell);
        if (months != null && months / 12 <= OLDEST) {
            return months / 12;
        }
        return YOUNG_OF_YEAR.matcher(cell).matches()
                ? Integer.valueOf(0)
                : cell.matches("(?i)yearlings?") ? Integer.valueOf(1) : null;
    }

    static @Nullable Integer months(String cell) {
        Matcher written = IN_MONTHS.matcher(cell);
        return written.matches() ? Integer.valueOf(written.group(1)) : null;
    }

    /** The readings in a cell such as {@code 20; 22}; null for any other. */
    static @Nullable List<Integer> listed(String cell) {
        return cell.indexOf(';') > 0 && cell.matches("1?\\d?\\d(; 1?\\d?\\d){1,9}")
                ? Stream.of(cell.split("; ", -1)).map(Integer::valueOf).toList()
                : null;
    }
}
