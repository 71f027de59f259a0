package org.scute.kit.refresh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.scute.kit.db.TestDatabase.count;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.scute.kit.db.Sql;
import org.scute.kit.db.TestDatabase;
import org.scute.kit.slow.SlowJob;
import org.scute.kit.work.Cause;
import org.scute.numerics.Refusal;
import org.scute.numerics.Seed;

@Timeout(180)
class RefreshQueueTest {
    private static final RefreshJob COUNT = StandInJob.idle("count", false);
    private static final Subject RIVER = new Subject("count", "river");

    private Sql sql;
    private RunningQueue running;
    private RefreshQueue queue;

    @BeforeEach
    void open() throws Exception {
        sql = TestDatabase.fresh();
        running = new RunningQueue(sql);
        queue = running.knowing(COUNT);
    }

    @AfterEach
    void close() {
        running.close();
    }

    @Test
    void aBurstCostsOneRefreshAndAChangeDuringItOneMore() {
        queue.markStale(List.of(RIVER));
        queue.markStale(List.of(RIVER));
        RefreshQueue.Claim first = claim();
        queue.markStale(List.of(RIVER));
        queue.finish(first, store("first"));
        assertThat(queue.isStale(RIVER)).isTrue();

        queue.finish(claim(), store("second"));
        assertThat(queue.isStale(RIVER)).isFalse();
        assertThat(stored()).containsExactly("first", "second");
    }

    @Test
    void whatAFileMadeStalePassesARebuild() {
        Subject lake = new Subject("count", "lake");
        queue.markStale(List.of(lake));
        Cause.during("file-1", () -> queue.markStale(List.of(RIVER)));
        queue.markStale(List.of(RIVER));

        assertThat(claim().subject()).isEqualTo(RIVER);
        assertThat(queue.claim(COUNT, Duration.ZERO, true)).isEmpty();
        assertThat(claim().subject()).isEqualTo(lake);
    }

    @Test
    void aPatientJobTakesItsNewestSubjectFirst() {
        RefreshJob peel = StandInJob.idle("peel", true);
        running.knowing(peel);
        queue.markStale(List.of(new Subject("peel", "old")));
        queue.markStale(List.of(new Subject("peel", "new")));

        assertThat(queue.claim(peel, Duration.ZERO, false)
                        .orElseThrow()
                        .subject()
                        .id())
                .isEqualTo("new");
    }

    @Test
    void aWorkerThatLostItsLeaseChangesNothing() {
        queue.markStale(List.of(RIVER));
        RefreshQueue.Claim slow = claim();
        assertThat(count(sql, "stale where not_before > since + interval '9 seconds'"))
                .isOne();
        sql.update("update stale set not_before = now()");
        RefreshQueue.Claim heir = claim();

        queue.finish(slow, store("slow"));
        queue.fail(slow, "late");
        assertThat(count(sql, "stale where failures = 0")).isOne();
        queue.finish(heir, store("heir"));
        assertThat(stored()).containsExactly("heir");
        assertThat(queue.isStale(RIVER)).isFalse();
    }

    @Test
    void aStoreThatThrowsLeavesNothingAndIsTriedAgain() {
        queue.markStale(List.of(RIVER));
        RefreshQueue.Claim claim = claim();
        assertThatThrownBy(() -> queue.finish(claim, () -> {
                    store("half").run();
                    throw new IllegalStateException("full");
                }))
                .hasMessage("full");
        queue.fail(claim, "full");
        assertThat(stored()).isEmpty();
        assertThat(count(sql, "stale where failures = 1 and lease is null")).isOne();

        queue.markStale(List.of(RIVER));
        queue.finish(claim(), store("whole"));
        assertThat(stored()).containsExactly("whole");
    }

