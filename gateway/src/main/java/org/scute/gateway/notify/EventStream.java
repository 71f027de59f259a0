package org.scute.gateway.notify;

import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.subscription.MultiEmitter;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.sse.OutboundSseEvent;
import jakarta.ws.rs.sse.Sse;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.scute.gateway.access.Identity;
import org.scute.gateway.access.Tokens;
import org.scute.gateway.inner.Share;
import org.scute.kit.db.Sql;
import org.scute.kit.http.Page;
import org.scute.kit.json.Json;
import org.scute.kit.work.Chore;

/** Server-sent events. Notices pass through the database, so every instance of the gateway sends all of them. */
@Singleton
public class EventStream extends Chore {

    private static final int BATCH = 500;
    private static final long HEARTBEAT_NANOS = Duration.ofSeconds(15).toNanos();

    private final Sql sql;
    private final Sse sse;
    private final Share streams = new Share("event streams", 100, 0, 1000);
    private final Set<Listener> listeners = ConcurrentHashMap.newKeySet();
    private long lastHeartbeat = System.nanoTime();

    EventStream(Sql sql, Sse sse) {
        super("event-stream", Duration.ofMillis(250));
        this.sql = sql;
        this.sse = sse;
    }

    /** The data of one event, whose name is {@code kind}. */
    public record Notice(String kind, String subject, List<String> submissions, String href) {}

    /** @param buffered the events that its connection has not taken yet */
    private record Listener(
            MultiEmitter<? super OutboundSseEvent> out,
            AtomicLong sent,
            AtomicInteger buffered,
            BooleanSupplier allowed) {
        void emit(OutboundSseEvent event) {
            buffered.incrementAndGet();
            out.emit(event);
        }
    }

    private record Stored(long number, String kind, String body) {}

    @Override
    public void stop(@Observes ShutdownEvent event) {
        retire();
        listeners.forEach(listener -> listener.out().complete());
    }

    /** @deprecated Say who listens, so that each has a share of its own. */
    @Deprecated
    public Multi<OutboundSseEvent> open(@Nullable String lastEventId, BooleanSupplier allowed) {
        return open(Tokens.ADMIN, lastEventId, allowed);
    }

    /**
     * @param lastEventId where a client that reconnects left off
     * @param allowed asked at every heartbeat, so that a revoked token's stream ends
     */
    public Multi<OutboundSseEvent> open(Identity who, @Nullable String lastEventId, BooleanSupplier allowed) {
        long latest = latest();
        long from = Math.min(latest, Page.numberAfter(lastEventId, latest));
        AtomicInteger buffered = new AtomicInteger();
        Share.Place place = streams.enter(who.credential());
        return Multi.createFrom()
                .<OutboundSseEvent>emitter(
                        out -> {
                            Listener listener = new Listener(out, new AtomicLong(from), buffered, allowed);
                            out.onTermination(() -> {
                                listeners.remove(listener);
                                place.close();
                            });
                            listener.emit(
                                    sse.newEventBuilder().comment("listening").build());
                            listeners.add(listener);
                        },
                        10 * BATCH)
                .invoke(buffered::decrementAndGet);
    }

    /** The id of the last event so far. */
    public long latest() {
        return sql.first("select coalesce(max(number), 0) from notice", row -> row.getLong(1))
                .orElseThrow();
    }

    /** In the caller's transaction. The lock makes notices commit in the order of their numbers. */
    void add(Notice notice) {
        sql.lock("notices");
        sql.update("insert into notice (kind, body) values (?, ?)", notice.kind(), Json.text(notice));
        sql.update("delete from notice where at < now() - interval '1 day'");
        sql.afterCommit(this::wake);
    }

    @Override
    protected boolean step() {
        // One that is slow to read gets more once it has taken what it was given.
        List<Listener> open = listeners.stream()
                .filter(listener -> listener.buffered().get() < BATCH)
                .toList();
        if (open.isEmpty()) {
            return false;
        }
        long from =
                open.stream().mapToLong(listener -> listener.sent().get()).min().orElseThrow();
        List<Stored> notices = sql.list(
                "select number, kind, body from notice where number > ? order by number limit ?",
                row -> new Stored(row.getLong(1), row.getString(2), row.getString(3)),
                from,
                BATCH);
        boolean heartbeat = System.nanoTime() - lastHeartbeat > HEARTBEAT_NANOS;
        lastHeartbeat = heartbeat ? System.nanoTime() : lastHeartbeat;
        for (Listener listener : open) {
            if (heartbeat && !listener.allowed().getAsBoolean()) {
                listener.out().complete();
            } else if (heartbeat) {
                listener.emit(sse.newEventBuilder().comment("listening").build());
            }
            for (Stored notice : notices) {
                if (listener.sent().getAndAccumulate(notice.number(), Math::max) < notice.number()) {
                    listener.emit(sse.newEventBuilder()
                            .id(Long.toString(notice.number()))
                            .name(notice.kind())
                            .data(notice.body())
                            .build());
                }
            }
        }
        return notices.size() == BATCH;
    }
}
