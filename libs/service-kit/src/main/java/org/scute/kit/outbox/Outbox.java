package org.scute.kit.outbox;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.scute.events.Topic;
import org.scute.kit.db.Sql;
import org.scute.kit.json.Json;
import org.scute.kit.work.Cause;
import org.scute.numerics.Require;

/** Writes events in the caller's transaction. Each gets a revision above every earlier one of its key. */
@Singleton
public class Outbox {
    /** The most that one chunk holds, well under the broker's limit of 1 MiB. */
    public static final int CHUNK_BYTES = 500 * 1024;

    /** The most of an event, or of one row, that cannot be cut. */
    static final int EVENT_BYTES = 950 * 1024;

    private final Sql sql;
    private final Relay relay;

    Outbox(Sql sql, Relay relay) {
        this.sql = sql;
        this.relay = relay;
    }

    @Transactional(Transactional.TxType.MANDATORY)
    public <E> void publish(Topic<E> topic, String key, E event) {
        byte[] payload = Json.bytes(event);
        Require.withinLimit("The size in bytes of the event for " + key, payload.length, EVENT_BYTES);
        write(topic, key, List.of(payload).iterator());
    }

    /** Publishes rows in as many chunks as they need, and at least one. They apply downstream only once whole. */
    @Transactional(Transactional.TxType.MANDATORY)
    public <E, R> void publish(Topic<E> topic, String key, Iterator<R> rows, Function<List<R>, E> chunkOf) {
        write(topic, key, new Chunks<>(rows, some -> Json.bytes(chunkOf.apply(some)), CHUNK_BYTES, EVENT_BYTES));
    }

    /** Whether this key has ever had an event. A rebuild does not forget this. */
    public boolean hasPublished(Topic<?> topic, String key) {
        return sql.first("select 1 from published where topic = ? and key = ?", row -> true, topic.name(), key)
                .isPresent();
    }

    private void write(Topic<?> topic, String key, Iterator<byte[]> payloads) {
        long revision = nextRevision(topic, key);
        int parts = 0;
        while (payloads.hasNext()) {
            sql.update(
                    "insert into outbox (topic, type, key, revision, part, parts, cause, payload) values (?, ?, ?, ?, ?, 1, ?, ?)",
                    topic.name(),
                    topic.type(),
                    key,
                    revision,
                    parts++,
                    Cause.current(),
                    payloads.next());
        }
        if (parts > 1) {
            sql.update(
                    "update outbox set parts = ? where topic = ? and key = ? and revision = ?",
                    parts,
                    topic.name(),
                    key,
                    revision);
        }
        sql.afterCommit(relay::wake);
    }

    /** Revisions follow the clock where they can, so those of a restored database still pass the ones already seen. */
    private long nextRevision(Topic<?> topic, String key) {
        return sql.first("""
                        insert into published values (?, ?, (extract(epoch from clock_timestamp()) * 1e6)::bigint)
                        on conflict (topic, key) do update set revision = greatest(published.revision + 1, excluded.revision)
                        returning revision""", row -> row.getLong(1), topic.name(), key).orElseThrow();
    }
}
