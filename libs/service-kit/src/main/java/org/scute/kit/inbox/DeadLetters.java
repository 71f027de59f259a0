package org.scute.kit.inbox;

import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.scute.events.DeadLetter;
import org.scute.events.Topics;
import org.scute.kit.db.DatabaseFault;
import org.scute.kit.db.Sql;
import org.scute.kit.http.ProblemException;
import org.scute.kit.json.Json;
import org.scute.kit.outbox.Outbox;

/** Events that could not be decoded or stored: kept whole, announced on the dead-letter topic, and open to replay. */
@Singleton
public class DeadLetters {
    private static final int REASON_LENGTH = 500;

    private final Sql sql;
    private final Outbox outbox;
    private final Decoder decoder;
    private final String service;

    DeadLetters(
            Sql sql,
            Outbox outbox,
            Decoder decoder,
            @ConfigProperty(name = "quarkus.application.name") String service) {
        this.sql = sql;
        this.outbox = outbox;
        this.decoder = decoder;
        this.service = service;
    }

    private record Headers(Map<String, String> values) {}

    void keep(Delivery delivery, String cause) {
        String reason =
                cause.substring(0, Math.min(cause.length(), REASON_LENGTH)).replaceAll("\\p{Cntrl}", " ");
        sql.transact(() -> sql.first(
                        "insert into dead_letter values (?, ?, ?, ?, ?) on conflict do nothing returning id, topic, reason, received_at",
                        this::letter,
                        delivery.id(),
                        delivery.topic(),
                        reason,
                        Json.bytes(new Headers(delivery.headers())),
                        delivery.payload())
                .ifPresent(letter -> outbox.publish(Topics.DEAD_LETTERS, service + "/" + letter.id(), letter)));
        Log.warnf("The event %s is a dead letter: %s", delivery.id(), reason);
    }

    /** The oldest thousand. */
    public List<DeadLetter> list() {
        return sql.list(
                "select id, topic, reason, received_at from dead_letter order by received_at limit 1000", this::letter);
    }

    /** Decodes a letter again, as after an upgrade, and applies it. It stays where it still cannot be read. */
    public void replay(String id) {
        Delivery delivery = sql.first(
                        "select topic, headers, payload from dead_letter where id = ?",
                        row -> new Delivery(
                                id,
                                row.getString(1),
                                Json.read(row.getBytes(2), Headers.class).values(),
                                row.getBytes(3)),
                        id)
                .orElseThrow(() -> unknown(id));
        try {
            decoder.decode(delivery).run();
        } catch (Decoder.Undecodable e) {
            throw new ProblemException(
                    422,
                    "The event still cannot be decoded: " + e.getMessage()
                            + " Upgrade this service, or discard the letter.");
        } catch (DatabaseFault e) {
            if (!e.isOfTheData()) {
                throw e;
            }
            throw new ProblemException(
                    422, "The database still refuses the event. Upgrade this service, or discard the letter.");
        }
        discard(id);
    }

    public void discard(String id) {
        if (sql.update("delete from dead_letter where id = ?", id) == 0) {
            throw unknown(id);
        }
    }

    private static ProblemException unknown(String id) {
        return ProblemException.notFound("There is no dead letter " + id + ". GET /api/v1/dead-letters lists them.");
    }

    private DeadLetter letter(ResultSet row) throws SQLException {
        return new DeadLetter(row.getString(1), service, row.getString(2), row.getString(3), Sql.instant(row, 4));
    }
}
