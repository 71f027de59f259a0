package org.scute.ingest.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.scute.ingest.reading.Limits;
import org.scute.kit.db.Sha256;
import org.scute.kit.http.ProblemException;
import org.scute.kit.http.Problems;

/** A request's body, in a temporary file until it is closed. */
public record Upload(Path file, long bytes, String sha256) implements AutoCloseable {
    private static final long RESERVE_BYTES = 256L << 20;
    /** The original, its records, its events and the database's log of them all. */
    private static final int STORED_PER_BYTE_SENT = 20;

    /** Only a kind that is reduced may be larger than the usual limit, and little but its original is stored. */
    private static final int STORED_PER_FURTHER_BYTE = 3;

    public static Upload of(InputStream body) throws IOException {
        return of(body, Limits.Size.USUAL);
    }

    public static Upload of(InputStream body, Limits.Size limit) throws IOException {
        Path file = Files.createTempFile("upload", "");
        MessageDigest digest = Sha256.digest();
        try (OutputStream out = Files.newOutputStream(file)) {
            InputStream in = new DigestInputStream(body, digest);
            byte[] buffer = new byte[1 << 16];
            long bytes = 0;
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                bytes += count;
                if (bytes > limit.bytes()) {
                    throw limit.tooManyBytes();
                }
                out.write(buffer, 0, count);
            }
            requireRoom(file, bytes);
            return new Upload(file, bytes, HexFormat.of().formatHex(digest.digest()));
        } catch (IOException | RuntimeException e) {
            Files.delete(file);
            throw e;
        }
    }

    /** Refuses while there is still room to work: a database on a disk that is quite full stops. */
    private static void requireRoom(Path file, long bytes) throws IOException {
        if (Files.getFileStore(file).getUsableSpace()
                < RESERVE_BYTES
                        + STORED_PER_BYTE_SENT * Math.min(bytes, Limits.BYTES)
                        + STORED_PER_FURTHER_BYTE * Math.max(0, bytes - Limits.BYTES)) {
            throw new ProblemException(Problems.DISK_FULL);
        }
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(file);
    }
}
