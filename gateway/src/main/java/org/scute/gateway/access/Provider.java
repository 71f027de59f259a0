package org.scute.gateway.access;

import io.quarkus.oidc.OIDCException;
import io.quarkus.oidc.common.runtime.OidcEndpointAccessException;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.json.JsonString;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.scute.kit.http.Problem;
import org.scute.kit.http.ProblemException;
import org.scute.kit.http.Role;
import org.scute.kit.json.Json;

/**
 * The optional OpenID Connect provider. Quarkus verifies its tokens; their claims name a registered agency and a role.
 */
@Singleton
public class Provider {
    public static final Problem AWAY = Problem.of(503, "The sign-in provider is not answering. Try again in a moment.");

    private final boolean enabled;
    private final String agencyClaim;
    private final String roleClaim;
    private final Agencies agencies;
    private final IdentityProviderManager identities;

    Provider(
            @ConfigProperty(name = "quarkus.oidc.tenant-enabled") boolean enabled,
            @ConfigProperty(name = "scute.oidc.agency-claim", defaultValue = "scute_agency") String agencyClaim,
            @ConfigProperty(name = "scute.oidc.role-claim", defaultValue = "scute_role") String roleClaim,
            Agencies agencies,
            IdentityProviderManager identities) {
        this.enabled = enabled;
        this.agencyClaim = agencyClaim;
        this.roleClaim = roleClaim;
        this.agencies = agencies;
        this.identities = identities;
    }

    public boolean isEnabled() {
        return enabled;
    }

    /** Whom the provider vouches for in this request, by a bearer token or by the end of a browser's sign-in. */
    public Identity of(RoutingContext call) {
        JsonWebToken token = verified(call);
        String claimed = claim(token, agencyClaim).findFirst().orElse("");
        Optional<Role> role = Stream.of(Role.values())
                .filter(each -> claim(token, roleClaim).anyMatch(Json.name(each)::equals))
                .max(Comparator.naturalOrder());
        String agency = claimed.equals(Agencies.ADMINS) && !role.equals(Optional.of(Role.ADMIN))
                ? Agencies.FORMER_ADMINS
                : claimed;
        if (role.isEmpty() || !agencies.exists(agency)) {
            throw new ProblemException(
                    403,
                    "The provider knows you, but its claims " + agencyClaim + " and " + roleClaim
                            + " do not name a registered agency and a role. Ask an admin.");
        }
        return new Identity(agency, role.get(), "oidc:" + token.getSubject());
    }

    /** When the request's token runs out. */
    Instant expiry(RoutingContext call) {
        return Instant.ofEpochSecond(verified(call).getExpirationTime());
    }

    private JsonWebToken verified(RoutingContext call) {
        SecurityIdentity identity = QuarkusHttpUser.getSecurityIdentity(call, identities)
                .ifNoItem()
                .after(Duration.ofSeconds(30))
                .failWith(TimeoutException::new)
                .onFailure(fault -> !isOutage(fault))
                .recoverWithNull()
                .onFailure()
                .transform(fault -> new ProblemException(AWAY))
                .await()
                .indefinitely();
        if (identity != null && identity.getPrincipal() instanceof JsonWebToken token) {
            return token;
        }
        throw new ProblemException(401, "The provider's token is not valid here, or has expired. Sign in again.");
    }

    private static boolean isOutage(Throwable fault) {
        return Stream.iterate(fault, Objects::nonNull, Throwable::getCause)
                .anyMatch(cause -> cause instanceof SocketException
                        || cause instanceof UnknownHostException
                        || cause instanceof TimeoutException
                        || cause instanceof OidcEndpointAccessException
                        || (cause instanceof OIDCException
                                && String.valueOf(cause.getMessage()).contains("not available")));
    }

    private static Stream<String> claim(JsonWebToken token, String name) {
        Object claim = token.getClaim(name);
        Stream<?> values = claim instanceof Collection<?> several ? several.stream() : Stream.ofNullable(claim);
        return values.map(value -> value instanceof JsonString text ? text.getString() : value.toString());
    }
}
