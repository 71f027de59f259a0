package org.scute.benchmarks.stack;

import java.io.IOException;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scute.embedded.Folders;
import org.scute.launcher.stack.DataFolder;

/** The faults of a soak. Each touches only the processes and the folder of its own stack. */
enum Mishap {
    KILL(true),
    FREEZE(true),
    EMPTY_BROKER(true),
    PAUSE(false),
    READ_ONLY(false),
    REBUILD(false);

    private static final List<String> SERVICES = List.of("ingest", "genetics", "demography", "projection", "gateway");
    private static final List<String> PROCESSES =
            Stream.concat(SERVICES.stream(), Stream.of("kafka", "postgres")).toList();
    private static final int FOR_SECONDS = 12;

    private final boolean endsAProcess;

    Mishap(boolean endsAProcess) {
        this.endsAProcess = endsAProcess;
    }

    boolean endsAProcess() {
        return endsAProcess;
    }

    /** Returns what it struck, once it has done all that it does. */
    String strike(Bench bench, RandomGenerator random) throws IOException, InterruptedException, SQLException {
        List<String> choices = switch (this) {
            case EMPTY_BROKER -> List.of("kafka");
            case REBUILD -> List.of("gateway");
            case READ_ONLY -> SERVICES;
            case KILL, FREEZE, PAUSE -> PROCESSES;
        };
        String name = choices.get(random.nextInt(choices.size()));
        ProcessHandle process = ProcessHandle.of(
                        Long.parseLong(Files.readString(bench.folder().resolve("run/" + name + ".pid"))
                                .split(" ", 2)[0]))
                .orElseThrow();
        switch (this) {
            case KILL -> process.destroyForcibly();
            case FREEZE -> signal("STOP", process);
            case EMPTY_BROKER -> {
                signal("STOP", process);
                Folders.delete(bench.folder().resolve("kafka/data"));
                process.destroyForcibly();
            }
            case PAUSE -> {
                signal("STOP", process);
                TimeUnit.SECONDS.sleep(FOR_SECONDS);
                signal("CONT", process);
            }
            case READ_ONLY -> {
                setReadOnly(bench, name, true);
                TimeUnit.SECONDS.sleep(FOR_SECONDS);
                setReadOnly(bench, name, false);
            }
            case REBUILD -> bench.api().json("POST", "/rebuild", "").orFail();
        }
        return name;
    }

    private static void signal(String signal, ProcessHandle process) throws IOException, InterruptedException {
        String ids = process.children().map(child -> " " + child.pid()).collect(Collectors.joining());
        new ProcessBuilder("sh", "-c", "kill -" + signal + " " + process.pid() + ids)
                .start()
                .waitFor();
    }

    private static void setReadOnly(Bench bench, String service, boolean readOnly) throws IOException, SQLException {
        try (Connection connection = new DataFolder(bench.folder())
                        .runningDatabase()
                        .orElseThrow()
                        .connect("postgres");
                Statement sql = connection.createStatement()) {
            sql.execute("alter database " + service + " set default_transaction_read_only = " + readOnly);
            sql.execute("select pg_terminate_backend(pid) from pg_stat_activity where datname = '" + service + "'");
        }
    }
}
