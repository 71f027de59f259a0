package org.scute.gateway.web.genetics;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.gateway.results.Archive;
import org.scute.gateway.results.AreaQuotas;
import org.scute.gateway.web.Answer;
import org.scute.gateway.web.Services;
import org.scute.gateway.web.SetAside;
import org.scute.gateway.web.Visit;
import org.scute.gateway.web.view.Cell;
import org.scute.gateway.web.view.Link;
import org.scute.gateway.web.view.Screen;
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.Table;
import org.scute.gateway.web.view.Text;
import org.scute.gateway.web.view.Words;
import org.scute.kit.http.Role;

@Path("/")
public class GeneticsPages {
    private final Visit visit;
    private final AreaQuotas quotas;
    private final Archive archive;
    private final SetAside setAside;

    GeneticsPages(Visit visit, AreaQuotas quotas, Archive archive, SetAside setAside) {
        this.setAside = setAside;
        this.archive = archive;
        this.visit = visit;
        this.quotas = quotas;
    }

    record SiteAlias(String alias, String site) {}

    record Listed(String id, @Nullable String name) {}

    record Summary(
            String area,
            @Nullable String name,
            @Nullable String parent,
            int sampleSize,
            List<MixtureScreen.Share> populations,
            @Nullable String reason) {}

    @GET
    @Path("genetics")
    public Response list() {
        Services services = visit.services();
        return visit.showLive(
                Screen.ANY,
                () -> Screen.of(
                        "Genetics",
                        "Whose fish are in mixed waters, and how well the baselines tell the populations apart.",
                        Stream.of(
                                        Answer.of(this::listedMixtures)
                                                .sections("mixtures", "Mixed waters", GeneticsPages::mixtures),
                                        Answer.of(() -> services.all("baselines", Listed.class))
                                                .sections("baselines", "Baselines", GeneticsPages::baselines))
                                .flatMap(List::stream)
                                .toList()));
    }

    @GET
    @Path("genetics/mixtures/{area}")
    public Response mixture(@PathParam("area") String area) {
        return visit.showLive(
                area,
                () -> result(
                        Services.path("mixtures/%s", area),
                        area,
                        MixtureScreen.class,
                        mixture -> mixture.screen(
                                AreaQuotaSection.of(Answer.of(() -> quotas.of(visit.who(), area))),
                                siteKey(area, mixture))));
    }

    @GET
    @Path("genetics/baselines/{id}")
    public Response baseline(@PathParam("id") String id) {
        return visit.showLive(
                id, () -> result(Services.path("baselines/%s", id), id, BaselineScreen.class, BaselineScreen::screen));
    }

    private <T> Screen result(String path, String id, Class<T> type, Function<T, Screen> draw) {
        Answer<T> answer = visit.services().ask(path, type);
        List<Link> actions =
                new ArrayList<>(answer.value() == null ? List.of() : List.of(Link.to("Workbook", "/download/" + path)));
        if (visit.may(Role.ADMIN)) {
            actions.add(Link.to("Settings", "/admin/" + path.replaceFirst("^mixtures", "areas")));
        }
        return (answer.value() == null
                        ? Screen.of(id, "", answer.sections("result", "", value -> List.of()))
                        : draw.apply(answer.value()))
                .with(actions)
                .headedBy(setAside.of(id));
    }

    private List<Summary> listedMixtures() {
        Set<String> archived = archive.areas();
        return visit.services().all("mixtures", Summary.class).stream()
                .filter(each -> !archived.contains(each.area()))
                .toList();
    }

    /** The visitor's own sites, by alias. It means reading their files, so it is asked for only where there is an alias. */
    private Map<String, String> siteKey(String area, MixtureScreen mixture) {
        return !mixture.hasAliases()
                ? Map.of()
                : visit.services().all(Services.path("areas/%s/site-key", area), SiteAlias.class).stream()
                        .collect(Collectors.toMap(SiteAlias::alias, SiteAlias::site));
    }

    private static List<Section> mixtures(List<Summary> areas) {
        return List.of(Section.of(
                "mixtures",
                "Mixed waters",
                areas.isEmpty()
                        ? Text.absent("No mixture has been sent yet.")
                        : Table.of(
                                "Areas",
                                List.of("Area", "Within", "Fish typed", "Largest source", "Its share"),
                                areas,
                                area -> {
                                    Optional<MixtureScreen.Share> largest = area.populations().stream()
                                            .max(Comparator.comparingDouble(
                                                    each -> each.bayesian().estimate()));
                                    return Table.row(
                                            Link.to(
                                                    requireNonNullElse(area.name(), area.area()),
                                                    "/genetics/mixtures/" + area.area()),
                                            area.parent(),
                                            Words.count(area.sampleSize()),
                                            largest.map(MixtureScreen.Share::name)
                                                    .orElse(area.reason()),
                                            largest.map(each -> Cell.share(each.bayesian()))
                                                    .orElse(null));
                                })));
    }

    private static List<Section> baselines(List<Listed> baselines) {
        return List.of(Section.of(
                "baselines",
                "Baselines",
                baselines.isEmpty()
                        ? Text.absent("No baseline has been sent yet.")
                        : Table.of(
                                "Fish of known origin",
                                List.of("Baseline", "Id"),
                                baselines,
                                each -> Table.row(
                                        Link.to(
                                                requireNonNullElse(each.name(), each.id()),
                                                "/genetics/baselines/" + each.id()),
                                        each.id()))));
    }
}
