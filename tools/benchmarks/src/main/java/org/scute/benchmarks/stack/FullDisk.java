package org.scute.benchmarks.stack;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.scute.embedded.Folders;
import org.scute.launcher.client.Api;

/**
 * Fills a disk under a running stack, first nearly and then to the last byte, and frees it again. The argument is a
 * folder on a small file system that holds nothing else, such as a tmpfs of 1 GB.
 */
public final class FullDisk {
    private static final long LARGEST_DISK = 4L << 30;

    private FullDisk() {}

    public static void main(String[] arguments) throws Exception {
        Path disk = Path.of(arguments[0]);
        if (Files.getFileStore(disk).getTotalSpace() > LARGEST_DISK) {
            throw new IllegalArgumentException(
                    disk + " is on a disk of over 4 GB, which may be a real one. Give a small one of its own.");
        }
        try (Bench bench = new Bench(disk.resolve("data"))) {
            Api api = bench.api();
            Steps.timeOneFile(api, "kept", SimulatedCaptures.csv(1, 2000));
            Steps.awaitTrackRecord(api, "kept", 1);
            JsonNode before = api.get("/populations/kept/forecast").orFail().json();
            for (long free : List.of(100L << 20, 0L)) {
                fill(disk.resolve("ballast-" + free), free);
                Api.Answer answer =
                        api.json("POST", "/submissions?kind=captures&population=kept", SimulatedCaptures.csv(2, 2000));
                Bench.print(
                        "with %d MB free: %d %s",
                        free >> 20,
                        answer.status(),
                        answer.json().path("detail").asText());
                if (answer.status() != 507) {
                    throw new IllegalStateException("The upload was not refused for want of room.");
                }
            }
            // A change of settings is not held back by the reserve, so the servers meet the full disk itself.
            Bench.print(
                    "a change of settings then: %d",
                    api.json("PUT", "/populations/squeezed", Steps.UNIT_6).status());
            Thread.sleep(5000);
            for (Path ballast : Folders.list(disk).stream()
                    .filter(Files::isRegularFile)
                    .filter(file -> file.getFileName().toString().startsWith("ballast-"))
                    .toList()) {
                Files.delete(ballast);
            }
            long freed = System.nanoTime();
            while (!api.json("PUT", "/populations/later", Steps.UNIT_6).isSuccess()
                    && Bench.secondsSince(freed) < 120) {
                Thread.sleep(500);
            }
            Steps.timeOneFile(api, "later", SimulatedCaptures.csv(3, 2000));
            Bench.print("freed: a new file reached its forecast after %.1f s", Bench.secondsSince(freed));
            if (!before.equals(api.get("/populations/kept/forecast").json())) {
                throw new IllegalStateException("The earlier forecast has changed.");
            }
        }
    }

    private static void fill(Path ballast, long free) throws IOException {
        byte[] block = new byte[4096];
        long blocks = (Files.getFileStore(ballast.getParent()).getUsableSpace() - free) / block.length;
        try (OutputStream out = Files.newOutputStream(ballast)) {
            for (long n = 0; n < blocks; n++) {
                out.write(block);
            }
        } catch (IOException full) {
            Bench.print("the disk filled a little sooner than reckoned");
        }
    }
}
