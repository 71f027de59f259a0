package org.scute.launcher.client;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.events.Quota;
import org.scute.numerics.Estimate;
import org.scute.numerics.Finding;

/** Runs, sensitivity and adopted assessments in words and columns. */
public final class ReviewText {
    private ReviewText() {}

    record Adopted(
            int id,
            String adoptedAt,
            Adopter adoptedBy,
            String note,
            @Nullable Integer version,
            @Nullable String run,
            int startYear,
            Estimate adults,
            String adultsSource,
            Quota quota,
            @Nullable List<Finding> reasons,
            @Nullable String comparedWith) {
        String source() {
            return run == null ? "version " + version : "the run " + run;
        }

        String day() {
            return adoptedAt.substring(0, adoptedAt.indexOf('T'));
        }

        String fish() {
            return adultsSource.equals("assumed") ? "not counted" : Figures.fish(adults);
        }
    }

    record Adopter(String agency, String name) {}

    public static String runs(JsonNode list) {
        TextTable table = new TextTable(
                "Run", "Agency", "Method", "Adults (95%)", "Growth a year (95%)", "Quota", "Checks", "Settings");
        for (JsonNode run : list.path("items")) {
            boolean done = run.path("state").asText().equals("done") && run.hasNonNull("adults");
            boolean passed = run.path("checksPassed").asBoolean();
            table.row(
                    run.path("name").asText(),
                    run.path("agency").asText(),
                    run.path("method").asText(),
                    done ? Figures.fish(estimate(run.path("adults"))) : "",
                    !done ? "" : passed ? Figures.growth(estimate(run.path("lambda"))) : "unknown",
                    done ? whole(run.path("quota")) : "",
                    !done
                            ? progress(run)
                            : passed
                                    ? "passed"
                                    : run.path("failedChecks").isEmpty()
                                            ? "not fitted"
                                            : run.path("failedChecks")
                                                    .valueStream()
                                                    .map(JsonNode::asText)
                                                    .collect(Collectors.joining(", ", "failed: ", "")),
                    run.path("settings"));
        }
        return list.path("items").isEmpty() ? "There are no runs. Make one with ./scute run." : table.toString();
    }

    /** Of a run that is not done. */
    public static String progress(JsonNode run) {
        if (run.path("state").asText().equals("refused")) {
            return "refused: " + run.path("reason").asText("");
        }
        return "computing"
                + (run.hasNonNull("progress")
                        ? ", " + Figures.percent(run.path("progress").asDouble()) + " done"
                        : "");
    }

    public static String sensitivity(JsonNode set) {
        TextTable table = new TextTable("Change", "Adults", "Growth a year", "Quota", "Remark");
        Stream.of(
                        Stream.of(set.path("base")),
                        set.path("rows").valueStream(),
                        set.path("notRun").valueStream())
                .flatMap(rows -> rows)
                .filter(JsonNode::isObject)
                .forEach(row -> table.row(
                        row.path("name").asText(),
                        row.hasNonNull("adults")
                                ? Figures.count(row.path("adults").asDouble())
                                : "",
                        row.path("checksPassed").asBoolean(true) && row.hasNonNull("lambda")
                                ? Figures.change(row.path("lambda").asDouble())
                                : "",
                        whole(row.path("quota")),
                        row.path("checksPassed").asBoolean(true)
                                ? row.path("reason").asText("")
                                : "failed a check"));
        if (!set.path("complete").asBoolean()) {
            return "The set is still being computed. Ask again in a minute.";
        }
        return TextTable.plain(set.path("sentence").asText("")) + "\n\n" + table;
    }

    public static String assessments(JsonNode page) {
        TextTable table = new TextTable("Assessment", "Adopted", "Of", "Adults (95%)", "Quota", "Note");
        page.path("items")
                .valueStream()
                .map(each -> Api.JSON.convertValue(each, Adopted.class))
                .forEach(each -> table.row(
                        each.id(), each.day(), each.source(), each.fish(), QuotaText.brief(each.quota()), each.note()));
        return page.path("items").isEmpty() ? "None has been adopted." : table.toString();
    }

    public static String assessment(JsonNode json) {
        Adopted adopted = Api.JSON.convertValue(json, Adopted.class);
        List<String> lines = new ArrayList<>(List.of(
                "Assessment %d, of %s, adopted on %s by %s, with %s."
                        .formatted(
                                adopted.id(),
                                adopted.source(),
                                adopted.day(),
                                adopted.adoptedBy().agency(),
                                adopted.adoptedBy().name()),
                "Note: " + adopted.note(),
                "Adults in " + adopted.startYear() + ": " + adopted.fish() + ".",
                QuotaText.lines(adopted.quota())));
        List<Finding> reasons = requireNonNullElse(adopted.reasons(), List.of());
        reasons.forEach(reason -> lines.add("Departed: " + reason.message()));
        if (reasons.isEmpty() && adopted.comparedWith() != null) {
            lines.add("Today's forecast, " + adopted.comparedWith() + ", has not left it.");
        }
        return TextTable.plain(String.join("\n", lines));
    }

    private static Estimate estimate(JsonNode json) {
        return Api.JSON.convertValue(json, Estimate.class);
    }

    private static String whole(JsonNode fish) {
        return fish.isNumber() ? Figures.count(Math.floor(fish.asDouble())) : "";
    }
}
