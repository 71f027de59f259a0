package org.scute.gateway.web.view;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.qute.TemplateExtension;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scute.kit.json.Json;

/** The services word their messages for the API. A page says the same in the labels of its own forms. */
public final class Labels {
    /** Words in double quotes are a file's own, so they match first and are left alone. */
    private static final String QUOTED = "\"[^\"]*\"";

    private static final Pattern NAME = Pattern.compile(
            QUOTED + "|(?<![\\w./“-])(?:lambda|[a-z]+(?:[A-Z]\\w*|(?:\\[\\d+])?\\.[a-z]\\w*)++)(?![\\w-])");
    private static final Pattern OPTION =
            Pattern.compile(QUOTED + "|(\\b[Aa]dd )?\\b([a-z]\\w*)=(.+?)(?=[.,;]?$|[.,;] | (?:or|if|to|and) )");

    /** The names that are no field of a form. */
    private static final Map<String, String> GROUPS = Map.of(
            "harvestRule",
            "Harvest rule",
            "reportingRate",
            "Share of tags reported",
            "gearChanges",
            "Years of new nets",
            "leaveOut",
            "Leave out",
            "leaveOut.kinds",
            "Kinds of file to leave out",
            "leaveOut.series",
            "Series to leave out",
            "leaveOut.gears",
            "Gears to leave out",
            "leaveOut.years",
            "Years to leave out",
            "relativeTrend",
            "Against the mean");

    private Labels() {}

    /** With each setting that it names called as the Settings form calls it. */
    @TemplateExtension
    public static String labelled(String message) {
        return replaced(message, Labels::ofSetting);
    }

    /** The same for the fields of one form. */
    static String among(List<Field> fields, String message) {
        return replaced(message, path -> label(fields, path));
    }

    /** @param path such as {@code harvestRule.rate} */
    public static Optional<String> ofSetting(String path) {
        return Optional.ofNullable(GROUPS.get(path))
                .or(() -> SettingFields.ALL.stream()
                        .filter(field -> field.name().equals(path))
                        .findFirst()
                        .map(Field::label));
    }

    /** With each option of a file, such as {@code dateOrder=dmy}, told as a choice in the form that has these fields. */
    public static String ofOptions(List<Field> fields, String message) {
        return among(
                fields,
                OPTION.matcher(message)
                        .replaceAll(found -> Matcher.quoteReplacement(
                                found.group(2) == null ? found.group() : option(fields, found))));
    }

    /** One item of the option {@code columns}, such as {@code total_length:TL}. */
    public static String ofColumn(String item) {
        String[] pair = item.split(":", 2);
        return pair.length < 2
                ? item
                : (pair[0].equals("ignore") ? "“Leave out”" : "“Read as " + pair[0].replace('_', ' ') + "”") + " for "
                        + (pair[1].matches("HEADER|CLASS") ? "that column" : '"' + pair[1] + '"');
    }

    /** Without the sentences that send a program to one of the API's routes. */
    public static String withoutRoutes(String message) {
        String rest = Stream.of(message.split("(?<=\\.) ", -1))
                .filter(sentence -> !sentence.contains("/api/v1/"))
                .collect(Collectors.joining(" "));
        return rest.isEmpty() ? message : rest;
    }

    /** Settings, each as its label and its value. */
    public static List<String> settings(JsonNode settings) {
        return settings("", settings).toList();
    }

    private static Stream<String> settings(String path, JsonNode value) {
        boolean range = value.has("lower") && value.has("upper");
        if (value.isObject() && !range) {
            return value.propertyStream()
                    .flatMap(each ->
                            settings(path.isEmpty() ? each.getKey() : path + "." + each.getKey(), each.getValue()));
        }
        String label = ofSetting(path).orElseGet(() -> Words.label(path.replace("priors.", "prior for ")));
        String words = range
                ? plain(value.path("lower")) + " to " + plain(value.path("upper"))
                : value.isArray()
                        ? value.valueStream().map(Labels::plain).collect(Collectors.joining(", "))
                        : plain(value);
        return words.isEmpty() ? Stream.empty() : Stream.of(label + ": " + words);
    }

    private static String plain(JsonNode value) {
        return value.isBoolean() ? (value.asBoolean() ? "yes" : "no") : Json.plain(value);
    }

    private static String option(List<Field> fields, MatchResult found) {
        String name = found.group(2);
        String value = found.group(3);
        Optional<String> label = label(fields, name);
        String choice;
        if (name.equals("skipBadRows")) {
            choice = "“Leave the bad rows out”";
        } else if (name.equals("columns") && value.matches("\\w+:[^,]+")) {
            choice = ofColumn(value);
        } else if (label.isPresent()) {
            choice = '"' + value + "\" under “" + label.get() + "”";
        } else {
            return found.group();
        }
        return (found.group(1) == null ? "" : found.group(1).startsWith("A") ? "Use " : "use ") + choice;
    }

    private static Optional<String> label(List<Field> fields, String path) {
        return fields.stream()
                .filter(field -> field.isAt(path) && !field.label().isEmpty())
                .findFirst()
                .map(Field::label);
    }

    private static String replaced(String message, Function<String, Optional<String>> labels) {
        return NAME.matcher(message)
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group().startsWith("\"")
                                ? found.group()
                                : labels.apply(found.group())
                                        .map(label -> "“" + label + "”")
                                        .orElse(found.group())));
    }
}
