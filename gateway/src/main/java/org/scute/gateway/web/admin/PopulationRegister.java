package org.scute.gateway.web.admin;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import org.scute.events.PopulationSettings;
import org.scute.events.SettingDoubts;
import org.scute.gateway.web.Services;
import org.scute.gateway.web.view.Field;
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.SettingFields;
import org.scute.gateway.web.view.Typed;
import org.scute.kit.json.Json;

final class PopulationRegister extends Register {
    PopulationRegister(Services services) {
        super(services, "population");
    }

    @Override
    String after(String id) {
        return "/" + of(id);
    }

    @Override
    String lead() {
        return "A population gets a forecast as soon as it is saved, even with no data.";
    }

    @Override
    String exampleId() {
        return "rainy-river";
    }

    @Override
    List<Field> first() {
        return Stream.concat(
                        SettingFields.PLACE.stream(),
                        SettingFields.ALL.stream().filter(field -> field.name().equals("species")))
                .toList();
    }

    @Override
    List<Field> fields(String id, Typed typed) {
        return Stream.concat(SettingFields.ALL.stream(), Assumptions.fields(services, id, typed).stream())
                .toList();
    }

    @Override
    Typed typed(String id, JsonNode settings) {
        return Assumptions.typed(settings, Settings.typed(SettingFields.ALL, settings));
    }

    @Override
    ObjectNode body(Typed typed) {
        return Assumptions.addTo(Settings.body(SettingFields.ALL, typed), typed);
    }

    /** What cannot even be read is for ingest to refuse. */
    @Override
    List<SettingDoubts.Doubt> doubts(JsonNode settings) {
        try {
            return SettingDoubts.of(Json.mapper().convertValue(settings, PopulationSettings.class));
        } catch (IllegalArgumentException unreadable) {
            return List.of();
        }
    }

    @Override
    List<Section> reference() {
        return List.of(PriorTable.section());
    }
}
