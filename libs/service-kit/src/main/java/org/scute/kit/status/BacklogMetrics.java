package org.scute.kit.status;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.function.ToDoubleFunction;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** A service's own backlog as metrics. They are NaN while its database does not answer. */
@Singleton
class BacklogMetrics {
    private final MeterRegistry metrics;
    private final Sampled<Backlog> backlog;

    BacklogMetrics(MeterRegistry metrics, Backlogs backlogs) {
        this.metrics = metrics;
        this.backlog = new Sampled<>(backlogs::current, Duration.ofSeconds(1), Duration.ofSeconds(2));
    }

    void register(
            @Observes StartupEvent event,
            @ConfigProperty(name = "scute.public", defaultValue = "false") boolean isGateway) {
        gauge("scute.outbox.depth", Backlog::unsentEvents);
        gauge("scute.refresh.queue.depth", Backlog::staleResults);
        gauge("scute.dead.letters", Backlog::deadLetters);
        // The gateway gives this one for the whole system.
        if (!isGateway) {
            gauge("scute.stale.age.seconds", Backlog::longestWaitSeconds);
        }
    }

    private void gauge(String name, ToDoubleFunction<Backlog> value) {
        Gauge.builder(name, () -> backlog.get().map(value::applyAsDouble).orElse(Double.NaN))
                .register(metrics);
    }
}
