package org.scute.embedded;

import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One Kafka node that flushes every message to disk and keeps it for ever, on loopback only, behind a password. */
public final class EmbeddedKafka {
    private static final String SINGLE_NODE = """
            process.roles=broker,controller
            node.id=1
            controller.listener.names=CONTROLLER
            inter.broker.listener.name=CLIENT
            listener.security.protocol.map=CLIENT:SASL_PLAINTEXT,CONTROLLER:SASL_PLAINTEXT
            sasl.enabled.mechanisms=PLAIN
            sasl.mechanism.inter.broker.protocol=PLAIN
            sasl.mechanism.controller.protocol=PLAIN
            auto.create.topics.enable=false
            offsets.topic.replication.factor=1
            offsets.topic.num.partitions=1
            transaction.state.log.replication.factor=1
            transaction.state.log.min.isr=1
            share.coordinator.state.topic.replication.factor=1
            share.coordinator.state.topic.min.isr=1
            group.initial.rebalance.delay.ms=0
            log.flush.interval.messages=1
            log.retention.ms=-1
            log.segment.bytes=33554432
            log.index.size.max.bytes=1048576
            log.cleaner.dedupe.buffer.size=8388608
            broker.session.timeout.ms=2000
            broker.heartbeat.interval.ms=500
            num.network.threads=2
            num.io.threads=4
            background.threads=2
            """;

    private final Child child;
    private final int port;
    private final Kafka kafka;

    private EmbeddedKafka(Child child, int port, Kafka kafka) {
        this.child = child;
        this.port = port;
        this.kafka = kafka;
    }

    /** Starts it without waiting, so that the services can start beside it. */
    public static EmbeddedKafka start(Supervisor supervisor, Path folder) throws IOException {
        return start(supervisor, folder, Map.of(), Map.of());
    }

    /** The same, with its classes from an archive. */
    public static EmbeddedKafka start(Supervisor supervisor, Path folder, ClassArchives archives) throws IOException {
        String classPath = System.getProperty("java.class.path");
        boolean oneJar = classPath.endsWith(".jar") && !classPath.contains(File.pathSeparator);
        List<String> options =
                oneJar ? List.of(archives.optionFor("kafka", Path.of(classPath).toAbsolutePath())) : List.of();
        return start(supervisor, folder, Map.of(), Map.of(), options);
    }

    /** With further settings for the broker and for its clients, as TLS needs. */
    public static EmbeddedKafka start(
            Supervisor supervisor, Path folder, Map<String, String> forBroker, Map<String, String> forClients)
            throws IOException {
        return start(supervisor, folder, forBroker, forClients, List.of());
    }

    private static EmbeddedKafka start(
            Supervisor supervisor,
            Path folder,
            Map<String, String> forBroker,
            Map<String, String> forClients,
            List<String> javaOptions)
            throws IOException {
        Path home = Files.createDirectories(folder.resolve("kafka"));
        Files.setPosixFilePermissions(home, PosixFilePermissions.fromString("rwx------"));
        int port = Ports.free();
        String controller = Ports.LOOPBACK + ":" + Ports.free();
        String password = Secrets.fresh();
        String login = "org.apache.kafka.common.security.plain.PlainLoginModule required username=\"scute\" password=\""
                + password + "\"";

        Properties settings = new Properties();
        settings.load(new StringReader(SINGLE_NODE));
        settings.setProperty("log.dirs", "data");
        settings.setProperty("listeners", "CLIENT://" + Ports.LOOPBACK + ":" + port + ",CONTROLLER://" + controller);
        settings.setProperty("controller.quorum.voters", "1@" + controller);
        for (String listener : List.of("client", "controller")) {
            settings.setProperty(
                    "listener.name." + listener + ".plain.sasl.jaas.config",
                    login + " user_scute=\"" + password + "\";");
        }
        settings.putAll(forBroker);
        StringWriter text = new StringWriter();
        settings.store(text, "Written at every start");
        Secrets.write(home.resolve("server.properties"), text.toString());

        String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
        List<String> command = Supervisor.java(
                "-XX:TieredStopAtLevel=1",
                "-Xms128m",
                "-XX:MetaspaceSize=96m",
                "-Xmx320m",
                "-XX:+ExitOnOutOfMemoryError",
                "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
                "-Dorg.slf4j.simpleLogger.showDateTime=true",
                "-Dorg.slf4j.simpleLogger.dateTimeFormat=yyyy-MM-dd'T'HH:mm:ss.SSSXXX",
                "-Dslf4j.provider=org.slf4j.simple.SimpleServiceProvider",
                "-cp",
                classPath,
                BrokerMain.class.getName());
        command.addAll(1, javaOptions);
        Map<String, String> client = new TreeMap<>(Map.of(
                "bootstrap.servers",
                Ports.LOOPBACK + ":" + port,
                "security.protocol",
                "SASL_PLAINTEXT",
                "sasl.mechanism",
                "PLAIN",
                "sasl.jaas.config",
                login + ";"));
        client.putAll(forClients);
        return new EmbeddedKafka(
                supervisor.start("kafka", new ProcessBuilder(command).directory(home.toFile()), Probe.kafka(port)),
                port,
                new Kafka(client));
    }

    public Kafka kafka() {
        return kafka;
    }

    public void awaitReady() throws InterruptedException {
        child.awaitReady(() -> Ports.answers(port));
    }
}
