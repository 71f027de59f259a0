package org.scute.gateway.results;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Judges a file by its population's estimates and forecast, once they list it.
 *
 * @param forecast missing for the kinds of file that only the estimates take
 * @param records the file's own, which only a file of yearly figures is asked for
 */
record PopulationUse(JsonNode file, JsonNode estimates, JsonNode forecast, Supplier<List<JsonNode>> records) {
    static final Set<String> OF_HABITAT = Set.of("sets", "telemetry", "substrate");

    private static final String NO_FIT =
            "Only the fitted model takes these rows, and the forecast does not rest on one. It needs tagged fish that were caught again in a later season, or three years of one series of counts; and neither a published model nor a growth rate may be set.";

    /** The findings that tell of rows left out, by the kind of file that those rows are in. */
    private static final Map<String, Set<String>> LEFT_OUT = Map.of(
            "captures", Set.of("captures-left-out", "not-fitted", "old-seasons-left-out", "fork-lengths-left-out"),
            "returns", Set.of("returns-not-followed", "too-many-rewards"),
            "detections", Set.of("transmitters-unnamed"),
            "stocking", Set.of("stocked-fish-left-out"));

    FileUse judged() {
        List<FileUse.Reason> found = findings();
        boolean fitted = forecast.hasNonNull("fit");
        return switch (file.path("kind").asText()) {
            case "captures" ->
                fitted || hasAny("/abundance", "/survival", "/growth", "/lengthWeight", "/catchCurve")
                        ? FileUse.usedBut(found)
                        : unused(
                                "too-few-records",
                                "These captures give no number, survival or growth yet. Send more fish with their lengths or ages, and tagged fish that were caught again.");
            case "harvest" -> fitted ? ofHarvest() : unused("no-fit", NO_FIT);
            case "counts" -> fitted ? ofCounts() : unused("no-fit", NO_FIT);
            case "returns" ->
                !fitted
                        ? unused("no-fit", NO_FIT)
                        : forecast.at("/fit/returns").isEmpty()
                                ? unused(
                                        "returns-not-followed",
                                        "The fit follows none of these tags. Send the captures at which they were put on, with the fish's lengths.")
                                : FileUse.usedBut(found);
            case "detections" ->
                fitted || hasAny("/acousticSurvival")
                        ? FileUse.usedBut(found)
                        : lacking(
                                "acousticSurvival",
                                "No capture names these transmitters. Send the captures at which they were fitted.");
            case "stocking" ->
                found.isEmpty()
                        ? FileUse.usedBut(found)
                        : unused(found.get(0).code(), found.get(0).message());
            case "sets" ->
                hasAny("/habitat/catchPerNetHour", "/habitat/use")
                        ? FileUse.usedBut(found)
                        : isPending("habitat.use")
                                ? FileUse.WAITING
                                : lacking("habitat.catchPerNetHour", "Give the sets their hours and their catch.");
            case "telemetry", "substrate" ->
                hasAny("/habitat/movement")
                        ? FileUse.usedBut(found)
                        : isPending("habitat.movement")
                                ? FileUse.WAITING
                                : lacking("habitat.movement", "Movement needs more positions.");
            default -> FileUse.usedBut(found);
        };
    }

    private FileUse ofHarvest() {
        if (forecast.at("/fit/relative").asBoolean()) {
            return unused(
                    "no-number",
                    "An index gives a trend but no number of fish, so a harvest has nothing to be taken from. Send captures of tagged fish, or a census.");
        }
        int first = forecast.at("/fit/adults/0/year").asInt();
        return without(
                row -> row.path("year").asInt() < first,
                "before-first-season",
                "These rows are from before " + first
                        + ", when the fit begins. Captures or counts of those years would bring them in.");
    }

    private FileUse ofCounts() {
        Function<JsonNode, List<Double>> point =
                row -> List.of(row.path("year").asDouble(), row.path("count").asDouble());
        Set<List<Double>> inFit = forecast.at("/fit/series").findParents("count").stream()
                .map(point)
                .collect(Collectors.toSet());
        return without(
                row -> !inFit.contains(point.apply(row)),
                "series-left-out",
                "The fit leaves out an index of nothing but zeros, an index of one age with under three years, and seasons too long ago. Send more years of the series.");
    }

    private FileUse without(Predicate<JsonNode> leftOut, String code, String message) {
        long rows = records.get().stream().filter(leftOut).count();
        return rows == file.path("accepted").asLong()
                ? unused(code, message)
                : FileUse.usedBut(rows == 0 ? List.of() : List.of(new FileUse.Reason(code, rows, message)));
    }

    private List<FileUse.Reason> findings() {
        Set<String> codes = LEFT_OUT.getOrDefault(file.path("kind").asText(), Set.of());
        boolean forks = file.path("columns").findValuesAsText("field").stream()
                .anyMatch(Set.of("fork_length_mm", "length_mm")::contains);
        return Stream.of(forecast, estimates)
                .flatMap(result -> result.path("findings").valueStream())
                .map(finding -> new FileUse.Reason(
                        finding.path("code").asText(),
                        null,
                        finding.path("message").asText()))
                .filter(reason -> codes.contains(reason.code())
                        && (forks || !reason.code().startsWith("fork")))
                .distinct()
                .toList();
    }

    private boolean hasAny(String... pointers) {
        return Stream.of(pointers).anyMatch(pointer -> !estimates.at(pointer).isEmpty());
    }

    private boolean isPending(String estimate) {
        return estimates
                .path("pending")
                .valueStream()
                .anyMatch(each -> each.asText().equals(estimate));
    }

    private FileUse lacking(String estimate, String otherwise) {
        return unused(
                "not-estimated",
                estimates
                        .path("notEstimated")
                        .valueStream()
                        .filter(each -> each.path("estimate").asText().equals(estimate))
                        .map(each -> each.path("reason").asText())
                        .findFirst()
                        .orElse(otherwise));
    }

    private FileUse unused(String code, String message) {
        return FileUse.unused(code, file.path("accepted").asLong(), message);
    }
}
