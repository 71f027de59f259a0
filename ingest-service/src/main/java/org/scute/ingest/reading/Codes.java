package org.scute.ingest.reading;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.scute.numerics.Require;

/** The option {@code codes}: what an agency's own values stand for, as in {@code fate:P=dead,sex:1=male}. */
public final class Codes {
    /** The meaning of a code that stands for no value. */
    public static final String MISSING = "missing";

    private static final Pattern ITEM = Pattern.compile("\\G\\s*+(?:(\\w++)\\s*+:)?([^=]++)=([^,;=]++)(?:[,;]|$)");
    private static final Map<String, List<String>> MEANINGS = Map.of(
            "fate",
            List.of("dead", "released", "alive", "harvested", MISSING),
            "sex",
            List.of("female", "male", "unknown", MISSING),
            "water",
            List.of("here"));

    private final Map<String, Map<String, String>> byField = new HashMap<>();

    /** An item that names no field belongs to the field before it. */
    public Codes(@Nullable String option) {
        String text = requireNonNullElse(option, "");
        String field = "";
        int end = 0;
        for (Matcher item = ITEM.matcher(text); item.find(); end = item.end()) {
            field = plain(requireNonNullElse(item.group(1), field));
            String meaning = plain(item.group(3));
            List<String> allowed = MEANINGS.getOrDefault(field, List.of(meaning));
            Require.field(
                    allowed.contains(meaning),
                    "codes",
                    "gives %s the meaning %s. Give one of: %s."
                            .formatted(field, BadValue.quoted(meaning), String.join(", ", allowed)));
            byField.computeIfAbsent(field, key -> new HashMap<>())
                    .put(
                            plain(item.group(2)),
                            meaning.equals(MISSING) ? "" : item.group(3).strip());
        }
        Require.field(
                end == text.length() && !byField.containsKey(""),
                "codes",
                "cannot be read. Give items such as codes=fate:P=dead,sex:1=male.");
    }

    /** One item of the option. */
    public static String item(String field, String code, String meaning) {
        return field + ":" + code + "=" + meaning;
    }

    public Set<String> fields() {
        return byField.keySet();
    }

    public boolean explains(String field, String cell) {
        return byField.getOrDefault(field, Map.of()).containsKey(plain(cell));
    }

    /** What the cell stands for: itself, unless it is a code. */
    public String translate(String field, String cell) {
        Map<String, String> its = byField.isEmpty() ? null : byField.get(field);
        return its == null ? cell : its.getOrDefault(plain(cell), cell);
    }

    private static String plain(String text) {
        return text.strip().toLowerCase(Locale.ROOT);
    }
}
