package org.scute.gateway.web.admin;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scute.gateway.web.Services;
import org.scute.gateway.web.view.Field;
import org.scute.gateway.web.view.Typed;
import org.scute.kit.http.Ids;
import org.scute.numerics.Require;

/** Each row of a baseline's form says which population a name in its files counts as. */
final class BaselineRegister extends Register {
    private static final Field NAME = Field.text("name", "Name", "");

    BaselineRegister(Services services) {
        super(services, "baseline");
    }

    @Override
    String settingsOf(String id) {
        return of(id) + "/settings";
    }

    @Override
    String lead() {
        return "Fish of known origin, against which mixtures are read.";
    }

    @Override
    String exampleId() {
        return "lake-michigan";
    }

    @Override
    List<Field> first() {
        return List.of(NAME);
    }

    @Override
    List<Field> fields(String id, Typed typed) {
        List<Entry> populations = services.all("populations", Entry.class);
        List<Field.Option> known = Stream.concat(
                        populations.stream().map(Entry::option),
                        unregistered(id, populations).stream()
                                .map(name -> new Field.Option(name, name + " (not registered)")))
                .toList();
        List<Field> fields = new ArrayList<>(
                List.of(
                        NAME,
                        Field.heading(
                                "Populations",
                                "Fish are allocated only to registered populations. Two names that count as one population are pooled.")));
        for (int row = 1; row <= typed.lastRow("from|to") + 1; row++) {
            fields.add(Field.newRow());
            fields.add(Field.text("from" + row, "Name in the files", ""));
            fields.add(Field.select(
                    "to" + row, "Counts as", "", options("Itself", known.stream(), typed.text("to" + row))));
        }
        return fields;
    }

    /** After the saved rows come the names that still lead to no population. */
    @Override
    Typed typed(String id, JsonNode settings) {
        Map<String, String> rows = new LinkedHashMap<>();
        settings.path("populations").forEachEntry((from, to) -> rows.put(from, to.asText()));
        unregistered(id, services.all("populations", Entry.class)).stream()
                .filter(name -> !rows.containsValue(name))
                .toList()
                .forEach(name -> rows.putIfAbsent(name, ""));
        Typed typed = Settings.typed(first(), settings);
        int row = 0;
        for (Map.Entry<String, String> each : rows.entrySet()) {
            row++;
            typed = typed.with("from" + row, each.getKey()).with("to" + row, each.getValue());
        }
        return typed;
    }

    @Override
    ObjectNode body(Typed typed) {
        ObjectNode settings = Settings.body(first(), typed);
        for (int row = 1; row <= typed.lastRow("to"); row++) {
            if (typed.has("to" + row)) {
                ObjectNode names = settings.withObjectProperty("populations");
                String from = typed.required("from" + row);
                Require.field(!names.has(from), "from" + row, "is in an earlier row too. Give each name once.");
                names.put(from, Ids.check("population", typed.text("to" + row), "to" + row));
            }
        }
        return settings;
    }

    /** None while the baseline has no result. */
    private List<String> unregistered(String id, List<Entry> populations) {
        Set<String> registered = populations.stream().map(Entry::id).collect(Collectors.toSet());
        return Stream.ofNullable(services.ask(of(id), JsonNode.class).value())
                .flatMap(result -> result.at("/diversity/populations").valueStream())
                .map(source -> source.path("name").asText())
                .filter(name -> !registered.contains(name))
                .toList();
    }
}
