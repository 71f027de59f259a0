package org.scute.gateway.notify;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;
import org.scute.gateway.access.Tokens;
import org.scute.gateway.inner.Call;
import org.scute.gateway.inner.Gate;
import org.scute.gateway.inner.Reply;
import org.scute.kit.db.Sql;
import org.scute.kit.http.Ids;
import org.scute.kit.http.Page;
import org.scute.kit.http.Preconditions;
import org.scute.kit.http.ProblemException;
import org.scute.kit.json.Differences;
import org.scute.numerics.Refusal;

/** The registered webhooks. */
@Singleton
public class Webhooks {
    private static final String VIEW = """
            select id, url, populations, count(due), count(*) filter (where due is null and not delivered),
                (array_agg(outcome order by created_at desc) filter (where outcome is not null))[1], gone
            from webhook left join webhook_delivery on webhook = id where id %s ? group by id order by id limit ?""";

    private final Sql sql;
    private final Gate gate;
    private final AddressGuard guard;

    Webhooks(
            Sql sql,
            Gate gate,
            @ConfigProperty(name = "scute.webhooks.allow-private", defaultValue = "false") boolean allowPrivate) {
        this.sql = sql;
        this.gate = gate;
        this.guard = new AddressGuard(allowPrivate, InetAddress::getAllByName);
    }

    /** @param populations those whose forecasts are posted; all, where it is left out or empty */
    public record WebhookSettings(String url, @Nullable List<String> populations) {}

    /**
     * @param secret the signing key; given only in the answer to a PUT
     * @param disabled whether its receiver has answered 410 Gone since it was last saved
     */
    public record WebhookView(
            String id,
            String url,
            @Nullable List<String> populations,
            long waiting,
            long givenUp,
            @Nullable String lastOutcome,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String secret,

            boolean disabled) {
        /** @deprecated It lacks {@code disabled}. */
        @Deprecated
        public WebhookView(
                String id,
                String url,
                @Nullable List<String> populations,
                long waiting,
                long givenUp,
                @Nullable String lastOutcome,
                @Nullable String secret) {
            this(id, url, populations, waiting, givenUp, lastOutcome, secret, false);
        }

        /** What an admin has set, and what its ETag is of. */
        public WebhookSettings settings() {
            return new WebhookSettings(url, populations);
        }
    }

    /** @param changes in words, for the audit log */
    public record Saved(WebhookView webhook, String changes) {}

    public WebhookView save(String id, WebhookSettings settings) {
        return save(id, settings, Preconditions.NONE).webhook();
    }

    /** Changing a webhook keeps its secret, and enables one that a 410 had disabled. */
    public Saved save(String id, WebhookSettings settings, Preconditions demands) {
        Ids.check("webhook", id);
        try {
            guard.approved(AddressGuard.parse(settings.url()));
        } catch (UnknownHostException e) {
            Log.infof("The host of webhook %s is not known yet; it is checked at every delivery", id);
        }
        List<String> populations = requireNonNullElse(settings.populations(), List.of());
        populations.forEach(this::requireRegistered);
        return sql.transact(() -> {
            sql.lock("webhook " + id.toLowerCase(Locale.ROOT));
            WebhookSettings before = find(id, null).map(WebhookView::settings).orElse(null);
            demands.check(before);
            if (before == null) {
                Ids.checkNoTwin(
                        "id",
                        sql.first("select id from webhook where lower(id) = lower(?)", row -> row.getString(1), id));
            }
            String secret = sql.first(
                            "insert into webhook values (?, ?, nullif(?, '{}'::text[]), ?) on conflict (id) do update set url = excluded.url, populations = excluded.populations, gone = false returning secret",
                            row -> row.getString(1),
                            id,
                            settings.url(),
                            populations,
                            Signature.freshSecret())
                    .orElseThrow();
            WebhookView saved = find(id, secret).orElseThrow();
            return new Saved(saved, Differences.between(before, saved.settings()));
        });
    }

    public WebhookView get(String id) {
        return find(id, null).orElseThrow(Webhooks::unknown);
    }

    private Optional<WebhookView> find(String id, @Nullable String secret) {
        return sql.first(VIEW.formatted("="), row -> view(row, secret), id, 1);
    }

    private void requireRegistered(String population) {
        Reply reply = gate.pass(
                Tokens.ADMIN, Call.get("/api/v1/populations/" + Ids.check("population", population, "populations")));
        if (reply.status() == 404) {
            reply.withoutBody();
            throw Refusal.invalid(
                    "populations",
                    "names " + population + ", which is no population. Check its id, or add the population first.");
        }
        reply.successBytes();
    }

    private static ProblemException unknown() {
        return ProblemException.notFound("There is no such webhook. GET /api/v1/webhooks lists them.");
    }

    public Page<WebhookView> page(@Nullable String after, int size) {
        return Page.of(
                sql.list(VIEW.formatted(">"), row -> view(row, null), requireNonNullElse(after, ""), size + 1),
                size,
                WebhookView::id);
    }

    public void delete(String id) {
        if (sql.update("delete from webhook where id = ?", id) == 0) {
            throw unknown();
        }
    }

    AddressGuard guard() {
        return guard;
    }

    private static WebhookView view(ResultSet row, @Nullable String secret) throws SQLException {
        return new WebhookView(
                row.getString(1),
                row.getString(2),
                row.getArray(3) == null ? null : Sql.texts(row, 3),
                row.getLong(4),
                row.getLong(5),
                row.getString(6),
                secret,
                row.getBoolean(7));
    }
}
