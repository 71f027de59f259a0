package org.scute.launcher;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.scute.launcher.client.Api;
import org.scute.launcher.client.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "kinds", description = "List the kinds of file; or show one's columns, options and limits.")
final class KindsCommand implements Callable<Integer> {
    @Mixin
    Remote remote;

    @Parameters(paramLabel = "KIND", arity = "0..1")
    @Nullable
    String kind;

    @Override
    public Integer call() throws IOException {
        remote.show(
                remote.api().get(kind == null ? "/kinds" : "/kinds/" + Api.encode(kind)),
                kind == null ? KindsCommand::list : KindsCommand::detail);
        return 0;
    }

    private static String list(JsonNode kinds) {
        TextTable table = new TextTable("Kind", "Send with", "What it holds");
        kinds.path("items")
                .forEach(each -> table.row(
                        each.path("kind").asText(),
                        flags(each),
                        each.path("summary").asText()));
        return table.toString();
    }

    private static String detail(JsonNode kind) {
        TextTable options = new TextTable("Option", "What it says", "Values");
        kind.path("options")
                .forEach(each -> options.row(
                        each.path("name").asText(),
                        each.path("label").asText(),
                        each.path("hint").asText() + joined(each.path("choices"))));
        return TextTable.plain("%s\nSend with: %s\nIt needs: %s\nColumns: %s\nAt most: %s MB and %s rows\n\n"
                        .formatted(
                                kind.path("summary").asText(),
                                flags(kind),
                                kind.path("required").asText(),
                                joined(kind.path("columns")),
                                kind.at("/limits/bytes").asLong() >> 20,
                                kind.at("/limits/rows")))
                + options;
    }

    private static String flags(JsonNode kind) {
        return kind.path("goesTo")
                .valueStream()
                .map(way -> (way.path("againstBaseline").asBoolean() ? "--baseline and --" : "--")
                        + way.path("to").asText())
                .collect(Collectors.joining(" or "));
    }

    private static String joined(JsonNode texts) {
        return texts.valueStream().map(JsonNode::asText).collect(Collectors.joining(", "));
    }
}
