package org.scute.gateway.inner;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.scute.kit.http.Hangup;

/**
 * One HTTP exchange. Reads are most of the load, and stay on the caller's thread, which is the cheaper way. Writes
 * need the other client, which takes a refusal that comes before a large body is all sent.
 */
final class Transport {
    private static final Duration CONNECTING = Duration.ofSeconds(2);

    static {
        System.getProperties().putIfAbsent("http.maxConnections", "64");
        System.getProperties().putIfAbsent("jdk.httpclient.bufsize", "131072");
    }

    private final HttpClient writer = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .connectTimeout(CONNECTING)
            .build();

    /** The service took the call, and did not answer in time. */
    static final class TooSlow extends IOException {
        private static final long serialVersionUID = 1L;

        TooSlow(IOException cause) {
            super(cause);
        }
    }

    Reply exchange(
            String instance, Call call, Map<String, String> headers, Duration patience, CompletableFuture<?> gone)
            throws IOException {
        URI address = URI.create(instance + call.target());
        return call.method().equals("GET")
                ? read(address, headers, patience)
                : write(address, call, headers, patience, gone);
    }

    private static Reply read(URI address, Map<String, String> headers, Duration patience) throws IOException {
        HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection(Proxy.NO_PROXY);
        connection.setConnectTimeout((int) CONNECTING.toMillis());
        connection.setReadTimeout((int) patience.toMillis());
        connection.setInstanceFollowRedirects(false);
        connection.setRequestProperty("Accept", "*/*");
        headers.forEach(connection::setRequestProperty);
        connection.connect();
        try {
            int status = connection.getResponseCode();
            InputStream body = status < 400 ? connection.getInputStream() : connection.getErrorStream();
            return Reply.of(
                    status,
                    name -> Optional.ofNullable(connection.getHeaderField(name)),
                    new WholeStream(
                            requireNonNullElse(body, InputStream.nullInputStream()),
                            connection.getContentLengthLong()));
        } catch (SocketTimeoutException e) {
            throw new TooSlow(e);
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Cancelling cannot fail.
    private Reply write(
            URI address, Call call, Map<String, String> headers, Duration patience, CompletableFuture<?> gone)
            throws IOException {
        HttpRequest.Builder request = HttpRequest.newBuilder(address)
                .timeout(patience)
                .method(call.method(), call.body().publisher());
        headers.forEach(request::header);
        if (call.body().contentType() != null) {
            request.header("Content-Type", call.body().contentType());
        }
        var answer = writer.sendAsync(request.build(), HttpResponse.BodyHandlers.ofInputStream());
        gone.thenRun(() -> answer.cancel(true));
        try {
            HttpResponse<InputStream> response = answer.join();
            return Reply.of(response.statusCode(), response.headers()::firstValue, response.body());
        } catch (CancellationException | CompletionException e) {
            if (gone.isDone()) {
                throw Hangup.problem();
            }
            throw e.getCause() instanceof HttpTimeoutException late && !(late instanceof HttpConnectTimeoutException)
                    ? new TooSlow(late)
                    : new IOException(e.getCause());
        }
    }
}
