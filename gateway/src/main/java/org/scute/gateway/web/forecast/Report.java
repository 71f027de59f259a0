package org.scute.gateway.web.forecast;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.gateway.access.Agencies;
import org.scute.gateway.access.Identity;
import org.scute.gateway.adoption.Adopted;
import org.scute.gateway.adoption.AdoptionReports;
import org.scute.gateway.adoption.Sensitivity;
import org.scute.gateway.inner.Gate;
import org.scute.gateway.results.Reports;
import org.scute.gateway.web.FileReceipts;
import org.scute.gateway.web.Services;
import org.scute.gateway.web.Templates;
import org.scute.gateway.web.view.AdoptedWords;
import org.scute.gateway.web.view.Block;
import org.scute.gateway.web.view.Screen;
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.Table;
import org.scute.gateway.web.view.Text;
import org.scute.gateway.web.view.Typed;
import org.scute.gateway.web.view.Words;
import org.scute.kit.json.Json;
import org.scute.numerics.Require;

/** One version of a forecast as a document. One that is named draws on that version alone, as estimates since then may differ. */
@Singleton
public class Report implements Reports, AdoptionReports {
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
        if (version == null) {
            return answering(who, population, Typed.NOTHING);
        }
        Require.that(
                version.matches("[1-9]\\d{0,8}"),
                "version is not a whole number. Give one from the forecast's history, or none.");
        Services services = new Services(gate, who);
        Forecast forecast =
                services.get(Services.path("populations/%s/forecasts/%s", population, version), Forecast.class);
        return document(services, forecast, ForecastSections.of(forecast));
    }

    /** The latest version, with its track record, and the answer to each {@link Enquiry} whose fields were given. */
    public Response answering(Identity who, String population, Typed asked) {
        Services services = new Services(gate, who);
        Forecast forecast = services.get(Services.path("populations/%s/forecast", population), Forecast.class);
        return document(services, forecast, present(services, forecast, asked));
    }

    @Override
    public String draw(Identity who, Adopted adopted, JsonNode json, @Nullable Sensitivity sensitivity) {
        Forecast forecast = Json.mapper().convertValue(json, Forecast.class);
        List<Section> sections = new ArrayList<>(ForecastSections.of(forecast));
        sections.add(1, Section.of("adoption", "The note of adoption", Text.verbatim(adopted.note())));
        sections.add(2, SensitivityTable.kept(adopted, sensitivity));
        String lead = "Assessment %d, of %s. Adopted %s by %s."
                .formatted(
                        adopted.id(),
                        AdoptedWords.source(adopted),
                        Words.time(adopted.adoptedAt()),
                        AdoptedWords.by(adopted));
        return templates.documentText(screen(new Services(gate, who), forecast, lead, sections));
    }

    private Response document(Services services, Forecast forecast, List<Section> body) {
        return templates.document(screen(
                services,
                forecast,
                "Forecast version %d, issued %s by Scute %s."
                        .formatted(forecast.version(), Words.time(forecast.issuedAt()), forecast.softwareVersion()),
                body));
    }

    private Screen screen(Services services, Forecast forecast, String lead, List<Section> body) {
        List<Section> sections = new ArrayList<>(body);
        sections.add(Methods.of(forecast));
        sections.add(Section.of("contributors", "Contributing agencies", contributors(services, forecast)));
        return Screen.of(forecast.name(), lead, sections);
    }

    private static List<Section> present(Services services, Forecast forecast, Typed asked) {
        List<Section> enquiries = Stream.of(
                        Enquiry.ruleTrials(services, forecast),
                        Enquiry.sizeLimits(services, forecast),
                        Enquiry.surveyPlans(services, forecast))
                .flatMap(enquiry -> enquiry.reported(asked).stream())
                .toList();
        return Stream.concat(
                        ForecastSections.of(forecast, Hindsight.of(services, forecast), enquiries).stream(),
                        AgeCorrection.sections(services, forecast.population()).stream())
                .toList();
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
}
