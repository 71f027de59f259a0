package org.scute.ingest.api;

import static java.util.Objects.requireNonNull;

import jakarta.ws.rs.core.UriInfo;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.events.Destination;
import org.scute.events.Kind;
import org.scute.ingest.kinds.Description;
import org.scute.ingest.kinds.FileKind;
import org.scute.ingest.reading.BadValue;
import org.scute.ingest.reading.Limits;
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
    static final List<String> OWN = List.of(
            "kind", "population", "area", "baseline", "dryRun", "replaces", "profile", "filename", "embargoUntil");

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

    @Nullable
    LocalDate embargoUntil() {
        String day = given.get("embargoUntil");
        return day == null ? null : embargoUntil(day);
    }

    static LocalDate embargoUntil(String day) {
        try {
            return LocalDate.parse(day);
        } catch (DateTimeParseException e) {
            throw Refusal.invalid("embargoUntil", "is not a date. Write it as year-month-day, such as 2030-01-31.");
        }
    }

    Limits.Size limits() {
        return FileKind.of(kind()).description().limits();
    }

    private Kind kind() {
        Kind kind = ReadOptions.choice("kind", given.get("kind"), Kind.values());
        if (kind == null) {
            throw Refusal.invalid(
                    "kind",
                    "is missing. Give one of: "
                            + Stream.of(Kind.values()).map(Json::name).collect(Collectors.joining(", ")) + ".");
        }
        return kind;
    }

    Sending sending(Caller caller, Register register, Upload upload, @Nullable String partName) {
        Kind kind = kind();
        Description.Address address = address(kind);
        Destination to = new Destination(address.to(), id(Json.name(address.to())));
        if (to.type() == Destination.Type.POPULATION) {
            register.population(to.id());
        }
        register.requireOpen(to);
        if (address.againstBaseline()) {
            register.requireOpen(Destination.baseline(id("baseline")));
        }
        Map<String, String> options = new TreeMap<>();
        if (given.containsKey("profile")) {
            options.putAll(register.profile(caller.agency(), given.get("profile"))
                    .options()
                    .asGiven());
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
                address.againstBaseline() ? id("baseline") : null,
                read,
                given.get("replaces"),
                shortName,
                upload);
    }

    private Description.Address address(Kind kind) {
        List<Description.Address> ways = FileKind.of(kind).description().goesTo();
        return ways.stream().filter(this::isGiven).findFirst().orElseThrow(() -> {
            List<String> first = names(ways.get(0));
            return Refusal.unusable("A file of kind %s needs its destination, and no other. Give %s%s."
                            .formatted(
                                    Json.name(kind),
                                    ways.stream()
                                            .map(way -> String.join(" and ", names(way)))
                                            .collect(Collectors.joining(" or ")),
                                    ways.size() > 1 ? ", but not both" : ""))
                    .coded("destination")
                    .about(first.stream()
                            .filter(name -> !given.containsKey(name))
                            .findFirst()
                            .orElse(first.get(0)));
        });
    }

    /** A script may send a baseline with the options of its mixture, so an area beside a baseline is passed over. */
    private boolean isGiven(Description.Address way) {
        return Stream.of(Destination.Type.values())
                .filter(type -> type != Destination.Type.AREA || way.to() != Destination.Type.BASELINE)
                .map(Json::name)
                .allMatch(name -> given.containsKey(name) == names(way).contains(name));
    }

    private static List<String> names(Description.Address way) {
        return way.againstBaseline() ? List.of("baseline", Json.name(way.to())) : List.of(Json.name(way.to()));
    }

    private String id(String option) {
        return Ids.check(option, requireNonNull(given.get(option)), option);
    }
}
