package org.scute.kit.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a change of settings changed, for the audit log. */
public final class Differences {
    /** The header in which an inner service tells the gateway, percent-encoded. */
    public static final String HEADER = "Scute-Changes";

    private static final int LONGEST = 2000;

    private Differences() {}

    /**
     * Such as {@code target: 750 → 900; catastrophe.severity: unset → 0.5}.
     *
     * @param before null where there was nothing
     */
    public static String between(@Nullable Object before, Object after) {
        Map<String, String> was = values(before);
        Map<String, String> now = values(after);
        String all = Stream.concat(was.keySet().stream(), now.keySet().stream())
                .distinct()
                .sorted()
                .filter(name -> !Objects.equals(was.get(name), now.get(name)))
                .map(name -> name + ": " + was.getOrDefault(name, "unset") + " → " + now.getOrDefault(name, "unset"))
                .collect(Collectors.joining("; "));
        return all.isEmpty() ? "Nothing" : all.length() > LONGEST ? all.substring(0, LONGEST) + "…" : all;
    }

    private static Map<String, String> values(@Nullable Object settings) {
        Map<String, String> values = new HashMap<>();
        if (settings != null) {
            flatten("", Json.mapper().valueToTree(settings), values);
        }
        return values;
    }

    private static void flatten(String path, JsonNode node, Map<String, String> values) {
        if (node.isObject()) {
            node.properties()
                    .forEach(each -> flatten(
                            path.isEmpty() ? each.getKey() : path + "." + each.getKey(), each.getValue(), values));
        } else if (!node.isNull()) {
            values.put(path, node.isNumber() ? Json.plain(node) : node.toString());
        }
    }
}
