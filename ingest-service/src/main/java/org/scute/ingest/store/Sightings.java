package org.scute.ingest.store;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.scute.events.Capture;
import org.scute.events.Kind;
import org.scute.events.Returns;
import org.scute.ingest.kinds.FileKind;
import org.scute.ingest.reading.Tally;
import org.scute.ingest.records.CaptureRecord;
import org.scute.ingest.records.History;
import org.scute.ingest.records.JoinedTags;
import org.scute.kit.db.Sql;

/** The writing side of the tag registry, and its warnings about a new file. */
@Singleton
class Sightings {
    /** The captures, staged or registered, of each staged tag that has more than one, in order. */
    private static final String HISTORIES = """
            select tag, file_row, day, year, length_mm, sex, dead, other_tags from (
                select *, count(*) over (partition by tag) as captures from (
                    select tag, file_row, day, year, length_mm, sex, dead, other_tags from incoming
                    union all
                    select tag, 0, day, year, length_mm, sex, dead, other_tags from sighting
                    where tag in (select tag from incoming) and submission <> all(?::bigint[])
                ) as every
            ) as counted where captures > 1 order by tag, year, day nulls first, dead, file_row""";

    private static final String NEVER_TAGGED = """
            select file_row from incoming where not exists (
                select from sighting join submission on number = sighting.submission
                where sighting.tag = incoming.tag and kind = 'CAPTURES')""";
    private static final String UNKNOWN_TAG =
            "No capture names the tags of some returns. They are kept, and count once their captures are sent.";

    private final Sql sql;

    Sightings(Sql sql) {
        this.sql = sql;
    }

    /** Stages a file's tags for the rest of the transaction, and returns what the registry warns of. */
    <R> List<String> check(Iterator<Batch<R>> batches, FileKind<R, ?> kind, List<Long> unseen) {
        if (!namesFish(kind.kind())) {
            return List.of();
        }
        sql.update("create temporary table incoming (like sighting) on commit drop");
        sql.copy(
                "copy incoming from stdin",
                lines -> batches.forEachRemaining(batch -> {
                    for (int i = 0; i < batch.records().size(); i++) {
                        write(
                                batch.records().get(i),
                                batch.firstPosition() + i,
                                batch.rows().get(i),
                                lines);
                    }
                }));
        sql.update("analyze incoming (tag); set local work_mem = '64MB'; set local jit = off");
        Findings findings = new Findings();
        // Returns have no sizes, sexes or second tags, so a fault of those is some other file's.
        boolean handled = kind.kind() == Kind.CAPTURES;
        sql.forEach(
                HISTORIES,
                row -> {
                    String sex = handled ? row.getString(6) : null;
                    History.Step step = new History.Step(
                            row.getObject(3, LocalDate.class),
                            row.getInt(4),
                            handled ? (Double) row.getObject(5) : null,
                            sex == null ? null : Capture.Sex.valueOf(sex),
                            row.getBoolean(7));
                    findings.next(row.getString(1), row.getInt(2), step, handled ? row.getString(8) : null);
                },
                unseen.stream().map(String::valueOf).toList());
        if (!handled) {
            sql.forEach(NEVER_TAGGED, row -> findings.note(UNKNOWN_TAG, row.getInt(1)));
        }
        return findings.warnings();
    }

    private static boolean namesFish(Kind kind) {
        return kind == Kind.CAPTURES || kind == Kind.RETURNS;
    }

    /** Gathers the rows of the new file, numbered from 1, that each warning is about. */
    private static final class Findings {
        private final Map<String, BitSet> rows = new TreeMap<>();
        private History history = new History();
        private String tag = "";
        private int rowBefore;

        private JoinedTags joined = new JoinedTags();

        void next(String nextTag, int row, History.Step step, @Nullable String tagsOnRow) {
            if (!nextTag.equals(tag)) {
                tag = nextTag;
                history = new History();
                joined = new JoinedTags();
                rowBefore = 0;
            }
            List<String> warnings = new ArrayList<>(history.next(step));
            if (tagsOnRow != null && joined.joins(tag, List.of(tagsOnRow.split(";", -1)))) {
                warnings.add(JoinedTags.WARNING);
            }
            for (String warning : warnings) {
                if (row > 0 || rowBefore > 0) {
                    note(warning, row > 0 ? row : rowBefore);
                }
            }
            rowBefore = row;
        }

        void note(String warning, int row) {
            rows.computeIfAbsent(warning, key -> new BitSet()).set(row);
        }

        List<String> warnings() {
            return rows.entrySet().stream()
                    .map(each -> each.getKey() + Tally.where(each.getValue()))
                    .toList();
        }
    }

    /** Enters the tags that {@link #check} staged. */
    void keep(Submission submission) {
        if (namesFish(submission.kind)) {
            sql.update(
                    "insert into sighting select tag, ?, position, file_row, day, year, length_mm, sex, dead, other_tags from incoming order by tag",
                    submission.number);
        }
    }

    void forget(Submission submission) {
        sql.update("delete from sighting where submission = ?", submission.number);
    }

    private static void write(Object record, int position, long row, Consumer<String> lines) {
        if (record instanceof Returns.Returned returned) {
            write(List.of(returned.tag()), History.Step.of(returned), position, row, lines);
        } else if (record instanceof CaptureRecord fish) {
            write(fish.tags(), History.Step.of(fish), position, row, lines);
        }
    }

    private static void write(List<String> tags, History.Step fish, int position, long row, Consumer<String> lines) {
        for (String tag : tags) {
            // A tag holds no control character and no semicolon, so only a backslash needs escaping.
            lines.accept(String.join(
                            "\t",
                            tag.replace("\\", "\\\\"),
                            "0",
                            Integer.toString(position),
                            Long.toString(row),
                            value(fish.date()),
                            Integer.toString(fish.year()),
                            value(fish.lengthMm()),
                            value(fish.sex()),
                            fish.dead() ? "t" : "f",
                            tags.size() == 1
                                    ? value(null)
                                    : String.join(";", tags).replace("\\", "\\\\"))
                    + "\n");
        }
    }

    private static String value(@Nullable Object value) {
        return value == null ? "\\N" : value.toString();
    }
}
