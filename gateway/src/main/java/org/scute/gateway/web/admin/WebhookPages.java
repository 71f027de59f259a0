package org.scute.gateway.web.admin;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.Stream;
import org.scute.gateway.notify.Webhooks;
import org.scute.gateway.web.Allows;
import org.scute.gateway.web.Services;
import org.scute.gateway.web.Visit;
import org.scute.gateway.web.view.Block;
import org.scute.gateway.web.view.Field;
import org.scute.gateway.web.view.Form;
import org.scute.gateway.web.view.Link;
import org.scute.gateway.web.view.Screen;
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.Table;
import org.scute.gateway.web.view.Text;
import org.scute.gateway.web.view.Typed;
import org.scute.kit.http.Ids;
import org.scute.kit.http.Role;

@Path("/")
@Allows(Role.ADMIN)
public class WebhookPages {
    private static final Form FORM = Form.post(
            "/admin/webhooks",
            "Save the webhook",
            List.of(
                    AdminScreen.id("dashboard"),
                    Field.text("url", "Address", "Where to post each new forecast"),
                    Field.text("populations", "Populations", "Ids with commas; blank for all")));

    private final Visit visit;
    private final Webhooks webhooks;

    WebhookPages(Visit visit, Webhooks webhooks) {
        this.visit = visit;
        this.webhooks = webhooks;
    }

    @GET
    @Path("admin/webhooks")
    public Response list() {
        return visit.show(screen(FORM));
    }

    @POST
    @Path("admin/webhooks")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public Response save(MultivaluedMap<String, String> form) {
        Typed typed = Typed.of(form);
        return visit.submit(
                () -> {
                    List<String> populations = Stream.of(
                                    typed.text("populations").split(",", -1))
                            .map(String::strip)
                            .filter(id -> !id.isEmpty())
                            .toList();
                    Webhooks.WebhookView saved = webhooks.save(
                            Ids.check("webhook", typed.required("id")),
                            new Webhooks.WebhookSettings(typed.required("url"), populations));
                    visit.changed("/api/v1/webhooks/" + saved.id());
                    return visit.show(screen(
                            Text.plain("Saved. Its receiver checks each post with this secret."),
                            Text.secret(String.valueOf(saved.secret())),
                            FORM));
                },
                problem -> screen(FORM.filled(typed).faulted(problem)));
    }

    @POST
    @Path("admin/webhooks/{id}/delete")
    public Response delete(@PathParam("id") String id) {
        webhooks.delete(id);
        visit.changed("/api/v1/webhooks/" + id);
        return visit.goTo("/admin/webhooks");
    }

    private Screen screen(Block... saving) {
        List<Webhooks.WebhookView> all = Services.all(after -> webhooks.page(after, 1000));
        Table table = Table.of(
                "Every webhook",
                List.of("Id", "Address", "Populations", "Waiting", "Given up", "Last outcome", "Action"),
                all,
                each -> Table.row(
                        each.id(),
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
                "Each new forecast is posted, signed, to these addresses.",
                Section.of("webhooks", "", all.isEmpty() ? Text.absent("There are no webhooks.") : table),
                Section.of("new", "Add or change a webhook", saving));
    }
}
