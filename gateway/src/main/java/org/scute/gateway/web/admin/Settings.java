package org.scute.gateway.web.admin;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.scute.gateway.web.view.Field;
import org.scute.gateway.web.view.Typed;
import org.scute.kit.json.Json;

/** Turns settings into what a form shows, and back. A field is named by its path in the API's JSON. */
public final class Settings {
    private Settings() {}

    static Typed typed(List<Field> fields, JsonNode settings) {
        Map<String, String> values = new TreeMap<>();
        for (Field field : fields) {
            JsonNode value = settings.at("/" + field.name().replace('.', '/'));
            if (value.isNumber()) {
                values.put(field.name(), Json.plain(value));
            } else if (field.name().equals(RuleFields.SHARES) && value.isObject()) {
                values.put(field.name(), RuleFields.written(value));
            } else if (value.isTextual() || value.isBoolean()) {
                values.put(
                        field.name(),
                        field.name().equals("designatableUnit")
                                ? value.asText().toUpperCase(Locale.ROOT)
                                : value.asText());
            }
        }
        return new Typed(values);
    }

    public static ObjectNode body(List<Field> fields, Typed typed) {
        ObjectNode settings = Json.mapper().createObjectNode();
        for (Field field :
                fields.stream().filter(each -> typed.has(each.name())).toList()) {
            String name = field.name();
            int dot = name.lastIndexOf('.');
            ObjectNode owner = dot < 0
                    ? settings
                    : settings.withObject("/" + name.substring(0, dot).replace('.', '/'));
            String key = name.substring(dot + 1);
            if (name.equals(RuleFields.SHARES)) {
                owner.set(key, RuleFields.read(typed.text(name)));
            } else if (field.type().equals("select") && typed.text(name).matches("true|false")) {
                owner.put(key, Boolean.parseBoolean(typed.text(name)));
            } else if (!field.type().equals("number")) {
                owner.put(key, typed.text(name));
            } else if (typed.number(name) % 1 == 0) {
                owner.put(key, (long) typed.number(name));
            } else {
                owner.put(key, typed.number(name));
            }
        }
        return settings;
    }
}
