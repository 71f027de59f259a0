package org.scute.gateway.operations;

import io.quarkus.logging.Log;
import io.smallrye.health.SmallRyeHealthReporter;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.events.DeadLetter;
import org.scute.gateway.access.Identity;
import org.scute.gateway.access.Tokens;
import org.scute.gateway.inner.Body;
import org.scute.gateway.inner.Call;
import org.scute.gateway.inner.InnerService;
import org.scute.gateway.inner.InnerServices;
import org.scute.kit.http.ProblemException;
import org.scute.kit.http.Role;
import org.scute.kit.inbox.DeadLetters;
import org.scute.kit.json.Json;
import org.scute.kit.outbox.Broker;
import org.scute.kit.status.Backlog;
import org.scute.kit.status.Backlogs;
import org.scute.kit.status.OperationsResource;
import org.scute.kit.status.Sampled;

/** What an operator asks of all five services at once. */
@Singleton
public class Operations {
    static final String GATEWAY = "gateway";
    private static final Duration PATIENCE = Duration.ofSeconds(3);
    private static final Duration GLANCE = Duration.ofSeconds(1);

    private final InnerServices services;
    private final Backlogs backlogs;
    private final DeadLetters deadLetters;
    private final SmallRyeHealthReporter health;
    private final ExecutorService probes = Executors.newCachedThreadPool();
    private final KnownTopics topics;
    private final Broker broker;
    private final Sampled<List<ServiceState>> lately =
            new Sampled<>(() -> states(true), Duration.ofMillis(300), Duration.ofSeconds(30));

    Operations(
            InnerServices services,
            Backlogs backlogs,
            DeadLetters deadLetters,
            SmallRyeHealthReporter health,
            KnownTopics topics,
            Broker broker) {
        this.services = services;
        this.backlogs = backlogs;
        this.deadLetters = deadLetters;
        this.health = health;
        this.topics = topics;
        this.broker = broker;
    }

    /**
     * @param ready whether an instance is, and none of its work is stuck
     * @param backlog null where the service does not answer
     */
    public record ServiceState(
            String name,
            boolean ready,
            int instances,
            int instancesReady,
            @Nullable Backlog backlog) {}

    public record Rebuilt(int files, List<String> keptAsStored) {}

    /** Whether every service is ready. Anyone may ask, so the answer is kept for a moment. */
    public boolean isReady() {
        return lately.get()
                .filter(states -> states.stream().allMatch(ServiceState::ready))
                .isPresent();
    }

    /** Where work is stuck, in sentences for an operator; none while every service is ready. */
    public static List<String> stuck(List<ServiceState> states) {
        List<String> sentences = new ArrayList<>();
        for (ServiceState state : states) {
            Backlog backlog = state.backlog();
            List<String> phrases = new ArrayList<>(backlog == null ? List.of() : backlog.stuck());
            if (state.instancesReady() == 0) {
                phrases.add(
                        0,
                        backlog == null ? "does not answer, or cannot reach its database" : "cannot reach the broker");
            } else if (!state.ready() && phrases.isEmpty()) {
                phrases.add("is to publish everything again, as the broker has lost its topics");
            }
            phrases.forEach(phrase -> sentences.add("The " + state.name() + " service " + phrase + "."));
        }
        return sentences;
    }

    /** The names of the services that hold up results just now, for any signed-in reader. */
    public List<String> stuckServices() {
        return lately.get().stream()
                .flatMap(List::stream)
                .filter(state -> !state.ready())
                .map(ServiceState::name)
                .toList();
    }

    /** What cannot be computed of one population, area or baseline, in sentences for its page. */
    public List<String> setAside(String id) {
        return Stream.of(InnerService.GENETICS, InnerService.DEMOGRAPHY, InnerService.PROJECTION)
                .flatMap(service -> services.instances(service).stream()
                        .flatMap(instance -> ask(instance, "/internal/set-aside/" + Call.encode(id), GLANCE).stream())
                        .limit(1))
                .flatMap(json -> Stream.of(Json.read(json, Backlog.Failing[].class)))
                .map(Backlog.Failing::sentence)
                .toList();
    }

    /** In the order that data flows. Without the backlogs, it does not tell whether work is stuck. */
    public List<ServiceState> states(boolean withBacklogs) {
        List<CompletableFuture<ServiceState>> asked = new ArrayList<>();
        for (InnerService service : InnerService.values()) {
            asked.add(CompletableFuture.supplyAsync(() -> state(service, withBacklogs), probes));
        }
        asked.add(CompletableFuture.supplyAsync(() -> ownState(withBacklogs), probes)
                .exceptionally(fault -> down(GATEWAY, 1))
                .completeOnTimeout(down(GATEWAY, 1), PATIENCE.plus(GLANCE).toMillis(), TimeUnit.MILLISECONDS));
        return asked.stream().map(CompletableFuture::join).toList();
    }

