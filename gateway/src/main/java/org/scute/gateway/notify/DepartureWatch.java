package org.scute.gateway.notify;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.scute.gateway.adoption.Adopted;
import org.scute.gateway.adoption.Assessments;
import org.scute.gateway.adoption.Departure;
import org.scute.gateway.adoption.InForce;
import org.scute.kit.db.Sql;
import org.scute.kit.json.Json;
import org.scute.kit.work.Chore;
import org.scute.numerics.Finding;

/** Compares each population's newest assessment with today's forecast, and tells of a departure. The calendar can bring one too, so it also looks every hour. */
@Singleton
class DepartureWatch extends Chore {
    private final Sql sql;
    private final Assessments assessments;
    private final Courier courier;
    private final EventStream stream;

    DepartureWatch(Sql sql, Assessments assessments, Courier courier, EventStream stream) {
        super("departures", Duration.ofSeconds(2));
        this.sql = sql;
        this.assessments = assessments;
        this.courier = courier;
        this.stream = stream;
    }

    /** What webhooks are sent. */
    record Departed(String population, Adopted assessment, List<Finding> reasons, String href) {}

    private record Due(String population, int number) {}

    /** In the caller's transaction. */
    void forecastChanged(String population) {
        if (sql.update("update assessment_watch set due = now() where population = ?", population) > 0) {
            sql.afterCommit(this::wake);
        }
    }

    @Override
    protected boolean step() {
        Optional<Due> due = sql.first("""
                update assessment_watch set due = now() + interval '1 hour'
                where population = (select population from assessment_watch where due <= now() order by due limit 1 for update skip locked)
                returning population, number""", row -> new Due(row.getString(1), row.getInt(2)));
        due.ifPresent(this::compare);
        return due.isPresent();
    }

    private void compare(Due due) {
        boolean settled = false;
        try {
            Optional<Departure> departure = assessments.compare(due.population(), due.number());
            departure.ifPresent(found -> sql.transact(() -> keep(due, found.reasons())));
            settled = departure.isPresent();
        } finally {
            if (!settled) {
                sql.update(
                        "update assessment_watch set due = least(due, now() + interval '5 seconds') where population = ?",
                        due.population());
            }
        }
    }

    /** Webhooks hear of each kind of reason as it arises, and not again while it lasts. */
    private void keep(Due due, List<Finding> reasons) {
        sql.lock("assessments of " + due.population());
        InForce before = assessments.inForce(due.population()).orElseThrow();
        String text = Json.text(reasons);
        if (sql.update(
                        "update assessment_watch set reasons = ? where population = ? and number = ? and reasons is distinct from ?",
                        text,
                        due.population(),
                        due.number(),
                        text)
                == 0) {
            return;
        }
        String href = before.adopted().href();
        stream.add(new EventStream.Notice("assessment", due.population(), List.of(), href));
        if (!codes(before.reasons()).containsAll(codes(reasons))) {
            courier.queue(new Departed(due.population(), before.adopted(), reasons, href));
        }
    }

    private static List<String> codes(List<Finding> reasons) {
        return reasons.stream().map(Finding::code).toList();
    }
}
