package org.scute.gateway.web;

import static java.util.Objects.requireNonNull;

import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.core.Response;
import java.util.function.Function;
import java.util.function.Supplier;
import org.scute.gateway.access.Admitted;
import org.scute.gateway.access.Identity;
import org.scute.gateway.audit.Audit;
import org.scute.gateway.inner.Gate;
import org.scute.gateway.notify.EventStream;
import org.scute.gateway.web.view.Screen;
import org.scute.kit.http.Problem;
import org.scute.kit.http.ProblemException;
import org.scute.kit.http.Problems;
import org.scute.kit.http.Role;
import org.scute.numerics.Refusal;

/** One request for a page: who makes it, and the ways to answer. */
@RequestScoped
public class Visit {
    private final RoutingContext call;
    private final Templates templates;
    private final Gate gate;
    private final Audit audit;
    private final EventStream events;

    Visit(RoutingContext call, Templates templates, Gate gate, Audit audit, EventStream events) {
        this.call = call;
        this.templates = templates;
        this.gate = gate;
        this.audit = audit;
        this.events = events;
    }

    public RoutingContext call() {
        return call;
    }

    public Identity who() {
        return requireNonNull(Admitted.of(call));
    }

    public boolean may(Role role) {
        return who().role().covers(role);
    }

    public Services services() {
        return new Services(gate, who());
    }

    public Response show(Screen screen) {
        return show(200, screen);
    }

    public Response show(int status, Screen screen) {
        return Response.status(status)
                .type(Templates.HTML)
                .entity(templates.page(screen, call))
                .build();
    }

    /** For a page that follows results. Its place in the events is noted first, so that no change falls between. */
    public Response showLive(String subject, Supplier<Screen> screen) {
        call.put(Templates.LAST_NOTICE, events.latest());
        return show(screen.get().following(subject));
    }

    public Response goTo(String address) {
        return call.request().getHeader("HX-Request") == null
                ? Response.status(303).header("Location", address).build()
                : Response.noContent().header("HX-Redirect", address).build();
    }

    /** Does what a form asks; where that is refused, shows the form again with the problem. */
    public Response submit(Supplier<Response> work, Function<Problem, Screen> again) {
        try {
            return work.get();
        } catch (ProblemException | Refusal refused) {
            Problem problem = Problems.of(refused);
            return show(problem.status(), again.apply(problem));
        }
    }

    /** @deprecated A sentence names no field; use {@link #submit}. */
    @Deprecated
    public Response attempt(Supplier<Response> work, Function<String, Screen> again) {
        return submit(work, problem -> again.apply(problem.detail()));
    }

    /** Audits a change to the gateway's own data. The gate audits the others. */
    public void changed(String what) {
        audit.record(who(), Audit.Action.CHANGE, "POST", call.request().path(), 200, what, Audit.described(call));
    }

    /** The same, with what changed in words. */
    public void changed(String what, String changes) {
        Audit.describe(call, changes);
        changed(what);
    }

    /** Audits a download that the gateway makes itself. */
    public Response download(Response file) {
        audit.download(who(), call);
        return file;
    }
}
