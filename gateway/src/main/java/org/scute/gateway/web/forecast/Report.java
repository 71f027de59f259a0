package org.scute.gateway.web.forecast;

import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.scute.events.PopulationSettings;
import org.scute.gateway.access.Agencies;
import org.scute.gateway.access.Identity;
import org.scute.gateway.inner.Gate;
import org.scute.gateway.results.Reports;
import org.scute.gateway.web.FileReceipts;
import org.scute.gateway.web.Services;
import org.scute.gateway.web.Templates;
import org.scute.gateway.web.view.Block;
import org.scute.gateway.web.view.Notes;
import org.scute.gateway.web.view.Screen;
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.Table;
import org.scute.gateway.web.view.Text;
import org.scute.gateway.web.view.Words;
import org.scute.numerics.Require;

/** One version of a forecast as a document. It draws on that version alone, as estimates since then may differ. */
@Singleton
public class Report implements Reports {
    private final Gate gate;
    private final FileReceipts receipts;
    private final Agencies agencies;
    private final Templates templates;

    Report(Gate gate, FileReceipts receipts, Agencies agencies, Templates templates) {
        this.gate = gate;
        this.receipts = receipts;
        this.agencies = agencies;
        this.templates = templates;
    }

    @Override
    public Response of(Identity who, String population, @Nullable String version) {
        Require.that(
                version == null || version.matches("\\d{1,9}"),
                "version is not a whole number. Give one from the forecast's history, or none.");
        Services services = new Services(gate, who);
        Forecast forecast = services.get(
                Services.path("populations/%s/", population) + (version == null ? "forecast" : "forecasts/" + version),
                Forecast.class);
        List<Section> sections = new ArrayList<>(ForecastSections.of(forecast));
        sections.add(methods(forecast));
        sections.add(Section.of("contributors", "Contributing agencies", contributors(services, forecast)));
        return templates.document(Screen.of(
                forecast.name(),
                "Forecast version %d, issued %s by Scute %s."
                        .formatted(forecast.version(), Words.time(forecast.issuedAt()), forecast.softwareVersion()),
                sections));
    }

    private Block contributors(Services services, Forecast forecast) {
        Map<String, FileReceipts.Receipt> known = receipts.covering(services, forecast.submissions());
        Map<String, List<FileReceipts.Receipt>> byAgency = forecast.submissions().stream()
                .map(known::get)
                .filter(Objects::nonNull)
                .collect(Collectors.groupingBy(FileReceipts.Receipt::agency, TreeMap::new, Collectors.toList()));
        if (byAgency.isEmpty()) {
            return Text.absent("This version rests on the population’s settings alone, and on no agency’s files.");
        }
        return Table.of(
                "The files behind this version",
                List.of("Agency", "Files", "Kinds", "Latest"),
                List.copyOf(byAgency.entrySet()),
                each -> Table.row(
                        agencies.get(each.getKey()).name(),
                        each.getValue().size(),
                        each.getValue().stream()
                                .map(FileReceipts.Receipt::kind)
                                .distinct()
                                .sorted()
                                .collect(Collectors.joining(", ")),
                        Words.day(each.getValue().stream()
                                .map(FileReceipts.Receipt::receivedAt)
                                .max(Comparator.naturalOrder())
                                .orElseThrow())));
    }

    private static Section methods(Forecast forecast) {
        String model = switch (forecast.model()) {
            case "age" ->
                "The headline model has one class for each age, and stocked fish enter it at age 1, by the survival expected at their length. Its growth rate is matched to that of the five-stage model of Vélez-Espino and Koops (2008).";
            case "nursery" ->
                "The headline model is the nursery model of Burchfield (2018), in which survival of the young falls as juveniles crowd their habitat.";
            default ->
                "The headline model is the five-stage matrix of Vélez-Espino and Koops (2008): young of the year, early and late juveniles, and early and late adults.";
        };
        PopulationSettings.Catastrophe catastrophe = forecast.catastrophe();
        return Section.of(
                "methods",
                "Methods",
                Text.plain(
                        model
                                + " Survival of the young is solved to give the base growth rate. A measured or set adult survival replaces the default in the adult stages. It leaves a set growth rate as it is, and raises an assumed one only where a model is set."),
                Text.plain(
                        "Each of %s runs draws the starting adults and adult survival once, within their uncertainty, as it does an assumed trend where no model is set. It then draws good and bad years for %d years. %s"
                                .formatted(
                                        Words.count(forecast.replicates()),
                                        forecast.horizonYears(),
                                        catastrophe == null
                                                ? "No catastrophes are included."
                                                : "A catastrophe, with a chance of "
                                                        + Words.number(100 * catastrophe.annualProbability())
                                                        + "% a year, kills " + Words.percent(catastrophe.severity())
                                                        + " of every stage.")),
                Text.plain(
                        "Where an input’s source is mark-recapture, adults come from the Schnabel estimator and survival from the Cormack-Jolly-Seber model. A catch curve uses the Chapman-Robson estimator, and growth is von Bertalanffy’s curve. Allowable harm and effort are the most precautionary of the analytic, direct, stochastic and generic methods of Vélez-Espino and Koops (2008)."),
                Notes.plain(
                        "What this forecast cannot tell you",
                        List.of(
                                "The limits leave out error in growth, weight, fertility and the model itself. Where a model or a growth rate is set, they leave out error in recruitment too.",
                                "Allowable harm uses the central estimate of survival, and comes on top of the deaths that this survival already counts.",
                                "Stage models let some fish mature early, so help for the young pays off sooner than it would in a river.")));
    }
}
