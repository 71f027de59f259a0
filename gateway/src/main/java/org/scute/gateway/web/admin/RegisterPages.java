package org.scute.gateway.web.admin;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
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
import org.jspecify.annotations.Nullable;
import org.scute.gateway.inner.Body;
import org.scute.gateway.inner.Call;
import org.scute.gateway.web.Allows;
import org.scute.gateway.web.Visit;
import org.scute.gateway.web.view.Field;
import org.scute.gateway.web.view.Form;
import org.scute.gateway.web.view.Link;
import org.scute.gateway.web.view.Screen;
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.Table;
import org.scute.gateway.web.view.Typed;
import org.scute.gateway.web.view.Words;
import org.scute.kit.http.Ids;
import org.scute.kit.http.Problem;
import org.scute.kit.http.Role;
import org.scute.numerics.Require;

/** Populations and areas, which are listed, added and changed in the same way. */
@Path("/")
@Allows(Role.ADMIN)
public class RegisterPages {
    private static final String LIST = "admin/{register: populations|areas}";

    private final Visit visit;

    RegisterPages(Visit visit) {
        this.visit = visit;
    }

    record Entry(
            String id,
            @Nullable String name,
            @Nullable String designatableUnit,
            @Nullable String parent) {}

    private record Register(String path, String noun, List<Field> first, List<Field> all) {
        static Register at(String path) {
            return path.equals("areas")
                    ? new Register(path, "area", Settings.AREA, Settings.AREA)
                    : new Register(path, "population", Settings.PLACE, Settings.POPULATION);
        }

        boolean isAreas() {
            return path.equals("areas");
        }

        String of(String id) {
            return path + "/" + Call.encode(id);
        }

        Form adding() {
            return Form.post(
                    "/admin/" + path,
                    "Add the " + noun,
                    Stream.concat(Stream.of(AdminScreen.id(isAreas() ? "green-bay" : "rainy-river")), first.stream())
                            .toList());
        }
    }

    @GET
    @Path(LIST)
    public Response list(@PathParam("register") String path) {
        Register register = Register.at(path);
        return visit.show(list(register, register.adding()));
    }

    @POST
    @Path(LIST)
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public Response add(@PathParam("register") String path, MultivaluedMap<String, String> form) {
        Register register = Register.at(path);
        Typed typed = Typed.of(form);
        return visit.submit(
                () -> {
                    String id = Ids.check(register.noun(), typed.required("id"));
                    Require.field(
                            visit.services().ask(register.of(id), Entry.class).value() == null,
                            "id",
                            "is taken. Choose another, or open that " + register.noun() + " to change it.");
                    return save(register, id, Settings.body(register.first(), typed));
                },
                problem -> list(register, register.adding().filled(typed).faulted(problem)));
    }

    @GET
    @Path(LIST + "/{id}")
    public Response settings(@PathParam("register") String path, @PathParam("id") String id) {
        Register register = Register.at(path);
        return visit.show(settings(
                register,
                id,
                Settings.typed(register.all(), visit.services().get(register.of(id), JsonNode.class)),
                null));
    }

    @POST
    @Path(LIST + "/{id}")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public Response change(
            @PathParam("register") String path, @PathParam("id") String id, MultivaluedMap<String, String> form) {
        Register register = Register.at(path);
        Typed typed = Typed.of(form);
        return visit.submit(
                () -> save(register, id, Settings.body(register.all(), typed)),
                problem -> settings(register, id, typed, problem));
    }

    private Response save(Register register, String id, Body settings) {
        visit.services().send("PUT", register.of(id), settings).successBytes();
        return visit.goTo(register.isAreas() ? "/admin/areas" : "/" + register.of(id));
    }

    private Screen list(Register register, Form form) {
        Table table = Table.of(
                "Every " + register.noun(),
                List.of("Name", "Id", register.isAreas() ? "Within" : "Designatable unit"),
                visit.services().all(register.path(), Entry.class),
                each -> Table.row(
                        Link.to(requireNonNullElse(each.name(), each.id()), "/admin/" + register.of(each.id())),
                        each.id(),
                        register.isAreas() ? each.parent() : each.designatableUnit()));
        return AdminScreen.of(
                Words.label(register.path()),
                register.isAreas()
                        ? "Waters where populations mix. An area pools the fish of those within it."
                        : "A population gets a forecast as soon as it is saved, even with no data.",
                Section.of("new", "New " + register.noun(), form),
                Section.of("list", "", table));
    }

    private static Screen settings(Register register, String id, Typed typed, @Nullable Problem problem) {
        Section form = Section.of(
                "settings",
                "",
                Form.post("/admin/" + register.of(id), "Save", register.all())
                        .filled(typed)
                        .faulted(problem));
        Section[] sections = register.isAreas() ? new Section[] {form} : new Section[] {form, PriorTable.section()};
        return AdminScreen.of("Settings: " + id, "Results are computed again when you save.", sections);
    }
}
