package org.scute.benchmarks.stack;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.scute.embedded.Folders;
import org.scute.embedded.Ports;
import org.scute.launcher.client.Api;
import org.scute.launcher.stack.DataFolder;

/**
 * Times {@code ./scute up}, and the first simulated file after it beside later ones: first on a new folder and with no
 * class archives, and then again with them. It deletes this tree's archives.
 */
public final class Start {
    private static final Path ARCHIVES = Bench.HOME.resolve("target/class-archives");
    private static final int PROCESSES = 6;
    private static final int LATER_FILES = 9;
    private static final int ROWS = 2000;

    private Start() {}

    public static void main(String[] arguments) throws Exception {
        Path folder = Bench.scratch();
        Folders.delete(ARCHIVES);
        try {
            measure("first", folder, 0);
            measure("second", folder, 100);
        } finally {
            Folders.delete(folder);
        }
    }

    private static void measure(String which, Path folder, int firstRiver) throws IOException, InterruptedException {
        int port = Ports.free();
        ProcessBuilder up = new ProcessBuilder(
                        Bench.HOME.resolve("scute").toString(), "up", "--port", "" + port, "--data", folder.toString())
                .redirectErrorStream(true);
        up.environment().put("SCUTE_NO_BUILD", "true");
        long started = System.nanoTime();
        Process launcher = up.start();
        try {
            BufferedReader output = launcher.inputReader();
            if (output.lines().noneMatch(line -> line.startsWith("Scute is ready"))) {
                throw new IllegalStateException("Scute did not start.");
            }
            Bench.print(
                    "%s start: ready after %.1f s, in %d MB", which, Bench.secondsSince(started), Bench.megabytes());
            Api api = new Api(URI.create("http://" + Ports.LOOPBACK + ":" + port), new DataFolder(folder).adminToken());
            List<Double> seconds = new ArrayList<>();
            for (int river = firstRiver; river <= firstRiver + LATER_FILES; river++) {
                seconds.add(Steps.timeOneFile(api, "river-" + river, SimulatedCaptures.csv(river, ROWS)));
            }
            double later = Bench.quantile(seconds.subList(1, seconds.size()), 0.5);
            Bench.print(
                    "  the first file %.2f s, the median of the next %d %.2f s: %.1f times",
                    seconds.get(0), LATER_FILES, later, seconds.get(0) / later);
            awaitArchives(started);
        } finally {
            launcher.toHandle().destroy();
            launcher.waitFor();
        }
    }

    private static void awaitArchives(long started) throws IOException, InterruptedException {
        while (Folders.list(ARCHIVES).stream()
                        .filter(file -> file.toString().endsWith(".jsa"))
                        .count()
                < PROCESSES) {
            if (Bench.secondsSince(started) > 900) {
                throw new IllegalStateException("The class archives were not made.");
            }
            Thread.sleep(500);
        }
        Bench.print("  the archives are there after %.0f s", Bench.secondsSince(started));
    }
}
