package org.scute.kit.slow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.scute.kit.db.Sql;
import org.scute.kit.db.TestDatabase;
import org.scute.kit.refresh.RefreshJob;
import org.scute.kit.refresh.RunningQueue;
import org.scute.kit.refresh.Subject;
import org.scute.kit.result.Forgetting;
import org.scute.numerics.Refusal;

/** A square root stands for the slow analysis, on a real PostgreSQL and with the queue's real workers. */
@Timeout(120)
class SlowAnalysisTest {
    private final Map<String, Integer> numbers = new ConcurrentHashMap<>();
    private final List<Integer> computed = new CopyOnWriteArrayList<>();
    private final List<String> published = new CopyOnWriteArrayList<>();
    private final CompletableFuture<Double> release = new CompletableFuture<>();
    private volatile ToDoubleFunction<Integer> function = Math::sqrt;
    private Sql sql;
    private RunningQueue running;
    private SlowResults results;
    private RootJob rootJob;

    record Root(double value) {}

    @BeforeEach
    void startWorkers() throws Exception {
        sql = TestDatabase.fresh();
        running = new RunningQueue(sql);
        results = new SlowResults(sql, running.queue(), "1");
        rootJob = new RootJob();
        running.start(rootJob, new ReportJob());
    }

    @AfterEach
    void stopWorkers() {
        release.complete(0.0);
        running.close();
    }

    @Test
    void anAnswerIsPublishedOnceAndAnEarlierInputIsNotComputedAgain() throws Exception {
        for (int number : List.of(4, 9, 4)) {
            send("a", number);
            awaitQuiet();
        }
        assertThat(published).containsExactly("a 2.0", "a 3.0", "a 2.0");
        assertThat(computed).containsExactly(4, 9);
        assertThat(results.find(rootJob, "a", results.stampOf(9)).result()).isEqualTo(new Root(3));
        var upgraded = new SlowResults(sql, running.queue(), "2");
        assertThat(upgraded.find(rootJob, "a", upgraded.stampOf(9)).settled()).isFalse();
    }

    @Test
    void largeInputsHoldUpNoSmallOneAndStayInTheBacklog() throws Exception {
        function = number -> number > 100 ? release.join() : Math.sqrt(number);
        send("big", 400);
        send("bigger", 900);
        await(() -> !computed.isEmpty());
        send("small", 4);
        await(() -> stale().equals(List.of("root-large/big", "root-large/bigger")));
        assertThat(published).containsExactly("small 2.0");
        release.complete(7.0);
        awaitQuiet();
        assertThat(published).containsExactlyInAnyOrder("small 2.0", "big 7.0", "bigger 7.0");
    }

    @Test
    void anInputThatIsOvertakenIsKeptButNeverPublished() throws Exception {
        function = number -> number == 4 ? release.join() : Math.sqrt(number);
        send("a", 4);
        await(() -> !computed.isEmpty());
        send("a", 9);
        await(() -> stale().equals(List.of("root/a")));
        release.complete(2.0);
        awaitQuiet();
        assertThat(published).containsExactly("a 3.0");
        assertThat(results.find(rootJob, "a", results.stampOf(4)).result()).isEqualTo(new Root(2));
    }

    @Test
    void anAnswerThatSettlesWhileItsOwnerComputesIsNotLost() throws Exception {
        send("a", 4);
        awaitQuiet();
        SlowResults.Task task = results.task(new Subject("root", "a"), 4, false);
        results.want(new Subject("report", "a"), List.of(new SlowResults.Request(task, false)));
        awaitQuiet();
        assertThat(published).containsExactly("a 2.0", "a 2.0");
        assertThat(computed).containsExactly(4);
    }

    @Test
    void aRefusalIsTheAnswer() throws Exception {
        function = number -> {
            throw Refusal.unusable("Too few.");
        };
        for (int time = 0; time < 2; time++) {
            send("a", 4);
            awaitQuiet();
        }
        assertThat(published).containsExactly("a Too few.", "a Too few.");
        assertThat(computed).containsExactly(4);
    }

