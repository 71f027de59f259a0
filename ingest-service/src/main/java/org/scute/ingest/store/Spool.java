package org.scute.ingest.store;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.scute.events.Genotypes;
import org.scute.events.SubstrateMap;
import org.scute.ingest.reading.Sink;

/** Holds a file's clean records on disk from its reading until its storing, so that memory does not grow with it. */
final class Spool<R> implements Sink<R>, AutoCloseable {
    private static final int VALUES_IN_A_BATCH = 40_000;
    private static final int VALUES_IN_A_ROW = 20;
    private static final int BATCHES_KEPT = 8;

    private final Class<R> type;
    private final RandomAccessFile file;
    private final List<Extent<R>> extents = new ArrayList<>();
    private final List<Long> rows = new ArrayList<>();
    private final List<R> records = new ArrayList<>();
    private int values;
    private int count;

    /** @param kept the batch itself, for the first few, so that a file of usual size is never unpacked */
    private record Extent<R>(
            int firstPosition,
            long offset,
            int length,
            @Nullable Batch<R> kept) {}

    Spool(Class<R> type) throws IOException {
        this.type = type;
        Path path = Files.createTempFile("records", "");
        this.file = new RandomAccessFile(path.toFile(), "rw");
        // The open file lives on without its name, so not even a crash leaves it behind.
        Files.delete(path);
    }

    @Override
    public void accept(long row, R record) {
        rows.add(row);
        records.add(record);
        values += VALUES_IN_A_ROW
                + (record instanceof Genotypes.Fish fish
                        ? fish.genotype().size()
                        : record instanceof SubstrateMap.Patch ? 500 : 0);
        if (values >= VALUES_IN_A_BATCH) {
            flush();
        }
    }

    /** Each batch as it is stored, with the position of its first record. */
    void forEachPacked(BiConsumer<Integer, byte[]> action) {
        flush();
        extents.forEach(extent -> action.accept(extent.firstPosition(), read(extent)));
    }

    Iterator<Batch<R>> batches() {
        flush();
        return extents.stream()
                .map(extent -> Objects.requireNonNullElseGet(extent.kept(), () -> Batch.unpack(read(extent), type)))
                .iterator();
    }

    private void flush() {
        if (records.isEmpty()) {
            return;
        }
        var batch = new Batch<>(count, List.copyOf(rows), List.copyOf(records));
        byte[] packed = batch.packed();
        try {
            extents.add(
                    new Extent<>(count, file.length(), packed.length, extents.size() < BATCHES_KEPT ? batch : null));
            file.seek(file.length());
            file.write(packed);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        count += records.size();
        values = 0;
        rows.clear();
        records.clear();
    }

    private byte[] read(Extent<R> extent) {
        byte[] packed = new byte[extent.length()];
        try {
            file.seek(extent.offset());
            file.readFully(packed);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
