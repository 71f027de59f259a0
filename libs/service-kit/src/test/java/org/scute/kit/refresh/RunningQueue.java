package org.scute.kit.refresh;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import jakarta.enterprise.inject.Instance;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.scute.kit.db.Sql;
import org.scute.kit.work.Troubles;

/** The refresh queue and its workers, wired as a service wires them. */
public final class RunningQueue implements AutoCloseable {
    private final List<RefreshJob> jobs = new ArrayList<>();
    private final RefreshQueue queue;
    private final Refreshers workers;

    @SuppressWarnings("unchecked")
    public RunningQueue(Sql sql) {
        queue = new RefreshQueue(sql, (Instance<RefreshJob>) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Instance.class}, (beans, stream, none) -> jobs.stream()));
        workers = new Refreshers(queue, new SimpleMeterRegistry(), new Troubles(), new Precedence());
    }

    public RefreshQueue queue() {
        return queue;
    }

    /** Makes jobs known, and leaves their subjects in the queue. */
    public RefreshQueue knowing(RefreshJob... all) {
        jobs.addAll(List.of(all));
        return queue;
    }

    public void start(RefreshJob... all) {
        knowing(all);
        workers.start(null);
    }

    @Override
    public void close() {
        workers.stop(null);
    }
}
