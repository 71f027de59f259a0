package org.scute.ingest.records;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.scute.ingest.column.Cells;
import org.scute.ingest.column.Field;
import org.scute.ingest.column.Field.Holds;

/** The money that a tag offers: {@code 100}, {@code $100}, {@code 20,00 €}, {@code none}. */
public final class Rewards {
    public static final Field REWARD = new Field(
            "reward", Holds.TEXT, "(tag)?(rewards?|recompense)(value|amount|level)?(usd|cad|dollars)?", "tagval(ue)?");

    private static final Pattern CURRENCY = Pattern.compile("(?i)(us|ca?)?[$€£]( ?(us|ca)\\b)?|usd|cad|eur|dollars?");
    private static final Pattern NONE = Pattern.compile("(?i)n|no|non|none|false|no reward|aucune|\\$ ?-");
    private static final double MOST = 100_000;

    private Rewards() {}

    public static @Nullable Double read(Cells row) {
        Boolean none = row.read(
                REWARD,
                cell -> cell.chars().anyMatch(Character::isDigit)
                        ? null
                        : NONE.matcher(cell).matches());
        if (none == null) {
            return row.amount(REWARD, CURRENCY, MOST);
        }
        if (!none) {
            row.warn(
                    "A reward that is no amount of money, such as yes, was left blank. Give its amount, as in codes=reward:yes=100.");
        }
        return none ? Double.valueOf(0) : null;
    }
}