    @Test
    void aFaultIsShownAndTriedAgainButNeverStored() throws Exception {
        function = number -> {
            throw new IllegalStateException("passing");
        };
        send("a", 4);
        await(() -> failures().equals(List.of("A fault: passing")));
        assertThat(published).isEmpty();
        function = Math::sqrt;
        awaitQuiet();
        assertThat(published).containsExactly("a 2.0");
    }

    @Test
    void anUnreadableResultIsAFaultWhichEndsWhenItIsNoLongerWanted() throws Exception {
        send("a", -1);
        await(() -> !failures().isEmpty());
        assertThat(results.find(rootJob, "a", results.stampOf(-1)).settled()).isFalse();
        numbers.remove("a");
        mark("a");
        awaitQuiet();
        assertThat(published).isEmpty();
    }

    @Test
    void missingRowsLeaveItPendingUntilItIsAskedForAgain() throws Exception {
        function = number -> {
            throw new InputsMissing();
        };
        send("a", 4);
        awaitQuiet();
        assertThat(published).isEmpty();
        function = Math::sqrt;
        mark("a");
        awaitQuiet();
        assertThat(published).containsExactly("a 2.0");
    }

    @Test
    void parallelStreamsStayOutOfTheCommonPool() throws Exception {
        Set<ForkJoinPool> pools = ConcurrentHashMap.newKeySet();
        function = number -> IntStream.range(0, 1000)
                .parallel()
                .peek(n -> pools.add(ForkJoinTask.getPool()))
                .sum();
        send("a", 4);
        awaitQuiet();
        assertThat(published).containsExactly("a 499500.0");
        assertThat(pools).hasSize(1).doesNotContain(ForkJoinPool.commonPool());
    }

    @Test
    void onlyTheLastFewAreKeptAndARebuildForgetsThose() throws Exception {
        for (int number = 0; number <= SlowResults.KEPT; number++) {
            send("a", number);
            awaitQuiet();
        }
        assertThat(results.find(rootJob, "a", results.stampOf(0)).settled()).isFalse();
        assertThat(results.find(rootJob, "a", results.stampOf(1)).settled()).isTrue();
        results.forget(new Forgetting());
        assertThat(results.find(rootJob, "a", results.stampOf(1)).settled()).isFalse();
    }

    private void send(String id, int number) {
        numbers.put(id, number);
        mark(id);
    }

    private void mark(String id) {
        running.queue().markStale(List.of(new Subject("report", id)));
    }

    private List<String> stale() {
        return sql.list("select job || '/' || subject from stale order by 1", row -> row.getString(1));
    }

    private List<String> failures() {
        return sql.list("select failure from stale where failures > 0", row -> row.getString(1));
    }

    /** The first empty backlog must mean that all is done, as it does to a user who waits. */
    private void awaitQuiet() throws InterruptedException {
        await(() -> stale().isEmpty());
    }

    private static void await(BooleanSupplier condition) throws InterruptedException {
        while (!condition.getAsBoolean()) {
            Thread.sleep(10);
        }
    }

    private final class RootJob extends SlowAnalysis<Integer, Root> {
        RootJob() {
            super("root", Integer.class, Root.class, results);
        }

        @Override
        protected Root compute(String id, Integer number) {
            computed.add(number);
            return new Root(function.applyAsDouble(number));
        }

        @Override
        protected boolean isLarge(Integer number) {
            return number > 100;
        }
    }

    private final class ReportJob implements RefreshJob {
        @Override
        public String name() {
            return "report";
        }

        @Override
        public Runnable refresh(String id) {
            SlowRequests slow = results.requestsOf(new Subject(name(), id));
            Integer number = numbers.get(id);
            Answer<Root> root = number == null ? Answer.pending() : slow.ask(rootJob, number);
            return () -> {
                if (root.settled()) {
                    published.add(id + " "
                            + (root.result() == null
                                    ? root.reason()
                                    : root.result().value()));
                }
                slow.start();
            };
        }
    }
}
