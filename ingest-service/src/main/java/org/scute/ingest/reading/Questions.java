package org.scute.ingest.reading;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scute.numerics.Refusal;

/**
 * The questions that one reading of a file raises. After asking, a reader goes on with the likeliest answer, so that
 * the sender gets them all in one round; but nothing that was read on such an answer is kept.
 */
public final class Questions {
    private static final int MOST = 100;

    private final Map<String, Question> needed = new LinkedHashMap<>();
    private final Map<String, Question> offered = new LinkedHashMap<>();

    /** The file is refused until this is answered. */
    public void ask(Question question) {
        add(needed, question);
    }

    /** An answer would give a better reading, but the file can do without. */
    public void offer(Question question) {
        add(offered, question);
    }

    /** Those that need an answer come first. */
    public List<Question> all() {
        return Stream.concat(needed.values().stream(), offered.values().stream())
                .toList();
    }

    public boolean areOpen() {
        return !needed.isEmpty();
    }

    public void requireAnswered() {
        if (areOpen()) {
            throw refusal();
        }
    }

    Refusal refusal() {
        return Refusal.unusable(needed.values().stream().map(Question::text).collect(Collectors.joining(" ")))
                .coded("open-questions")
                .about(all().get(0).option());
    }

    /** Two questions that the same answers would settle are one. */
    private static void add(Map<String, Question> to, Question question) {
        if (to.size() < MOST) {
            to.putIfAbsent(
                    question.option() + question.choices() + (question.choices().isEmpty() ? question.text() : ""),
                    question);
        }
    }
}
