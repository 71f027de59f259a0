package org.scute.launcher;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.Set;

/** Turns NAME=VALUE into a field of a request. A dot in the name reaches into an object, and no value is null. */
final class Assignments {
    /** Text, even where it looks like a number. */
    private static final Set<String> WORDS = Set.of("name", "species", "designatableUnit");

    private Assignments() {}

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
