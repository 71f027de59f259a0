package org.scute.ingest.records;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.scute.ingest.reading.BadValue;
import org.scute.ingest.reading.Sink;
import org.scute.ingest.reading.Tally;
import org.scute.numerics.Refusal;

/** Cuts the lines of a MARK file into statements, which end with a semicolon and may run over lines, as comments may. */
final class Statements implements Sink<String> {
    private static final int LONGEST = 10_000;
    private static final Pattern GAP = Pattern.compile("\\s+");

    private final Consumer<Statement> sink;
    private final StringBuilder text = new StringBuilder();
    private String comment = "";
    private boolean inComment;
    private long start;

    /** @param comment the one before it on its line; empty where there is none */
    record Statement(long line, List<String> words, String comment) {}

    Statements(Consumer<Statement> sink) {
        this.sink = sink;
    }

    @Override
    public void accept(long number, String line) {
        if (text.isEmpty()) {
            comment = "";
        }
        int opened = -1;
        for (int at = 0; at < line.length(); at++) {
            char c = line.charAt(at);
            if (line.startsWith(inComment ? "*/" : "/*", at)) {
                comment = inComment && opened >= 0 && text.isEmpty()
                        ? line.substring(opened, at).strip()
                        : comment;
                inComment = !inComment;
                opened = ++at + 1;
                start = inComment && text.isEmpty() ? number : start;
            } else if (!inComment && c == ';') {
                finish();
            } else if (!inComment && (!text.isEmpty() || !Character.isWhitespace(c))) {
                start = text.isEmpty() ? number : start;
                text.append(c);
            }
        }
        if (!text.isEmpty()) {
            text.append(' ');
        }
        if (text.length() > LONGEST) {
            throw Refusal.tooLarge("The history at line " + start
                    + " is past the limit of 10,000 characters. End each with a semicolon.");
        }
    }

    void end(Tally tally) {
        if (inComment || !text.isEmpty()) {
            tally.reject(
                    start,
                    List.of(
                            new BadValue(
                                    "The file ends within a comment, or before a semicolon, so it seems cut short. Send the whole file.")));
        }
    }

    private void finish() {
        if (!text.isEmpty()) {
            sink.accept(new Statement(start, List.of(GAP.split(text.toString().strip(), -1)), comment));
        }
        text.setLength(0);
        comment = "";
    }
}
