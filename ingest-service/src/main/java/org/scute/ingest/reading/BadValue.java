package org.scute.ingest.reading;

import org.jspecify.annotations.Nullable;

/** One row cannot be used. The message names the cause and the remedy. */
public final class BadValue extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int SHOWN = 40;

    private final @Nullable String column;
    private final boolean askedAbout;

    public BadValue(String message) {
        this(null, message);
    }

    public BadValue(@Nullable String column, String message) {
        this(column, message, false);
    }

    private BadValue(@Nullable String column, String message, boolean askedAbout) {
        super(message, null, false, false);
        this.column = column;
        this.askedAbout = askedAbout;
    }

    /** A fault that the answer to a question will take away. */
    public static BadValue untilAnswered(String message) {
        return new BadValue(null, message, true);
    }

    boolean askedAbout() {
        return askedAbout;
    }

    /** A value as a message shows it. */
    public static String quoted(String value) {
        return '"'
                + (value.codePointCount(0, value.length()) > SHOWN
                                ? value.substring(0, value.offsetByCodePoints(0, SHOWN)) + "…"
                                : value)
                        .replaceAll("\\p{Cntrl}", " ")
                + '"';
    }

    public BadValue in(String header) {
        return new BadValue(header, String.valueOf(getMessage()), askedAbout);
    }

    RowFault at(long row, String sheet) {
        return new RowFault(row, column, sheet + getMessage());
    }
}
