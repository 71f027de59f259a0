package org.scute.gateway.inner;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Duration;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.scute.gateway.access.Identity;
import org.scute.kit.http.Caller;
import org.scute.kit.http.ProblemException;

/** Calls the inner services. Instances of one take turns, and one that is down is passed over. */
@Singleton
public class InnerServices {
    private static final Duration READING = Duration.ofSeconds(60);
    private static final Duration WORKING = Duration.ofMinutes(30);

    private final Transport transport = new Transport();
    private final Map<InnerService, List<String>> instances = new EnumMap<>(InnerService.class);
    private final Map<InnerService, AtomicInteger> turns = new ConcurrentHashMap<>();
    private final String key;

    InnerServices(Config config, @ConfigProperty(name = "scute.gateway-key") String key) {
        this.key = key;
        for (InnerService service : InnerService.values()) {
            instances.put(service, config.getValues("scute." + service.id() + ".url", String.class));
        }
    }

    public List<String> instances(InnerService service) {
        return requireNonNull(instances.get(service));
    }

    /** The caller has been authorised already. */
    public Reply send(InnerService service, Identity who, Call call) {
        return send(service, who, call, new CompletableFuture<>());
    }

    /** @param gone completes where nobody awaits the answer any more. A write's connection is then closed, which the service notices */
    Reply send(InnerService service, Identity who, Call call, CompletableFuture<?> gone) {
        List<String> all = instances(service);
        int first = turns.computeIfAbsent(service, each -> new AtomicInteger()).getAndIncrement();
        // One try more than there are instances, for a kept connection that a restart has closed.
        for (int tries = 0; tries <= all.size(); tries++) {
            try {
                return transport.exchange(
                        all.get(Math.floorMod(first + tries, all.size())),
                        call,
                        headers(who, call),
                        call.method().equals("GET") ? READING : WORKING,
                        gone);
            } catch (IOException e) {
                // Every inner route is safe to repeat, but a slow answer is not worth asking for twice.
                if (e instanceof Transport.TooSlow) {
                    break;
                }
            }
        }
        throw new ProblemException(
                503,
                "The " + service.id()
                        + " service is not answering. Try again in a moment; sending the same request twice does no harm.");
    }

    /** To one instance. */
    public Reply send(String instance, Identity who, Call call, Duration patience) throws IOException {
        return transport.exchange(instance, call, headers(who, call), patience, new CompletableFuture<>());
    }

    private Map<String, String> headers(Identity who, Call call) {
        Map<String, String> headers = new HashMap<>(Map.of(
                Caller.KEY_HEADER,
                key,
                Caller.AGENCY_HEADER,
                who.agency(),
                Caller.ROLE_HEADER,
                who.role().name()));
        call.preconditions().forEachHeader(headers::put);
        return headers;
    }
}
