package org.scute.gateway.web.population;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.scute.gateway.adoption.Adopted;
import org.scute.gateway.adoption.Assessment;
import org.scute.gateway.adoption.Sensitivity;
import org.scute.gateway.web.forecast.Forecast;
import org.scute.gateway.web.forecast.ForecastSections;
import org.scute.gateway.web.forecast.SensitivityTable;
import org.scute.gateway.web.view.AdoptedWords;
import org.scute.gateway.web.view.Block;
import org.scute.gateway.web.view.Cell;
import org.scute.gateway.web.view.Labels;
import org.scute.gateway.web.view.Link;
import org.scute.gateway.web.view.Links;
import org.scute.gateway.web.view.Notes;
import org.scute.gateway.web.view.QuotaWords;
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.Table;
import org.scute.gateway.web.view.Text;
import org.scute.gateway.web.view.Words;
import org.scute.kit.http.Page;
import org.scute.kit.http.Role;
import org.scute.kit.json.Json;

/** Adopted assessments on a population's pages. */
final class AssessmentSections {
    private static final int ROWS = 100;

    private AssessmentSections() {}

    /** To head the Summary; nothing unless today's forecast has left the adopted one. */
    static List<Section> departure(Subject subject) {
        return subject
                .inForce()
                .filter(newest -> !newest.reasons().isEmpty())
                .map(newest -> Section.of("departed", "", AdoptedWords.departure(newest.reasons())))
                .stream()
                .toList();
    }

    /** To head the Harvest tab; nothing where none is adopted. */
    static List<Section> quota(Subject subject) {
        return subject
                .inForce()
                .map(newest -> Section.of(
                        "adopted",
                        "The adopted quota",
                        Text.quotable(QuotaWords.sentences(newest.adopted().quota())),
                        Text.plain(AdoptedWords.grounds(
                                        newest.adopted(),
                                        subject.latest().map(Forecast::quota).orElse(null))
                                + " The rest of this page is of the latest."),
                        AdoptedWords.departure(newest.reasons()),
                        Links.of(link(newest.adopted()))))
                .stream()
                .toList();
    }

    static Section list(Subject subject) {
        String after = subject.asked().optional("after");
        Page<Adopted> page = subject.assessments().page(subject.id(), after, ROWS);
        int newest = subject.inForce().map(each -> each.adopted().id()).orElse(0);
        Table table = Table.of(
                "Newest first",
                List.of("Assessment", "Adopted", "Adults", "Quota", "Note"),
                page.items(),
                each -> Table.row(
                        Cell.of(link(each))
                                .noted((each.id() == newest ? "in force; " : "") + AdoptedWords.source(each)),
                        Cell.of(Words.day(each.adoptedAt())).noted("by " + AdoptedWords.by(each)),
                        each.adultsSource().equals("assumed") ? "Not counted" : Cell.fish(each.adults()),
                        QuotaWords.cell(each.quota()),
                        each.note()));
        return Section.of(
                "assessments",
                "Assessments",
                page.items().isEmpty()
                        ? Text.absent(
                                "None has been adopted. Once an admin adopts a forecast or a run, its quota leads these pages, and no later upload changes it.")
                        : table,
                Links.next("/" + subject.path() + "/assessments", page.next()),
                new Links(subject
                        .latest()
                        .filter(forecast -> subject.visit().may(Role.ADMIN))
                        .map(forecast -> Link.to(
                                "Adopt the latest forecast…",
                                "/" + subject.path() + "/adopt?version=" + forecast.version()))
                        .stream()
                        .toList()));
    }

    static List<Section> of(Subject subject, Assessment assessment) {
        Adopted adopted = assessment.adopted();
        Forecast forecast = Json.mapper().convertValue(assessment.forecast(), Forecast.class);
        List<Section> sections = new ArrayList<>(List.of(Section.of(
                "assessment",
                "Assessment " + adopted.id(),
                Text.verbatim(adopted.note()),
                standing(subject, assessment),
                Links.of(
                        Link.to("Its report", "/" + adopted.path() + "/report"),
                        Link.to("Zip for a reviewer", "/" + adopted.path() + "/bundle")))));
        sections.addAll(ForecastSections.mendFirst(forecast));
        sections.add(ForecastSections.summary(forecast));
        sections.add(SensitivityTable.kept(
                adopted,
                assessment.sensitivity() == null
                        ? null
                        : Json.mapper().convertValue(assessment.sensitivity(), Sensitivity.class)));
        sections.add(Section.of(
                "basis",
                "What it rests on",
                Notes.plain("Settings", Labels.settings(assessment.settings())),
                Table.of(
                        "Files",
                        List.of("File", "Sent", "SHA-256"),
                        assessment.files(),
                        file -> Table.row(
                                Link.to(
                                        requireNonNullElse(
                                                file.filename(), Words.label(file.kind()) + " from " + file.agency()),
                                        "/files/" + file.id()),
                                Words.day(file.receivedAt()),
                                Cell.of(requireNonNullElse(file.sha256(), "For its agency and admins"))
                                        .styled("digest")))));
        return sections;
    }

    private static Block standing(Subject subject, Assessment assessment) {
        int newest = subject.inForce().orElseThrow().adopted().id();
        if (newest != assessment.adopted().id()) {
            return Text.absent("It is no longer in force: the newest is assessment " + newest + ".");
        }
        if (assessment.departed()) {
            return AdoptedWords.departure(assessment.reasons());
        }
        return assessment.comparedWith() == null
                ? Text.waiting("It is in force, and will be compared with today’s forecast once that is ready.")
                : Text.plain("It is in force. Today’s forecast, " + assessment.comparedWith() + ", has not left it.");
    }

    private static Link link(Adopted adopted) {
        return Link.to("Assessment " + adopted.id(), "/" + adopted.path());
    }
}
