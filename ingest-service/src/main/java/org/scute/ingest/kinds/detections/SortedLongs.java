package org.scute.ingest.kinds.detections;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.LongConsumer;

/** Sorts more numbers than memory holds: in runs, which go to a temporary file and are merged from it. */
final class SortedLongs implements AutoCloseable {
    private static final int READ_AT_ONCE = 1 << 12;

    private final int longestRun;
    private final FileChannel file;
    private final List<Run> runs = new ArrayList<>();
    private long[] held = new long[16];
    private int count;

    SortedLongs(int longestRun) throws IOException {
        this.longestRun = longestRun;
        // On Unix the name goes at once, so not even a crash leaves the file behind.
        this.file = FileChannel.open(
                Files.createTempFile("sorted", ""),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    void add(long value) throws IOException {
        if (count == longestRun) {
            spill();
        } else if (count == held.length) {
            held = Arrays.copyOf(held, 2 * count);
        }
        held[count++] = value;
    }

    /** Once, after the last was added. */
    void forEach(LongConsumer action) throws IOException {
        spill();
        PriorityQueue<Run> heads = new PriorityQueue<>(Comparator.comparingLong(run -> run.head));
        for (Run run : runs) {
            if (run.advance()) {
                heads.add(run);
            }
        }
        for (Run least = heads.poll(); least != null; least = heads.poll()) {
            action.accept(least.head);
            if (least.advance()) {
                heads.add(least);
            }
        }
    }

    private void spill() throws IOException {
        Arrays.sort(held, 0, count);
        ByteBuffer bytes = ByteBuffer.allocate(count * Long.BYTES);
        bytes.asLongBuffer().put(held, 0, count);
        runs.add(new Run(file.position(), count));
        while (bytes.hasRemaining()) {
            file.write(bytes);
        }
        count = 0;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private final class Run {
        private final ByteBuffer ahead =
                ByteBuffer.allocate(READ_AT_ONCE * Long.BYTES).limit(0);
        private long position;
        private int left;
        private long head;

        Run(long position, int length) {
            this.position = position;
            this.left = length;
        }

        boolean advance() throws IOException {
            if (left == 0) {
                return false;
            }
            if (!ahead.hasRemaining()) {
                ahead.clear().limit(Math.min(left, READ_AT_ONCE) * Long.BYTES);
                while (ahead.hasRemaining()) {
                    if (file.read(ahead, position + ahead.position()) < 0) {
                        throw new EOFException("The temporary file was cut short.");
                    }
                }
                position += ahead.flip().limit();
            }
            head = ahead.getLong();
            left--;
            return true;
        }
    }
}
