package org.scute.launcher;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.scute.launcher.client.Api;
import org.scute.launcher.client.Failure;
import org.scute.launcher.client.TextTable;
import org.scute.launcher.client.Waiting;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "submit", description = "Send files, or watch a folder and send its files as they appear.")
final class SubmitCommand implements Callable<Integer> {
    @Mixin
    Remote remote;

    @Parameters(paramLabel = "FILE", arity = "0..*")
    List<Path> files = new ArrayList<>();

    @Option(
            names = "--kind",
            defaultValue = "captures",
            description = "captures (the default), or another that ./scute kinds lists.")
    String kind;

    @Option(names = "--population", paramLabel = "ID")
    @Nullable
    String population;

    @Option(names = "--area", paramLabel = "ID")
    @Nullable
    String area;

    @Option(names = "--baseline", paramLabel = "ID")
    @Nullable
    String baseline;

    @Option(
            names = {"-o", "--option"},
            paramLabel = "NAME=VALUE",
            description =
                    "A reading option, such as lengthUnit=cm, skipBadRows=true, profile=NAME, replaces=ID or embargoUntil=2030-01-31.")
    Map<String, String> options = new LinkedHashMap<>();

    @Option(names = "--dry-run", description = "Show how each file is read, and store nothing.")
    boolean dryRun;

    @Option(
            names = "--ask",
            negatable = true,
            description = "Ask a file's questions, and read the answers from standard input (default: in a terminal).")
    @Nullable
    Boolean asks;

    @Option(
            names = "--save-profile",
            paramLabel = "NAME",
            description = "Save the options that the file was read with, for -o profile=NAME.")
    @Nullable
    String profile;

    private final Interview interview = new Interview(System.in, System.err);

    @Option(names = "--wait", description = "Wait for the results, and say what became of each file.")
    boolean waits;

