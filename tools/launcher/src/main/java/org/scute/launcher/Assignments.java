package org.scute.launcher;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.Set;

/** Turns NAME=VALUE into a field of a request. A dot in the name reaches into an object, and no value is null. */
final class Assignments {
    /** Text, even where it looks like a number. */
    private static final Set<String> WORDS = Set.of("name", "species", "designatableUnit");

    /** Their items have commas between them. */
    private static final Set<String> NAMES = Set.of("kinds", "series", "gears");

    private static final Set<String> YEARS = Set.of("years", "gearChanges");

    private Assignments() {}

    /** For a population's settings, some of which are lists. */
    static void applySetting(ObjectNode settings, String name, String value) {
        String last = name.substring(name.lastIndexOf('.') + 1);
        if (value.isEmpty() || !(NAMES.contains(last) || YEARS.contains(last))) {
            apply(settings, name, value);
            return;
        }
        ArrayNode list = (name.equals(last)
                        ? settings
                        : settings.withObjectProperty(name.substring(0, name.lastIndexOf('.'))))
                .putArray(last);
        for (String item : value.strip().split("\\s*,\\s*", -1)) {
            if (YEARS.contains(last) && item.matches("\\d{1,9}")) {
                list.add(Integer.parseInt(item));
            } else {
                list.add(item);
            }
        }
    }

    static void apply(ObjectNode owner, String name, String value) {
        int dot = name.indexOf('.');
        if (dot > 0) {
            String part = name.substring(0, dot);
            apply(
                    owner.path(part) instanceof ObjectNode inner ? inner : owner.putObject(part),
                    name.substring(dot + 1),
                    value);
        } else if (value.isEmpty()) {
            owner.putNull(name);
        } else if (WORDS.contains(name)) {
            owner.put(name, value);
        } else if (value.matches("-?\\d*\\.?\\d+")) {
            owner.put(name, new BigDecimal(value));
        } else if (value.matches("true|false")) {
            owner.put(name, Boolean.parseBoolean(value));
        } else {
            owner.put(name, value);
        }
    }
}
