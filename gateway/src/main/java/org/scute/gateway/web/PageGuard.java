package org.scute.gateway.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ResourceInfo;
import java.security.MessageDigest;
import java.util.Set;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.scute.gateway.access.Admitted;
import org.scute.gateway.access.BrowserCookie;
import org.scute.gateway.access.BrowserSessions;
import org.scute.gateway.access.Identity;
import org.scute.gateway.access.Provider;
import org.scute.gateway.audit.Audit;
import org.scute.gateway.inner.Call;
import org.scute.gateway.web.view.Labels;
import org.scute.gateway.web.view.Link;
import org.scute.gateway.web.view.Links;
import org.scute.gateway.web.view.Screen;
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.Text;
import org.scute.kit.http.Problem;
import org.scute.kit.http.ProblemException;
import org.scute.kit.json.Json;

/** Admits visitors to pages before a body is read, refuses forged writes, and turns problems into pages. */
public class PageGuard {

    private final BrowserSessions sessions;
    private final Templates templates;
    private final Audit audit;
    private final Provider provider;

    PageGuard(BrowserSessions sessions, Templates templates, Audit audit, Provider provider) {
        this.provider = provider;
        this.sessions = sessions;
        this.templates = templates;
        this.audit = audit;
    }

    @ServerRequestFilter
    public void admit(ContainerRequestContext request, ResourceInfo resource, RoutingContext call) {
        if (!resource.getResourceClass().getPackageName().startsWith(PageGuard.class.getPackageName())) {
            return;
        }
        boolean writes = !Set.of("GET", "HEAD").contains(request.getMethod());
        if (writes && comesFromElsewhere(request)) {
            throw new ProblemException(403, "Another site sent this form, so nothing was done. Use Scute's own page.");
        }
        if (resource.getResourceMethod().isAnnotationPresent(Open.class)) {
            return;
        }
        Identity who = sessions.recognise(BrowserCookie.read(call))
                .orElseThrow(() -> new ProblemException(
                        401, "Your session has ended. Sign in again in another tab, then reload this page."));
        Admitted.note(call, who);
        String token = requireNonNullElse(request.getHeaderString("Scute-Forgery-Token"), "");
        if (writes
                && !MessageDigest.isEqual(
                        token.getBytes(UTF_8), BrowserCookie.forgeryToken(call).getBytes(UTF_8))) {
            throw new ProblemException(
                    403,
                    "This form is not from your present session, so nothing was done. Reload the page, with JavaScript on.");
        }
        Allows allows = resource.getResourceClass().getAnnotation(Allows.class);
        if (allows != null && !who.role().covers(allows.value())) {
            audit.record(
                    who,
                    Audit.Action.REFUSED,
                    request.getMethod(),
                    call.request().path(),
                    403,
                    null);
            who.require(allows.value());
        }
    }

    @ServerResponseFilter
    public void finish(ContainerResponseContext response, RoutingContext call) {
        if (call.request().path().startsWith("/api/")) {
            return;
        }
        response.getHeaders().putSingle("Cache-Control", "no-store");
        response.getHeaders().putSingle("Referrer-Policy", "strict-origin");
        if (!response.getHeaders().containsKey(Templates.POLICY_HEADER)) {
            response.getHeaders().putSingle(Templates.POLICY_HEADER, templates.policy());
        }
        if (response.getEntity() instanceof String json
                && String.valueOf(response.getMediaType()).startsWith(Problem.MEDIA_TYPE)) {
            explain(Json.read(json, Problem.class), response, call);
        } else if (response.getStatus() == 401
                && provider.isEnabled()
                && !call.queryParams().contains("state")) {
            // The browser has not been to the provider: Quarkus could not learn where to send it.
            response.setStatus(503);
            explain(Provider.AWAY, response, call);
        } else if (response.getStatus() == 401) {
            response.setStatus(403);
            explain(
                    Problem.of(
                            403,
                            "Signing in through a provider is not set up here, or did not succeed. Try again, or use a token."),
                    response,
                    call);
        }
    }

    private void explain(Problem problem, ContainerResponseContext response, RoutingContext call) {
        if (call.request().getHeader("HX-Request") != null) {
            // The message goes above the form, which keeps what was typed.
            response.getHeaders().putSingle("HX-Retarget", "#alert");
            response.getHeaders().putSingle("HX-Reselect", "p.problem");
            response.getHeaders().putSingle("HX-Reswap", "innerHTML");
        } else if (problem.status() == 401) {
            String wanted = call.request().uri();
            response.setStatus(303);
            response.getHeaders()
                    .putSingle("Location", wanted.equals("/") ? "/sign-in" : "/sign-in?next=" + Call.encode(wanted));
        }
        String title = switch (problem.status()) {
            case 401, 403 -> "Not allowed";
            case 404 -> "Not found";
            case 503 -> "Part of Scute is not answering";
            default -> "That did not work";
        };
        String detail = Problem.NO_ROUTE.equals(problem.code())
                ? "There is no page at this address."
                : Labels.withoutRoutes(problem.detail());
        response.getHeaders().putSingle("Content-Type", Templates.HTML);
        response.setEntity(templates.page(
                Screen.of(
                        title,
                        "",
                        Section.of("problem", "", Text.problem(detail), Links.of(Link.to("Go to the overview", "/")))),
                call));
    }

    /** Browsers send Sec-Fetch-Site only to secure addresses; elsewhere the origin tells. */
    private static boolean comesFromElsewhere(ContainerRequestContext request) {
        String site = request.getHeaderString("Sec-Fetch-Site");
        if (site != null) {
            return !site.equals("same-origin");
        }
        String origin = request.getHeaderString("Origin");
        String host = origin == null ? null : origin.replaceFirst("^https?://", "");
        return host != null
                && !host.equals(request.getHeaderString("Host"))
                && !host.equals(request.getHeaderString("X-Forwarded-Host"));
    }
}
