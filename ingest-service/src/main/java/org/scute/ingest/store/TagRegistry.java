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
import org.scute.events.Kind;
import org.scute.events.Returns;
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
import org.scute.kit.http.Role;
import org.scute.numerics.Refusal;
import org.scute.numerics.Require;

/** One timeline for each fish, across agencies. Tags that share a row belong to one fish, and so on transitively. */
@Singleton
@Transactional
public class TagRegistry {
    private static final int MOST_CAPTURES = 2000;
    private static final Comparator<History.Step> BY_TIME = Comparator.comparingInt(History.Step::year)
            .thenComparing(step -> requireNonNullElse(step.date(), LocalDate.MIN));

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

    /** An angler's report of the fish. */
    public record Reported(
            String submission,
            String agency,
            Destination destination,
            long row,
            @JsonUnwrapped Returns.Returned returned) {}

    public record Timeline(List<String> tags, List<Encounter> captures, List<String> warnings, List<Reported> returns) {
        /** @deprecated It lacks {@code returns}. */
        @Deprecated
        public Timeline(List<String> tags, List<Encounter> captures, List<String> warnings) {
            this(tags, captures, warnings, List.of());
        }
    }

    /** @param agencies the others that have caught it, or had it reported, since the asking agency first did */
    public record Recaptured(String tag, int firstYear, int latestYear, List<String> agencies) {}

    private record Seen(long submission, int position, String tags) {}

    private record Shown<R>(long row, R record) {}

    public Timeline timeline(String written, Caller caller) {
        Set<String> tags = new TreeSet<>(standard(written));
        Set<Seen> seen = new LinkedHashSet<>();
        Set<String> embargoes = new TreeSet<>();
        for (List<String> fresh = List.copyOf(tags); !fresh.isEmpty(); ) {
            List<String> linked = new ArrayList<>();
            for (Seen each : sql.list(
                    "select submission, position, coalesce(other_tags, tag) from sighting where tag = any(?) limit ?",
                    row -> new Seen(row.getLong(1), row.getInt(2), row.getString(3)),
                    fresh,
                    10 * MOST_CAPTURES)) {
                String embargo = submissions.numbered(each.submission()).embargoFor(caller);
                if (embargo != null) {
                    embargoes.add(embargo);
                } else {
                    seen.add(each);
                    Stream.of(each.tags().split(";")).filter(tags::add).forEach(linked::add);
                }
            }
            Require.that(
                    seen.size() <= MOST_CAPTURES,
                    "This tag joins more than " + MOST_CAPTURES
                            + " captures, so it cannot be one fish's. Look for a column that was wrongly read as tags.");
            fresh = linked;
        }
        if (seen.isEmpty() && !embargoes.isEmpty()) {
            throw new ProblemException(403, String.join(" ", embargoes));
        } else if (seen.isEmpty()) {
            throw ProblemException.notFound("No live submission has the tag " + BadValue.quoted(written)
                    + ". Check it; a PIT tag may be given in hex or decimal.");
        }
        return timeline(seen, embargoes, caller);
    }

    private Timeline timeline(Set<Seen> seen, Set<String> embargoes, Caller caller) {
        List<Encounter> captures = new ArrayList<>();
        List<Reported> returns = new ArrayList<>();
        for (Seen each : seen) {
            Submission file = submissions.numbered(each.submission());
            if (file.kind == Kind.RETURNS) {
                Shown<Returns.Returned> row = shown(FileKind.RETURNS, file, each.position(), caller);
                returns.add(new Reported(file.id, file.agency, file.destination(), row.row(), row.record()));
            } else {
                Shown<CaptureRecord> row = shown(FileKind.CAPTURES, file, each.position(), caller);
                captures.add(new Encounter(
                        file.id, file.agency, file.destination(), row.row(), !caller.owns(file.agency), row.record()));
            }
        }
        captures.sort(Comparator.comparing((Encounter each) -> History.Step.of(each.capture()), BY_TIME)
                .thenComparing(Encounter::agency)
                .thenComparingLong(Encounter::row));
        returns.sort(Comparator.comparing((Reported each) -> History.Step.of(each.returned()), BY_TIME)
                .thenComparing(Reported::agency)
                .thenComparingLong(Reported::row));
        List<String> warnings = new ArrayList<>(History.warningsOf(Stream.concat(
                        captures.stream().map(each -> History.Step.of(each.capture())),
                        returns.stream().map(each -> History.Step.of(each.returned())))
                .sorted(BY_TIME)
                .toList()));
        warnings.addAll(embargoes);
        if (captures.stream().anyMatch(Encounter::placeRounded)) {
            warnings.add(Places.NOTICE);
        }
        List<String> tags = Stream.concat(
                        captures.stream().flatMap(each -> each.capture().tags().stream()),
                        returns.stream().map(each -> each.returned().tag()))
                .toList();
        return new Timeline(Tags.pitFirst(tags), captures, warnings, returns);
    }

    /** An agency's tags that others have met later; a fish with two tags is listed under each that they read. */
    public Page<Recaptured> recapturedByOthers(String agency, @Nullable String after, int size) {
        return recapturedByOthers(agency, new Caller(agency, Role.VIEWER), after, size);
    }

    /** The same, without the files that an embargo keeps from the caller. */
    public Page<Recaptured> recapturedByOthers(String agency, Caller caller, @Nullable String after, int size) {
        return Page.of(
                sql.list(
                        """
                with open as (select number, agency, kind from submission where id <> all(?)), mine as (
                    select tag, min(coalesce(day, make_date(year, 1, 1))) as since from sighting
                    where submission in (select number from open where agency = ? and kind = 'CAPTURES')
                        and tag > ? group by tag
                )
                select tag, extract(year from since), max(year), array_agg(distinct agency)
                from mine join sighting using (tag) join open on number = sighting.submission
                where agency <> ? and coalesce(day, make_date(year, 12, 31)) > since
                group by tag, since order by tag limit ?""",
                        row -> new Recaptured(row.getString(1), row.getInt(2), row.getInt(3), Sql.texts(row, 4)),
                        submissions.keptFrom(caller).stream()
                                .map(file -> file.id)
                                .toList(),
                        agency,
                        requireNonNullElse(after, ""),
                        agency,
                        size + 1),
                size,
                Recaptured::tag);
    }

    private <R> Shown<R> shown(FileKind<R, ?> kind, Submission file, int position, Caller caller) {
        Batch<R> batch = contents.batchAt(file, kind.type(), position);
        int at = position - batch.firstPosition();
        R record = batch.records().get(at);
        return new Shown<>(
                batch.rows().get(at), caller.owns(file.agency) ? record : kind.leaving(record, veils.forOthers(file)));
    }

    private static List<String> standard(String written) {
        try {
            return Tags.read(Row.trim(written));
        } catch (BadValue fault) {
            throw Refusal.unusable(String.valueOf(fault.getMessage()));
        }
    }
}
