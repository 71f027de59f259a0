package org.scute.gateway.notify;

import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.RequestOptions;
import io.vertx.core.net.SocketAddress;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.scute.events.ForecastIssued;
import org.scute.events.Topics;
import org.scute.kit.db.Sha256;
import org.scute.kit.db.Sql;
import org.scute.kit.json.Json;
import org.scute.kit.work.Chore;
import org.scute.numerics.Refusal;

/** Posts forecasts and departures to webhooks, at least once. A failure is tried again as {@link Retries} has it. */
@Singleton
class Courier extends Chore {
    private static final int GONE = 410;
    private static final int PATIENCE_MILLIS = 15_000;
    private static final int THREADS = 4;

    private final Sql sql;
    private final AddressGuard guard;
    private final HttpClient http;

    Courier(Sql sql, Webhooks webhooks, Vertx vertx) {
        super("webhooks", Duration.ofSeconds(2), THREADS);
        this.sql = sql;
        this.guard = webhooks.guard();
        this.http = vertx.createHttpClient(
                new HttpClientOptions().setKeepAlive(false).setForceSni(true).setConnectTimeout(PATIENCE_MILLIS));
    }

    /** A CloudEvent in structured mode. */
    record CloudEvent(
            String specversion,
            String id,
            String source,
            String type,
            String subject,
            Instant time,
            String datacontenttype,
            Object data) {}

    private record Due(String webhook, String event, String body, String url, String secret, int attempts) {}

    private record Answer(int status, @Nullable String retryAfter) {}

    /** In the caller's transaction. */
    void queue(ForecastIssued forecast) {
        String id = "forecast_"
                + Sha256.of(forecast.population() + "/" + forecast.version() + "/" + forecast.issuedAt())
                        .substring(0, 32);
        queue(new CloudEvent(
                "1.0",
                id,
                "/scute/projection",
                Topics.FORECASTS.type(),
                forecast.population(),
                forecast.issuedAt(),
                MediaType.APPLICATION_JSON,
                forecast));
    }

    /** In the caller's transaction. */
    void queue(DepartureWatch.Departed departed) {
        queue(new CloudEvent(
                "1.0",
                "departure_" + UUID.randomUUID(),
                "/scute/gateway",
                "org.scute.departures.v1",
                departed.population(),
                Instant.now(),
                MediaType.APPLICATION_JSON,
                departed));
    }

    private void queue(CloudEvent event) {
        if (sql.update(
                        "insert into webhook_delivery (webhook, event, body) select id, ?, ? from webhook where not gone and (populations is null or ? = any(populations)) on conflict do nothing",
                        event.id(),
                        Json.text(event),
                        event.subject())
                > 0) {
            sql.afterCommit(this::wake);
        }
    }

    @Override
    protected boolean step() {
        Optional<Due> due = sql.first(
                """
                update webhook_delivery set due = now() + interval '40 seconds', attempts = attempts + 1 from webhook
                where id = webhook and (webhook, event) = (select webhook, event from webhook_delivery where due <= now()
                                                          order by attempts, due limit 1 for update skip locked)
                returning webhook, event, body, url, secret, attempts""",
                row -> new Due(
                        row.getString(1),
                        row.getString(2),
                        row.getString(3),
                        row.getString(4),
                        row.getString(5),
                        row.getInt(6)));
        due.ifPresent(this::deliver);
        return due.isPresent();
    }

    private void deliver(Due due) {
        String outcome;
        Answer answer = new Answer(0, null);
        try {
            answer = post(due);
            outcome = "answered " + answer.status();
        } catch (Refusal refused) {
            outcome = refused.reason();
        } catch (UnknownHostException | RuntimeException e) {
            outcome = Outcomes.of(e);
        }
        boolean delivered = answer.status() / 100 == 2;
        Optional<Duration> wait = Retries.after(
                due.attempts(),
                answer.retryAfter(),
                Instant.now(),
                ThreadLocalRandom.current().nextDouble());
        sql.update(
                "update webhook_delivery set delivered = ?, outcome = ?, due = case when ? and due is not null then now() + make_interval(secs => ?) end where webhook = ? and event = ?",
                delivered,
                outcome,
                !delivered && wait.isPresent(),
                wait.orElse(Duration.ZERO).toMillis() / 1000.0,
                due.webhook(),
                due.event());
        if (answer.status() == GONE) {
            disable(due);
        }
    }

    /** Unless the webhook has had a new address since the post. */
    private void disable(Due due) {
        sql.update("""
                with disabled as (update webhook set gone = true where id = ? and url = ? returning id)
                update webhook_delivery set due = null, outcome = 'answered 410: disabled until it is saved again'
                where webhook in (select id from disabled) and due is not null""", due.webhook(), due.url());
    }

    /** Follows no redirect, and reads no more of the answer than its head. */
    private Answer post(Due due) throws UnknownHostException {
        URI url = AddressGuard.parse(due.url());
        boolean tls = url.getScheme().equalsIgnoreCase("https");
        int port = url.getPort() >= 0 ? url.getPort() : tls ? 443 : 80;
        long now = Instant.now().getEpochSecond();
        RequestOptions request = new RequestOptions()
                .setMethod(HttpMethod.POST)
                .setServer(SocketAddress.inetSocketAddress(new InetSocketAddress(guard.approved(url), port)))
                .setHost(url.getHost())
                .setPort(port)
                .setSsl(tls)
                .setURI((url.getRawPath().isEmpty() ? "/" : url.getRawPath())
                        + (url.getRawQuery() == null ? "" : "?" + url.getRawQuery()))
                .setFollowRedirects(false)
                .setIdleTimeout(PATIENCE_MILLIS)
                .putHeader("Content-Type", "application/cloudevents+json")
                .putHeader("webhook-id", due.event())
                .putHeader("webhook-timestamp", Long.toString(now))
                .putHeader("webhook-signature", Signature.of(due.secret(), due.event(), now, due.body()));
        return http.request(request)
                .compose(open -> open.send(due.body())
                        .map(response -> new Answer(
                                response.exceptionHandler(closed -> {}).statusCode(),
                                response.getHeader("Retry-After")))
                        .onComplete(done -> open.connection().close()))
                .toCompletionStage()
                .toCompletableFuture()
                .orTimeout(2 * PATIENCE_MILLIS, TimeUnit.MILLISECONDS)
                .join();
    }
}
