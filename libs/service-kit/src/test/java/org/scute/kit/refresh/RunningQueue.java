package org.scute.kit.refresh;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import jakarta.enterprise.inject.Instance;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.scute.kit.db.Sql;

/** The refresh queue and its workers, wired as a service wires them. */
public final class RunningQueue implements AutoCloseable {
    private final List<RefreshJob> jobs = new ArrayList<>();
    private final RefreshQueue queue;
    private final Refreshers workers;

    @SuppressWarnings("unchecked")
    public RunningQueue(Sql sql) {
        queue = new RefreshQueue(sql, (Instance<RefreshJob>) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Instance.class}, (beans, stream, none) -> jobs.stream()));
        workers = new Refreshers(queue, new SimpleMeterRegistry());
    }

    public RefreshQueue queue() {
        return queue;
    }

    public void start(RefreshJob... all) {
        jobs.addAll(List.of(all));
        workers.start(null);
    }

    @Override
    public void close() {
        workers.stop(null);
    }
}
