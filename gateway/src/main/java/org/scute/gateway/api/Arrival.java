package org.scute.gateway.api;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.file.AsyncFile;
import io.vertx.core.file.OpenOptions;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.scute.gateway.inner.Body;
import org.scute.kit.http.Hangup;
import org.scute.kit.http.ProblemException;

/** One request's body on its way in. No thread waits for it: each piece is put in memory, or in a file, as it comes. */
final class Arrival {
    /** A body that may be longer goes to a file. */
    static final int IN_MEMORY = 64 << 10;

    private static final Duration LONGEST_SILENCE = Duration.ofSeconds(60);

    private final RoutingContext call;
    private final HttpServerRequest request;
    private final long limit;
    private final Buffer memory = Buffer.buffer();
    private final Promise<Void> ended = Promise.promise();

    /** A write can fail after the last piece has come. */
    private final Promise<byte[]> failedWrite = Promise.promise();

    private long size;
    private long heardAt = System.nanoTime();

    Arrival(RoutingContext call, long limit) {
        this.call = call;
        this.request = call.request();
        this.limit = limit;
    }

    /**
     * Call it on the request's event loop.
     *
     * @return the bytes, or none where they went to the file
     */
    Future<byte[]> into(@Nullable Path file) {
        Future<Void> whole = file == null
                ? take(memory::appendBuffer)
                : call.vertx()
                        .fileSystem()
                        .open(file.toString(), new OpenOptions())
                        .compose(out -> take(piece -> write(out, piece)).eventually(() -> out.close()));
        return whole.compose(closed ->
                failedWrite.future().isComplete() ? failedWrite.future() : Future.succeededFuture(memory.getBytes()));
    }

    private Future<Void> take(Consumer<Buffer> keep) {
        long watch = call.vertx().setPeriodic(1000, id -> {
            if (call.response().closed() || System.nanoTime() - heardAt > LONGEST_SILENCE.toNanos()) {
                ended.tryFail(new ProblemException(
                        408, "No more of the request came for a minute, and nothing was stored. Send it again."));
            }
        });
        request.exceptionHandler(broken -> ended.tryFail(Hangup.problem()))
                .endHandler(ended::tryComplete)
                .handler(piece -> {
                    heardAt = System.nanoTime();
                    size += piece.length();
                    if (size > limit) {
                        ended.tryFail(Body.pastLimit(limit));
                    } else if (!ended.future().isComplete()) {
                        keep.accept(piece);
                    }
                });
        if ("100-continue".equalsIgnoreCase(request.getHeader("Expect"))) {
            call.response().writeContinue();
        }
        request.resume();
        return ended.future().onComplete(any -> call.vertx().cancelTimer(watch));
    }

    /** The sender is held back while the disk catches up. */
    private void write(AsyncFile out, Buffer piece) {
        out.write(piece).onFailure(fault -> {
            failedWrite.tryFail(fault);
            ended.tryFail(fault);
        });
        if (out.writeQueueFull()) {
            request.pause();
            out.drainHandler(drained -> request.resume());
        }
    }
}
