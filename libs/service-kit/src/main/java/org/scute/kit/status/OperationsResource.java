package org.scute.kit.status;

import io.quarkus.arc.properties.UnlessBuildProperty;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.event.Event;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.scute.events.DeadLetter;
import org.scute.kit.inbox.DeadLetters;
import org.scute.kit.inbox.Inbox;
import org.scute.kit.result.Forgetting;
import org.scute.kit.result.Forgotten;

/** The gateway's view into an inner service. */
@Path("/internal")
@Produces(MediaType.APPLICATION_JSON)
@UnlessBuildProperty(name = "scute.public", stringValue = "true", enableIfMissing = true)
public class OperationsResource {
    private final Backlogs backlogs;
    private final DeadLetters deadLetters;
    private final Inbox inbox;
    private final Event<Object> observers;

    OperationsResource(Backlogs backlogs, DeadLetters deadLetters, Inbox inbox, Event<Object> observers) {
        this.observers = observers;
        this.backlogs = backlogs;
        this.deadLetters = deadLetters;
        this.inbox = inbox;
    }

    public record Letters(List<DeadLetter> items) {}

    @GET
    @Path("/backlog")
    public Backlog backlog() {
        return backlogs.current();
    }

    @GET
    @Path("/set-aside/{id}")
    public List<Backlog.Failing> setAside(@PathParam("id") String id) {
        return backlogs.setAside(id);
    }

    @GET
    @Path("/dead-letters")
    public Letters deadLetters() {
        return new Letters(deadLetters.list());
    }

    @POST
    @Path("/dead-letters/{id}/replay")
    public void replay(@PathParam("id") String id) {
        deadLetters.replay(id);
    }

    @DELETE
    @Path("/dead-letters/{id}")
    public void discard(@PathParam("id") String id) {
        deadLetters.discard(id);
    }

    /** Drops every stored result, and computes each again from the events in the inbox. */
    @POST
    @Path("/forget")
    public void forget() {
        forgetAtOneStroke();
        observers.fire(new Forgotten());
    }

    private void forgetAtOneStroke() {
        // A refresh that is just finishing may take the same rows in another order. The database then undoes one of the
        // two.
        for (int tries = 1; ; tries++) {
            try {
                QuarkusTransaction.requiringNew().run(this::forgetOnce);
                return;
            } catch (RuntimeException e) {
                if (tries == 5) {
                    throw e;
                }
            }
        }
    }

    private void forgetOnce() {
        inbox.refreshAll();

        observers.fire(new Forgetting());
    }
}
