package org.scute.embedded;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The children of a launcher that was killed. One is known by its id and start time together, as ids are reused. */
final class Leftovers {
    /** Start times are derived from the clock, and shift a little as it is corrected. */
    private static final long SLACK_MILLIS = 3000;

    private Leftovers() {}

    static String identity(ProcessHandle process) {
        return process.pid() + " " + startMillis(process) + "\n";
    }

    /** Stops them all, and returns how many there were. */
    static int clear(Path pidFolder) throws IOException {
        List<ProcessHandle> alive = new ArrayList<>();
        List<Path> files = Folders.list(pidFolder).stream()
                .filter(file -> file.toString().endsWith(".pid"))
                .toList();
        for (Path file : files) {
            Matcher identity = Pattern.compile("(\\d+) (\\d+)\\s*").matcher(Files.readString(file));
            if (identity.matches()) {
                ProcessHandle.of(Long.parseLong(identity.group(1)))
                        .filter(process ->
                                Math.abs(startMillis(process) - Long.parseLong(identity.group(2))) < SLACK_MILLIS)
                        .ifPresent(process -> {
                            alive.add(process);
                            Child.askToStop(file.getFileName().toString().replace(".pid", ""), process);
                        });
            }
        }
        long deadline = System.nanoTime() + Duration.ofSeconds(4).toNanos();
        for (ProcessHandle process : alive) {
            Child.awaitEnd(process, Duration.ofNanos(Math.max(0, deadline - System.nanoTime())));
        }
        for (Path file : files) {
            Files.delete(file);
        }
        return alive.size();
    }

    private static long startMillis(ProcessHandle process) {
        return process.info().startInstant().map(Instant::toEpochMilli).orElse(0L);
    }
}
