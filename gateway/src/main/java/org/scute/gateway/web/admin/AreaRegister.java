package org.scute.gateway.web.admin;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.scute.gateway.web.Services;
import org.scute.gateway.web.view.Field;
import org.scute.gateway.web.view.Typed;

final class AreaRegister extends Register {
    AreaRegister(Services services) {
        super(services, "area");
    }

    @Override
    String lead() {
        return "Waters where populations mix. An area pools the fish of those within it.";
    }

    @Override
    String exampleId() {
        return "green-bay";
    }

    @Override
    List<Field> first() {
        return fields("", Typed.NOTHING);
    }

    @Override
    List<Field> fields(String id, Typed typed) {
        return with(options(
                "No larger area",
                services.all("areas", Entry.class).stream()
                        .filter(area -> !area.id().equals(id))
                        .map(Entry::option),
                typed.text("parent")));
    }

    @Override
    Typed typed(String id, JsonNode settings) {
        return Settings.typed(with(List.of()), settings);
    }

    @Override
    ObjectNode body(Typed typed) {
        return Settings.body(with(List.of()), typed);
    }

    private static List<Field> with(List<Field.Option> parents) {
        return List.of(
                Field.text("name", "Name", ""),
                Field.select("parent", "Within", "", parents),
                Field.number(
                        "allocationProbability",
                        "Certainty to allocate a fish",
                        "From 0.5 to 1; blank for the default"),
                Field.number("adultLengthMm", "Adult from (mm)", ""));
    }
}
