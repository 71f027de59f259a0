package org.scute.gateway.inner;

import jakarta.ws.rs.core.MediaType;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.scute.kit.json.Json;
import org.scute.numerics.Refusal;

/** A request's body, held whole so that it can go to another instance: in memory if small, else in a file. */
public record Body(
        @Nullable String contentType,
        byte[] bytes,
        @Nullable Path file) implements AutoCloseable {
    public static final Body NONE = new Body(null, new byte[0], null);

    private static final int IN_MEMORY = 1 << 20;

    public static Body json(Object value) {
        return new Body(MediaType.APPLICATION_JSON, Json.bytes(value), null);
    }

    /** Takes a stream, and refuses it as soon as it passes the limit. */
    public static Body of(InputStream in, @Nullable String contentType, long limit) throws IOException {
        byte[] piece = in.readNBytes(IN_MEMORY);
        requireWithin(piece.length, limit);
        if (piece.length < IN_MEMORY) {
            return new Body(contentType, piece, null);
        }
        Path file = Files.createTempFile("body", "");
        try (OutputStream out = Files.newOutputStream(file)) {
            for (long size = piece.length; piece.length > 0; size += piece.length) {
                requireWithin(size, limit);
                out.write(piece);
                piece = in.readNBytes(IN_MEMORY);
            }
        } catch (IOException | RuntimeException e) {
            Files.delete(file);
            throw e;
        }
        return new Body(contentType, new byte[0], file);
    }

    public static void requireWithin(long size, long limit) {
        if (size > limit) {
            throw pastLimit(limit);
        }
    }

    public static Refusal pastLimit(long limit) {
        return Refusal.tooLarge("The request is past this route's limit of "
                + (limit < IN_MEMORY ? (limit >> 10) + " kB" : (limit >> 20) + " MB")
                + ". Split the data, and send the parts.");
    }

    public InputStream open() throws IOException {
        return file == null ? new ByteArrayInputStream(bytes) : Files.newInputStream(file);
    }

    public long size() {
        return file == null ? bytes.length : file.toFile().length();
    }

    HttpRequest.BodyPublisher publisher() throws IOException {
        return file != null
                ? HttpRequest.BodyPublishers.ofFile(file)
                : bytes.length == 0
                        ? HttpRequest.BodyPublishers.noBody()
                        : HttpRequest.BodyPublishers.ofByteArray(bytes);
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            Files.deleteIfExists(file);
        }
    }
}
