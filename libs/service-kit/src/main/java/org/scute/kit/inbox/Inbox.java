package org.scute.kit.inbox;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.scute.events.Topic;
import org.scute.kit.db.Sql;
import org.scute.kit.json.Json;
import org.scute.kit.outbox.Envelope;
import org.scute.kit.refresh.RefreshQueue;
import org.scute.kit.refresh.Subject;

/** The latest whole event of every key that the service has received. Refresh jobs read their inputs here. */
@Singleton
public class Inbox {
    private static final int PARTS_AT_A_TIME = 8;

    private final Sql sql;
    private final RefreshQueue queue;

    /** The newest chunks as records, by the size of their JSON. Several jobs read a new file within a second. */
    private final Cache<Place, Decoded> recent = Caffeine.newBuilder()
            .maximumWeight(4 << 20)
            .<Place, Decoded>weigher((place, chunk) -> chunk.bytes())
            .expireAfterWrite(Duration.ofSeconds(30))
            .executor(Runnable::run)
            .build();

    Inbox(Sql sql, RefreshQueue queue) {
        this.sql = sql;
        this.queue = queue;
    }

    private record Head(long revision, List<String> touches) {}

    private record Part(long revision, int number, byte[] payload) {}

    private record Place(String topic, String key, long revision, int part) {}

    private record Decoded(Object event, int bytes) {}

    /** The event of a topic that is not chunked. */
    public <E> Optional<E> latest(Topic<E> topic, String key) {
        return parts(topic, key, 0, 1).stream().findFirst().map(part -> Json.read(part.payload(), topic.payload()));
    }

    /** Every chunk, in order; none until the event has arrived whole. */
    public <E> List<E> chunks(Topic<E> topic, String key) {
        return parts(topic, key, 0, Integer.MAX_VALUE).stream()
                .map(part -> Json.read(part.payload(), topic.payload()))
                .toList();
    }

    /**
     * Hands over the chunks a few at a time, so that a large file need not fit in memory as records.
     *
     * @return false where the event has not arrived whole, or a newer revision came meanwhile. Its subjects are then
     *     marked stale again, so the job can simply store nothing.
     */
    public <E> boolean forEachChunk(Topic<E> topic, String key, Consumer<E> action) {
        Optional<Head> head = head(topic, key);
        if (head.isEmpty()) {
            return false;
        }
        for (int from = 0; ; from += PARTS_AT_A_TIME) {
            List<Part> some = parts(topic, key, from, PARTS_AT_A_TIME);
            for (Part part : some) {
                Decoded chunk = recent.get(
                        new Place(topic.name(), key, part.revision(), part.number()),
                        any -> new Decoded(Json.read(part.payload(), topic.payload()), part.payload().length));
                action.accept(topic.payload().cast(chunk.event()));
            }
            if (some.size() < PARTS_AT_A_TIME) {
                return head.equals(head(topic, key));
            }
        }
    }

    /** Whether the event has arrived whole. */
    public boolean has(Topic<?> topic, String key) {
        return head(topic, key).isPresent();
    }

    /** The keys whose latest event touches a subject, sorted. */
    public List<String> keysTouching(Topic<?> topic, Subject subject) {
        return sql.list(
                "select key from inbox_head where touches @> ? and topic = ? order by key collate \"C\"",
                row -> row.getString(1),
                List.of(subject.label()),
                topic.name());
    }

    /** Marks every subject stale that any stored event touches. */
    public void refreshAll() {
        sql.transact(() -> queue.markStale(
                sql.list("select distinct unnest(touches) from inbox_head", row -> Subject.parse(row.getString(1)))));
    }

    /** Stores one chunk. Safe to repeat, and a lower revision never overwrites a higher one. */
    void accept(Topic<?> topic, Envelope envelope, List<Subject> touches, byte[] payload) {
        sql.transact(() -> {
            sql.lock(topic.name() + "/" + envelope.key());
            Optional<Head> head = head(topic, envelope.key());
            if (head.isPresent() && head.get().revision() >= envelope.revision()) {
                return;
            }
            sql.update(
                    "insert into inbox_part values (?, ?, ?, ?, ?, ?) on conflict do nothing",
                    topic.name(),
                    envelope.key(),
                    envelope.revision(),
                    envelope.part(),
                    touches.stream().map(Subject::label).toList(),
                    payload);
            List<List<String>> arrived = sql.list(
                    "select touches from inbox_part where topic = ? and key = ? and revision = ?",
                    row -> Sql.texts(row, 1),
                    topic.name(),
                    envelope.key(),
                    envelope.revision());
            if (arrived.size() == envelope.parts()) {
                apply(
                        topic,
                        envelope,
                        arrived.stream().flatMap(List::stream).distinct().toList(),
                        head.map(Head::touches).orElse(List.of()));
            }
        });
    }

    private void apply(Topic<?> topic, Envelope envelope, List<String> touches, List<String> touchedBefore) {
        sql.update("""
                insert into inbox_head values (?, ?, ?, ?)
                on conflict (topic, key) do update set revision = excluded.revision, touches = excluded.touches""", topic.name(), envelope.key(), envelope.revision(), touches);
        sql.update(
                "delete from inbox_part where topic = ? and key = ? and revision < ?",
                topic.name(),
                envelope.key(),
                envelope.revision());
        queue.markStale(Stream.concat(touches.stream(), touchedBefore.stream())
                .map(Subject::parse)
                .toList());
    }

    private Optional<Head> head(Topic<?> topic, String key) {
        return sql.first(
                "select revision, touches from inbox_head where topic = ? and key = ?",
                row -> new Head(row.getLong(1), Sql.texts(row, 2)),
                topic.name(),
                key);
    }

    private List<Part> parts(Topic<?> topic, String key, int from, int most) {
        return sql.list(
                """
                select revision, part, payload from inbox_head join inbox_part using (topic, key, revision)
                where topic = ? and key = ? and part >= ? order by part limit ?""", row -> new Part(row.getLong(1), row.getInt(2), row.getBytes(3)), topic.name(), key, from, most);
    }
}
