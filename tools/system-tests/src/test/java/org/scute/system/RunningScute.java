package org.scute.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scute.embedded.Database;
import org.scute.embedded.Ports;
import org.scute.launcher.stack.DataFolder;

/** A stack that {@code ./scute} runs as a child of the tests. */
public final class RunningScute implements AutoCloseable {
    public static final Path HOME = Path.of(System.getProperty("scute.home"));

    private final Path home;
    private final Path data;
    private final Map<String, String> environment;
    private final int port = Ports.free();
    private Process launcher;
    private Path output;

    /** What a command printed, and its exit code. */
    public record Outcome(int exitCode, String out, String err) {}

    public RunningScute(Path data, Map<String, String> environment) {
        this(HOME, data, environment);
    }

    /** @param home another built tree */
    public RunningScute(Path home, Path data, Map<String, String> environment) {
        this.home = home;
        this.data = data;
        this.environment = environment;
    }

    /** A new folder that PostgreSQL can reach even where it has to run as another user. */
    public static Path scratch() {
        try {
            return Files.createTempDirectory(
                    "scute test ", PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx--x--x")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** @param command {@code up} or {@code demo} */
    public RunningScute start(String command) throws IOException {
        output = Files.createTempFile(data.getParent(), "launcher", ".log");
        launcher = builder(command, "--port", Integer.toString(port), "--data", data.toString())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        await().atMost(Duration.ofMinutes(8)).until(() -> !launcher.isAlive() || output().contains("Ctrl-C stops"));
        assertThat(launcher.isAlive()).as(output()).isTrue();
        return this;
    }

    public String output() throws IOException {
        return Files.readString(output);
    }

    public Path data() {
        return data;
    }

    public URI address() {
        return URI.create("http://127.0.0.1:" + port);
    }

    public String adminToken() {
        try {
            return environment.containsKey("SCUTE_ADMIN_TOKEN")
                    ? environment.get("SCUTE_ADMIN_TOKEN")
                    : Files.readString(data.resolve("admin-token")).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Client admin() {
        return new Client(address(), adminToken());
    }

    public String log(String child) throws IOException {
        return Files.readString(data.resolve("logs/" + child + ".log"));
    }

    /** A process that this stack's launcher started, or the launcher itself. */
    public ProcessHandle process(String name) throws IOException {
        return name.equals("launcher")
                ? launcher.toHandle()
                : ProcessHandle.of(Long.parseLong(Files.readString(data.resolve("run/" + name + ".pid"))
                                .split(" ")[0]))
                        .orElseThrow();
    }

    /** Sends a signal, such as {@code STOP}, to one of its processes and to that one's children. */
    public void signal(String signal, String name) throws IOException, InterruptedException {
        signal(signal, Stream.concat(Stream.of(process(name)), process(name).children()));
    }

    /** To the launcher alone. While it is stopped, it replaces nothing. */
    public void signalLauncher(String signal) throws IOException, InterruptedException {
        signal(signal, Stream.of(launcher.toHandle()));
    }

    private static void signal(String signal, Stream<ProcessHandle> processes)
            throws IOException, InterruptedException {
        String ids = processes.map(each -> " " + each.pid()).collect(Collectors.joining());
        new ProcessBuilder("sh", "-c", "kill -" + signal + ids).start().waitFor();
    }

    /** Runs statements in one database of its embedded PostgreSQL. */
    public void sql(String database, String... statements) throws IOException, SQLException {
        Database server = new DataFolder(data).runningDatabase().orElseThrow();
        try (Connection connection = server.connect(database);
                Statement sql = connection.createStatement()) {
            for (String statement : statements) {
                sql.execute(statement);
            }
        }
    }

    /** Starts another command of {@code ./scute}, aimed at this stack's folder. */
    public ProcessBuilder builder(String... arguments) {
        ProcessBuilder builder =
                new ProcessBuilder(Stream.concat(Stream.of(home.resolve("scute").toString()), Stream.of(arguments))
                        .toList());
        builder.environment().keySet().removeIf(name -> name.startsWith("SCUTE_"));
        builder.environment()
                .putAll(Map.of(
                        "SCUTE_NO_BUILD",
                        "true",
                        "SCUTE_DATA",
                        data.toString(),
                        "JAVA_HOME",
                        System.getProperty("java.home")));
        builder.environment().putAll(environment);
        return builder.directory(data.getParent().toFile());
    }

    public Outcome run(String... arguments) throws IOException, InterruptedException {
        return typing("", arguments);
    }

    public Outcome typing(String input, String... arguments) throws IOException, InterruptedException {
        Path err = Files.createTempFile(data.getParent(), "err", ".log");
        Process process = builder(arguments).redirectError(err.toFile()).start();
        process.getOutputStream().write(input.getBytes(UTF_8));
        process.getOutputStream().close();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Outcome(process.waitFor(), out, Files.readString(err));
    }

    /** Sends SIGTERM, and waits for the end. */
    @Override
    public void close() {
        if (launcher != null) {
            launcher.destroy();
            launcher.onExit().join();
        }
    }
}
