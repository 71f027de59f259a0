package org.scute.gateway.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.security.MessageDigest;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;
import org.scute.kit.db.Sha256;
import org.scute.kit.db.Sql;
import org.scute.kit.http.Ids;
import org.scute.kit.http.Page;
import org.scute.kit.http.ProblemException;
import org.scute.kit.http.Role;
import org.scute.kit.json.Json;
import org.scute.numerics.Require;

/** Issues, lists, expires, revokes and recognises tokens. */
@Singleton
public class Tokens {
    /** The caller who holds {@code SCUTE_ADMIN_TOKEN}. */
    public static final Identity ADMIN = new Identity(Agencies.ADMINS, Role.ADMIN, "admin-token");

    private final Sql sql;
    private final Agencies agencies;
    private final String adminHash;

    Tokens(Sql sql, Agencies agencies, @ConfigProperty(name = "scute.admin-token") String adminToken) {
        this.sql = sql;
        this.agencies = agencies;
        this.adminHash = Sha256.of(adminToken);
    }

    /** @param token shown once, when it is issued */
    public record TokenView(
            String id,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String token,

            String agency,
            Role role,
            @Nullable String label,
            Instant createdAt,
            @Nullable Instant expiresAt,
            @Nullable Instant revokedAt,
            boolean active) {
        /** By its label, or else by when it was issued. */
        public String inWords() {
            return "the " + Json.name(role) + " token "
                    + (label == null ? "of " + LocalDate.ofInstant(createdAt, ZoneOffset.UTC) : "“" + label + "”");
        }
    }

    /** Nothing where the token is unknown, expired or revoked. */
    public Optional<Identity> recognise(String token) {
        return recogniseHash(Sha256.of(token));
    }

    /** For a session, which keeps the hash of the token that began it, and so ends with that token. */
    public Optional<Identity> recogniseHash(String hash) {
        if (MessageDigest.isEqual(hash.getBytes(UTF_8), adminHash.getBytes(UTF_8))) {
            return Optional.of(ADMIN);
        }
        return sql.first(
                "select agency, role, id from token where sha256 = ? and revoked_at is null and (expires_at is null or expires_at > now())",
                Tokens::holder,
                hash);
    }

    /** Whose it was, even if it has expired or been revoked. It proves nothing. */
    public Optional<Identity> everHeld(String hash) {
        return sql.first("select agency, role, id from token where sha256 = ?", Tokens::holder, hash);
    }

    /** A credential as people know it. */
    public String nameOf(String credential) {
        if (credential.equals(ADMIN.credential())) {
            return "the server’s admin token";
        }
        return sql.transact(() -> Token.<Token>findByIdOptional(credential)
                        .map(token -> view(token, null).inWords()))
                .orElse(credential);
    }

    private static Identity holder(ResultSet row) throws SQLException {
        return new Identity(row.getString(1), Role.valueOf(row.getString(2)), row.getString(3));
    }

    @Transactional
    public TokenView issue(String agency, Role role, @Nullable String label, @Nullable Instant expiresAt) {
        Require.field(
                role == Role.ADMIN || !agency.equals(ADMIN.agency()),
                "role",
                "must be admin here, since this agency holds the admins' own files. Issue other tokens to another agency.");
        Require.field(
                expiresAt == null || expiresAt.isAfter(Instant.now()),
                "expiresAt",
                "is in the past. Give a later time, or none.");
        String secret = "scute_" + Secrets.fresh();
        Token token = new Token();
        token.id = UUID.randomUUID().toString();
        token.sha256 = Sha256.of(secret);
        token.agency = agencies.get(agency).id();
        token.role = role;
        token.label = label == null ? null : Ids.checkName("label", label);
        token.createdAt = Instant.now();
        token.expiresAt = storable(expiresAt);
        token.persist();
        return view(token, secret);
    }

    @Transactional
    public Page<TokenView> page(String agency, @Nullable String after, int size) {
        return Page.of(
                        Token.<Token>find(
                                        "agency = ?1 and id > ?2 order by id",
                                        agencies.get(agency).id(),
                                        requireNonNullElse(after, ""))
                                .range(0, size)
                                .list(),
                        size,
                        token -> token.id)
                .map(token -> view(token, null));
    }

    /** @param expiresAt null for never */
    @Transactional
    public TokenView expire(String agency, String id, @Nullable Instant expiresAt) {
        Token token = find(agency, id);
        token.expiresAt = storable(expiresAt);
        return view(token, null);
    }

    @Transactional
    public TokenView revoke(String agency, String id) {
        Token token = find(agency, id);
        token.revokedAt = requireNonNullElse(token.revokedAt, Instant.now());
        return view(token, null);
    }

    private static @Nullable Instant storable(@Nullable Instant time) {
        Require.field(
                time == null || (time.isAfter(Instant.EPOCH) && time.isBefore(Instant.parse("3000-01-01T00:00:00Z"))),
                "expiresAt",
                "is out of range. Give a time from 1970 to 2999.");
        return time;
    }

    private static Token find(String agency, String id) {
        return Token.<Token>findByIdOptional(id)
                .filter(token -> token.agency.equals(agency))
                .orElseThrow(() -> ProblemException.notFound(
                        "The agency has no such token. GET /api/v1/agencies/{id}/tokens lists them."));
    }

    private static TokenView view(Token token, @Nullable String secret) {
        boolean active = token.revokedAt == null && (token.expiresAt == null || token.expiresAt.isAfter(Instant.now()));
        return new TokenView(
                token.id,
                secret,
                token.agency,
                token.role,
                token.label,
                token.createdAt,
                token.expiresAt,
                token.revokedAt,
                active);
    }
}
