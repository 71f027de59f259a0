package org.scute.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpServer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;
import org.scute.launcher.client.Api;
import org.scute.launcher.client.Waiting;

class NotificationTest {
    private final Client admin = SharedStack.get().admin();

    private record Post(Headers headers, String body) {}

    @Test
    void aWebhookGetsItsPopulationsForecastSignedAndAgainAfterAFailure() throws Exception {
        List<Post> posts = new CopyOnWriteArrayList<>();
        HttpServer receiver = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        receiver.createContext("/hook", call -> {
            posts.add(new Post(
                    call.getRequestHeaders(), new String(call.getRequestBody().readAllBytes(), UTF_8)));
            call.sendResponseHeaders(posts.size() == 1 ? 500 : 204, -1);
            call.close();
        });
        receiver.start();
        String river = announced();
        try {
            String secret = admin.ok(
                            "PUT",
                            "/webhooks/" + river,
                            "{'url': 'http://127.0.0.1:" + receiver.getAddress().getPort() + "/hook', 'populations': ['"
                                    + river + "']}")
                    .path("secret")
                    .asText();
            admin.forecast(admin.population());
            admin.ok("PUT", "/populations/" + river, "{'name': 'x', 'designatableUnit': '2'}");
            await().atMost(Client.PATIENCE)
                    .until(() -> admin.get("/webhooks").toString().contains("answered 204"));

            assertThat(posts).hasSize(2);
            Post post = posts.get(1);
            assertThat(post.headers().getFirst("webhook-id"))
                    .isEqualTo(posts.get(0).headers().getFirst("webhook-id"));
            JsonNode event = Api.JSON.readTree(post.body());
            assertThat(List.of(
                            event.path("specversion").asText(),
                            event.at("/data/population").asText()))
                    .containsExactly("1.0", river);
            assertThat(event.at("/data/trendSource").asText()).isEqualTo("assumed");
            assertThat(event.at("/data/direction").asText()).isEqualTo("unknown");
            assertThat(event.at("/data/mendFirst/0").asText()).contains("Send captures");
            assertThat(event.at("/data/safeHarvest/rate").asDouble(-1)).isZero();
            assertThat(event.at("/data/quota"))
                    .isEqualTo(admin.get("/populations/" + river + "/forecast").get("quota"));
            assertThat(event.at("/data/findings").findValuesAsText("code")).contains("trend-assumed");
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(Base64.getDecoder().decode(secret.substring("whsec_".length())), "HmacSHA256"));
            byte[] expected = mac.doFinal((post.headers().getFirst("webhook-id") + "."
                            + post.headers().getFirst("webhook-timestamp") + "." + post.body())
                    .getBytes(UTF_8));
            assertThat(post.headers().getFirst("webhook-signature"))
                    .isEqualTo("v1," + Base64.getEncoder().encodeToString(expected));
            assertThat(admin.get("/webhooks").toString()).doesNotContain(secret);
        } finally {
            admin.call("DELETE", "/webhooks/" + river, "");
            receiver.stop(0);
        }
    }

    @Test
    void aWebhookWaitsAsLongAsItIsAskedAndStopsAtGoneUntilItIsSavedAgain() throws Exception {
        List<Long> posts = new CopyOnWriteArrayList<>();
        HttpServer receiver = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        receiver.createContext("/", call -> {
            posts.add(System.nanoTime());
            call.getResponseHeaders().add("Retry-After", "5");
            call.sendResponseHeaders(List.of(429, 410, 204).get(Math.min(posts.size() - 1, 2)), -1);
            call.close();
        });
        receiver.start();
        String river = announced();
        String hook = "{'url': 'http://127.0.0.1:" + receiver.getAddress().getPort() + "/', 'populations': ['" + river
                + "']}";
        try {
            admin.ok("PUT", "/webhooks/" + river, hook);
            admin.ok("PUT", "/populations/" + river, "{'name': 'x', 'designatableUnit': '2'}");
            await().atMost(Client.PATIENCE)
                    .until(() -> admin.get("/webhooks").toString().contains("410: disabled"));
            assertThat(posts.get(1) - posts.get(0)).isGreaterThanOrEqualTo(5_000_000_000L);

            admin.ok("PUT", "/populations/" + river, "{'name': 'x', 'designatableUnit': '4'}");
            Waiting.until(admin.api(), () -> false);
            assertThat(admin.get("/populations/" + river + "/forecasts").path("items"))
                    .hasSize(3);
            assertThat(posts).hasSize(2);

            admin.ok("PUT", "/webhooks/" + river, hook);
            admin.ok("PUT", "/populations/" + river, "{'name': 'x', 'designatableUnit': '6'}");
            await().atMost(Client.PATIENCE).until(() -> posts.size() == 3);
        } finally {
            admin.call("DELETE", "/webhooks/" + river, "");
            receiver.stop(0);
        }
    }

    @Test
    void theEventStreamAnnouncesResultsAndResumesWhereItLeftOff() throws Exception {
        List<String> lines = listen(null);
        String river = admin.population();
        await().atMost(Client.PATIENCE)
                .until(() -> String.join("\n", lines).contains("/populations/" + river + "/forecast"));
        assertThat(lines).contains("event:demography", "event:forecast");

        List<String> replayed = listen("0");
        await().atMost(Client.PATIENCE)
                .until(() -> String.join("\n", replayed).contains("/populations/" + river + "/forecast"));
    }

    /** A population whose first forecast the gateway has dealt with, so that a new webhook gets only the later ones. */
    private String announced() {
        String river = admin.population();
        await().atMost(Client.PATIENCE)
                .until(() -> admin.api().all("/forecasts").toString().contains(river));
        return river;
    }

    private List<String> listen(String lastEventId) throws Exception {
        Stream<String> stream = admin.events(lastEventId);
        List<String> lines = new CopyOnWriteArrayList<>();
        CompletableFuture.runAsync(() -> stream.forEach(lines::add), task -> {
            Thread reader = new Thread(task);
            reader.setDaemon(true);
            reader.start();
        });
        return lines;
    }
}
