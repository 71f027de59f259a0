package org.scute.launcher;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.scute.launcher.client.Api;
import org.scute.launcher.client.JsonText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "set", description = "Add a population, or change some of its settings and keep the rest. For admins.")
final class SetCommand implements Callable<Integer> {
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
                    "Such as name='Rainy River', designatableUnit=6 or priors.adult-mortality.lower=0.02. A list has commas, as in leaveOut.years=2015,2016. With no value, a setting goes back to its default.")
    Map<String, String> changes = new LinkedHashMap<>();

    @Override
    public Integer call() throws IOException {
        Api api = remote.api();
        String path = "/populations/" + Api.encode(population);
        Api.Answer present = api.get(path);
        ObjectNode settings = present.status() == 404
                ? Api.JSON.createObjectNode()
                : ((ObjectNode) present.orFail().json()).remove(REMARKS);
        changes.forEach((name, value) -> Assignments.applySetting(settings, name, value));
        remote.show(api.replace(present, path, settings.toString()), JsonText::of);
        return 0;
    }
}
