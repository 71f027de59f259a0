package org.scute.gateway.web.data;

import java.util.List;
import java.util.stream.Stream;
import org.scute.gateway.web.view.Field;

/** A kind of file, as ingest describes it. */
record KindOfFile(
        String kind,
        String summary,
        List<Address> goesTo,
        String required,
        List<String> fields,
        List<Option> options,
        List<String> formats) {
    record Address(String to, boolean againstBaseline, List<String> results) {}

    record Option(String name, String label, String hint, List<String> choices) {
        Field field() {
            return choices.isEmpty()
                    ? Field.text(name, label, hint)
                    : Field.choice(name, label, "From the file", choices.toArray(String[]::new));
        }
    }

    /** The options that address it. */
    List<String> destinations() {
        return goesTo.stream()
                .flatMap(way -> way.againstBaseline() ? Stream.of("baseline", way.to()) : Stream.of(way.to()))
                .distinct()
                .toList();
    }

    /** The kinds of result that will come to rest on a file. */
    List<String> resultsOf(Submission file) {
        String to = file.population() != null ? "population" : file.area() != null ? "area" : "baseline";
        return goesTo.stream()
                .filter(way -> way.to().equals(to))
                .flatMap(way -> way.results().stream())
                .toList();
    }
}
