package org.scute.ingest.store;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.events.Destination;
import org.scute.ingest.cell.Tags;
import org.scute.ingest.kinds.FileKind;
import org.scute.ingest.reading.BadValue;
import org.scute.ingest.records.CaptureRecord;
import org.scute.ingest.records.History;
import org.scute.ingest.records.Places;
import org.scute.ingest.table.Row;
import org.scute.kit.db.Sql;
import org.scute.kit.http.Caller;
import org.scute.kit.http.Page;
import org.scute.kit.http.ProblemException;
import org.scute.numerics.Refusal;
import org.scute.numerics.Require;

/** One timeline for each fish, across agencies. Tags that share a row belong to one fish, and so on transitively. */
@Singleton
@Transactional
public class TagRegistry {
    private static final int MOST_CAPTURES = 2000;

    private final Sql sql;
    private final Submissions submissions;
    private final Contents contents;
    private final Veils veils;

    TagRegistry(Sql sql, Submissions submissions, Contents contents, Veils veils) {
        this.sql = sql;
        this.submissions = submissions;
        this.contents = contents;
        this.veils = veils;
    }

    /** @param placeRounded whether the capture is another agency's, and so shown without its exact place */
    public record Encounter(
            String submission,
            String agency,
            Destination destination,
            long row,
            boolean placeRounded,
            @JsonUnwrapped CaptureRecord capture) {}

    public record Timeline(List<String> tags, List<Encounter> captures, List<String> warnings) {}

    /** @param agencies the others that have caught it since the asking agency first did */
    public record Recaptured(String tag, int firstYear, int latestYear, List<String> agencies) {}

    private record Seen(long submission, int position) {}

    public Timeline timeline(String written, Caller caller) {
        Set<String> tags = new TreeSet<>(standard(written));
        Set<Seen> seen = new LinkedHashSet<>();
        for (List<String> fresh = List.copyOf(tags); !fresh.isEmpty(); ) {
            List<String> linked = new ArrayList<>();
            for (String others : sql.list(
                    "select submission, position, coalesce(other_tags, tag) from sighting where tag = any(?) limit ?",
                    row -> {
                        seen.add(new Seen(row.getLong(1), row.getInt(2)));
                        return row.getString(3);
                    },
                    fresh,
                    10 * MOST_CAPTURES)) {
                Stream.of(others.split(";")).filter(tags::add).forEach(linked::add);
            }
            Require.that(
                    seen.size() <= MOST_CAPTURES,
                    "This tag joins more than " + MOST_CAPTURES
                            + " captures, so it cannot be one fish's. Look for a column that was wrongly read as tags.");
            fresh = linked;
        }
        if (seen.isEmpty()) {
            throw ProblemException.notFound("No live submission has the tag " + BadValue.quoted(written)
                    + ". Check it; a PIT tag may be given in hex or decimal.");
        }
        List<Encounter> captures = seen.stream()
                .map(each -> encounter(each, caller))
                .sorted(Comparator.<Encounter>comparingInt(
                                each -> each.capture().year())
                        .thenComparing(each -> requireNonNullElse(each.capture().date(), LocalDate.MIN))
                        .thenComparing(Encounter::agency)
                        .thenComparingLong(Encounter::row))
                .toList();
        List<String> warnings = new ArrayList<>(
                History.warnings(captures.stream().map(Encounter::capture).toList()));
        if (captures.stream().anyMatch(Encounter::placeRounded)) {
            warnings.add(Places.NOTICE);
        }
        List<String> shown = captures.stream()
                .flatMap(each -> each.capture().tags().stream())
                .toList();
        return new Timeline(Tags.pitFirst(shown), captures, warnings);
    }

    /** An agency's tags that others have met later; a fish with two tags is listed under each that they read. */
    public Page<Recaptured> recapturedByOthers(String agency, @Nullable String after, int size) {
        return Page.of(
                sql.list(
                        """
                with mine as (
                    select tag, min(coalesce(day, make_date(year, 1, 1))) as since from sighting
                    where submission in (select number from submission where agency = ?) and tag > ? group by tag
                )
                select tag, extract(year from since), max(year), array_agg(distinct agency)
                from mine join sighting using (tag) join submission on number = sighting.submission
                where agency <> ? and coalesce(day, make_date(year, 12, 31)) > since
                group by tag, since order by tag limit ?""",
                        row -> new Recaptured(row.getString(1), row.getInt(2), row.getInt(3), Sql.texts(row, 4)),
                        agency,
                        requireNonNullElse(after, ""),
                        agency,
                        size + 1),
                size,
                Recaptured::tag);
    }

    private Encounter encounter(Seen seen, Caller caller) {
        Submission submission = submissions.numbered(seen.submission());
        Batch<CaptureRecord> batch = contents.batchAt(submission, CaptureRecord.class, seen.position());
        int at = seen.position() - batch.firstPosition();
        boolean own = caller.owns(submission.agency);
        CaptureRecord capture = batch.records().get(at);
        return new Encounter(
                submission.id,
                submission.agency,
                submission.destination(),
                batch.rows().get(at),
                !own,
                own ? capture : FileKind.CAPTURES.leaving(capture, veils.forOthers(submission)));
    }

    private static List<String> standard(String written) {
        try {
            return Tags.read(Row.trim(written));
        } catch (BadValue fault) {
            throw Refusal.unusable(String.valueOf(fault.getMessage()));
        }
    }
}
