package org.scute.benchmarks.stack;

import java.io.File;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/**
 * What a stack takes at one moment. Linux only.
 *
 * @param storedKilobytes of the databases and the broker
 * @param otherKilobytes of the logs and the scratch files
 */
record Usage(long changes, long megabytes, long threads, long storedKilobytes, long otherKilobytes) {
    static Usage of(Bench bench, long changes) {
        File folder = bench.folder().toFile();
        long stored = bytes(new File(folder, "postgres/data/base")) + bytes(new File(folder, "kafka"));
        long other = bytes(new File(folder, "logs")) + bytes(new File(folder, "tmp"));
        long threads = ProcessHandle.current()
                .descendants()
                .mapToLong(process ->
                        within(new File("/proc/" + process.pid() + "/task")).count())
                .sum();
        return new Usage(changes, Bench.megabytes(), threads, stored >> 10, other >> 10);
    }

    static long median(List<Usage> samples, ToLongFunction<Usage> of) {
        return samples.stream().mapToLong(of).sorted().toArray()[samples.size() / 2];
    }

    /** Files come and go during the count, which {@link File} takes in its stride. */
    private static long bytes(File file) {
        return file.isDirectory() ? within(file).mapToLong(Usage::bytes).sum() : file.length();
    }

    private static Stream<File> within(File folder) {
        return Stream.ofNullable(folder.listFiles()).flatMap(Stream::of);
    }
}
