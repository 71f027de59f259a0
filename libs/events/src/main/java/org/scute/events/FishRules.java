package org.scute.events;

import java.util.regex.Pattern;

/** What ingest and demography must agree on about fish. */
public final class FishRules {
    /** The fish with both lengths that it takes to convert fork lengths. */
    public static final int FISH_WITH_BOTH_LENGTHS = 20;

    private static final Pattern PIT = Pattern.compile("\\d{3}\\.\\d{12}|[0-9A-F]{10}|AVID.*");

    private FishRules() {}

    /** Of a tag in its standard form. No two PIT tags have one code, whoever bought them. */
    public static boolean isPit(String tag) {
        return PIT.matcher(tag).matches();
    }

    /** Measuring a live fish errs by a few percent, so a loss of more than 8% is no error of the tape. */
    public static boolean shrinks(double earlierMm, double laterMm) {
        return laterMm < 0.92 * earlierMm;
    }

    /** Whether that is more than any fish grows. */
    public static boolean leaps(double earlierMm, double laterMm, int years) {
        return laterMm > earlierMm + 300 + 200 * years;
    }
}
