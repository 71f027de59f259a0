package org.scute.gateway.web.admin;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.scute.events.SettingDoubts;
import org.scute.gateway.inner.Body;
import org.scute.gateway.inner.Reply;
import org.scute.gateway.web.Allows;
import org.scute.gateway.web.Visit;
import org.scute.gateway.web.view.Cell;
import org.scute.gateway.web.view.Field;
import org.scute.gateway.web.view.Form;
import org.scute.gateway.web.view.Link;
import org.scute.gateway.web.view.Links;
import org.scute.gateway.web.view.Screen;
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.Table;
import org.scute.gateway.web.view.Text;
import org.scute.gateway.web.view.Typed;
import org.scute.gateway.web.view.Words;
import org.scute.kit.http.Ids;
import org.scute.kit.http.Preconditions;
import org.scute.kit.http.Problem;
import org.scute.kit.http.Role;
import org.scute.numerics.Refusal;

/** Populations, areas and baselines, which are listed, added, changed and archived in the same way. */
@Path("/")
@Allows(Role.ADMIN)
public class RegisterPages {
    private static final String LIST = "admin/{register: populations|areas|baselines}";
    private static final String DOUBTFUL = "doubtful";

    private final Visit visit;

    RegisterPages(Visit visit) {
        this.visit = visit;
    }

    @GET
    @Path(LIST)
    public Response list(@PathParam("register") String path) {
        Register register = Register.at(path, visit.services());
        return visit.show(list(register, adding(register)));
    }

    @POST
    @Path(LIST)
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public Response add(@PathParam("register") String path, MultivaluedMap<String, String> form) {
        Register register = Register.at(path, visit.services());
        Typed typed = Typed.of(form);
        return visit.submit(
                () -> save(
                        register,
                        Ids.check(register.noun, typed.required("id")),
                        typed,
                        List.of(),
                        Preconditions.ONLY_IF_NEW),
                problem -> list(
                        register,
                        asking(adding(register).filled(typed), problem).faulted(problem)));
    }

    @GET
    @Path(LIST + "/{id}")
    public Response settings(@PathParam("register") String path, @PathParam("id") String id) {
        Register register = Register.at(path, visit.services());
        return visit.show(settings(register, id, saved(register, id)));
    }

    @POST
    @Path(LIST + "/{id}")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public Response change(
            @PathParam("register") String path, @PathParam("id") String id, MultivaluedMap<String, String> form) {
        Register register = Register.at(path, visit.services());
        Typed typed = Typed.of(form);
        List<SettingDoubts.Doubt> settled =
                register.doubts(visit.services().get(register.settingsOf(id), JsonNode.class));
        return visit.submit(
                () -> save(register, id, typed, settled, Opened.unchanged(typed)),
                problem -> settings(
                        register,
                        id,
                        Opened.refused(
                                asking(form(register, id, typed), problem), problem, () -> saved(register, id))));
    }

    @POST
    @Path(LIST + "/{id}/archive")
    public Response archive(@PathParam("register") String path, @PathParam("id") String id) {
        visit.services()
                .send("DELETE", Register.at(path, visit.services()).of(id), Body.NONE)
                .successBytes();
        return visit.goTo("/admin/" + path);
    }

    /** @param settled the doubts about what is saved already, which are not raised again */
    private Response save(
            Register register, String id, Typed typed, List<SettingDoubts.Doubt> settled, Preconditions demands) {
        ObjectNode settings = register.body(typed);
        for (SettingDoubts.Doubt doubt : register.doubts(settings)) {
            if (!settled.contains(doubt) && !typed.has(sure(doubt.field(), typed))) {
                throw Refusal.unusable(doubt.message() + " Correct it, or tick that it is right.")
                        .coded(DOUBTFUL)
                        .about(doubt.field());
            }
        }
        visit.services()
                .send("PUT", register.of(id), Body.json(settings), demands)
                .successBytes();
        return visit.goTo(register.after(id));
    }

    /** With a box after each doubted field. It vouches for one value, so another slip is asked about again. */
    private static Form asking(Form form, Problem problem) {
        Typed typed = form.typed();
        List<Field> fields = new ArrayList<>();
        for (Field field : form.fields()) {
            fields.add(field);
            String sure = sure(field.name(), typed);
            if (typed.has(sure)
                    || (DOUBTFUL.equals(problem.code()) && field.name().equals(problem.field()))) {
                fields.add(
                        Field.text(sure, "It is right that “" + field.label() + "” is " + typed.text(field.name()), "")
                                .as("checkbox"));
            }
        }
        return Form.post(form.action(), form.button(), fields).filled(typed);
    }

    private static String sure(String field, Typed typed) {
        return "sure:" + field + ":" + typed.text(field);
    }

    private static Form adding(Register register) {
        return Form.post(
                "/admin/" + register.path(),
                "Add the " + register.noun,
                Stream.concat(Stream.of(AdminScreen.id(register.exampleId())), register.first().stream())
                        .toList());
    }

    private Form saved(Register register, String id) {
        Reply reply = visit.services().send("GET", register.settingsOf(id), Body.NONE);
        Typed values = register.typed(id, reply.read(JsonNode.class));
        return form(register, id, Opened.on(requireNonNull(reply.headers().get("ETag")), values));
    }

    private static Form form(Register register, String id, Typed typed) {
        return Form.post(
                        "/admin/" + register.of(id),
                        "Save",
                        Stream.concat(register.fields(id, typed).stream(), Stream.of(Opened.FIELD))
                                .toList())
                .filled(typed);
    }

    private Screen list(Register register, Form form) {
        return AdminScreen.of(
                Words.label(register.path()),
                register.lead(),
                Section.of("new", "New " + register.noun, form),
                Section.of(
                        "list",
                        "",
                        table(
                                "Every " + register.noun,
                                register,
                                visit.services().all(register.path(), Register.Entry.class)),
                        table("Archived", register, archived(register))
                                .explained("Nothing of these is erased. To bring one back, open it and save it.")
                                .fold()));
    }

    private static Table table(String title, Register register, List<Register.Entry> entries) {
        return Table.of(
                title,
                List.of("Name", "Id"),
                entries,
                each -> Table.row(
                        Cell.of(Link.to(each.title(), "/admin/" + register.of(each.id())))
                                .noted(
                                        each.parent() != null
                                                ? "within " + each.parent()
                                                : each.designatableUnit() != null
                                                        ? "designatable unit " + each.designatableUnit()
                                                        : null),
                        each.id()));
    }

    private List<Register.Entry> archived(Register register) {
        return visit.services().all("archive/" + register.path(), Register.Entry.class);
    }

    private Screen settings(Register register, String id, Form form) {
        boolean archived =
                archived(register).stream().anyMatch(each -> each.id().equals(id));
        List<Section> sections = new ArrayList<>(List.of(Section.of("settings", "", form)));
        sections.addAll(register.reference());
        if (!archived) {
            sections.add(Section.of(
                    "archive",
                    "",
                    Text.plain(
                            "An archived " + register.noun
                                    + " leaves the lists, and takes no files. Nothing is erased, and saving it again brings it back."),
                    Links.of(new Link("Archive", "/admin/" + register.of(id) + "/archive", "Archive " + id + "?"))));
        }
        return AdminScreen.of(
                "Settings: " + id,
                archived
                        ? "This " + register.noun + " is archived. Saving brings it back."
                        : "Results are computed again when you save.",
                sections.toArray(Section[]::new));
    }
}
