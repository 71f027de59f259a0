package org.scute.ingest.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.jspecify.annotations.Nullable;
import org.scute.events.Area;
import org.scute.events.Baseline;
import org.scute.events.Destination;
import org.scute.events.Population;
import org.scute.events.PopulationSettings;
import org.scute.events.SettingDoubts;
import org.scute.ingest.records.Places;
import org.scute.ingest.store.Register;
import org.scute.kit.http.Bodies;
import org.scute.kit.http.Caller;
import org.scute.kit.http.Page;
import org.scute.kit.http.Preconditions;
import org.scute.kit.http.Role;
import org.scute.kit.json.Differences;
import org.scute.kit.json.Json;

@Path("/api/v1")
@Produces(MediaType.APPLICATION_JSON)
public class RegisterResource {
    private static final String SAVING =
            "With If-Match and the ETag that was read, it gives 412 where the settings have changed since. With If-None-Match: *, it gives 412 where the id is taken. Saving brings back what was archived.";
    private static final String ARCHIVING =
            "It leaves the lists and takes no files. Nothing is erased, and saving it again brings it back.";

    private final Register register;
    private final HttpHeaders request;

    RegisterResource(Register register, HttpHeaders request) {
        this.register = register;
        this.request = request;
    }

    /** @param settings with the start year in force. The place is exact for admins, and rounded to 0.1° for everyone else */
    public record PopulationView(
            String id, @JsonUnwrapped PopulationSettings settings, boolean placeRounded, List<String> warnings) {

        static PopulationView of(Population population, Caller caller) {
            PopulationSettings settings = population.settings();
            boolean rounded = caller.role() != Role.ADMIN && settings.latitude() != null;
            ObjectNode shown = Json.mapper().<ObjectNode>valueToTree(settings).put("startYear", population.startYear());
            if (rounded) {
                shown.put("latitude", Places.rounded(settings.latitude()))
                        .put("longitude", Places.rounded(settings.longitude()));
            }
            return new PopulationView(
                    population.id(),
                    Json.mapper().convertValue(shown, PopulationSettings.class),
                    rounded,
                    rounded
                            ? List.of("Coordinates are rounded to 0.1 degree for all but admins.")
                            : SettingDoubts.of(settings).stream()
                                    .map(SettingDoubts.Doubt::message)
                                    .toList());
        }
    }

    public record AreaView(String id, @JsonUnwrapped Area.AreaSettings settings) {
        static AreaView of(Area area) {
            return new AreaView(area.id(), area.settings());
        }
    }

    public record BaselineView(String id, @JsonUnwrapped Baseline.BaselineSettings settings) {
        static BaselineView of(Baseline baseline) {
            return new BaselineView(baseline.id(), baseline.settings());
        }
    }

    static Response saved(boolean created, Object view) {
        return Response.status(created ? 201 : 200).entity(view).build();
    }

    @PUT
    @Path("/populations/{id}")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Create or change a population. A forecast follows, even with no data.", description = SAVING)
    @APIResponseSchema(PopulationView.class)
    public Response savePopulation(
            @PathParam("id") String id, PopulationSettings settings, @Context HttpHeaders headers) {
        return save(
                Destination.population(id),
                () -> register.save(id, Bodies.required(settings)),
                () -> population(id, headers),
                PopulationView::settings);
    }

    @GET
    @Path("/populations/{id}")
    @Operation(summary = "A population's settings")
    public PopulationView population(@PathParam("id") String id, @Context HttpHeaders headers) {
        return PopulationView.of(register.population(id), Caller.of(headers));
    }

    @GET
    @Path("/populations")
    @Operation(summary = "The populations, by id")
    public Page<PopulationView> populations(
            @QueryParam("after") @Nullable String after,
            @QueryParam("limit") @Nullable Integer limit,
            @Context HttpHeaders headers) {
        Caller caller = Caller.of(headers);
        return register.populations(after, Page.size(limit)).map(population -> PopulationView.of(population, caller));
    }

    @PUT
    @Path("/areas/{id}")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Create or change an area where populations mix", description = SAVING)
    @APIResponseSchema(AreaView.class)
    public Response saveArea(@PathParam("id") String id, Area.AreaSettings settings) {
        return save(
                Destination.area(id),
                () -> register.save(id, Bodies.required(settings)),
                () -> area(id),
                AreaView::settings);
    }

