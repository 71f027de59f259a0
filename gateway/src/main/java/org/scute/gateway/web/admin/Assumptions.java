package org.scute.gateway.web.admin;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.gateway.web.Services;
import org.scute.gateway.web.view.Field;
import org.scute.gateway.web.view.Labels;
import org.scute.gateway.web.view.Typed;
import org.scute.gateway.web.view.Words;
import org.scute.kit.json.Json;
import org.scute.numerics.Require;
import org.scute.river.priors.Prior;

/** The part of a form that holds a scientist's own priors, what to leave out, and changes of gear. Settings and a new run share it. */
public final class Assumptions {
    private static final int SPARE_PRIORS = 3;
    private static final String KIND = "leaveOutKind:";

    private static final List<String> FITTED_KINDS =
            List.of("captures", "sets", "counts", "harvest", "returns", "detections", "stocking");
    private static final List<String> NAMES = List.of("series", "gears");
    private static final Pattern YEARS = Pattern.compile("(\\d{4})(?:-(\\d{4}))?");

    private Assumptions() {}

    record Sent(String kind, @Nullable String state) {}

    /** Of the kinds of file, it offers those that the population has. */
    public static List<Field> fields(Services services, String population, Typed typed) {
        List<Field> fields = new ArrayList<>(
                List.of(
                        Field.heading(
                                "Priors",
                                "Give the range that holds 95% of what you believe. Equal ends fix it. The table below has each default, and its reason.")));
        for (int row = 1; row <= typed.lastRow("prior|priorLower|priorUpper") + SPARE_PRIORS; row++) {
            String path = "priors\\." + Pattern.quote(typed.text("prior" + row));
            fields.add(Field.newRow());
            fields.add(Field.select(
                            "prior" + row,
                            "Prior",
                            "",
                            Register.options(
                                    "None", Prior.table().stream().map(Assumptions::option), typed.text("prior" + row)))
                    .mentionedAs(path));
            fields.add(Field.number("priorLower" + row, "Lower", "").mentionedAs(path + "\\.lower"));
            fields.add(Field.number("priorUpper" + row, "Upper", "").mentionedAs(path + "\\.upper"));
        }
        fields.add(Field.heading("Doubtful records", "What is left out stays on file, but the fit does not use it."));
        Set<String> sent = services.all(Services.path("submissions?population=%s", population), Sent.class).stream()
                .filter(file -> "live".equals(file.state()))
                .map(Sent::kind)
                .collect(Collectors.toSet());
        Stream.concat(FITTED_KINDS.stream().filter(sent::contains), kinds(typed))
                .distinct()
                .forEach(kind -> fields.add(
                        Field.text(KIND + kind, "Leave out the " + kind, "").as("checkbox")));
        fields.add(listed("leaveOut.series", "Their names in the files, with semicolons"));
        fields.add(listed("leaveOut.gears", "Their names in the files, with semicolons"));
        fields.add(listed("leaveOut.years", "Such as 2012, 2015-2017"));
        fields.add(listed("gearChanges", "The nets count as new ones from each of these years"));
        return fields;
    }

    /** Adds those of the settings to what a form shows. */
    static Typed typed(JsonNode settings, Typed others) {
        Map<String, String> values = new TreeMap<>(others.values());
        int row = 0;
        for (Map.Entry<String, JsonNode> prior : settings.path("priors").properties()) {
            row++;
            values.put("prior" + row, prior.getKey());
            values.put("priorLower" + row, Json.plain(prior.getValue().path("lower")));
            values.put("priorUpper" + row, Json.plain(prior.getValue().path("upper")));
        }
        settings.at("/leaveOut/kinds").forEach(kind -> values.put(KIND + kind.asText(), "yes"));
        NAMES.forEach(list ->
                values.put("leaveOut." + list, joined(settings.path("leaveOut").path(list), "; ")));
        values.put("leaveOut.years", joined(settings.at("/leaveOut/years"), ", "));
        values.put("gearChanges", joined(settings.path("gearChanges"), ", "));
        values.values().removeIf(String::isEmpty);
        return new Typed(values);
    }

    /** Adds what was typed to the settings, and returns them. */
    public static ObjectNode addTo(ObjectNode settings, Typed typed) {
        for (int row = 1; row <= typed.lastRow("prior|priorLower|priorUpper"); row++) {
            if (typed.has("prior" + row) || typed.has("priorLower" + row) || typed.has("priorUpper" + row)) {
                ObjectNode priors = settings.withObjectProperty("priors");
                String name = typed.required("prior" + row);
                Require.field(!priors.has(name), "prior" + row, "is in an earlier row too. Give each prior once.");
                priors.putObject(name)
                        .put("lower", typed.number("priorLower" + row))
                        .put("upper", typed.number("priorUpper" + row));
            }
        }
        kinds(typed).forEach(kind -> leftOut(settings, "kinds").add(kind));
        for (String list : NAMES) {
            Stream.of(typed.text("leaveOut." + list).split(";", -1))
                    .map(String::strip)
                    .filter(name -> !name.isEmpty())
                    .forEach(name -> leftOut(settings, list).add(name));
        }
        years(typed, "leaveOut.years")
                .forEach(year -> leftOut(settings, "years").add(year));
        years(typed, "gearChanges")
                .forEach(year -> settings.withArrayProperty("gearChanges").add(year));
        return settings;
    }

    private static ArrayNode leftOut(ObjectNode settings, String list) {
        return settings.withObjectProperty("leaveOut").withArrayProperty(list);
    }

    private static Stream<String> kinds(Typed typed) {
        return typed.values().keySet().stream()
                .filter(name -> name.startsWith(KIND))
                .map(name -> name.substring(KIND.length()));
    }

    private static IntStream years(Typed typed, String field) {
        return Stream.of(
                        typed.text(field).replaceAll("\\s*(?:[-–]|to)\\s*", "-").split("[,;\\s]+", -1))
                .filter(part -> !part.isEmpty())
                .flatMapToInt(part -> {
                    Matcher years = YEARS.matcher(part);
                    Require.field(years.matches(), field, "cannot be read. Write it like 2012, 2015-2017.");
                    int first = Integer.parseInt(years.group(1));
                    int last = years.group(2) == null ? first : Integer.parseInt(years.group(2));
                    Require.field(first <= last, field, "has a span that runs backwards. Give the earlier year first.");
                    return IntStream.rangeClosed(first, last);
                })
                .distinct()
                .sorted();
    }

    private static Field listed(String path, String hint) {
        return Field.text(path, Labels.ofSetting(path).orElseThrow(), hint)
                .mentionedAs(Pattern.quote(path) + "\\[\\d+]");
    }

    private static Field.Option option(Prior.Row prior) {
        return new Field.Option(
                prior.name(),
                "%s (%s to %s %s)"
                        .formatted(
                                Words.label(prior.name()),
                                Words.number(prior.lower()),
                                Words.number(prior.upper()),
                                prior.unit()));
    }

    private static String joined(JsonNode list, String between) {
        return list.valueStream().map(JsonNode::asText).collect(Collectors.joining(between));
    }
}
