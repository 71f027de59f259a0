package org.scute.system;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** One sender's flood, slowness or going away holds up no other. */
@Timeout(300)
class NeighboursTest {
    private final RunningScute stack = SharedStack.get();
    private final Client admin = stack.admin();
    private final Client rude = admin.member("submitter");
    private final List<Socket> sockets = new ArrayList<>();

    @AfterEach
    void hangUp() throws IOException {
        for (Socket socket : sockets) {
            socket.close();
        }
    }

    @Test
    void uploadsAndSignInsThatNeverEndHoldUpNobody() throws IOException {
        String river = admin.population();
        for (int n = 0; n < 250; n++) {
            begin(
                    "POST /api/v1/submissions?kind=captures&population=" + river,
                    "Content-Length: 100000\r\n\r\ndate,tag\n");
            begin(
                    "POST /sign-in",
                    "Content-Type: application/x-www-form-urlencoded\r\nContent-Length: 100\r\n\r\ntoken=");
        }
        String file = "year,total_length_mm\n2020,1200\n";
        await().until(() ->
                rude.send("kind=captures&dryRun=true&population=" + river, file).status() == 429);
        admin.forecast(river, admin.member("submitter").submit(river, file));
        assertThat(admin.page("/")).contains("Sign out");

        hangUp();
        await().until(() ->
                rude.send("kind=captures&dryRun=true&population=" + river, file).status() == 200);
    }

    @Test
    void aTokenHasAHundredEventStreams() throws IOException {
        for (int n = 0; n < 100; n++) {
            assertThat(status(begin("GET /api/v1/events", "\r\n"))).isEqualTo(200);
        }
        assertThat(status(begin("GET /api/v1/events", "\r\n"))).isEqualTo(429);
        try (Stream<String> lines = admin.events(null)) {
            assertThat(lines.findFirst().orElseThrow()).contains("listening");
        }

        hangUp();
        await().until(() -> status(begin("GET /api/v1/events", "\r\n")) == 200);
    }

    @Test
    void analysesWhoseCallerHasGoneAreStopped() throws Exception {
        String request = "{\"designatableUnit\": \"6\", \"years\": 250, \"replicates\": 20000}";
        String stopped = "Stopped the analysis viability";
        for (int n = 0; n < 19; n++) {
            begin("POST /api/v1/analyses/viability", "Content-Length: " + request.length() + "\r\n\r\n" + request);
        }
        await().until(() -> {
            for (Socket socket : sockets) {
                if (socket.getInputStream().available() > 0) {
                    return status(socket) == 429;
                }
            }
            return false;
        });
        Thread.sleep(1000);

        hangUp();
        await().atMost(Client.PATIENCE).until(() -> stack.log("projection").contains(stopped));
        await().until(() -> rude.call("POST", "/analyses/matrix", "{'matrix': [[0, 2], [0.5, 0.5]]}")
                        .status()
                == 200);
        assertThat(stack.log("projection").lines().filter(line -> line.contains(stopped)))
                .as("those that waited were never begun")
                .hasSizeLessThan(10);
    }

    private Socket begin(String line, String rest) throws IOException {
        var socket =
                new Socket(InetAddress.getLoopbackAddress(), admin.address().getPort());
        sockets.add(socket);
        socket.getOutputStream()
                .write((line + " HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer " + rude.token() + "\r\n" + rest)
                        .getBytes(US_ASCII));
        return socket;
    }

    private static int status(Socket socket) throws IOException {
        return Integer.parseInt(new String(socket.getInputStream().readNBytes(12), US_ASCII).substring(9));
    }
}
