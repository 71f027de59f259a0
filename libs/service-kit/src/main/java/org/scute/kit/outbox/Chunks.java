package org.scute.kit.outbox;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.scute.numerics.Refusal;

/** Cuts a stream of rows into encoded chunks under a size, in order. No rows give one empty chunk. */
public final class Chunks<R> implements Iterator<byte[]> {
    private static final int FIRST_TRY = 256;

    private final Iterator<R> rows;
    private final Function<List<R>, byte[]> encode;
    private final int mostBytes;
    private final int mostOfOne;
    private final List<R> waiting = new ArrayList<>();
    private int rowsPerChunk = FIRST_TRY;
    private boolean begun;

    public Chunks(Iterator<R> rows, Function<List<R>, byte[]> encode, int mostBytes) {
        this(rows, encode, mostBytes, mostBytes);
    }

    /** @param mostOfOne the size of a chunk that holds a single row */
    Chunks(Iterator<R> rows, Function<List<R>, byte[]> encode, int mostBytes, int mostOfOne) {
        this.mostOfOne = mostOfOne;
        this.rows = rows;
        this.encode = encode;
        this.mostBytes = mostBytes;
    }

    @Override
    public boolean hasNext() {
        return !begun || !waiting.isEmpty() || rows.hasNext();
    }

    @Override
    public byte[] next() {
        begun = true;
        while (waiting.size() < rowsPerChunk && rows.hasNext()) {
            waiting.add(rows.next());
        }
        while (true) {
            List<R> taken = waiting.subList(0, Math.min(rowsPerChunk, waiting.size()));
            byte[] chunk = encode.apply(List.copyOf(taken));
            rowsPerChunk = (int) Math.max(1, 0.8 * mostBytes * taken.size() / chunk.length);
            if (chunk.length <= (taken.size() > 1 ? mostBytes : mostOfOne)) {
                taken.clear();
                return chunk;
            }
            if (taken.size() <= 1) {
                throw Refusal.tooLarge("One record takes %s bytes, past the limit of %s. Split or shorten it."
                        .formatted(chunk.length, mostOfOne));
            }
        }
    }
}
