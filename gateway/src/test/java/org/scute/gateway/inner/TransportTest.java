package org.scute.gateway.inner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scute.kit.http.ProblemException;

class TransportTest {
    @ParameterizedTest
    @ValueSource(strings = {"GET", "DELETE"})
    void aRefusalKeepsItsBodyAndOnlyTheHeadersThatArePassedOn(String method) throws IOException {
        Reply reply =
                answered(method, "HTTP/1.1 422 No\r\nretry-after: 3\r\nServer: inner\r\nContent-Length: 3\r\n\r\nwhy");

        assertThat(reply.status()).isEqualTo(422);
        assertThat(reply.headers()).isEqualTo(Map.of("Retry-After", "3"));
        assertThat(reply.bytes()).asString(UTF_8).isEqualTo("why");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Content-Length: 9\r\n\r\n1088", "Transfer-Encoding: chunked\r\n\r\n4\r\n1088\r\n"})
    void anAnswerThatIsCutShortIsNotPassedOn(String rest) throws IOException {
        Reply reply = answered("GET", "HTTP/1.1 200 OK\r\n" + rest);

        assertThatThrownBy(reply::bytes)
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining("middle of its answer");
    }

    @Test
    void aServiceThatSaysNothingIsTooSlow() throws IOException {
        try (ServerSocket silent = listen()) {
            assertThatThrownBy(() -> call(silent, "GET", Duration.ofMillis(100)))
                    .isInstanceOf(Transport.TooSlow.class);
        }
    }

    private static Reply answered(String method, String answer) throws IOException {
        try (ServerSocket server = listen()) {
            CompletableFuture<Void> served = CompletableFuture.runAsync(() -> {
                try (Socket caller = server.accept()) {
                    new BufferedReader(new InputStreamReader(caller.getInputStream(), UTF_8))
                            .lines()
                            .anyMatch(String::isEmpty);
                    caller.getOutputStream().write(answer.getBytes(UTF_8));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
            Reply reply = call(server, method, Duration.ofMinutes(1));
            served.join();
            return reply;
        }
    }

    private static ServerSocket listen() throws IOException {
        return new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"));
    }

    private static Reply call(ServerSocket server, String method, Duration patience) throws IOException {
        return new Transport()
                .exchange(
                        "http://127.0.0.1:" + server.getLocalPort(),
                        Call.of(method, "/", Body.NONE),
                        Map.of(),
                        patience,
                        new CompletableFuture<>());
    }
}
