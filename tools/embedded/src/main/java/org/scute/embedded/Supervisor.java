package org.scute.embedded;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;

/** Owns the child processes of one folder: their logs are in {@code logs}, and their ids in {@code run}. */
public final class Supervisor implements AutoCloseable {
    private final Path logs;
    private final Path run;
    private final Consumer<String> report;
    private final Deque<Child> children = new ArrayDeque<>();
    private boolean closed;

    /** Also stops whatever an earlier supervisor of this folder left running. */
    public Supervisor(Path folder, Consumer<String> report) throws IOException {
        this.logs = Files.createDirectories(folder.resolve("logs"));
        this.run = Files.createDirectories(folder.resolve("run"));
        this.report = report;
        int leftovers = Leftovers.clear(run);
        if (leftovers > 0) {
            report.accept("Stopped " + leftovers + " processes that an earlier run left behind.");
        }
    }

    /** The start of a command that runs the same Java as this process. */
    public static List<String> java(String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-Dfile.encoding=UTF-8"));
        command.addAll(List.of(arguments));
        return command;
    }

    public Child start(String name, ProcessBuilder command) throws IOException {
        return start(name, command, Probe.NONE);
    }

    /** The child is also replaced when it has neither answered the probe nor worked for about 45 s. */
    public synchronized Child start(String name, ProcessBuilder command, Probe probe) throws IOException {
        if (closed) {
            throw new StartFailure("Scute is stopping.");
        }
        Child child = new Child(name, command, probe, logs.resolve(name + ".log"), run.resolve(name + ".pid"), report);
        children.push(child);
        child.start();
        return child;
    }

    /** Stops the children, the youngest first. */
    @Override
    public synchronized void close() {
        closed = true;
        children.forEach(Child::close);
    }
}
