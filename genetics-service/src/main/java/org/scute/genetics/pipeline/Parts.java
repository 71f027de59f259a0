package org.scute.genetics.pipeline;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.scute.genetics.report.Outcome;
import org.scute.kit.db.Sql;
import org.scute.kit.json.Json;
import org.scute.kit.result.Results;
import org.scute.kit.slow.Answer;
import org.scute.kit.slow.SlowAnalysis;
import org.scute.kit.slow.SlowResults;

/** Stores each quick part with the inputs that it came from, so that parts of different inputs are never put together. */
@Singleton
class Parts {
    private final Results results;
    private final Sql sql;
    private final SlowResults slowResults;

    Parts(Results results, Sql sql, SlowResults slowResults) {
        this.results = results;
        this.sql = sql;
        this.slowResults = slowResults;
    }

    /** @param lacking whether its reason is that files have yet to be sent */
    record Stored<T>(String inputs, List<String> submissions, boolean lacking, Outcome<T> outcome) {}

    /** The part of {@link Stored} that is quick to read. */
    record Inputs(String inputs) {}

    boolean isCurrent(Part<?> part, String id, String inputs) {
        return results.read(part.name(), id, Inputs.class)
                .filter(stored -> stored.inputs().equals(inputs))
                .isPresent();
    }

    <T> void store(Part<T> part, String id, Stored<T> stored) {
        results.store(part.name(), id, List.of(), stored);
    }

    <T> Optional<Stored<T>> read(Part<T> part, String id) {
        var type = Json.mapper().getTypeFactory().constructParametricType(Stored.class, part.type());
        return results.json(part.name(), id).map(json -> {
            try {
                return Json.mapper().<Stored<T>>readValue(json, type);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** A slow part, which is pending unless it is stored for the same inputs as the quick one. */
    <T> Outcome<T> matching(SlowAnalysis<?, T> slow, String id, Stored<?> quick) {
        Answer<T> answer = slowResults.find(slow, id, quick.inputs());
        return new Outcome<>(answer.result(), answer.reason());
    }

    /** The subjects that have a stored result of a kind, in order. */
    List<String> subjects(String kind, String after, int most) {
        return sql.list(
                "select subject from stored_result where kind = ? and subject collate \"C\" > ? order by subject collate \"C\" limit ?",
                row -> row.getString(1),
                kind,
                after,
                most);
    }
}
