package org.scute.gateway.operations;

import jakarta.inject.Singleton;
import org.scute.kit.db.Sql;
import org.scute.kit.outbox.Broker;

/** The topics that the stored data were published on. Where the broker has others now, events may have been lost. */
@Singleton
class KnownTopics {
    private final Sql sql;
    private final Broker broker;

    KnownTopics(Sql sql, Broker broker) {
        this.sql = sql;
        this.broker = broker;
    }

    void noteNewOnes() {
        broker.topicIds()
                .forEach((name, id) ->
                        sql.update("insert into known_topic values (?, ?) on conflict do nothing", name, id));
    }

    boolean wereReplaced() {
        return sql.list(
                        "select name, id from known_topic",
                        row -> broker.topicIds()
                                .getOrDefault(row.getString(1), row.getString(2))
                                .equals(row.getString(2)))
                .contains(false);
    }

    /** Everything has been published on the present ones. */
    void adoptPresent() {
        sql.transact(() -> {
            sql.update("delete from known_topic");
            noteNewOnes();
        });
    }
}
