package org.scute.ingest.api;

import static java.util.Objects.requireNonNull;

import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.events.Destination;
import org.scute.events.Kind;
import org.scute.ingest.reading.BadValue;
import org.scute.ingest.reading.ReadOptions;
import org.scute.ingest.store.Register;
import org.scute.ingest.store.Sending;
import org.scute.ingest.store.Upload;
import org.scute.kit.http.Caller;
import org.scute.kit.http.Ids;
import org.scute.kit.json.Json;
import org.scute.numerics.Refusal;
import org.scute.numerics.Require;

/** The query, and any form fields, of a file that is sent. Blank ones count as not given. */
final class SendingOptions {
    static final List<String> OWN =
            List.of("kind", "population", "area", "baseline", "dryRun", "replaces", "profile", "filename");

    /** Several questions may each be answered by one of these. */
    private static final Set<String> LISTS = Set.of("columns", "codes");

    private static final int LONGEST = 4000;

    private final Map<String, String> given = new TreeMap<>();

    SendingOptions(UriInfo uri) {
        uri.getQueryParameters().forEach((name, values) -> values.forEach(value -> add(name, value)));
    }

    void add(String name, String value) {
        Require.that(
                OWN.contains(name) || ReadOptions.NAMES.contains(name),
                BadValue.quoted(name) + " is not a known option. The options are: " + String.join(", ", OWN) + ", "
                        + String.join(", ", ReadOptions.NAMES) + ".");
        Require.withinLimit("The length of " + name, value.length(), LONGEST);
        if (!value.isBlank() && LISTS.contains(name)) {
            given.merge(name, value.strip(), (before, more) -> before.equals(more) ? before : before + "," + more);
            Require.withinLimit(
                    "The length of " + name, given.getOrDefault(name, "").length(), LONGEST);
        } else if (!value.isBlank()) {
            String before = given.put(name, value.strip());
            Require.field(before == null || before.equals(value.strip()), name, "is given twice. Give it once.");
        }
    }

    boolean dryRun() {
        return ReadOptions.flag("dryRun", given.get("dryRun"));
    }

    Sending sending(Caller caller, Register register, Upload upload, @Nullable String partName) {
        Kind kind = ReadOptions.choice("kind", given.get("kind"), Kind.values());
        if (kind == null) {
            throw Refusal.invalid(
                    "kind",
                    "is missing. Give one of: captures, sets, stocking, baseline, mixture, telemetry, substrate.");
        }
        Destination to = destination(kind);
        if (to.type() == Destination.Type.POPULATION) {
            register.population(to.id());
        }
        Map<String, String> options = new TreeMap<>();
        if (given.containsKey("profile")) {
            Json.mapper()
                    .valueToTree(register.profile(caller.agency(), given.get("profile"))
                            .options())
                    .properties()
                    .stream()
                    .filter(each -> !each.getValue().isNull())
                    .forEach(each -> options.put(each.getKey(), each.getValue().asText()));
        }
        options.putAll(given);
        ReadOptions read = ReadOptions.parse(options);
        String filename = given.getOrDefault("filename", partName);
        String shortName = filename == null || filename.isBlank()
                ? null
                : Ids.checkName("filename", filename.replaceAll(".*[/\\\\]", ""));
        return new Sending(
                caller,
                kind,
                to,
                kind == Kind.MIXTURE ? id("baseline") : null,
                read,
                given.get("replaces"),
                shortName,
                upload);
    }

    private Destination destination(Kind kind) {
        Set<String> named = Stream.of("population", "area", "baseline")
                .filter(given::containsKey)
                .collect(Collectors.toSet());
        List<Set<String>> allowed = switch (kind) {
            case CAPTURES -> List.of(Set.of("population"), Set.of("area"));
            case BASELINE -> List.of(Set.of("baseline"), Set.of("baseline", "area"));
            case MIXTURE -> List.of(Set.of("baseline", "area"));
            default -> List.of(Set.of("population"));
        };
        String wanted = switch (kind) {
            case CAPTURES -> "population or area, but not both";
            case BASELINE -> "baseline";
            case MIXTURE -> "baseline and area";
            default -> "population";
        };
        if (!allowed.contains(named)) {
            throw Refusal.unusable("A file of kind " + Json.name(kind) + " needs its destination, and no other. Give "
                            + wanted + ".")
                    .coded("destination")
                    .about(
                            allowed.get(0).contains("population")
                                    ? "population"
                                    : named.contains("baseline") ? "area" : "baseline");
        }
        return kind == Kind.BASELINE
                ? Destination.baseline(id("baseline"))
                : named.contains("area") ? Destination.area(id("area")) : Destination.population(id("population"));
    }

    private String id(String option) {
        return Ids.check(option, requireNonNull(given.get(option)), option);
    }
}
