package org.scute.benchmarks.stack;

import com.google.errorprone.annotations.FormatMethod;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.SQLException;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Stream;
import org.scute.embedded.Folders;
import org.scute.embedded.Ports;
import org.scute.embedded.Secrets;
import org.scute.launcher.client.Api;
import org.scute.launcher.stack.DataFolder;
import org.scute.launcher.stack.Stack;
import org.scute.numerics.Quantiles;

/** A fresh stack, as {@code ./scute up} starts it. */
final class Bench implements AutoCloseable {
    static final Path HOME = Path.of(System.getProperty("scute.home", "."));

    private final Path folder;
    private final String token = Secrets.fresh();
    private final Stack stack;
    private final Api api;

    Bench() throws IOException, InterruptedException, SQLException {
        this(scratch());
    }

    /** @param folder new; it is deleted afterwards */
    Bench(Path folder) throws IOException, InterruptedException, SQLException {
        this.folder = folder;
        this.stack = new Stack(HOME, new DataFolder(folder), line -> {});
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
        long started = System.nanoTime();
        api = new Api(stack.start(Ports.LOOPBACK, Ports.free(), token), token);
        print("ready after %.1f s, in %d MB", secondsSince(started), megabytes());
    }

    static Path scratch() throws IOException {
        return Files.createTempDirectory(
                "scute-bench", PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx--x--x")));
    }

    Api api() {
        return api;
    }

    String token() {
        return token;
    }

    Path folder() {
        return folder;
    }

    boolean ranOutOfMemory() throws IOException {
        for (Path log : Folders.list(folder.resolve("logs"))) {
            if (Files.readString(log, StandardCharsets.ISO_8859_1).contains("OutOfMemoryError")) {
                return true;
            }
        }
        return false;
    }

    @FormatMethod
    static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }

    static double secondsSince(long nanos) {
        return (System.nanoTime() - nanos) / 1e9;
    }

    static double quantile(Collection<Double> values, double share) {
        return Quantiles.of(values.stream().mapToDouble(Double::doubleValue).toArray())
                .at(share);
    }

    /** The resident memory of the servers and services, shared pages counted once. Linux only. */
    static long megabytes() {
        return ProcessHandle.current()
                        .descendants()
                        .mapToLong(process -> {
                            try (Stream<String> lines =
                                    Files.lines(Path.of("/proc/" + process.pid() + "/smaps_rollup"))) {
                                return lines.filter(line -> line.startsWith("Pss:"))
                                        .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                                        .sum();
                            } catch (IOException | UncheckedIOException ended) {
                                return 0;
                            }
                        })
                        .sum()
                / 1024;
    }

    @Override
    public void close() {
        try {
            stack.close();
            Folders.delete(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