    @GET
    @Path("/areas/{id}")
    @Operation(summary = "An area's settings")
    public AreaView area(@PathParam("id") String id) {
        return AreaView.of(register.area(id));
    }

    @GET
    @Path("/areas")
    @Operation(summary = "The areas, by id")
    public Page<AreaView> areas(
            @QueryParam("after") @Nullable String after, @QueryParam("limit") @Nullable Integer limit) {
        return register.areas(after, Page.size(limit)).map(AreaView::of);
    }

    @PUT
    @Path("/baselines/{id}")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Create or change a genetic baseline's settings", description = SAVING)
    @APIResponseSchema(BaselineView.class)
    public Response saveBaseline(@PathParam("id") String id, Baseline.BaselineSettings settings) {
        return save(
                Destination.baseline(id),
                () -> register.save(id, Bodies.required(settings)),
                () -> baseline(id),
                BaselineView::settings);
    }

    @GET
    @Path("/baselines/{id}/settings")
    @Operation(summary = "A baseline's settings")
    public BaselineView baseline(@PathParam("id") String id) {
        return BaselineView.of(register.baseline(id));
    }

    @GET
    @Path("/baselines")
    @Operation(summary = "The baselines and their settings, by id")
    public Page<BaselineView> baselines(
            @QueryParam("after") @Nullable String after, @QueryParam("limit") @Nullable Integer limit) {
        return register.baselines(after, Page.size(limit)).map(BaselineView::of);
    }

    @GET
    @Path("/archive/populations")
    @Operation(summary = "The archived populations, by id")
    public Page<PopulationView> archivedPopulations(
            @QueryParam("after") @Nullable String after, @QueryParam("limit") @Nullable Integer limit) {
        return register.populations(true, after, Page.size(limit))
                .map(each -> PopulationView.of(each, Caller.of(request)));
    }

    @GET
    @Path("/archive/areas")
    @Operation(summary = "The archived areas, by id")
    public Page<AreaView> archivedAreas(
            @QueryParam("after") @Nullable String after, @QueryParam("limit") @Nullable Integer limit) {
        return register.areas(true, after, Page.size(limit)).map(AreaView::of);
    }

    @GET
    @Path("/archive/baselines")
    @Operation(summary = "The archived baselines, by id")
    public Page<BaselineView> archivedBaselines(
            @QueryParam("after") @Nullable String after, @QueryParam("limit") @Nullable Integer limit) {
        return register.baselines(true, after, Page.size(limit)).map(BaselineView::of);
    }

    @DELETE
    @Path("/populations/{id}")
    @Operation(summary = "Archive a population", description = ARCHIVING)
    public Response archivePopulation(@PathParam("id") String id) {
        return archive(Destination.population(id), () -> population(id, request));
    }

    @DELETE
    @Path("/areas/{id}")
    @Operation(summary = "Archive an area", description = ARCHIVING)
    public Response archiveArea(@PathParam("id") String id) {
        return archive(Destination.area(id), () -> area(id));
    }

    @DELETE
    @Path("/baselines/{id}")
    @Operation(summary = "Archive a baseline", description = ARCHIVING)
    public Response archiveBaseline(@PathParam("id") String id) {
        return archive(Destination.baseline(id), () -> baseline(id));
    }

    private Response archive(Destination which, Supplier<Object> view) {
        return register.holding(which, () -> {
            Preconditions.of(request::getHeaderString).check(register.has(which) ? view.get() : null);
            register.archive(which);
            return Response.noContent().header(Differences.HEADER, "Archived").build();
        });
    }

    private <V> Response save(
            Destination which, BooleanSupplier saving, Supplier<V> view, Function<V, Object> settings) {
        return register.holding(which, () -> {
            V before = register.has(which) ? view.get() : null;
            Preconditions.of(request::getHeaderString).check(before);
            String restored = register.isArchived(which) ? "Brought back from the archive. Changed: " : "";
            boolean created = saving.getAsBoolean();
            V after = view.get();
            String changes = restored
                    + Differences.between(before == null ? null : settings.apply(before), settings.apply(after));
            return Response.fromResponse(saved(created, after))
                    .header(Differences.HEADER, URLEncoder.encode(changes, UTF_8))
                    .build();
        });
    }
}
