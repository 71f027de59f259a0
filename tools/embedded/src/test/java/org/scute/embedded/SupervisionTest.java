package org.scute.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.io.Writer;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SupervisionTest {
    @Test
    void aProcessIsFrozenAtItsNinthSilentLookWithoutWork() {
        assertThat(frozenAt(look -> false, look -> 0)).isEqualTo(9);
        assertThat(frozenAt(look -> look <= 20, look -> 100L * look)).isEqualTo(29);
    }

    @Test
    void aBusyProcessIsNeverFrozenHoweverLongItIsSilentNorAnIdleOneThatAnswers() {
        // A tenth of a core.
        assertThat(frozenAt(look -> false, look -> 500L * look)).isZero();
        assertThat(frozenAt(look -> look % 9 == 0, look -> 0)).isZero();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aProcessThatMustShareItsProcessorsIsSeenToWait() {
        Waits waits = new Waits(ProcessHandle.current().pid());
        Duration before = waits.soFar();
        AtomicBoolean enough = new AtomicBoolean();
        Stream.generate(() -> new Thread(() -> {
                    while (!enough.get()) {
                        Thread.onSpinWait();
                    }
                }))
                .limit(4L * Runtime.getRuntime().availableProcessors())
                .forEach(Thread::start);
        try {
            assertTimeoutPreemptively(Duration.ofMinutes(1), () -> {
                while (waits.soFar().minus(before).toSeconds() < 2) {
                    Thread.sleep(100);
                }
            });
        } finally {
            enough.set(true);
        }
        assertThat(new Waits(Long.MAX_VALUE).soFar()).isZero();
    }

    @Test
    void aPortThatAcceptsAndNeverRepliesIsNoAnswer() throws IOException {
        try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThat(Probe.service(Ports.LOOPBACK, silent.getLocalPort()).answers())
                    .isFalse();
        }
    }

    @Test
    void aFullLogIsRotatedUnderItsWriter(@TempDir Path folder) throws IOException {
        LogFile log = new LogFile(folder.resolve("kafka.log"), 8);
        try (Writer child = Files.newBufferedWriter(log.path(), StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
            for (String line : new String[] {"first\n", "second\n", "third\n"}) {
                child.write(line);
                child.flush();
                log.rotateIfFull();
            }
        }
        assertThat(folder.resolve("kafka.log.1")).hasContent("first\nsecond\n");
        assertThat(log.path()).hasContent("third\n");
    }

    /** The first of 1,000 looks that finds it frozen, or 0. */
    private static int frozenAt(IntPredicate answers, IntToLongFunction workMillis) {
        Pulse pulse = new Pulse();
        return IntStream.rangeClosed(1, 1000)
                .filter(look ->
                        pulse.isFrozenAfter(answers.test(look), Duration.ofMillis(workMillis.applyAsLong(look))))
                .findFirst()
                .orElse(0);
    }
}
