package org.scute.ingest.column;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A clean column, and the headers that mean it. */
public final class Field {
    /** What its cells hold. */
    public enum Holds {
        TEXT,
        TAGS,
        DATE,
        NUMBER,
        LENGTH,
        WEIGHT,
        /** Numbers of fish, which a header may give in thousands. */
        COUNT,
        /** The same, or a rate that rises and falls with them. */
        AMOUNT,
        HOURS,
        /** Codes that several columns may give together. */
        SIGNS;

        boolean isMeasure() {
            return this == LENGTH || this == WEIGHT;
        }

        boolean isNumeric() {
            return isMeasure() || this == NUMBER || isScaled();
        }

        boolean isScaled() {
            return this == COUNT || this == AMOUNT || this == HOURS;
        }

        boolean takesSeveral() {
            return this == TAGS || this == SIGNS;
        }
    }

    private final String name;
    private final Holds holds;
    private final List<Pattern> headers;

    /** @param headers patterns for a {@link Header#key()}, the surest first */
    public Field(String name, Holds holds, String... headers) {
        this.name = name;
        this.holds = holds;
        this.headers = Stream.of(headers).map(Pattern::compile).toList();
    }

    /** Without a unit, as the option {@code columns} has it. */
    public String name() {
        return name;
    }

    /** With the unit of its clean values. */
    public String cleanName() {
        return name + (holds == Holds.LENGTH ? "_mm" : holds == Holds.WEIGHT ? "_kg" : "");
    }

    /** As a sentence has it, after "the". */
    String inWords() {
        return (holds == Holds.COUNT && name.matches(".*(ed|caught)") ? "number " : "") + name.replace('_', ' ');
    }

    Holds holds() {
        return holds;
    }

    /** 0 for the surest match, and -1 for none. */
    int rank(Header header) {
        // "Tag (Y/N)" holds no tags. A measure in a strange unit is matched, so that it is refused, not passed over.
        if (header.strangeUnit() && holds == Holds.TAGS) {
            return -1;
        }
        for (int rank = 0; rank < headers.size(); rank++) {
            if (headers.get(rank).matcher(header.key()).matches()) {
                return rank;
            }
        }
        return -1;
    }
}
