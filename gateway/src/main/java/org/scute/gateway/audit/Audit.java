package org.scute.gateway.audit;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.logging.Log;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.scute.gateway.access.Identity;
import org.scute.gateway.access.Tokens;
import org.scute.kit.db.Sql;
import org.scute.kit.http.Page;
import org.scute.kit.http.Role;

/** The audit log. It holds no token, and of a request's body only the settings that it changed. */
@Singleton
public class Audit {
    private static final int LONGEST_PATH = 1000;

    private static final int MOST_STRANGERS_A_MINUTE = 60;
    private static final String CHANGES = "scute.changes";

    private final Sql sql;
    private final Tokens tokens;

    Audit(Sql sql, Tokens tokens) {
        this.sql = sql;
        this.tokens = tokens;
    }

    public enum Action {
        CHANGE,
        DOWNLOAD,
        REFUSED,
        SIGN_IN
    }

    /**
     * @param agency empty, like the credential, for a stranger whose sign-in was refused
     * @param created the address of what the call made, such as a submission
     * @param changes what it changed, in words
     * @param credentialName the token's label, or what else tells a person who it was
     */
    public record AuditView(
            long number,
            Instant at,
            String agency,
            String credential,
            Action action,
            String method,
            String path,
            int status,
            @Nullable String created,
            @Nullable String changes,
            @Nullable String credentialName) {
        /** @deprecated It lacks {@code changes} and {@code credentialName}. */
        @Deprecated
        public AuditView(
                long number,
                Instant at,
                String agency,
                String credential,
                Action action,
                String method,
                String path,
                int status,
                @Nullable String created) {
            this(number, at, agency, credential, action, method, path, status, created, null, null);
        }
    }

    /** Says what a request to one of the gateway's own routes changed, for the entry that is made of it. */
    public static void describe(RoutingContext call, String changes) {
        call.put(CHANGES, changes);
    }

    public static @Nullable String described(RoutingContext call) {
        return call.get(CHANGES);
    }

    public void download(Identity who, RoutingContext call) {
        record(who, Action.DOWNLOAD, "GET", call.request().uri(), 200, null);
    }

    /**
     * Anybody can be refused, so strangers get only so many entries a minute, and cannot fill the disk.
     *
     * @param who null where the token or the link is nobody's
     */
    public void refusedSignIn(@Nullable Identity who, String method, String way, int status, String why) {
        if (who != null
                || sql.first(
                                        "select count(*) from audit_entry where agency = '' and at > now() - interval '1 minute'",
                                        row -> row.getInt(1))
                                .orElseThrow()
                        < MOST_STRANGERS_A_MINUTE) {
            record(
                    requireNonNullElse(who, new Identity("", Role.VIEWER, "")),
                    Action.REFUSED,
                    method,
                    way,
                    status,
                    null,
                    why);
        }
    }

    public void record(Identity who, Action action, String method, String path, int status, @Nullable String created) {
        record(who, action, method, path, status, created, null);
    }

    /** A download that cannot be logged does not happen. A change has happened already, so its answer still goes out. */
    public void record(
            Identity who,
            Action action,
            String method,
            String path,
            int status,
            @Nullable String created,
            @Nullable String changes) {
        AuditEntry entry = new AuditEntry();
        entry.at = Instant.now();
        entry.agency = who.agency();
        entry.credential = who.credential();
        entry.action = action;
        entry.method = method;
        entry.path = path.substring(0, Math.min(path.length(), LONGEST_PATH)).replaceAll("\\p{Cntrl}", " ");
        entry.status = status;
        entry.created = created;
        entry.changes = changes;
        try {
            sql.transact(() -> entry.persist());
        } catch (RuntimeException e) {
            Log.errorf(e, "Not in the audit log: %s %s by %s gave %d", method, entry.path, who.agency(), status);
            if (action == Action.DOWNLOAD) {
                throw e;
            }
        }
    }

    /** The newest first. */
    @Transactional
    public Page<AuditView> page(@Nullable String agency, @Nullable String after, int size) {
        long before = Page.numberAfter(after, Long.MAX_VALUE);
        List<AuditEntry> found = (agency == null
                        ? AuditEntry.<AuditEntry>find("number < ?1 order by number desc", before)
                        : AuditEntry.<AuditEntry>find(
                                "number < ?1 and agency = ?2 order by number desc", before, agency))
                .range(0, size)
                .list();
        Map<String, String> names = new HashMap<>();
        return Page.of(found, size, entry -> entry.number.toString())
                .map(entry -> new AuditView(
                        entry.number,
                        entry.at,
                        entry.agency,
                        entry.credential,
                        entry.action,
                        entry.method,
                        entry.path,
                        entry.status,
                        entry.created,
                        entry.changes,
                        names.computeIfAbsent(entry.credential, tokens::nameOf)));
    }
}
