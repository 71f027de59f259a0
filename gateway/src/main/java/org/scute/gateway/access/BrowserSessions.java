package org.scute.gateway.access;

import jakarta.inject.Singleton;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.scute.kit.db.Sha256;
import org.scute.kit.db.Sql;
import org.scute.kit.http.Role;

/** Browsers' sessions and one-time links. They are kept in the database, as hashes, so that every gateway knows them. */
@Singleton
public class BrowserSessions {
    private final Sql sql;
    private final Tokens tokens;

    BrowserSessions(Sql sql, Tokens tokens) {
        this.sql = sql;
        this.tokens = tokens;
    }

    /** @param tokenHash of the token that proved it; null where the provider did */
    public record Proof(Identity who, @Nullable String tokenHash) {}

    private enum Kind {
        SESSION,
        LINK
    }

    /** The secret of a link that works once, within a day. */
    public String link(Proof proof) {
        return keep(Kind.LINK, proof, 24);
    }

    /** The secret of a session that lasts a working day. */
    public String start(Proof proof) {
        return keep(Kind.SESSION, proof, 12);
    }

    public Optional<Proof> useLink(String secret) {
        return find("delete from sign_in where %s returning agency, role, credential, token_sha256", Kind.LINK, secret);
    }

    public Optional<Identity> recognise(String secret) {
        return find("select agency, role, credential, token_sha256 from sign_in where %s", Kind.SESSION, secret)
                .map(Proof::who);
    }

    public void end(String secret) {
        sql.update("delete from sign_in where sha256 = ?", Sha256.of(secret));
    }

    private String keep(Kind kind, Proof proof, int hours) {
        String secret = Secrets.fresh();
        sql.update("delete from sign_in where expires_at < now()");
        sql.update(
                "insert into sign_in values (?, ?, ?, ?, ?, ?, now() + ? * interval '1 hour')",
                Sha256.of(secret),
                kind.name(),
                proof.tokenHash(),
                proof.who().agency(),
                proof.who().role().name(),
                proof.who().credential(),
                hours);
        return secret;
    }

    private Optional<Proof> find(String statement, Kind kind, String secret) {
        return sql.first(
                        statement.formatted("sha256 = ? and kind = ? and expires_at > now()"),
                        row -> new Proof(
                                new Identity(row.getString(1), Role.valueOf(row.getString(2)), row.getString(3)),
                                row.getString(4)),
                        Sha256.of(secret),
                        kind.name())
                .filter(proof -> proof.tokenHash() == null
                        || tokens.recogniseHash(proof.tokenHash()).isPresent());
    }
}
