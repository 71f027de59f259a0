package org.scute.ingest.store;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterators;
import java.util.function.UnaryOperator;
import java.util.stream.StreamSupport;
import org.scute.kit.db.Sql;

/** The bytes and the clean records of submissions, written and read a piece at a time. */
@Singleton
public class Contents {
    private static final int PIECE_BYTES = 1 << 20;

    private final Sql sql;

    Contents(Sql sql) {
        this.sql = sql;
    }

    void keepOriginal(Submission submission, Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            int piece = 0;
            for (byte[] bytes = in.readNBytes(PIECE_BYTES); bytes.length > 0; bytes = in.readNBytes(PIECE_BYTES)) {
                sql.update("insert into original_piece values (?, ?, ?)", submission.number, piece++, bytes);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void copyOriginal(Submission submission, OutputStream out) throws IOException {
        for (int piece = 0; (long) piece * PIECE_BYTES < submission.bytes; piece++) {
            out.write(sql.first(
                            "select bytes from original_piece where submission = ? and piece = ?",
                            row -> row.getBytes(1),
                            submission.number,
                            piece)
                    .orElseThrow());
        }
    }

    void keepRecords(Submission submission, Spool<?> spool) {
        sql.update("delete from record_batch where submission = ?", submission.number);
        spool.forEachPacked((first, packed) ->
                sql.update("insert into record_batch values (?, ?, ?)", submission.number, first, packed));
    }

    /** The batch that holds a position; past the end, the last. */
    public <R> Batch<R> batchAt(Submission submission, Class<R> type, int position) {
        return Batch.unpack(
                sql.first(
                                "select batch from record_batch where submission = ? and first_position <= ? order by first_position desc limit 1",
                                row -> row.getBytes(1),
                                submission.number,
                                position)
                        .orElseThrow(),
                type);
    }

    /** The records from a position on, fetched as they are asked for. */
    public <R> Iterator<R> records(Submission submission, Class<R> type, int from) {
        List<Integer> starts = sql.list(
                "select first_position from record_batch where submission = ? order by 1",
                row -> row.getInt(1),
                submission.number);
        int first = starts.stream().filter(start -> start <= from).reduce(0, Math::max);
        Iterator<R> records = flatten(starts.stream()
                .filter(start -> start >= first)
                .map(start -> batchAt(submission, type, start))
                .iterator());
        for (int position = first; position < from && records.hasNext(); position++) {
            records.next();
        }
        return records;
    }

    /** Changes each record as it is asked for. */
    public static <R> Iterator<R> mapped(Iterator<R> records, UnaryOperator<R> change) {
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(records, 0), false)
                .map(change)
                .iterator();
    }

    static <R> Iterator<R> flatten(Iterator<Batch<R>> batches) {
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(batches, 0), false)
                .flatMap(batch -> batch.records().stream())
                .iterator();
    }
}