    @Option(
            names = "--watch",
            paramLabel = "DIR",
            description =
                    "Send this folder's files, and new ones, until Ctrl-C. A file that changes replaces its earlier self.")
    @Nullable
    Path watched;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (files.isEmpty() == (watched == null)) {
            throw new Failure(Failure.USAGE, "Give files to send, or --watch DIR.");
        }
        Api api = remote.api();
        if (watched != null) {
            new FolderWatch(watched).run(file -> send(api, file, dryRun ? Optional.empty() : earlierSelf(api, file)));
        }
        int exitCode = 0;
        for (Path file : files) {
            exitCode = Math.max(exitCode, send(api, file, Optional.empty()));
        }
        return exitCode;
    }

    private int send(Api api, Path file, Optional<String> replaces) {
        try {
            System.err.println("Sending " + TextTable.plain(file.toString()));
            String query = query() + "&dryRun=" + dryRun + "&filename=" + Api.encode(String.valueOf(file.getFileName()))
                    + replaces.map(id -> "&replaces=" + id).orElse("");
            Map<String, String> used = new LinkedHashMap<>(options);
            Supplier<Api.Answer> post = () -> api.file(
                    "POST",
                    "/submissions?" + query
                            + used.entrySet().stream()
                                    .map(each -> "&" + Api.encode(each.getKey()) + "=" + Api.encode(each.getValue()))
                                    .collect(Collectors.joining()),
                    file);
            Api.Answer answer = post.get();
            boolean answered = false;
            while (isAsking()
                    && !(answered && answer.isSuccess())
                    && takeAnswers(api, answer.json().path("questions"), used)) {
                answered = true;
                answer = post.get();
            }
            if (!remote.json && !answered && !answer.json().path("questions").isEmpty()) {
                System.err.println(Interview.listed(answer.json().path("questions")) + "\n");
            }
            int status = answer.status();
            if (answer.isSuccess() && waits && !dryRun) {
                String id = answer.json().path("id").asText();
                Waiting.forForecasts(api, List.of(id));
                answer = api.get("/submissions/" + id);
            }
            remote.show(answer, json -> describe(json, status));
            Optional<String> name =
                    profile == null && answered ? interview.profileName() : Optional.ofNullable(profile);
            if (name.isPresent()) {
                // Whether to leave bad rows out is to be decided for each file.
                api.json(
                                "PUT",
                                "/profiles/" + Api.encode(name.get()),
                                answer.json()
                                        .withObjectProperty("options")
                                        .without("skipBadRows")
                                        .toString())
                        .orFail();
                System.err.println("Saved. Next time, add -o profile=" + TextTable.plain(name.get()));
            }
            return 0;
        } catch (Failure failure) {
            return Scute.report(failure);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Failure.UNAVAILABLE;
        }
    }

    private boolean isAsking() {
        return asks != null ? asks : Interview.hasTerminal() && !remote.json && watched == null;
    }

    /** Says whether any answer changed the options. A list in the query displaces a profile's, so that one is copied first. */
    private boolean takeAnswers(Api api, JsonNode questions, Map<String, String> used) {
        Map<String, String> before = Map.copyOf(used);
        interview.answers(questions).forEach((option, answer) -> {
            if (used.containsKey("profile") && !used.containsKey(option)) {
                JsonNode saved = api.get("/profiles/" + Api.encode(used.get("profile")))
                        .orFail()
                        .json()
                        .path("options")
                        .path(option);
                if (saved.isTextual()) {
                    used.put(option, saved.asText());
                }
            }
            Interview.add(used, option, answer);
        });
        return !used.equals(before);
    }

    private String query() {
        return "kind=" + Api.encode(kind) + parameter("population", population) + parameter("area", area)
                + parameter("baseline", baseline);
    }

    private static String parameter(String name, @Nullable String value) {
        return value == null ? "" : "&" + name + "=" + Api.encode(value);
    }

    /** The agency's live submission of the same name, so that a corrected file is not counted twice. */
    private Optional<String> earlierSelf(Api api, Path file) {
        String agency = api.get("/me").orFail().json().path("agency").asText();
        String place = area == null ? query() : "kind=" + Api.encode(kind) + parameter("area", area);
        return api.all("/submissions?state=live&agency=" + agency + "&" + place).stream()
                .filter(each -> each.path("filename").asText().equals(String.valueOf(file.getFileName())))
                .map(each -> each.path("id").asText())
                .findFirst();
    }

    private String describe(JsonNode answer, int status) {
        List<String> lines = new ArrayList<>();
        String outcome = dryRun
                ? "Dry run, nothing stored"
                : (status == 201 ? "Stored as " : "Already stored as ")
                        + answer.path("id").asText();
        lines.add("%s: %s rows, %s accepted, %s of other species, %s skipped."
                .formatted(
                        outcome,
                        answer.path("rows"),
                        answer.path("accepted"),
                        answer.path("otherSpecies"),
                        answer.path("skippedRows")));
        if (dryRun) {
            TextTable columns = new TextTable("Column", "Read as", "Unit");
            answer.path("columns")
                    .valueStream()
                    .limit(60)
                    .forEach(each -> columns.row(
                            each.path("header").asText(),
                            each.path("field").asText("not used"),
                            each.path("unit").asText("")));
            lines.add(columns.toString());
        }
        answer.path("warnings").forEach(warning -> lines.add("Warning: " + warning.asText()));
        String verdict = answer.at("/use/verdict").asText();
        if (verdict.equals("unused")) {
            lines.add("No result uses this file.");
        } else {
            answer.path("results")
                    .forEach(result -> lines.add("The " + result.path("kind").asText() + " of "
                            + result.path("subject").asText() + " now rests on "
                            + (verdict.equals("partly-used") ? "part of it." : "it.")));
            if (answer.has("results") && answer.path("results").isEmpty()) {
                lines.add("No result uses it yet.");
            }
        }
        answer.at("/use/reasons")
                .forEach(reason -> lines.add("Left out (%s): %s"
                        .formatted(
                                reason.hasNonNull("rows") ? "rows: " + reason.path("rows") : "of this water's rows",
                                reason.path("message").asText())));
        return TextTable.plain(String.join("\n", lines));
    }
}
