package org.scute.kit.refresh;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.scute.kit.work.Cause;
import org.scute.kit.work.Chore;
import org.scute.kit.work.Troubles;
import org.scute.kit.work.Worker;
import org.scute.numerics.Abandoned;
import org.scute.numerics.Refusal;

/** Runs every {@link RefreshJob} of the service against the queue. */
@Singleton
class Refreshers {

    private final RefreshQueue queue;
    private final MeterRegistry metrics;
    private final Troubles troubles;
    private final List<Worker> workers = new ArrayList<>();

    /** Each refresh under way, with the signal that it is overtaken. */
    private final Map<RefreshQueue.Claim, CompletableFuture<Boolean>> held = new ConcurrentHashMap<>();

    private final Precedence precedence;

    Refreshers(RefreshQueue queue, MeterRegistry metrics, Troubles troubles, Precedence precedence) {
        this.troubles = troubles;
        this.precedence = precedence;
        this.queue = queue;
        this.metrics = metrics;
    }

    void start(@Observes @Priority(Chore.AFTER_THE_SERVICE_STARTS) StartupEvent event) {
        for (RefreshJob job : queue.lanes()) {
            List<Worker> its = IntStream.range(0, job.threads())
                    .mapToObj(n -> new Worker(
                            "refresh-" + job.name() + "-" + n,
                            Duration.ofSeconds(1),
                            () -> troubles.attempt("refresh a result", () -> takeOne(job))))
                    .toList();
            queue.wakeOnMarks(job.name(), its);
            workers.addAll(its);
        }
        workers.add(new Worker("refresh-leases", RefreshQueue.LEASE.dividedBy(4), () -> {
            held.forEach((claim, overtaken) -> {
                if (!queue.renew(claim)) {
                    overtaken.complete(true);
                }
            });
            return false;
        }));
        workers.forEach(Worker::start);
    }

    void stop(@Observes ShutdownEvent event) {
        workers.forEach(Worker::stop);
    }

    private boolean takeOne(RefreshJob job) {
        Optional<RefreshQueue.Claim> claim = queue.claim(job, precedence.leastWait(job), precedence.onlyCaused(job));
        claim.ifPresent(mine -> Cause.during(mine.cause(), () -> refresh(job, mine)));
        return claim.isPresent();
    }

    private void refresh(RefreshJob job, RefreshQueue.Claim claim) {
        var overtaken = new CompletableFuture<Boolean>();
        held.put(claim, overtaken);
        long started = System.nanoTime();
        precedence.note(job, claim.cause() != null, 1);
        try {
            queue.finish(claim, job.refresh(claim.subject().id(), overtaken));
            Duration took = Duration.ofNanos(System.nanoTime() - started);
            metrics.timer("scute.refresh", "job", job.name()).record(took);
            Log.infof("Refreshed %s in %d ms", claim.subject().label(), took.toMillis());
        } catch (Abandoned e) {
            Log.infof(
                    "Stopped the refresh of %s, which newer inputs overtook",
                    claim.subject().label());
            queue.finish(claim, RefreshJob.NOTHING_YET);
        } catch (Refusal refusal) {
            Log.warnf("The refresh of %s was refused: %s", claim.subject().label(), refusal.reason());
            queue.refuse(claim, refusal.reason());
        } catch (RuntimeException | Error e) {
            Log.errorf(
                    e,
                    "The refresh of %s failed, and will be tried again",
                    claim.subject().label());
            queue.fail(claim, RefreshQueue.FAULT + Troubles.rootCause(e));
        } finally {
            held.remove(claim);
            precedence.note(job, claim.cause() != null, -1);
        }
    }
}
