package org.scute.gateway.web.data;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scute.gateway.web.view.Field;
import org.scute.gateway.web.view.Labels;
import org.scute.gateway.web.view.Typed;
import org.scute.kit.http.Problem;

/** A dry run's questions as fields of the form, and their answers as options. */
final class Answers {
    private static final String FIELD = "answer:";
    /** Several questions may each add an item to one of these. */
    private static final Set<String> LISTS = Set.of("columns", "codes");

    /** Any number of columns may be read as one of these. */
    private static final Set<String> SEVERAL =
            Set.of("ignore", "tag", "fate", "dead", "alive", "in_harvest", "valid", "invalid");

    private static final Pattern NEXT_COLUMN = Pattern.compile(",(?=\\s*[\\w-]+\\s*:)");

    private Answers() {}

    /** Nothing is chosen for the sender. Bad rows have a table and a box of their own. */
    static List<Field> fields(UnaryOperator<String> worded, List<Problem.OpenQuestion> questions) {
        return IntStream.range(0, questions.size())
                .filter(i -> !questions.get(i).option().equals("skipBadRows"))
                .mapToObj(i -> field(
                        FIELD + questions.get(i).option() + ":" + i,
                        worded.apply(questions.get(i).question()),
                        questions.get(i)))
                .toList();
    }

    /**
     * Moves each answer into its option, where it stays in view and can be changed. A column's menu overrules it.
     *
     * @param ofProfile an option as the chosen profile has it; an answer adds to its list, and does not displace it
     */
    static Typed applied(Typed typed, UnaryOperator<String> ofProfile) {
        Map<String, String> values = new TreeMap<>(typed.values());
        typed.values().forEach((name, answer) -> {
            if (name.startsWith(FIELD)) {
                String option = name.split(":", -1)[1];
                String before = !LISTS.contains(option)
                        ? ""
                        : values.containsKey(option) ? values.get(option) : ofProfile.apply(option);
                values.remove(name);
                values.put(option, before.isEmpty() ? answer : before + "," + answer);
            }
        });
        return withoutColumns(
                new Typed(values),
                item -> values.containsKey(SendingForm.COLUMN + header(item))
                        || (!SEVERAL.contains(field(item))
                                && values.entrySet().stream()
                                        .anyMatch(menu -> menu.getKey().startsWith(SendingForm.COLUMN)
                                                && menu.getValue().equals(field(item)))));
    }

    /** Takes items out of the option {@code columns}. */
    static Typed withoutColumns(Typed typed, Predicate<String> isStale) {
        Map<String, String> values = new TreeMap<>(typed.values());
        values.put(
                "columns",
                NEXT_COLUMN
                        .splitAsStream(typed.text("columns"))
                        .filter(isStale.negate())
                        .collect(Collectors.joining(",")));
        values.remove("columns", "");
        return new Typed(values);
    }

    static String header(String item) {
        return item.substring(item.indexOf(':') + 1).strip();
    }

    private static String field(String item) {
        return item.substring(0, Math.max(0, item.indexOf(':'))).strip();
    }

    private static Field field(String name, String label, Problem.OpenQuestion question) {
        String samples = question.samples().isEmpty() ? "" : "In the file: " + String.join(" · ", question.samples());
        if (question.choices().isEmpty()) {
            return Field.text(
                    name, label, samples + (question.likeliest() == null ? "" : " Likeliest: " + question.likeliest()));
        }
        return Field.select(
                name,
                label,
                samples,
                Stream.concat(
                                Stream.of(new Field.Option("", "Choose…")),
                                question.choices().stream()
                                        .map(choice -> new Field.Option(
                                                choice,
                                                (question.option().equals("columns") ? Labels.ofColumn(choice) : choice)
                                                        + (choice.equals(question.likeliest()) ? " (likeliest)" : ""))))
                        .toList());
    }
}
