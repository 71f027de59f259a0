package org.scute.gateway.operations;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.scute.gateway.inner.InnerService;
import org.scute.gateway.operations.Operations.ServiceState;
import org.scute.kit.status.Backlog;
import org.scute.kit.status.Sampled;

/** Every service's backlog among the gateway's metrics, since only the gateway has a fixed address. */
@Singleton
class SystemMetrics {
    private static final List<String> SERVICES = Stream.concat(
                    Stream.of(InnerService.values()).map(InnerService::id), Stream.of(Operations.GATEWAY))
            .toList();

    private final MeterRegistry metrics;
    private final Sampled<List<ServiceState>> states;
    private final Map<String, Long> unreadySince = new ConcurrentHashMap<>();

    SystemMetrics(MeterRegistry metrics, Operations operations) {
        this.metrics = metrics;
        // One reading must serve a whole scrape, in which the gateway's own backlog can take 2 s.
        this.states = new Sampled<>(() -> operations.states(true), Duration.ofSeconds(3), Duration.ofSeconds(7));
    }

    void register(@Observes StartupEvent event) {
        Gauge.builder(
                        "scute.stale.age.seconds",
                        () -> SERVICES.stream()
                                .mapToDouble(this::waitSeconds)
                                .max()
                                .orElseThrow())
                .register(metrics);
        for (String service : SERVICES) {
            Gauge.builder("scute.service.ready", () -> isReady(service) ? 1 : 0)
                    .tag("service", service)
                    .register(metrics);
            Gauge.builder("scute.service.wait.seconds", () -> waitSeconds(service))
                    .tag("service", service)
                    .register(metrics);
            gauge("scute.service.unread.events", service, Backlog::unreadEvents);
            gauge("scute.service.stale.results", service, Backlog::staleResults);
            gauge("scute.service.unsent.events", service, Backlog::unsentEvents);
            gauge(
                    "scute.service.failed.results",
                    service,
                    backlog -> backlog.setAside().size());
            gauge("scute.service.dead.letters", service, Backlog::deadLetters);
        }
    }

    private void gauge(String name, String service, ToDoubleFunction<Backlog> value) {
        Gauge.builder(name, () -> backlog(service).map(value::applyAsDouble).orElse(Double.NaN))
                .tag("service", service)
                .register(metrics);
    }

    /** What waits in a service that is not ready may be out of sight, so that time counts as waiting too. */
    private double waitSeconds(String service) {
        double seen = backlog(service).map(Backlog::longestWaitSeconds).orElse(0.0);
        if (isReady(service)) {
            unreadySince.remove(service);
            return seen;
        }
        long since = unreadySince.computeIfAbsent(service, first -> System.nanoTime());
        return Math.max(seen, (System.nanoTime() - since) / 1e9);
    }

    private boolean isReady(String service) {
        return state(service).filter(ServiceState::ready).isPresent();
    }

    private Optional<Backlog> backlog(String service) {
        return state(service).map(ServiceState::backlog);
    }

    private Optional<ServiceState> state(String service) {
        return states.get().stream()
                .flatMap(List::stream)
                .filter(each -> each.name().equals(service))
                .findFirst();
    }
}
