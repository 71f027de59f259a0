package org.scute.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Java's archives of loaded classes, with which a process starts in far less time. A process that has none lists the
 * classes that it loads, and its archive is made from that list for the next start. Archives are only a cache: Java
 * starts without one that does not suit it.
 */
public final class ClassArchives implements AutoCloseable {
    private static final String SUFFIX = ".jsa";

    /** Linux counts a core as free while it runs an idle process, but not while it runs one that is only nice. */
    private static final List<String> LEAST_PRIORITY =
            System.getProperty("os.name").equals("Linux")
                    ? List.of("chrt", "--idle", "0")
                    : List.of("nice", "-n", "19");

    private final Path folder;
    private final Path scratch;
    private final List<Missing> missing = new CopyOnWriteArrayList<>();
    private final Thread maker;

    private record Missing(String name, Path jar, Path list, Path archive) {}

    /**
     * @param folder may be shared by several stacks
     * @param scratch this stack's own
     * @param delay before the lists are taken, so that they hold the classes of the first work too
     */
    public ClassArchives(Path folder, Path scratch, Duration delay, Consumer<String> report) {
        this.folder = folder;
        this.scratch = scratch;
        this.maker = new Thread(() -> makeAfter(delay, report), "class-archives");
        maker.setDaemon(true);
    }

    /** The option of Java for a process that runs a jar. The libraries must lie in the jar's folder, or below it. */
    public String optionFor(String name, Path jar) throws IOException {
        Path archive = folder.resolve(name + "-" + fingerprint(jar) + SUFFIX);
        if (Files.exists(archive)) {
            return "-XX:SharedArchiveFile=" + archive;
        }
        Path list = scratch.resolve(name + ".classes");
        missing.add(new Missing(name, jar, list, archive));
        return "-XX:DumpLoadedClassList=" + list;
    }

    /** Makes those that are missing, in the background and at the lowest priority. */
    public void makeMissing() {
        if (!missing.isEmpty()) {
            maker.start();
        }
    }

    private void makeAfter(Duration delay, Consumer<String> report) {
        try {
            Thread.sleep(delay.toMillis());
            Files.createDirectories(folder);
            for (Missing each : missing) {
                make(each);
            }
        } catch (IOException e) {
            report.accept("The next start will be no faster than this one: " + e.getMessage());
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
    }

    private void make(Missing wanted) throws IOException, InterruptedException {
        // The process is still writing the list, so its last line may be cut short.
        String listed = Files.readString(wanted.list());
        Path list = Files.writeString(
                scratch.resolve("archived.classes"), listed.substring(0, listed.lastIndexOf('\n') + 1));
        for (Path old : Folders.list(folder)) {
            if (old.getFileName().toString().startsWith(wanted.name() + "-") && !old.equals(wanted.archive())) {
                Files.deleteIfExists(old);
            }
        }
        Path draft = folder.resolve(wanted.name() + "-" + UUID.randomUUID());
        List<String> command = new ArrayList<>(LEAST_PRIORITY);
        command.addAll(Supervisor.java(
                "-Xshare:dump",
                "-XX:SharedClassListFile=" + list,
                "-XX:SharedArchiveFile=" + draft,
                "-cp",
                wanted.jar().toString()));
        Path log = scratch.resolve("class-archive.log");
        Process dump = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            if (dump.waitFor() != 0) {
                throw new IOException("see " + log);
            }
            // A mapped file that a power cut has left half written would crash Java at every start.
            try (FileChannel written = FileChannel.open(draft)) {
                written.force(true);
            }
            Files.move(draft, wanted.archive(), StandardCopyOption.ATOMIC_MOVE);
        } finally {
            dump.destroyForcibly().onExit().join();
            Files.deleteIfExists(draft);
        }
    }

    /** What Java checks before it uses an archive: itself, and the place, size and date of every jar. */
    private static UUID fingerprint(Path jar) throws IOException {
        StringBuilder facts = new StringBuilder(System.getProperty("java.home") + Runtime.version());
        try (Stream<Path> all = Files.walk(jar.toAbsolutePath().getParent(), FileVisitOption.FOLLOW_LINKS)) {
            all.filter(path -> path.toString().endsWith(".jar"))
                    .sorted()
                    .map(Path::toFile)
                    .forEach(file -> facts.append(List.of(file, file.length(), file.lastModified())));
        }
        return UUID.nameUUIDFromBytes(facts.toString().getBytes(UTF_8));
    }

    @Override
    public void close() {
        maker.interrupt();
        try {
            maker.join(2000);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
