package org.scute.gateway.web.admin;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.scute.gateway.notify.Webhooks;
import org.scute.gateway.web.Allows;
import org.scute.gateway.web.Visit;
import org.scute.gateway.web.view.Block;
import org.scute.gateway.web.view.Cell;
import org.scute.gateway.web.view.Field;
import org.scute.gateway.web.view.Form;
import org.scute.gateway.web.view.Link;
import org.scute.gateway.web.view.Screen;
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.Table;
import org.scute.gateway.web.view.Text;
import org.scute.gateway.web.view.Typed;
import org.scute.kit.http.Page;
import org.scute.kit.http.Preconditions;
import org.scute.kit.http.Role;

@Path("/")
@Allows(Role.ADMIN)
public class WebhookPages {
    private static final Field URL = Field.text("url", "Address", "Where to post");
    private static final Field POPULATIONS = Field.text("populations", "Populations", "Ids with commas; blank for all");
    private static final Form ADDING =
            Form.post("/admin/webhooks", "Save the webhook", List.of(AdminScreen.id("dashboard"), URL, POPULATIONS));

    private final Visit visit;
    private final Webhooks webhooks;

    WebhookPages(Visit visit, Webhooks webhooks) {
        this.visit = visit;
        this.webhooks = webhooks;
    }

    @GET
    @Path("admin/webhooks")
    public Response list() {
        return visit.show(screen(ADDING));
    }

    @POST
    @Path("admin/webhooks")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public Response save(MultivaluedMap<String, String> form) {
        Typed typed = Typed.of(form);
        return visit.submit(
                () -> save(typed.required("id"), typed, Preconditions.ONLY_IF_NEW),
                problem -> screen(ADDING.filled(typed).faulted(problem)));
    }

    @GET
    @Path("admin/webhooks/{id}")
    public Response webhook(@PathParam("id") String id) {
        return visit.show(one(id, changing(id)));
    }

    @POST
    @Path("admin/webhooks/{id}")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public Response change(@PathParam("id") String id, MultivaluedMap<String, String> form) {
        Typed typed = Typed.of(form);
        return visit.submit(
                () -> save(id, typed, Opened.unchanged(typed)),
                problem -> one(id, Opened.refused(changing(id).filled(typed), problem, () -> changing(id))));
    }

    @POST
    @Path("admin/webhooks/{id}/delete")
    public Response delete(@PathParam("id") String id) {
        webhooks.delete(id);
        visit.changed("/api/v1/webhooks/" + id);
        return visit.goTo("/admin/webhooks");
    }

    private Response save(String id, Typed typed, Preconditions demands) {
        List<String> populations = Stream.of(typed.text("populations").split("[,;\\s]+", -1))
                .filter(each -> !each.isEmpty())
                .toList();
        Webhooks.Saved saved =
                webhooks.save(id, new Webhooks.WebhookSettings(typed.required("url"), populations), demands);
        visit.changed("/api/v1/webhooks/" + id, saved.changes());
        return visit.show(screen(
                Text.plain("Saved " + id + ". Its receiver checks each post with this secret."),
                Text.secret(String.valueOf(saved.webhook().secret())),
                ADDING));
    }

    private Form changing(String id) {
        Webhooks.WebhookView saved = webhooks.get(id);
        Typed values = new Typed(Map.of(
                "url",
                saved.url(),
                "populations",
                String.join(", ", requireNonNullElse(saved.populations(), List.of()))));
        return Form.post("/admin/webhooks/" + saved.id(), "Save the webhook", List.of(URL, POPULATIONS, Opened.FIELD))
                .filled(Opened.on(Preconditions.tag(saved.settings()), values));
    }

    private Screen one(String id, Form form) {
        return AdminScreen.of(
                "Webhook: " + id,
                webhooks.get(id).disabled()
                        ? "Its receiver answered that it is gone, so it is disabled. Saving enables it again."
                        : "Saving keeps its secret.",
                Section.of("webhook", "", form));
    }

    private Screen screen(Block... saving) {
        List<Webhooks.WebhookView> all = Page.all(after -> webhooks.page(after, 1000));
        Table table = Table.of(
                "Every webhook",
                List.of("Id", "Address", "Populations", "Waiting", "Given up", "Last outcome", "Action"),
                all,
                each -> Table.row(
                        Cell.of(Link.to(each.id(), "/admin/webhooks/" + each.id()))
                                .noted(each.disabled() ? "disabled" : null),
                        each.url(),
                        each.populations() == null ? "All" : String.join(", ", each.populations()),
                        each.waiting(),
                        each.givenUp(),
                        each.lastOutcome(),
                        new Link(
                                "Delete",
                                "/admin/webhooks/" + each.id() + "/delete",
                                "Delete this webhook, and its waiting posts?")));
        return AdminScreen.of(
                "Webhooks",
                "Each new forecast, and each departure from an adopted one, is posted to these addresses. Open one to change it.",
                Section.of("webhooks", "", all.isEmpty() ? Text.absent("There are no webhooks.") : table),
                Section.of("new", "New webhook", saving));
    }
}
