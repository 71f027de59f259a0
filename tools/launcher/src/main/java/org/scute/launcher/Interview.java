package org.scute.launcher;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.scute.launcher.client.TextTable;

/** Puts a file's questions to the sender, all in one round. The talk goes to standard error, which leaves the answer to scripts. */
final class Interview {
    /** Several questions may each add an item to one of these. */
    private static final Set<String> LISTS = Set.of("columns", "codes");

    private static final String UNANSWERED = "-";

    private final BufferedReader in;
    private final PrintStream out;

    Interview(InputStream in, PrintStream out) {
        this.in = new BufferedReader(new InputStreamReader(in, Charset.defaultCharset()));
        this.out = out;
    }

    /** From Java 22 a console may exist without a terminal, and has a method that tells. */
    @SuppressWarnings("SystemConsoleNull")
    static boolean hasTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }

    /** For a sender who cannot be asked. */
    static String listed(JsonNode questions) {
        return questions
                .valueStream()
                .map(question -> worded(question) + "  Answer with -o "
                        + question.path("option").asText() + "="
                        + question.path("likeliest").asText("…")
                        + (question.path("likeliest").isTextual() ? " (the likeliest)" : ""))
                .map(TextTable::plain)
                .collect(Collectors.joining("\n"));
    }

    /** Adds an answer to the options; an item of a list joins those before it. */
    static void add(Map<String, String> options, String option, String answer) {
        options.merge(option, answer, (before, more) -> LISTS.contains(option) ? before + "," + more : more);
    }

    /** The answers, by option. Where the input ends, the rest are left unanswered: the likeliest is never taken unasked. */
    Map<String, String> answers(JsonNode questions) {
        Map<String, String> answers = new LinkedHashMap<>();
        for (JsonNode question : questions) {
            out.print(TextTable.plain(worded(question)));
            String answer = answer(question);
            if (!answer.equals(UNANSWERED)) {
                add(answers, question.path("option").asText(), answer);
            }
        }
        return answers;
    }

    Optional<String> profileName() {
        return line("Save these options as a profile? Its name, or Enter for none: ")
                .filter(name -> !name.isEmpty());
    }

    private String answer(JsonNode question) {
        List<String> choices =
                question.path("choices").valueStream().map(JsonNode::asText).toList();
        String likeliest = question.path("likeliest").asText(UNANSWERED);
        while (true) {
            String typed = line(TextTable.plain("  " + question.path("option").asText()
                            + (likeliest.equals(UNANSWERED)
                                    ? " [Enter to skip]: "
                                    : " [Enter for " + likeliest + ", - to skip]: ")))
                    .orElse(UNANSWERED);
            if (typed.isEmpty() || typed.equals(UNANSWERED) || choices.isEmpty() || choices.contains(typed)) {
                return typed.isEmpty() ? likeliest : typed;
            }
            if (typed.matches("[1-9]\\d{0,2}") && Integer.parseInt(typed) <= choices.size()) {
                return choices.get(Integer.parseInt(typed) - 1);
            }
            out.println("  Give one of the choices, or its number.");
        }
    }

    private Optional<String> line(String prompt) {
        out.print(prompt);
        out.flush();
        try {
            return Optional.ofNullable(in.readLine()).map(String::strip);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String worded(JsonNode question) {
        JsonNode choices = question.path("choices");
        return "\n" + question.path("question").asText() + "\n"
                + (question.path("samples").isEmpty()
                        ? ""
                        : question.path("samples")
                                .valueStream()
                                .map(JsonNode::asText)
                                .collect(Collectors.joining(" | ", "  In the file: ", "\n")))
                + IntStream.range(0, choices.size())
                        .mapToObj(i -> "  " + (i + 1) + ") " + choices.get(i).asText() + "\n")
                        .collect(Collectors.joining());
    }
}
