package org.scute.launcher.stack;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.scute.embedded.StartFailure;
import org.scute.embedded.Supervisor;

/** The five services, and the memory that each may take. */
public enum Service {
    INGEST("ingest-service", 512, false),
    GENETICS("genetics-service", 1024, true),
    DEMOGRAPHY("demography-service", 1024, true),
    PROJECTION("projection-service", 512, true),
    GATEWAY("gateway", 256, false);

    /** Java on Linux ignores a thread's priority unless it is told otherwise. These lower the least, and raise none. */
    private static final List<String> LEAST_PRIORITY_IS_NICE = List.of(
            "-XX:ThreadPriorityPolicy=1",
            "-XX:JavaPriority1_To_OSPriority=19",
            "-XX:JavaPriority8_To_OSPriority=0",
            "-XX:JavaPriority9_To_OSPriority=0",
            "-XX:JavaPriority10_To_OSPriority=0");

    /**
     * Java's optimising compiler is kept to the arithmetic, digests and the parsing of JSON. On two cores it would otherwise spend the first
     * minutes on the frameworks, with a third of the machine.
     */
    private static final String COMPILER_DIRECTIVES = """
            [{"match": ["org/scute/*.*", "org/apache/commons/*.*", "com/fasterxml/jackson/core/*.*", "java/util/Arrays*.*",
                    "java/util/DualPivot*.*", "java/util/HashMap*.*", "java/lang/*Math*.*", "java/lang/FdLibm*.*", "sun/security/provider/*.*"], "c2": {"Exclude": false}},
             {"match": "*.*", "c2": {"Exclude": true}}]""";

    private final String module;
    private final int heapMegabytes;
    private final boolean computes;

    Service(String module, int heapMegabytes, boolean computes) {
        this.module = module;
        this.heapMegabytes = heapMegabytes;
        this.computes = computes;
    }

    /** Also the name of its database and of its log. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** In a release archive or a built source tree. */
    Path jar(Path home) {
        Path released = home.resolve("lib/" + module + "/quarkus-run.jar");
        Path jar = Files.exists(released) ? released : home.resolve(module + "/target/quarkus-app/quarkus-run.jar");
        if (!Files.exists(jar)) {
            throw new StartFailure(jar + " is missing. Build Scute with mvn package.");
        }
        return jar;
    }

    /** The command that runs it. */
    public List<String> command(Path home) {
        List<String> command = java(requireNonNullElse(System.getenv("SCUTE_" + name() + "_JAVA_OPTIONS"), ""));
        command.addAll(List.of("-jar", jar(home).toString()));
        return command;
    }

    /** The options that give it a folder for its temporary files, and the directives that are written there. */
    List<String> optionsIn(Path scratch) throws IOException {
        Path directives = Files.writeString(scratch.resolve("compiler.json"), COMPILER_DIRECTIVES);
        return Stream.concat(
                        Stream.of("-Djava.io.tmpdir=" + scratch),
                        computes
                                ? Stream.of(
                                        "-XX:+UnlockDiagnosticVMOptions", "-XX:CompilerDirectivesFile=" + directives)
                                : Stream.empty())
                .toList();
    }

    /** @param own the operator's options, which come last, and so win */
    List<String> java(String own) {
        // A heap or a space for classes that starts small is collected whole at each step of its growth.
        List<String> command = Supervisor.java(
                "-XX:MetaspaceSize=160m",
                "-Xmx" + heapMegabytes + "m",
                "-XX:MinHeapFreeRatio=20",
                "-XX:MaxHeapFreeRatio=50",
                "-XX:-UsePerfData");
        if (!own.contains("-Xmx") && !own.contains("MaxHeapSize")) {
            // Java will not start where the first heap is larger than the largest.
            command.addAll(computes ? List.of("-Xms224m", "-XX:NewSize=96m") : List.of("-Xms128m", "-XX:NewSize=48m"));
        }
        if (!computes) {
            // Without the optimising compiler a service starts sooner, which suits those that do no arithmetic.
            command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:ReservedCodeCacheSize=128m"));
        } else if (System.getProperty("os.name").equals("Linux")) {
            command.addAll(LEAST_PRIORITY_IS_NICE);
        }
        if (!own.isBlank()) {
            command.addAll(List.of(own.strip().split("\\s+")));
        }
        return command;
    }
}
