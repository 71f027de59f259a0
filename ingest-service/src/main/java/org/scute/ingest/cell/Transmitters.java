package org.scute.ingest.cell;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.scute.ingest.reading.BadValue;

/** The codes of acoustic transmitters, in the one form by which captures and detections join: {@code A69-9001-24395}. */
public final class Transmitters {
    private static final Pattern NONE = Pattern.compile("[0. -]*|-\\d+|9{5,}|(?![A-F]{4}$|WITHHELD-)\\D*");
    private static final Pattern CODE = Pattern.compile("[A-Z0-9]++(?:[-:][A-Z0-9]++){0,5}");
    private static final Pattern GAPS = Pattern.compile("[ _–−-]+");
    private static final Pattern NUMBER = Pattern.compile("(.*-)?0*(\\d+)(?:\\.0+)?");
    private static final int LONGEST = 64;

    private Transmitters() {}

    /**
     * Null where the cell says that there is none.
     *
     * @param codeSpace what goes before a bare number, since one number in two code spaces is two transmitters
     */
    public static @Nullable String read(String cell, @Nullable String codeSpace) {
        String written = cell.toUpperCase(Locale.ROOT);
        if (NONE.matcher(written).matches()) {
            return null;
        }
        String code = GAPS.matcher(written).replaceAll("-");
        Matcher number = NUMBER.matcher(code);
        if (code.length() <= LONGEST && number.matches()) {
            code = (number.group(1) != null
                            ? number.group(1)
                            : codeSpace == null
                                    ? ""
                                    : GAPS.matcher(codeSpace.toUpperCase(Locale.ROOT) + "-")
                                            .replaceAll("-"))
                    + number.group(2);
        }
        if (code.length() > LONGEST || !CODE.matcher(code).matches()) {
            throw new BadValue(
                    BadValue.quoted(cell) + " is not the code of one transmitter. Write it as A69-1601-4711.");
        }
        return code;
    }

    public static boolean lacksCodeSpace(String code) {
        return code.chars().allMatch(Character::isDigit);
    }
}
