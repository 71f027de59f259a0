package org.scute.gateway.web.session;

import io.quarkus.security.Authenticated;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HEAD;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.scute.gateway.access.BrowserCookie;
import org.scute.gateway.access.BrowserSessions;
import org.scute.gateway.access.Identity;
import org.scute.gateway.access.Provider;
import org.scute.gateway.access.Tokens;
import org.scute.gateway.audit.Audit;
import org.scute.gateway.web.Open;
import org.scute.gateway.web.Visit;
import org.scute.gateway.web.view.Block;
import org.scute.gateway.web.view.Screen;
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.Typed;
import org.scute.kit.db.Sha256;
import org.scute.kit.http.ProblemException;

@Path("/")
public class SignInPages {
    private static final Pattern OWN_ADDRESS = Pattern.compile("/(?!/)[\\w./?&=%+*~:,-]*");

    private final BrowserSessions sessions;
    private final Tokens tokens;
    private final Provider provider;
    private final Audit audit;
    private final Visit visit;

    SignInPages(BrowserSessions sessions, Tokens tokens, Provider provider, Audit audit, Visit visit) {
        this.sessions = sessions;
        this.tokens = tokens;
        this.provider = provider;
        this.audit = audit;
        this.visit = visit;
    }

    /** @param next where a visitor was going */
    public record SignIn(
            String next, boolean provider, @Nullable String error) implements Block {}

    @GET
    @Path("sign-in")
    @Open
    public Response form(@QueryParam("next") @DefaultValue("/") String next) {
        return page(200, next, null);
    }

    @POST
    @Path("sign-in")
    @Open
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public Response withToken(MultivaluedMap<String, String> form) {
        Typed typed = Typed.of(form);
        String hash = Sha256.of(typed.text("token"));
        return tokens.recogniseHash(hash)
                .map(who -> start(new BrowserSessions.Proof(who, hash), "/sign-in", typed.text("next")))
                .orElseGet(() -> {
                    Identity once = tokens.everHeld(hash).orElse(null);
                    audit.refusedSignIn(
                            once,
                            "POST",
                            "/sign-in",
                            422,
                            once == null ? "An unknown token" : "An expired or revoked token");
                    return page(
                            422,
                            typed.text("next"),
                            "This token is unknown, expired or revoked. Ask an admin for a new one.");
                });
    }

    @GET
    @Path("sign-in/link/{secret}")
    @Open
    public Response withLink(@PathParam("secret") String secret) {
        return sessions.useLink(secret)
                .map(proof -> start(proof, "/sign-in/link", "/"))
                .orElseGet(() -> {
                    audit.refusedSignIn(null, "GET", "/sign-in/link", 410, "A link that is unknown, used or expired");
                    return page(410, "/", "That link has been used, or has expired. Sign in with a token.");
                });
    }

    /** Mail scanners and link previews ask so. It must not use the link up. */
    @HEAD
    @Path("sign-in/link/{secret}")
    @Open
    public Response lookAtLink() {
        return Response.ok().header("Cache-Control", "no-store").build();
    }

    /** Quarkus sends the browser to the provider and back before this runs. */
    @GET
    @Path("sign-in/provider")
    @Open
    @Authenticated
    public Response withProvider() {
        try {
            return start(new BrowserSessions.Proof(provider.of(visit.call()), null), "/sign-in/provider", "/");
        } catch (ProblemException refused) {
            BrowserCookie.clear(visit.call());
            audit.refusedSignIn(
                    null, "GET", "/sign-in/provider", 403, refused.problem().detail());
            return page(403, "/", refused.problem().detail());
        }
    }

    @POST
    @Path("sign-out")
    public Response signOut() {
        sessions.end(BrowserCookie.read(visit.call()));
        BrowserCookie.clear(visit.call());
        return visit.goTo("/sign-in");
    }

    private Response start(BrowserSessions.Proof proof, String way, String next) {
        sessions.end(BrowserCookie.read(visit.call()));
        BrowserCookie.write(visit.call(), sessions.start(proof));
        audit.record(
                proof.who(),
                Audit.Action.SIGN_IN,
                visit.call().request().method().name(),
                way,
                303,
                null);
        return visit.goTo(OWN_ADDRESS.matcher(next).matches() ? next : "/");
    }

    private Response page(int status, String next, @Nullable String error) {
        return visit.show(
                status,
                Screen.of(
                        "Sign in",
                        "Recovery forecasts for lake sturgeon, kept current from agencies’ field files.",
                        Section.of("sign-in", "", new SignIn(next, provider.isEnabled(), error))));
    }
}
