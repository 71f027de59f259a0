package org.scute.kit.outbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.scute.kit.db.TestDatabase.count;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.scute.events.Topic;
import org.scute.kit.db.Sql;
import org.scute.kit.db.TestDatabase;
import org.scute.kit.json.Json;
import org.scute.kit.work.Troubles;

class OutboxTest {
    private static final Topic<Count> TOPIC = new Topic<>("counts", "counts.v1", Count.class, true);

    private final List<Integer> taken = new ArrayList<>();
    private Set<Integer> refused = Set.of();
    private Sql sql;
    private Relay relay;
    private Outbox outbox;

    record Count(int fish) {}

    @BeforeEach
    @SuppressWarnings("unchecked")
    void open() throws Exception {
        sql = TestDatabase.fresh();
        Emitter<byte[]> broker = (Emitter<byte[]>) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Emitter.class}, (emitter, send, arguments) -> {
                    Message<byte[]> message = (Message<byte[]>) arguments[0];
                    int fish = Json.read(message.getPayload(), Count.class).fish();
                    if (refused.contains(fish)) {
                        return message.nack(new IllegalStateException("refused"));
                    }
                    taken.add(fish);
                    return message.ack();
                });
        relay = new Relay(sql, new Troubles(), broker, "test");
        outbox = new Outbox(sql, relay);
    }

    @Test
    void anEventOfAChangeThatIsRolledBackIsNeverSent() {
        assertThatThrownBy(() -> sql.transact(() -> {
                    publish(1);
                    throw new IllegalStateException("undone");
                }))
                .hasMessage("undone");
        assertThat(relay.sendBatch()).isFalse();
        assertThat(outbox.hasPublished(TOPIC, "river")).isFalse();
    }

    @Test
    void aRefusedSendKeepsItsEventsUntilTheBrokerHasThemAll() {
        publish(1);
        publish(2);
        refused = Set.of(2);
        assertThatThrownBy(relay::sendBatch).hasRootCauseMessage("refused");
        assertThat(count(sql, "outbox")).isEqualTo(2);

        refused = Set.of();
        assertThat(relay.sendBatch()).isTrue();
        assertThat(taken).containsExactly(1, 1, 2);
        assertThat(count(sql, "outbox")).isZero();
    }

    @Test
    void revisionsRiseEvenWhereTheClockHasGoneBack() {
        sql.update("insert into published values ('counts', 'river', 9000000000000000)");
        publish(1);
        assertThat(count(sql, "outbox where revision = 9000000000000001")).isOne();
    }

    private void publish(int fish) {
        sql.transact(() -> outbox.publish(TOPIC, "river", new Count(fish)));
    }
}
