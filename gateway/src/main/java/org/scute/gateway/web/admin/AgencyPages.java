package org.scute.gateway.web.admin;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.scute.gateway.access.Agencies;
import org.scute.gateway.access.Tokens;
import org.scute.gateway.web.Allows;
import org.scute.gateway.web.Services;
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
import org.scute.gateway.web.view.Words;
import org.scute.kit.http.Page;
import org.scute.kit.http.Preconditions;
import org.scute.kit.http.Role;
import org.scute.kit.json.Json;
import org.scute.numerics.Refusal;
import org.scute.numerics.Require;

@Path("/")
@Allows(Role.ADMIN)
public class AgencyPages {
    private static final Field NAME = Field.text("name", "Name", "As reports should show it");
    private static final Form AGENCY =
            Form.post("/admin/agencies", "Add the agency", List.of(AdminScreen.id("north"), NAME));
    private static final List<Field> TOKEN = List.of(
            Field.text("label", "Label", "Whom or what it is for"),
            Field.number("days", "Days until it expires", "Blank for never").mentionedAs("expiresAt"));

    private final Visit visit;
    private final Agencies agencies;
    private final Tokens tokens;

    AgencyPages(Visit visit, Agencies agencies, Tokens tokens) {
        this.visit = visit;
        this.agencies = agencies;
        this.tokens = tokens;
    }

    @GET
    @Path("admin/agencies")
    public Response list() {
        return visit.show(list(AGENCY));
    }

    @POST
    @Path("admin/agencies")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public Response save(MultivaluedMap<String, String> form) {
        Typed typed = Typed.of(form);
        return visit.submit(
                () -> save(typed.required("id"), typed, Preconditions.ONLY_IF_NEW),
                problem -> list(AGENCY.filled(typed).faulted(problem)));
    }

    @POST
    @Path("admin/agencies/{id}")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public Response rename(@PathParam("id") String id, MultivaluedMap<String, String> form) {
        Typed typed = Typed.of(form);
        return visit.submit(
                () -> save(agencies.get(id).id(), typed, Opened.unchanged(typed)),
                problem -> screen(
                        id, Opened.refused(renaming(id).filled(typed), problem, () -> renaming(id)), tokenForm(id)));
    }

    @GET
    @Path("admin/agencies/{id}")
    public Response agency(@PathParam("id") String id) {
        return visit.show(agency(id, tokenForm(id)));
    }

    @POST
    @Path("admin/agencies/{id}/tokens")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public Response issue(@PathParam("id") String id, MultivaluedMap<String, String> form) {
        Typed typed = Typed.of(form);
        return visit.submit(
                () -> {
                    Role role = Stream.of(Role.values())
                            .filter(each -> Json.name(each).equals(typed.text("role")))
                            .findFirst()
                            .orElseThrow(() -> Refusal.invalid("role", "is not known. Choose one."));
                    Require.field(
                            !typed.has("days") || (typed.whole("days") >= 1 && typed.whole("days") <= 36_500),
                            "days",
                            "must be from 1 to 36,500.");
                    Tokens.TokenView token = tokens.issue(
                            id,
                            role,
                            typed.optional("label"),
                            typed.has("days") ? Instant.now().plus(Duration.ofDays(typed.whole("days"))) : null);
                    visit.changed("/api/v1/agencies/" + id + "/tokens/" + token.id(), "Issued " + token.inWords());
                    return visit.show(agency(
                            id,
                            Text.plain("Copy the token now. It is shown this once."),
                            Text.secret(String.valueOf(token.token())),
                            tokenForm(id)));
                },
                problem -> agency(id, tokenForm(id).filled(typed).faulted(problem)));
    }

    @POST
    @Path("admin/agencies/{id}/tokens/{token}/revoke")
    public Response revoke(@PathParam("id") String id, @PathParam("token") String token) {
        visit.changed(
                "/api/v1/agencies/" + id + "/tokens/" + token,
                "Revoked " + tokens.revoke(id, token).inWords());
        return visit.goTo("/admin/agencies/" + id);
    }

    private Screen list(Form form) {
        List<Agencies.AgencyView> all = Page.all(after -> agencies.page(after, 1000));
        return AdminScreen.of(
                "Agencies",
                "Each token and each file belongs to an agency. Open one to issue its tokens.",
                Section.of(
                        "agencies",
                        "",
                        Table.of(
                                "Every agency",
                                List.of("Name", "Id"),
                                all,
                                each -> Table.row(Link.to(each.name(), "/admin/agencies/" + each.id()), each.id()))),
                Section.of("new", "New agency", form));
    }

    private Response save(String id, Typed typed, Preconditions demands) {
        visit.changed(
                "/api/v1/agencies/" + id,
                agencies.save(id, typed.required("name"), demands).changes());
        return visit.goTo("/admin/agencies/" + id);
    }

    private Form renaming(String id) {
        Agencies.AgencyView agency = agencies.get(id);
        return Form.post("/admin/agencies/" + agency.id(), "Rename", List.of(NAME, Opened.FIELD))
                .filled(Opened.on(Preconditions.tag(agency), Typed.NOTHING.with("name", agency.name())));
    }

    private Screen agency(String id, Block... issuing) {
        return screen(id, renaming(id), issuing);
    }

    private Screen screen(String id, Form renaming, Block... issuing) {
        List<Tokens.TokenView> all = Page.all(after -> tokens.page(id, after, 1000));
        Table table = Table.of(
                "Tokens",
                List.of("Label", "Role", "Issued", "Expires", "State", "Action"),
                all.stream()
                        .sorted(Comparator.comparing(Tokens.TokenView::createdAt)
                                .reversed())
                        .toList(),
                each -> Table.row(
                        Cell.of(each.label()).noted(each.id()),
                        Words.label(Json.name(each.role())),
                        Words.day(each.createdAt()),
                        each.expiresAt() == null ? "Never" : Words.time(each.expiresAt()),
                        each.active() ? "Active" : each.revokedAt() == null ? "Expired" : "Revoked",
                        each.active()
                                ? new Link(
                                        "Revoke",
                                        "/admin/agencies/" + id + "/tokens/" + each.id() + "/revoke",
                                        "Revoke this token for good? Its sessions end too.")
                                : null));
        return AdminScreen.of(
                agencies.get(id).name(),
                "A viewer reads, a submitter also sends files, and an admin may do everything.",
                Section.of("new", "Issue a token", issuing),
                Section.of("tokens", "", all.isEmpty() ? Text.absent("This agency has no tokens.") : table),
                id.equals(Agencies.ADMINS) ? Section.of("rename", "") : Section.of("rename", "", renaming));
    }

    private static Form tokenForm(String agency) {
        Field role = agency.equals(Agencies.ADMINS)
                ? Field.choice("role", "Role", null, "admin")
                : Field.choice("role", "Role", null, "viewer", "submitter", "admin");
        return Form.post(
                Services.path("/admin/agencies/%s/tokens", agency),
                "Issue the token",
                Stream.concat(Stream.of(role), TOKEN.stream()).toList());
    }
}
