package org.scute.ingest.reading;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that only the sender can say about a file.
 *
 * @param code the kind of question, in kebab-case
 * @param option the option that answers it
 * @param choices values for that option; empty where the answer is free text
 * @param samples values from the file
 */
public record Question(
        String code,
        String option,
        @Nullable String column,
        String text,
        List<String> choices,
        List<String> samples,
        @Nullable String likeliest) {
    private static final int SAMPLES = 5;

    public static Question of(String code, String option, String text) {
        return new Question(code, option, null, text, List.of(), List.of(), null);
    }

    public Question about(@Nullable String header, Collection<String> values) {
        return new Question(
                code,
                option,
                header,
                text,
                choices,
                values.stream().limit(SAMPLES).toList(),
                likeliest);
    }

    public Question choosing(List<String> among, @Nullable String best) {
        return new Question(code, option, column, text, List.copyOf(among), samples, best);
    }
}
