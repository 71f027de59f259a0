package org.scute.river.fit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** The sentences of the checks, whose figures read the same on every server. */
final class Words {
    private Words() {}

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be this library's only need of its jar.
    static String of(String format, Object... figures) {
        return String.format(Locale.ROOT, format, figures);
    }

    /** To three figures, which is as well as any estimate is known. */
    static String fish(double number) {
        return of(
                "%,.0f",
                Double.isFinite(number)
                        ? BigDecimal.valueOf(number).round(new MathContext(3)).doubleValue()
                        : number);
    }
}
