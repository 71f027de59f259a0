package org.scute.kit.inbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.quarkus.arc.properties.UnlessBuildProperty;
import io.quarkus.logging.Log;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Map;
import java.util.TreeMap;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.Header;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.scute.kit.db.DatabaseFault;
import org.scute.kit.work.Troubles;

/**
 * The service's one Kafka consumer. An event is acknowledged once it is stored, however long the database is away. One
 * that can never be stored becomes a dead letter, so that it holds up no other.
 */
@ApplicationScoped
@UnlessBuildProperty(name = "mp.messaging.incoming.inbox.enabled", stringValue = "false", enableIfMissing = true)
public class Listener {
    private final Decoder decoder;
    private final DeadLetters deadLetters;
    private final Troubles troubles;
    private final LagHistory history;

    Listener(Decoder decoder, DeadLetters deadLetters, Troubles troubles, LagHistory history) {
        this.history = history;
        this.troubles = troubles;
        this.decoder = decoder;
        this.deadLetters = deadLetters;
    }

    @Incoming("inbox")
    @Blocking("inbox")
    public void receive(ConsumerRecord<String, byte[]> record) throws InterruptedException {
        for (int tries = 0; ; tries++) {
            try {
                troubles.attempt("store the events that it receives", () -> {
                    store(delivery(record));
                    return true;
                });
                history.noteStored(new TopicPartition(record.topic(), record.partition()), record.offset());
                return;
            } catch (RuntimeException | Error e) {
                if (tries % 60 == 0) {
                    Log.warnf("An event of %s cannot be stored yet: %s", record.topic(), e.getMessage());
                }
                Thread.sleep(1000);
            }
        }
    }

    private void store(Delivery delivery) {
        try {
            decoder.decode(delivery).run();
        } catch (Decoder.Undecodable e) {
            deadLetters.keep(delivery, String.valueOf(e.getMessage()));
        } catch (DatabaseFault e) {
            if (!e.isOfTheData()) {
                throw e;
            }
            deadLetters.keep(delivery, "The database refuses it: " + e.getMessage());
        }
    }

    private static Delivery delivery(ConsumerRecord<String, byte[]> record) {
        Map<String, String> headers = new TreeMap<>();
        for (Header header : record.headers()) {
            if (header.value() != null) {
                headers.put(header.key(), new String(header.value(), UTF_8));
            }
        }
        String id = record.topic() + "-" + record.partition() + "-" + record.offset();
        return new Delivery(id, record.topic(), headers, requireNonNullElse(record.value(), new byte[0]));
    }
}
