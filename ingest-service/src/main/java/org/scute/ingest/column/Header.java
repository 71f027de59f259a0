package org.scute.ingest.column;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.scute.ingest.reading.Limits;
import org.scute.ingest.reading.Unit;

/**
 * A header, reduced so that case, accents, spaces and punctuation make no difference.
 *
 * @param key its letters and digits, without the unit or anything in brackets
 * @param strangeUnit whether it has a unit that Scute does not read, such as yards, or two that differ
 */
public record Header(String text, String key, @Nullable Unit unit, boolean strangeUnit) {
    private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]*)[)\\]]");
    private static final Pattern STRANGE = Pattern.compile(
            "\\s*(yards?|yds?|feet|foot|ft|oz|ounces?|mg|t|tons?|tonnes?|km|months?|days?|min(utes)?|s|sec(onds)?|y/n|yes/no)\\.?\\s*");
    private static final Pattern JOINED_UNIT =
            Pattern.compile("(tl|fl|.*length|.*weight|wt|mass|catch)(mm|cm|in|kg|g|lbs?)");
    private static final Pattern NOT_A_WORD = Pattern.compile("[^\\p{L}\\p{N}]+");

    public static Header of(String text) {
        String plain = Normalizer.normalize(
                        text.substring(0, Math.min(text.length(), Limits.NAME_CHARACTERS)), Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replace("#", " no ");
        Unit unit = null;
        boolean strange = false;
        boolean months = false;
        for (Matcher brackets = BRACKETS.matcher(plain); brackets.find(); ) {
            unit = unit == null ? Unit.named(brackets.group(1)) : unit;
            strange |= STRANGE.matcher(brackets.group(1)).matches();
            months |= brackets.group(1).matches("\\s*(months?|mos?|mois)\\.?\\s*");
        }
        List<String> words = new ArrayList<>(NOT_A_WORD
                .splitAsStream(Scale.withoutMultiplier(BRACKETS.matcher(plain).replaceAll(" ")))
                .filter(word -> !word.isEmpty())
                .toList());
        Unit lastWord = words.size() > 1 ? Unit.named(words.get(words.size() - 1)) : null;
        if (lastWord != null) {
            strange |= unit != null && unit != lastWord;
            unit = lastWord;
            words.remove(words.size() - 1);
            if (words.size() > 1 && words.get(words.size() - 1).matches("in|en")) {
                words.remove(words.size() - 1);
            }
        }
        String key = String.join("", words);
        if (months && key.startsWith("age")) {
            return new Header(text, key + "months", null, false);
        }
        Matcher joined = JOINED_UNIT.matcher(key);
        return unit == null && joined.matches()
                ? new Header(text, joined.group(1), Unit.named(joined.group(2)), strange)
                : new Header(text, key, unit, strange);
    }
}
