package org.scute.kit.status;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.scute.kit.db.Sql;
import org.scute.kit.db.TestDatabase;
import org.scute.kit.inbox.Unread;
import org.scute.kit.refresh.RunningQueue;
import org.scute.kit.refresh.StandInJob;
import org.scute.kit.work.Troubles;

@Timeout(180)
class BacklogsTest {
    private final Troubles troubles = new Troubles();
    private Unread.Lag lag = Unread.Lag.NONE;
    private Sql sql;
    private Backlogs backlogs;

    @BeforeEach
    void open() throws Exception {
        sql = TestDatabase.fresh();
        backlogs = new Backlogs(
                sql,
                new RunningQueue(sql).knowing(StandInJob.idle("count", false), StandInJob.idle("later", true)),
                () -> lag,
                troubles);
    }

    @Test
    void aPatientJobCountsOnlyWhileItFailsAndIsSetAsideAtItsFourthFailure() {
        sql.update("insert into stale (job, subject) values ('later', 'river'), ('count', 'river')");
        assertThat(backlogs.current().staleResults()).isOne();

        sql.update("update stale set failures = 3, failure = 'no root' where job = 'later'");
        assertThat(backlogs.current().staleResults()).isEqualTo(2);
        assertThat(backlogs.current().stuck()).isEmpty();
        sql.update("update stale set failures = 4 where job = 'later'");
        assertThat(backlogs.current().stuck()).isEmpty();
        assertThat(backlogs.current().staleResults()).isOne();
        assertThat(backlogs.current().setAside())
                .extracting(Backlog.Failing::sentence)
                .containsExactly("Scute cannot compute the later of river: no root");
    }

    @Test
    void whatIsSetAsideIsFoundByItsPopulationAlone() {
        sql.update(
                "insert into stale (job, subject, failures, failure) select 'count', subject, 4, '' from unnest(?) subject",
                List.of("river", "river/3", "population:river", "river-2", "lake/river"));
        assertThat(backlogs.setAside("river"))
                .extracting(Backlog.Failing::subject)
                .containsExactlyInAnyOrder("river", "river/3", "population:river");
    }

    @Test
    void aLongQueueThatMovesIsOldButNotStuck() {
        lag = new Unread.Lag(9000, ofSeconds(600), ofSeconds(1));
        assertThat(backlogs.current().longestWaitSeconds()).isEqualTo(600);
        assertThat(backlogs.current().stuck()).isEmpty();
        lag = new Unread.Lag(1, ofSeconds(61), ofSeconds(61));
        assertThat(backlogs.current().stuck()).singleElement().asString().contains("has read none");
    }

    @Test
    void anUnsentEventAges() {
        sql.update("""
                insert into outbox (topic, type, key, revision, part, parts, payload, written_at)
                values ('', '', '', 1, 0, 1, '', now() - interval '1 hour')""");
        assertThat(backlogs.current().longestWaitSeconds()).isGreaterThanOrEqualTo(3600);
    }

    @Test
    void aFaultIsNamedUntilItsStepSucceeds() {
        assertThatThrownBy(() -> troubles.attempt("send", () -> {
                    throw new IllegalStateException(new IllegalStateException("full\nDetail: a row"));
                }))
                .isInstanceOf(IllegalStateException.class);
        assertThat(troubles.lasting(Duration.ZERO)).containsExactly("cannot send: full");
        assertThat(troubles.lasting(Duration.ofHours(1))).isEmpty();
        troubles.attempt("send", () -> true);
        assertThat(troubles.lasting(Duration.ZERO)).isEmpty();
    }

    @Test
    void aStepIsNamedWhileItHangs() {
        troubles.attempt("send", () -> {
            assertThat(troubles.hanging(Duration.ZERO))
                    .singleElement()
                    .asString()
                    .contains("trying to send");
            assertThat(troubles.hanging(Duration.ofHours(1))).isEmpty();
            return true;
        });
        assertThat(troubles.hanging(Duration.ZERO)).isEmpty();
    }

    @Test
    void aMeasurementThatHangsHoldsUpNobodyAndIsNotStartedTwice() {
        CompletableFuture<Integer> answer = new CompletableFuture<>();
        AtomicInteger started = new AtomicInteger();
        Sampled<Integer> sampled =
                new Sampled<>(() -> started.incrementAndGet() + answer.join(), Duration.ZERO, Duration.ofMillis(50));
        assertThat(sampled.get()).isEmpty();
        assertThat(sampled.get()).isEmpty();
        assertThat(started).hasValueLessThan(2);
        answer.complete(0);
    }
}
