package org.scute.kit.outbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.scute.kit.db.Sql;
import org.scute.kit.work.Chore;
import org.scute.kit.work.Troubles;

/** Sends the outbox to Kafka as binary-mode CloudEvents. A row is deleted only once the broker has its event. */
@Singleton
public class Relay extends Chore {

    private final Sql sql;
    private final Troubles troubles;
    private final Emitter<byte[]> kafka;
    private final String source;

    Relay(
            Sql sql,
            Troubles troubles,
            @Channel("outbox") @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER) Emitter<byte[]> kafka,
            @ConfigProperty(name = "quarkus.application.name") String service) {
        super("outbox-relay", Duration.ofSeconds(1));
        this.troubles = troubles;
        this.sql = sql;
        this.kafka = kafka;
        this.source = "/scute/" + service;
    }

    private record Pending(long id, String topic, Envelope envelope, Instant time, byte[] payload) {}

    @Override
    protected boolean step() {
        return troubles.attempt("send its events", this::sendBatch);
    }

    boolean sendBatch() {
        return sql.transact(() -> {
            List<Pending> batch = sql.list("""
                    delete from outbox where id in (select id from outbox order by id limit 16 for update skip locked)
                    returning id, topic, type, key, revision, part, parts, cause, written_at, payload""", Relay::pending);
            CompletableFuture.allOf(batch.stream()
                            .sorted(Comparator.comparingLong(Pending::id))
                            .map(this::send)
                            .toArray(CompletableFuture<?>[]::new))
                    .orTimeout(30, TimeUnit.SECONDS)
                    .join();
            return !batch.isEmpty();
        });
    }

    private static Pending pending(ResultSet row) throws SQLException {
        Envelope envelope = new Envelope(
                row.getString(3), row.getString(4), row.getLong(5), row.getInt(6), row.getInt(7), row.getString(8));
        return new Pending(row.getLong(1), row.getString(2), envelope, Sql.instant(row, 9), row.getBytes(10));
    }

    private CompletableFuture<Boolean> send(Pending event) {
        RecordHeaders headers = new RecordHeaders();
        event.envelope()
                .headers(source, event.time())
                .forEach((name, value) -> headers.add(name, value.getBytes(UTF_8)));
        CompletableFuture<Boolean> stored = new CompletableFuture<>();
        kafka.send(Message.of(event.payload())
                .addMetadata(OutgoingKafkaRecordMetadata.<String>builder()
                        .withTopic(event.topic())
                        .withKey(event.envelope().key())
                        .withHeaders(headers)
                        .build())
                .withAck(() -> {
                    stored.complete(true);
                    return CompletableFuture.completedFuture(null);
                })
                .withNack(fault -> {
                    stored.completeExceptionally(fault);
                    return CompletableFuture.completedFuture(null);
                }));
        return stored;
    }
}
