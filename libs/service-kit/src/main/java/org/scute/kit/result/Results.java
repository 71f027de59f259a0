package org.scute.kit.result;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import org.scute.events.ResultChanged;
import org.scute.events.Topics;
import org.scute.kit.db.Sql;
import org.scute.kit.http.ProblemException;
import org.scute.kit.json.Json;
import org.scute.kit.outbox.Outbox;

/** Stores results, and announces each change on {@link Topics#RESULTS}. */
@Singleton
public class Results {
    private final Outbox outbox;
    private final Sql sql;
    private final KeptTexts kept = new KeptTexts();

    Results(Outbox outbox, Sql sql) {
        this.outbox = outbox;
        this.sql = sql;
    }

    /**
     * @param submissions those whose rows the result used
     * @return whether it differs from the stored one
     */
    @Transactional(Transactional.TxType.MANDATORY)
    public boolean store(String kind, String subject, List<String> submissions, Object result) {
        String body = Json.text(result);
        StoredResult stored = StoredResult.findById(StoredResult.idOf(kind, subject));
        if (stored == null) {
            new StoredResult(kind, subject, body).persist();
        } else if (stored.body.equals(body)) {
            return false;
        } else {
            stored.body = body;
        }
        announce(kind, subject, submissions);
        return true;
    }

    @Transactional(Transactional.TxType.MANDATORY)
    public void remove(String kind, String subject) {
        if (StoredResult.deleteById(StoredResult.idOf(kind, subject))) {
            announce(kind, subject, List.of());
        }
    }

    void forget(@Observes Forgetting rebuild) {
        sql.update("delete from stored_result");
    }

    /** For a result that the service keeps in tables of its own. */
    public void announce(String kind, String subject, List<String> submissions) {
        outbox.publish(
                Topics.RESULTS, StoredResult.idOf(kind, subject), new ResultChanged(kind, subject, submissions, null));
    }

    /** For a versioned result that can no longer be computed. */
    public void announceRefusal(String kind, String subject, int lastVersion) {
        outbox.publish(
                Topics.RESULTS,
                StoredResult.idOf(kind, subject),
                new ResultChanged(kind, subject, List.of(), lastVersion));
    }

    @Transactional
    public Optional<String> json(String kind, String subject) {
        return StoredResult.<StoredResult>findByIdOptional(StoredResult.idOf(kind, subject))
                .map(found -> found.body);
    }

    /** As {@link #json}, for a route: faster, but only outside a transaction. */
    public Optional<String> served(String kind, String subject) {
        String id = StoredResult.idOf(kind, subject);
        return sql.first(
                        "select xmin from stored_result where id = ?",
                        row -> new KeptTexts.Write(id, row.getString(1)),
                        id)
                .flatMap(write -> kept.get(
                        write,
                        () -> sql.first("select body from stored_result where id = ?", row -> row.getString(1), id)));
    }

    public <T> Optional<T> read(String kind, String subject, Class<T> type) {
        return json(kind, subject).map(body -> Json.read(body, type));
    }

    /** The 404 of a result that is not there. */
    public static ProblemException notComputed(String kind, String subject) {
        return ProblemException.notFound(
                "The %s of %s is not computed yet. Check the id, or ask again in a moment.".formatted(kind, subject));
    }
}
