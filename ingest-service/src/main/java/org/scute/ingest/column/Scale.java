package org.scute.ingest.column;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scute.ingest.reading.Unit;

/** What a header says of the size of its numbers, beyond a unit of length or weight. */
final class Scale {
    private static final String MULTIPLIER =
            "(?:in |en |of )?(?:(hundreds?|centaines?)|(thousands?|milliers?|['’]?000['’]?s?)|(millions?)|(?:[x×*] ?)?(?:10 ?\\^ ?|1e\\+?|10(?=[36]))([1-6])|(?:[x×*] ?)?1((?:[, ]?0){1,6})['’]?s?)(?: (?:of )?fish)?";
    private static final Pattern IN_BRACKETS =
            Pattern.compile("[(\\[] ?(?:(?:no|n|number|fish)[.,]? ?)?" + MULTIPLIER + " ?[)\\]]");
    private static final Pattern AT_END =
            Pattern.compile("(?:[ ,_-]+(?!10+ *$|10[36] *$)|(?<=[a-z])(?=x ?1|thousand|million))" + MULTIPLIER + " *$");
    private static final Pattern IN_WORDS = Pattern.compile("\\b(?=hundreds|thousands|milliers|millions)" + MULTIPLIER);
    private static final Pattern THOUSANDS = Pattern.compile(".*([(\\[]k[)\\]]|[ _]k)");
    private static final Pattern RATE = Pattern.compile(
            ".*([(\\[][^)\\]]*/|\\bper\\b|\\bpar\\b|%|percent|\\brate\\b|cpue|\\blog|\\bln\\b|biomass).*");
    private static final Pattern SCALED_UNIT =
            Pattern.compile(".*[(\\[][^)\\]]*(\\d ?(mm|cm|m|in|kg|g|lbs?)\\b|[x×*/] ?10|tenths?|\\blog|\\bln\\b).*");
    private static final Pattern LOGARITHM = Pattern.compile(".*(\\blog|\\bln\\b).*");
    private static final Pattern PRECISION = Pattern.compile("nearest|±|\\+/?-");
    private static final Pattern MINUTES = Pattern.compile(".*(?<![a-z:])min(s|utes?)?\\W*");
    private static final Pattern DAYS = Pattern.compile(".*(?<![a-z])(d|days?|jours?|nights?)\\W*");
    private static final Pattern SECONDS = Pattern.compile(".*(?<![a-z:])(s|secs?|seconds?)\\W*");

    private Scale() {}

    /** @param plain in lower case */
    static String withoutMultiplier(String plain) {
        return AT_END.matcher(plain.replace('_', ' ')).replaceFirst("").replaceFirst(" k$", "");
    }

    /** What a column's numbers must be multiplied by to count fish or hours. */
    static double of(Field field, Header header) {
        String text = plain(header);
        if (field.holds() == Field.Holds.HOURS) {
            return MINUTES.matcher(text).matches() || header.key().matches(".*min(s|utes)?")
                    ? 1 / 60.0
                    : DAYS.matcher(text).matches() || header.key().matches(".*(days|nights)")
                            ? 24
                            : SECONDS.matcher(text).matches() ? 1 / 3600.0 : 1;
        }
        return multiplier(text);
    }

    /** Whether its numbers can be brought to the field's own unit. */
    static boolean suits(Field field, Header header) {
        String text = plain(header);
        Unit unit = header.unit();
        boolean plainNumbers = !header.strangeUnit() && multiplier(text) == 1;
        return switch (field.holds()) {
            case LENGTH, WEIGHT ->
                plainNumbers
                        && (unit == null || unit.isLength() == (field.holds() == Field.Holds.LENGTH))
                        && (!SCALED_UNIT.matcher(text).matches()
                                || PRECISION.matcher(text).find());
            case COUNT ->
                !header.strangeUnit() && unit == null && !RATE.matcher(text).matches();
            case AMOUNT ->
                !header.strangeUnit()
                        && unit == null
                        && !LOGARITHM.matcher(text).matches();
            case HOURS -> unit == null && multiplier(text) == 1 && (!header.strangeUnit() || of(field, header) != 1);
            case NUMBER -> plainNumbers && (unit == null || unit == Unit.M);
            default -> true;
        };
    }

    private static double multiplier(String text) {
        Matcher found = IN_BRACKETS.matcher(text);
        if (!found.find()
                && !found.usePattern(AT_END).reset().find()
                && !found.usePattern(IN_WORDS).reset().find()) {
            return THOUSANDS.matcher(text).matches() ? 1000 : 1;
        }
        int zeros = found.group(1) != null
                ? 2
                : found.group(2) != null
                        ? 3
                        : found.group(3) != null
                                ? 6
                                : found.group(4) != null
                                        ? Integer.parseInt(found.group(4))
                                        : found.group(5).replaceAll("\\D", "").length();
        return Math.pow(10, zeros);
    }

    private static String plain(Header header) {
        return Normalizer.normalize(header.text(), Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[_\\s]+", " ");
    }
}