    @Test
    void aRefusalIsTheAnswerUntilTheInputsChange() {
        AtomicInteger tries = new AtomicInteger();
        running.start(new StandInJob("judge", false, id -> {
            if (tries.incrementAndGet() == 1) {
                throw Refusal.unusable("No adults.");
            }
            return store("mended");
        }));
        List<Subject> river = List.of(new Subject("judge", "river"));
        queue.markStale(river);
        await().until(() -> count(
                        sql,
                        "stale where failures = 4 and failure = 'No adults.' and not_before > now() + interval '1 hour'")
                == 1);
        queue.markStale(river);
        await().until(() -> stored().equals(List.of("mended")));
    }

    @Test
    void aFaultOfInputsThatHaveSinceChangedIsForgotten() {
        queue.markStale(List.of(RIVER));
        RefreshQueue.Claim old = claim();
        queue.markStale(List.of(RIVER));
        queue.refuse(old, "No adults.");
        assertThat(count(sql, "stale where failures = 0")).isOne();
        assertThat(claim().subject()).isEqualTo(RIVER);
    }

    @Test
    void aSlowRefreshThatIsOvertakenStopsAndStartsAgain() {
        AtomicInteger tries = new AtomicInteger();
        running.start(new SlowJob() {
            @Override
            public String name() {
                return "endless";
            }

            @Override
            protected Runnable refreshSlowly(String id) {
                if (tries.incrementAndGet() == 1) {
                    LongStream.range(0, Long.MAX_VALUE).parallel().forEach(Seed.of(1L)::stream);
                }
                return store("second");
            }
        });
        List<Subject> river = List.of(new Subject("endless", "river"));
        queue.markStale(river);
        await().until(() -> tries.get() == 1);
        queue.markStale(river);
        await().atMost(Duration.ofMinutes(1)).until(() -> stored().equals(List.of("second")));
    }

    @Test
    void aPatientJobStartsOnceTheOthersHaveBeenQuietForTwoSeconds() throws Exception {
        CompletableFuture<Long> started = new CompletableFuture<>();
        CompletableFuture<Long> release = keepBusyBeside(started);
        long marked = System.nanoTime();
        queue.markStale(List.of(new Subject("later", "river")));
        Thread.sleep(3500);
        long quiet = System.nanoTime();
        release.complete(quiet);

        // A machine that stalls for 15 s lets it start by the other rule.
        assertThat(started.join()).isGreaterThanOrEqualTo(Math.min(quiet + 2_000_000_000L, marked + 15_000_000_000L));
    }

    @Test
    void aPatientJobStartsAfterFifteenSecondsHoweverBusyTheOthersAre() {
        CompletableFuture<Long> started = new CompletableFuture<>();
        CompletableFuture<Long> release = keepBusyBeside(started);
        long marked = System.nanoTime();
        sql.update("insert into stale (job, subject, since) values ('later', 'river', now() - interval '12 seconds')");

        assertThat(started.join() - marked).isGreaterThanOrEqualTo(2_900_000_000L);
        release.complete(0L);
    }

    /** Starts a patient job, and beside it a refresh that lasts until the answer is completed. */
    private CompletableFuture<Long> keepBusyBeside(CompletableFuture<Long> patientStarted) {
        CompletableFuture<Boolean> busy = new CompletableFuture<>();
        CompletableFuture<Long> release = new CompletableFuture<>();
        running.start(
                new StandInJob("long", false, id -> {
                    busy.complete(true);
                    release.join();
                    return RefreshJob.NOTHING_YET;
                }),
                new StandInJob("later", true, id -> {
                    patientStarted.complete(System.nanoTime());
                    return RefreshJob.NOTHING_YET;
                }));
        queue.markStale(List.of(new Subject("long", "river")));
        busy.join();
        return release;
    }

    private RefreshQueue.Claim claim() {
        return queue.claim(COUNT, Duration.ZERO, false).orElseThrow();
    }

    private Runnable store(String id) {
        return () -> sql.update("insert into stored_result values (?, '', '', '')", id);
    }

    private List<String> stored() {
        return sql.list("select id from stored_result order by id", row -> row.getString(1));
    }
}
