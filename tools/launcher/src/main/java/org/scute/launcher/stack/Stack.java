package org.scute.launcher.stack;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.scute.embedded.Child;
import org.scute.embedded.ClassArchives;
import org.scute.embedded.Database;
import org.scute.embedded.EmbeddedKafka;
import org.scute.embedded.EmbeddedPostgres;
import org.scute.embedded.Folders;
import org.scute.embedded.Ports;
import org.scute.embedded.Probe;
import org.scute.embedded.Secrets;
import org.scute.embedded.StartFailure;
import org.scute.embedded.Supervisor;

/** Starts PostgreSQL, Kafka and the five services on a data folder, and stops them again. */
public final class Stack implements AutoCloseable {
    private static final Duration BEFORE_ARCHIVING = Duration.ofSeconds(30);

    private final Path home;
    private final DataFolder data;
    private final Consumer<String> progress;
    private final FileChannel lock;
    private final Supervisor supervisor;
    private final ClassArchives archives;
    private final Map<Service, Child> services = new ConcurrentHashMap<>();
    private final Map<Service, Integer> ports = new EnumMap<>(Service.class);
    private final String gatewayKey = Secrets.fresh();
    private @Nullable EmbeddedKafka broker;

    /** Takes the folder, and clears up what a killed launcher left on it. */
    public Stack(Path home, DataFolder data, Consumer<String> progress) throws IOException {
        this.home = home;
        this.data = data;
        this.progress = progress;
        this.lock = data.lock();
        this.supervisor = new Supervisor(data.path(), progress);
        // In a source tree, all data folders share the archives of its jars.
        Path cache = Files.exists(home.resolve("pom.xml")) ? home.resolve("target") : data.path();
        this.archives = new ClassArchives(
                cache.resolve("class-archives"), data.path().resolve("tmp"), BEFORE_ARCHIVING, progress);
        forgetPlaces();
    }

    /** Returns the gateway's address once every service answers. Work that is stuck does not keep it from starting. */
    public URI start(String host, int port, String adminToken) throws IOException, InterruptedException, SQLException {
        if (!Ports.isFree(host, port)) {
            throw new StartFailure("Port " + port + " on " + host
                    + " is taken, or not open to this user. Choose another with --port.");
        }
        for (Service service : Service.values()) {
            ports.put(service, service == Service.GATEWAY ? port : Ports.free());
        }
        Optional<Servers> outside = Servers.outside(System.getenv());
        outside.ifPresent(given -> progress.accept(
                "Using outside servers. Scute cannot see how full their disks are: watch those yourself."));
        Servers servers = outside.isPresent() ? outside.get() : embeddedServers();
        String reachable = host.equals("0.0.0.0") || host.equals("::") ? Ports.LOOPBACK : host;
        progress.accept("Starting the five services");
        for (Service service : Service.values()) {
            servers.database().create(service.id());
            Probe probe = Probe.service(
                    service == Service.GATEWAY ? reachable : Ports.LOOPBACK, requireNonNull(ports.get(service)));
            services.put(service, supervisor.start(service.id(), command(service, servers, host, adminToken), probe));
        }
        if (broker != null) {
            broker.awaitReady();
        }
        URI address =
                URI.create("http://" + (reachable.contains(":") ? "[" + reachable + "]" : reachable) + ":" + port);
        HttpClient http = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .proxy(HttpClient.Builder.NO_PROXY)
                .build();
        for (Service service : Service.values()) {
            URI probe =
                    URI.create((service == Service.GATEWAY ? address.toString() : url(service)) + "/q/health/ready");
            requireNonNull(services.get(service)).awaitReady(() -> answers(http, probe));
            progress.accept("  " + service.id() + " is ready");
        }
        // The first answers of each service are slow, so the gateway may not see them all at once.
        for (int tries = 0; tries < 10 && !answers(http, address.resolve("/api/v1/status")); tries++) {
            Thread.sleep(200);
        }
        Files.writeString(data.addressFile(), address.toString());
        archives.makeMissing();
        return address;
    }

    private Servers embeddedServers() throws IOException, InterruptedException {
        progress.accept("Starting Kafka and PostgreSQL");
        EmbeddedKafka starting = EmbeddedKafka.start(supervisor, data.path(), archives);
        broker = starting;
        Database database = EmbeddedPostgres.start(supervisor, data.path());
        Files.writeString(data.databasePortFile(), Integer.toString(database.port()));
        return new Servers(database, starting.kafka());
    }

    private ProcessBuilder command(Service service, Servers servers, String host, String adminToken)
            throws IOException {
        Path scratch = data.path().resolve("tmp/" + service.id());
        Folders.delete(scratch);
        List<String> command = service.command(home);
        command.addAll(1, service.optionsIn(Files.createDirectories(scratch)));
        command.add(1, archives.optionFor(service.id(), service.jar(home)));
        ProcessBuilder builder = new ProcessBuilder(command).directory(scratch.toFile());
        Map<String, String> environment = builder.environment();
        environment.remove("SCUTE_ADMIN_TOKEN");
        environment.putAll(servers.environment(service));
        environment.put("SCUTE_GATEWAY_KEY", gatewayKey);
        environment.putIfAbsent("SCUTE_INSTANCE", "launcher");
        environment.put("QUARKUS_HTTP_PORT", String.valueOf(ports.get(service)));
        environment.put("QUARKUS_HTTP_HOST", service == Service.GATEWAY ? host : Ports.LOOPBACK);
        if (service == Service.GATEWAY) {
            environment.put("SCUTE_ADMIN_TOKEN", adminToken);
            EnumSet.complementOf(EnumSet.of(service))
                    .forEach(inner -> environment.put("SCUTE_" + inner.name() + "_URL", url(inner)));
        }
        return builder;
    }

    private String url(Service service) {
        return "http://" + Ports.LOOPBACK + ":" + ports.get(service);
    }

    private static boolean answers(HttpClient http, URI probe) {
        return http.sendAsync(
                        HttpRequest.newBuilder(probe)
                                .timeout(Duration.ofSeconds(10))
                                .build(),
                        HttpResponse.BodyHandlers.discarding())
                .handle((response, fault) -> fault == null && response.statusCode() == 200)
                .join();
    }

    @Override
    public void close() throws IOException {
        archives.close();
        services.values().forEach(Child::signalStop);
        supervisor.close();
        forgetPlaces();
        lock.close();
    }

    private void forgetPlaces() throws IOException {
        Files.deleteIfExists(data.addressFile());
        Files.deleteIfExists(data.databasePortFile());
    }
}
