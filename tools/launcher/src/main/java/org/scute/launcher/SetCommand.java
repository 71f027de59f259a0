package org.scute.launcher;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.scute.launcher.client.Api;
import org.scute.launcher.client.JsonText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "set", description = "Add a population, or change some of its settings and keep the rest. For admins.")
final class SetCommand implements Callable<Integer> {
    /** Text, even where it looks like a number. */
    private static final Set<String> WORDS = Set.of("name", "species", "designatableUnit");

    /** In the answer for a population, but no settings. */
    private static final List<String> REMARKS = List.of("id", "placeRounded", "warnings");

    @Mixin
    Remote remote;

    @Parameters(index = "0", paramLabel = "POPULATION")
    String population;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "NAME=VALUE",
            description =
                    "Such as name='Rainy River', designatableUnit=6 or catastrophe.severity=0.5. With no value, a setting goes back to its default.")
    Map<String, String> changes = new LinkedHashMap<>();

    @Override
    public Integer call() throws IOException {
        Api api = remote.api();
        String path = "/populations/" + Api.encode(population);
        Api.Answer present = api.get(path);
        ObjectNode settings = present.status() == 404
                ? Api.JSON.createObjectNode()
                : ((ObjectNode) present.orFail().json()).remove(REMARKS);
        changes.forEach((name, value) -> change(settings, name, value));
        remote.show(api.json("PUT", path, settings.toString()), JsonText::of);
        return 0;
    }

    private static void change(ObjectNode owner, String name, String value) {
        int dot = name.indexOf('.');
        if (dot > 0) {
            String part = name.substring(0, dot);
            change(
                    owner.path(part) instanceof ObjectNode inner ? inner : owner.putObject(part),
                    name.substring(dot + 1),
                    value);
        } else if (value.isEmpty()) {
            owner.putNull(name);
        } else if (!WORDS.contains(name) && value.matches("-?\\d*\\.?\\d+")) {
            owner.put(name, new BigDecimal(value));
        } else {
            owner.put(name, value);
        }
    }
}
