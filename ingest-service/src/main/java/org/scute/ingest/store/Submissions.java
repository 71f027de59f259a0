package org.scute.ingest.store;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.scute.events.Destination;
import org.scute.events.Holdings;
import org.scute.events.Kind;
import org.scute.events.Topics;
import org.scute.ingest.reading.BadValue;
import org.scute.ingest.reading.Limits;
import org.scute.kit.db.Sql;
import org.scute.kit.http.Caller;
import org.scute.kit.http.Page;
import org.scute.kit.http.ProblemException;
import org.scute.kit.outbox.Outbox;
import org.scute.kit.work.Cause;
import org.scute.numerics.Require;

/** Finds submissions, ends them, and publishes which are live. */
@Singleton
@Transactional
public class Submissions {
    private final Sql sql;
    private final Outbox outbox;
    private final Sightings sightings;

    Submissions(Sql sql, Outbox outbox, Sightings sightings) {
        this.sql = sql;
        this.outbox = outbox;
        this.sightings = sightings;
    }

    /** What a list is narrowed to; null means any. */
    public record Filter(
            @Nullable Destination destination,
            @Nullable String agency,
            @Nullable Kind kind,
            Submission.@Nullable State state) {}

    public Submission get(String id) {
        return Submission.<Submission>find("from Submission s where s.id = ?1", id)
                .firstResultOptional()
                .orElseThrow(() -> ProblemException.notFound(
                        "There is no submission " + BadValue.quoted(id) + ". GET /api/v1/submissions lists them."));
    }

    public Submission owned(String id, Caller caller) {
        Submission submission = get(id);
        if (!caller.owns(submission.agency)) {
            throw new ProblemException(403, "This submission belongs to another agency. Ask that agency, or an admin.");
        }
        return submission;
    }

    Submission numbered(long number) {
        return Submission.findById(number);
    }

    /** The newest first. */
    public Page<Submission> page(Filter filter, @Nullable String after, int size) {
        Map<String, Object> values = new TreeMap<>();
        Optional.ofNullable(filter.destination())
                .ifPresent(to -> values.putAll(Map.of("destinationType", to.type(), "destinationId", to.id())));
        Optional.ofNullable(filter.agency()).ifPresent(agency -> values.put("agency", agency));
        Optional.ofNullable(filter.kind()).ifPresent(kind -> values.put("kind", kind));
        Optional.ofNullable(filter.state()).ifPresent(state -> values.put("state", state));
        String conditions = values.keySet().stream()
                .map(name -> " and " + name + " = :" + name)
                .collect(Collectors.joining());
        values.put("before", Page.numberAfter(after, Long.MAX_VALUE));
        return Page.of(
                Submission.<Submission>find("number < :before" + conditions + " order by number desc", values)
                        .range(0, size)
                        .list(),
                size,
                each -> each.number.toString());
    }

    /** Ordered by content, so that the order of arrival changes nothing. */
    public List<Submission> live(Destination to) {
        return Submission.list(
                "destinationType = ?1 and destinationId = ?2 and state = ?3 order by sha256, options, agency",
                to.type(),
                to.id(),
                Submission.State.LIVE);
    }

    Optional<Submission> liveRepeat(Sending sending) {
        return Submission.find(
                        "fingerprint in ?1 and state = ?2 order by number",
                        sending.fingerprints(),
                        Submission.State.LIVE)
                .firstResultOptional();
    }

    /** Withdrawing twice does no more than once. */
    public Submission withdraw(String id, Caller caller) {
        sql.lock("submission " + id);
        Submission submission = owned(id, caller);
        if (submission.state == Submission.State.LIVE) {
            end(submission, null);
            Cause.during(id, () -> publishHoldings(List.of(submission.destination())));
        }
        return submission;
    }

    /** Sets or lifts an embargo. The files that this one replaced hold much the same records, and so follow it. */
    public Submission embargo(String id, Caller caller, @Nullable LocalDate until) {
        sql.lock("submission " + id);
        Submission submission = owned(id, caller);
        submission.embargoUntil = until;
        Submission.<Submission>list("replacedBy", id).stream()
                .filter(earlier -> caller.owns(earlier.agency))
                .forEach(earlier -> embargo(earlier.id, caller, until));
        publishHoldings(List.of(submission.destination()));
        return submission;
    }

    /** The live files of which the caller may see no record. */
    List<Submission> keptFrom(Caller caller) {
        return Submission.<Submission>list("embargoUntil is not null and state = ?1", Submission.State.LIVE).stream()
                .filter(file -> file.embargoFor(caller) != null)
                .toList();
    }

    void end(Submission submission, @Nullable String replacedBy) {
        submission.state = replacedBy == null ? Submission.State.WITHDRAWN : Submission.State.REPLACED;
        submission.replacedBy = replacedBy;
        submission.endedAt = Instant.now();
        sightings.forget(submission);
    }

    /** The lock lasts to the commit, so the list that is published last is the one that saw every change. */
    void publishHoldings(List<Destination> destinations) {
        Submission.flush();
        for (Destination to : destinations.stream()
                .distinct()
                .sorted(Comparator.comparing(Destination::key))
                .toList()) {
            sql.lock("holdings of " + to.key());
            List<Holdings.Held> held = sql.list(
                    "select id, kind, agency, baseline, by_admin, embargo_until from submission where destination_type = ? and destination_id = ? and state = 'LIVE' order by sha256, options, agency",
                    row -> new Holdings.Held(
                            row.getString(1),
                            Kind.valueOf(row.getString(2)),
                            row.getString(3),
                            row.getString(4),
                            row.getBoolean(5),
                            row.getObject(6, LocalDate.class)),
                    to.type().name(),
                    to.id());
            Require.withinLimit("The number of live files for " + to.key(), held.size(), Limits.LIVE_FILES);
            outbox.publish(Topics.HOLDINGS, to.key(), new Holdings(to, held));
        }
    }
}
