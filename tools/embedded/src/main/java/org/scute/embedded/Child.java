package org.scute.embedded;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A child process that is started again whenever it dies or freezes, until it is closed. */
public final class Child implements AutoCloseable {
    private static final long LARGEST_LOG = 20L << 20;
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private final String name;
    private final ProcessBuilder command;
    private final LogFile log;
    private final Probe probe;
    private final Path pidFile;
    private final Consumer<String> report;
    private final AtomicInteger deaths = new AtomicInteger();
    private @Nullable Process process;
    private boolean closed;

    /** The time for which a busy machine has kept the child from a processor. */
    private volatile Duration starved = Duration.ZERO;

    Child(String name, ProcessBuilder command, Probe probe, Path log, Path pidFile, Consumer<String> report) {
        this.name = name;
        this.command = command.redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
        this.log = new LogFile(log, LARGEST_LOG);
        this.probe = probe;
        this.pidFile = pidFile;
        this.report = report;
    }

    public String name() {
        return name;
    }

    /** Waits until a test holds. Gives up where the child keeps dying, or takes five minutes beyond any wait for a processor. */
    public void awaitReady(BooleanSupplier ready) throws InterruptedException {
        long deadline = System.nanoTime() + Duration.ofMinutes(5).toNanos();
        // Earlier deaths may have been for want of a server that was itself still starting.
        int lastDeath = deaths.get() + 4;
        while (!ready.getAsBoolean()) {
            if (deaths.get() >= lastDeath) {
                throw new StartFailure(name + " did not start. The cause is at the end of " + log.path() + ".");
            }
            if (System.nanoTime() - starved.toNanos() > deadline) {
                throw new StartFailure(
                        name + " runs, but is not ready after five minutes. " + log.path() + " shows how far it came.");
            }
            Thread.sleep(200);
        }
    }

    synchronized void start() throws IOException {
        if (closed) {
            return;
        }
        rotateLog();
        process = command.start();
        process.getOutputStream().close();
        Process started = process;
        Thread watcher = new Thread(() -> restartAfter(started), "watch-" + name);
        watcher.setDaemon(true);
        watcher.start();
        try {
            Files.writeString(pidFile, Leftovers.identity(started.toHandle()));
        } catch (IOException e) {
            report.accept("The process id of " + name + " could not be noted: " + e.getMessage());
        }
    }

    private void restartAfter(Process running) {
        try {
            watchUntilItEnds(running);
            int exit = running.waitFor();
            Thread.sleep(500L * Math.min(deaths.incrementAndGet(), 6));
            if (!isClosed()) {
                report.accept(name + " stopped with exit code " + exit + "; starting it again.");
                start();
            }
        } catch (IOException e) {
            report.accept(name + " could not be started again: " + e.getMessage());
            restartAfter(running);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void watchUntilItEnds(Process running) throws InterruptedException {
        Pulse pulse = new Pulse();
        Waits waits = new Waits(running.pid());
        long wait = Pulse.BETWEEN_LOOKS.toNanos();
        while (!running.waitFor(wait, TimeUnit.NANOSECONDS)) {
            long began = System.nanoTime();
            rotateLog();
            boolean answered = probe.answers();
            starved = waits.soFar();
            if (pulse.isFrozenAfter(
                            answered,
                            running.info()
                                    .totalCpuDuration()
                                    .orElse(Duration.ZERO)
                                    .plus(starved))
                    && !isClosed()) {
                report.accept(name + " is frozen: it neither answers nor works. Replacing it.");
                awaitEnd(running.toHandle(), Duration.ZERO);
                noteInLog(
                        "The launcher ended this process: for 45 s it neither answered, nor worked, nor waited for a processor.");
            }
            wait = Pulse.BETWEEN_LOOKS.toNanos() - (System.nanoTime() - began);
        }
    }

    private void noteInLog(String line) {
        try {
            Files.writeString(log.path(), line + "\n", StandardOpenOption.APPEND);
        } catch (IOException e) {
            report.accept("The log of " + name + " could not be written: " + e.getMessage());
        }
    }

    private void rotateLog() {
        try {
            log.rotateIfFull();
        } catch (IOException e) {
            report.accept("The log of " + name + " could not be rotated: " + e.getMessage());
        }
    }

    private synchronized boolean isClosed() {
        return closed;
    }

    /** Asks the child to stop, without waiting. */
    public synchronized void signalStop() {
        if (!closed && process != null) {
            askToStop(name, process.toHandle());
        }
        closed = true;
    }

    /** Ends the child at once, as a crash would, and for good. */
    public synchronized void kill() {
        closed = true;
        if (process != null) {
            process.destroyForcibly();
        }
    }

    @Override
    public synchronized void close() {
        signalStop();
        if (process != null) {
            awaitEnd(process.toHandle(), PATIENCE);
        }
        pidFile.toFile().delete();
    }

    /** On SIGTERM PostgreSQL would wait for every client to leave. SIGINT is its fast shutdown. */
    static void askToStop(String name, ProcessHandle process) {
        if (!name.equals(EmbeddedPostgres.NAME)) {
            process.destroy();
        } else if (process.isAlive()) {
            try {
                new ProcessBuilder("sh", "-c", "kill -INT " + process.pid())
                        .start()
                        .onExit()
                        .join();
            } catch (IOException e) {
                process.destroy();
            }
        }
    }

    /** Waits for a process that was asked to stop, and kills it if it will not. */
    static void awaitEnd(ProcessHandle process, Duration patience) {
        process.onExit()
                .completeOnTimeout(process, patience.toMillis(), TimeUnit.MILLISECONDS)
                .join();
        if (process.isAlive()) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            process.onExit().completeOnTimeout(process, 2, TimeUnit.SECONDS).join();
        }
    }
}
