package org.scute.gateway.web.session;

import jakarta.inject.Singleton;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.scute.gateway.access.BrowserSessions;
import org.scute.gateway.access.Identity;

/** @deprecated Use {@link BrowserSessions}. */
@Deprecated
@Singleton
public class Sessions {
    private final BrowserSessions sessions;

    Sessions(BrowserSessions sessions) {
        this.sessions = sessions;
    }

    public record Proof(Identity who, @Nullable String tokenHash) {}

    public String link(Proof proof) {
        return sessions.link(new BrowserSessions.Proof(proof.who(), proof.tokenHash()));
    }

    public Optional<Identity> recognise(String secret) {
        return sessions.recognise(secret);
    }
}
