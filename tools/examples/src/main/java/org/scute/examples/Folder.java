package org.scute.examples;

import java.util.Map;
import java.util.TreeMap;

/** The examples in the layout that {@code ./scute demo} loads. */
final class Folder {
    private final Map<String, String> files = new TreeMap<>();
    private final Table submissions = new Table("file,query");

    /** @param json the body of the PUT that saves it */
    void population(String id, String json) {
        settings("populations", id, json);
    }

    /** @param kind {@code populations}, {@code areas} or {@code baselines} */
    void settings(String kind, String id, String json) {
        files.put(kind + "/" + id + ".json", json.strip() + "\n");
    }

    /** @param query that of the POST that sends it, such as {@code kind=captures&population=black-lake} */
    void submission(String path, String query, String text) {
        files.put(path, text);
        submissions.row(path, query);
    }

    /** One that is not sent. */
    void file(String path, String text) {
        files.put(path, text);
    }

    Map<String, String> files() {
        Map<String, String> all = new TreeMap<>(files);
        all.put("submissions.csv", submissions.text());
        return all;
    }
}
