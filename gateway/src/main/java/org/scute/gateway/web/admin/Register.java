package org.scute.gateway.web.admin;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.events.SettingDoubts;
import org.scute.gateway.inner.Call;
import org.scute.gateway.web.Services;
import org.scute.gateway.web.view.Field;
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.Typed;

/** Populations, areas or baselines, and the form for the settings of one. */
abstract sealed class Register permits PopulationRegister, AreaRegister, BaselineRegister {
    final Services services;
    final String noun;

    /** One of its members, with what the lists show. */
    record Entry(
            String id,
            @Nullable String name,
            @Nullable String designatableUnit,
            @Nullable String parent) {
        String title() {
            return requireNonNullElse(name, id);
        }

        Field.Option option() {
            return new Field.Option(id, title());
        }
    }

    Register(Services services, String noun) {
        this.services = services;
        this.noun = noun;
    }

    static Register at(String path, Services services) {
        return switch (path) {
            case "areas" -> new AreaRegister(services);
            case "baselines" -> new BaselineRegister(services);
            default -> new PopulationRegister(services);
        };
    }

    /** In the API and among the admin's pages alike, with no leading slash. */
    String path() {
        return noun + "s";
    }

    String of(String id) {
        return path() + "/" + Call.encode(id);
    }

    /** Where the API gives one's settings. */
    String settingsOf(String id) {
        return of(id);
    }

    /** The page that follows a save. */
    String after(String id) {
        return "/admin/" + path();
    }

    abstract String lead();

    abstract String exampleId();

    /** Those that are asked of a new one. */
    abstract List<Field> first();

    /** @param typed says how many rows the form needs */
    abstract List<Field> fields(String id, Typed typed);

    abstract Typed typed(String id, JsonNode settings);

    abstract ObjectNode body(Typed typed);

    /** What to ask about before saving. */
    List<SettingDoubts.Doubt> doubts(JsonNode settings) {
        return List.of();
    }

    /** What stands under the form. */
    List<Section> reference() {
        return List.of();
    }

    /** A choice among what exists, so that nothing comes into being by a slip. What is chosen already stays on offer. */
    static List<Field.Option> options(String blank, Stream<Field.Option> known, String chosen) {
        List<Field.Option> options = Stream.concat(Stream.of(new Field.Option("", blank)), known)
                .collect(Collectors.toCollection(ArrayList::new));
        if (options.stream().noneMatch(option -> option.value().equals(chosen))) {
            options.add(new Field.Option(chosen, chosen));
        }
        return options;
    }
}