    public List<DeadLetter> deadLetters(Identity who) {
        List<DeadLetter> all = new ArrayList<>();
        for (InnerService service : InnerService.values()) {
            all.addAll(services.send(service, who.require(Role.ADMIN), Call.get("/internal/dead-letters"))
                    .read(OperationsResource.Letters.class)
                    .items());
        }
        all.addAll(deadLetters.list());
        return all;
    }

    public void replay(Identity who, String service, String id) {
        onLetter(
                who,
                service,
                Call.of("POST", "/internal/dead-letters/" + Call.encode(id) + "/replay", Body.NONE),
                () -> deadLetters.replay(id));
    }

    public void discard(Identity who, String service, String id) {
        onLetter(
                who,
                service,
                Call.of("DELETE", "/internal/dead-letters/" + Call.encode(id), Body.NONE),
                () -> deadLetters.discard(id));
    }

    /** Reads every original again. The results follow; the status shows when the queues are empty. */
    public synchronized Rebuilt rebuild(Identity who) {
        who.require(Role.ADMIN);
        Optional<Runnable> dropOldCopies =
                everythingIsRead() ? ifBrokerAllows(broker::markSuperseded) : Optional.empty();
        for (InnerService service : EnumSet.complementOf(EnumSet.of(InnerService.INGEST))) {
            services.send(service, who, Call.of("POST", "/internal/forget", Body.NONE))
                    .successBytes();
        }
        Rebuilt rebuilt = services.send(InnerService.INGEST, who, Call.of("POST", "/internal/rebuild", Body.NONE))
                .read(Rebuilt.class);
        topics.adoptPresent();
        dropOldCopies.ifPresent(drop -> ifBrokerAllows(() -> {
            drop.run();
            return true;
        }));
        return rebuilt;
    }

    synchronized void rebuildIfTopicsWereReplaced() {
        if (topics.wereReplaced()) {
            Log.warn("The broker has lost its topics: publishing everything again");
            rebuild(Tokens.ADMIN);
        }
    }

    private boolean everythingIsRead() {
        return states(true).stream()
                .map(ServiceState::backlog)
                .allMatch(backlog -> backlog != null && backlog.unreadEvents() == 0);
    }

    private static <T> Optional<T> ifBrokerAllows(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (RuntimeException e) {
            Log.warnf("The broker keeps its old copies of the records until the next rebuild: %s", e.getMessage());
            return Optional.empty();
        }
    }

    private void onLetter(Identity who, String name, Call inner, Runnable own) {
        who.require(Role.ADMIN);
        if (name.equals(GATEWAY)) {
            own.run();
            return;
        }
        InnerService service = Stream.of(InnerService.values())
                .filter(each -> each.id().equals(name))
                .findFirst()
                .orElseThrow(() -> ProblemException.notFound(
                        "There is no such service. GET /api/v1/dead-letters names each letter's."));
        services.send(service, who, inner).successBytes();
    }

    private ServiceState state(InnerService service, boolean withBacklog) {
        List<String> all = services.instances(service);
        List<String> ready = all.stream()
                .filter(instance -> ask(instance, "/q/health/ready", PATIENCE).isPresent())
                .toList();
        Backlog backlog = withBacklog
                ? ask((ready.isEmpty() ? all : ready).get(0), "/internal/backlog", ready.isEmpty() ? GLANCE : PATIENCE)
                        .map(json -> Json.read(json, Backlog.class))
                        .orElse(null)
                : null;
        return new ServiceState(service.id(), !ready.isEmpty() && moves(backlog), all.size(), ready.size(), backlog);
    }

    private ServiceState ownState(boolean withBacklog) {
        boolean up = !health.getReadiness().isDown();
        Backlog backlog = withBacklog ? backlogs.current() : null;
        return new ServiceState(GATEWAY, up && moves(backlog) && !topics.wereReplaced(), 1, up ? 1 : 0, backlog);
    }

    private static boolean moves(@Nullable Backlog backlog) {
        return backlog == null || backlog.stuck().isEmpty();
    }

    private Optional<byte[]> ask(String instance, String path, Duration patience) {
        try {
            return Optional.of(services.send(instance, Tokens.ADMIN, Call.get(path), patience)
                    .successBytes());
        } catch (IOException | ProblemException e) {
            return Optional.empty();
        }
    }

    private static ServiceState down(String name, int instances) {
        return new ServiceState(name, false, instances, 0, null);
    }
}
