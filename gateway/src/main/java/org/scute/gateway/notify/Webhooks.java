package org.scute.gateway.notify;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;
import org.scute.kit.db.Sql;
import org.scute.kit.http.Ids;
import org.scute.kit.http.Page;
import org.scute.kit.http.ProblemException;

/** The registered webhooks. */
@Singleton
public class Webhooks {
    private static final String VIEW = """
            select id, url, populations, count(due), count(*) filter (where due is null and not delivered),
                (array_agg(outcome order by created_at desc) filter (where outcome is not null))[1]
            from webhook left join webhook_delivery on webhook = id where id %s ? group by id order by id limit ?""";

    private final Sql sql;
    private final AddressGuard guard;

    Webhooks(
            Sql sql,
            @ConfigProperty(name = "scute.webhooks.allow-private", defaultValue = "false") boolean allowPrivate) {
        this.sql = sql;
        this.guard = new AddressGuard(allowPrivate, InetAddress::getAllByName);
    }

    /** @param populations those whose forecasts are posted; all, where it is left out or empty */
    public record WebhookSettings(String url, @Nullable List<String> populations) {}

    /** @param secret the signing key; given only in the answer to a PUT */
    public record WebhookView(
            String id,
            String url,
            @Nullable List<String> populations,
            long waiting,
            long givenUp,
            @Nullable String lastOutcome,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String secret) {}

    /** Changing a webhook keeps its secret, and enables one that a 410 had disabled. */
    public WebhookView save(String id, WebhookSettings settings) {
        URI url = AddressGuard.parse(settings.url());
        try {
            guard.approved(url);
        } catch (UnknownHostException e) {
            Log.infof(
                    "The host of webhook %s is not known yet; it is checked at every delivery",
                    Ids.check("webhook", id));
        }
        List<String> populations = requireNonNullElse(settings.populations(), List.of());
        populations.forEach(population -> Ids.check("population", population));
        String secret = sql.first(
                        "insert into webhook values (?, ?, nullif(?, '{}'::text[]), ?) on conflict (id) do update set url = excluded.url, populations = excluded.populations, gone = false returning secret",
                        row -> row.getString(1),
                        Ids.check("webhook", id),
                        settings.url(),
                        populations,
                        Signature.freshSecret())
                .orElseThrow();
        return sql.first(VIEW.formatted("="), row -> view(row, secret), id, 1).orElseThrow();
    }

    public Page<WebhookView> page(@Nullable String after, int size) {
        return Page.of(
                sql.list(VIEW.formatted(">"), row -> view(row, null), requireNonNullElse(after, ""), size + 1),
                size,
                WebhookView::id);
    }

    public void delete(String id) {
        if (sql.update("delete from webhook where id = ?", id) == 0) {
            throw ProblemException.notFound("There is no such webhook. GET /api/v1/webhooks lists them.");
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
                secret);
    }
}
