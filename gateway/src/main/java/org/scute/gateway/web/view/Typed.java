package org.scute.gateway.web.view;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.scute.numerics.Require;

/** What was typed into a form. Blank counts as not given, and a refusal starts with the field's name. */
public record Typed(Map<String, String> values) {
    public static final Typed NOTHING = new Typed(Map.of());
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d{1,15}(\\.\\d{0,20})?|\\.\\d{1,20})([eE][-+]?\\d{1,2})?");

    public static Typed of(Map<String, List<String>> form) {
        Map<String, String> values = new TreeMap<>();
        form.forEach((name, given) -> given.stream()
                .filter(value -> !value.isBlank())
                .findFirst()
                .ifPresent(value -> values.put(name, value.strip())));
        return new Typed(values);
    }

    public Typed with(String name, String value) {
        Map<String, String> more = new TreeMap<>(values);
        more.put(name, value);
        return new Typed(more);
    }

    /** The number of the last row that is filled in, of fields that are named like {@code prior3}; 0 with none. */
    public int lastRow(String namesPattern) {
        return values.keySet().stream()
                .filter(name -> name.matches("(" + namesPattern + ")\\d{1,3}"))
                .mapToInt(name -> Integer.parseInt(name.replaceAll("\\D", "")))
                .max()
                .orElse(0);
    }

    public boolean has(String name) {
        return values.containsKey(name);
    }

    /** Empty where it was not given. */
    public String text(String name) {
        return values.getOrDefault(name, "");
    }

    public @Nullable String optional(String name) {
        return values.get(name);
    }

    public String required(String name) {
        Require.field(has(name), name, "is needed. Fill it in.");
        return text(name);
    }

    public double number(String name) {
        String text = required(name).replace('−', '-');
        Require.field(
                NUMBER.matcher(text).matches(),
                name,
                "is not a number. Write it like 1250 or 0.5, with no commas or units.");
        return Double.parseDouble(text);
    }

    public int whole(String name) {
        double value = number(name);
        Require.field(
                value == Math.rint(value) && Math.abs(value) < 2e9, name, "must be a whole number, under two billion.");
        return (int) value;
    }

    /** A percentage, as a share. */
    public double share(String name, int leastPercent, int mostPercent) {
        double percent = number(name);
        Require.field(
                percent >= leastPercent && percent <= mostPercent,
                name,
                "must be from " + leastPercent + " to " + mostPercent + " percent.");
        return percent / 100;
    }
}
