package org.scute.gateway.web.population;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.scute.gateway.adoption.InForce;
import org.scute.gateway.web.Answer;
import org.scute.gateway.web.Services;
import org.scute.gateway.web.forecast.AgeCorrection;
import org.scute.gateway.web.forecast.Enquiry;
import org.scute.gateway.web.forecast.Forecast;
import org.scute.gateway.web.forecast.ForecastSections;
import org.scute.gateway.web.forecast.Hindsight;
import org.scute.gateway.web.forecast.History;
import org.scute.gateway.web.view.Link;
import org.scute.gateway.web.view.Links;
import org.scute.gateway.web.view.Screen;
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.Text;
import org.scute.gateway.web.view.Words;
import org.scute.kit.http.Problem;
import org.scute.kit.http.ProblemException;
import org.scute.kit.http.Role;
import org.scute.kit.json.Json;

/** The pages of one population, each with its own address, grouped by what a reader comes for. */
enum Tab {
    SUMMARY(Group.ANSWERS, "", "Summary"),
    HARVEST(Group.ANSWERS, "harvest", "Harvest"),
    LISTING(Group.ANSWERS, "listing", "Listing"),
    CENTURY(Group.ANSWERS, "100-years", "100 years"),
    RUNS(Group.DECIDING, "runs", "Runs"),
    RULES(Group.DECIDING, "rule-trial", "Harvest rules"),
    SIZE_LIMITS(Group.DECIDING, "size-limits", "Size limits"),
    NEXT_SURVEY(Group.DECIDING, "next-survey", "Next survey"),
    CHECKS(Group.EVIDENCE, "checks", "Findings and fit"),
    TRACK_RECORD(Group.EVIDENCE, "track-record", "Track record"),
    ESTIMATES(Group.EVIDENCE, "estimates", "Field estimates"),
    FURTHER(Group.EVIDENCE, "further-analyses", "Further analyses"),
    GROWTH(Group.EVIDENCE, "growth", "Growth"),
    YEAR_CLASSES(Group.EVIDENCE, "year-classes", "Year classes"),
    HABITAT(Group.EVIDENCE, "habitat", "Habitat"),
    MODELS(Group.EVIDENCE, "published-models", "Published models"),
    HISTORY(Group.HISTORY, "history", "Versions"),
    ASSESSMENTS(Group.HISTORY, "assessments", "Assessments");

    private enum Group {
        ANSWERS,
        DECIDING,
        EVIDENCE,
        HISTORY
    }

    /** The id of the section that asks for a first file. */
    static final String FIRST_FILE = "next";

    private static final int VERSIONS = 100;

    private final Group group;
    private final String address;
    private final String title;

    Tab(Group group, String address, String title) {
        this.group = group;
        this.address = address;
        this.title = title;
    }

    static Tab at(String address) {
        return Stream.of(values())
                .filter(tab -> tab.address.equals(address))
                .findFirst()
                .orElseThrow(() -> new ProblemException(
                        Problem.of(404, "A population has no such page.").coded(Problem.NO_ROUTE, null)));
    }

    /** The pages of its own group. */
    List<Link> neighbours(String path) {
        return in(group).map(tab -> Link.to(tab.title, tab.href(path))).toList();
    }

    List<Screen.Group> groups(String path) {
        return Stream.of(Group.values())
                .map(each -> new Screen.Group(
                        Words.label(Json.name(each)),
                        in(each).findFirst().orElseThrow().href(path),
                        each == group))
                .toList();
    }

    private static Stream<Tab> in(Group wanted) {
        return Stream.of(values()).filter(tab -> tab.group == wanted);
    }

    private String href(String path) {
        return "/" + path + (this == SUMMARY ? "" : "/" + address);
    }

    List<Section> sections(Subject subject) {
        return switch (this) {
            case SUMMARY ->
                both(
                        AssessmentSections.departure(subject),
                        subject.fromForecast(forecast -> summary(subject, forecast)));
            case HARVEST ->
                both(
                        AssessmentSections.quota(subject),
                        subject.fromForecast(forecast -> List.of(ForecastSections.harvest(forecast))));
            case RUNS -> subject.fromForecast(forecast -> RunSections.of(subject, forecast));
            case RULES -> enquiry(subject, Enquiry::ruleTrials);
            case ASSESSMENTS -> List.of(AssessmentSections.list(subject));
            case LISTING -> subject.fromForecast(forecast -> List.of(ForecastSections.listing(forecast)));
            case SIZE_LIMITS -> enquiry(subject, Enquiry::sizeLimits);
            case NEXT_SURVEY -> enquiry(subject, Enquiry::surveyPlans);
            case TRACK_RECORD ->
                subject.fromForecast(forecast ->
                        Hindsight.of(subject.visit().services(), forecast).sections());
            case CENTURY -> subject.fromForecast(forecast -> List.of(ForecastSections.century(forecast)));
            case CHECKS -> subject.fromForecast(ForecastSections::checks);
            case MODELS -> subject.fromForecast(ForecastSections::publishedModels);
            case ESTIMATES -> both(subject.fromEstimates(EstimateSections::of), Exchange.sections(subject));
            case FURTHER ->
                subject.visit()
                        .services()
                        .ask(subject.path() + "/further-analyses", FurtherAnalyses.class)
                        .sections("further", "Further analyses", FurtherAnalyses::sections);
            case GROWTH ->
                both(
                        estimate(subject, BodySections::growthAndSizes, "growth|lengthWeight|catchCurve"),
                        AgeCorrection.sections(subject.visit().services(), subject.id()));
            case YEAR_CLASSES -> estimate(subject, BodySections::yearClasses, "densityDependence");
            case HABITAT -> estimate(subject, estimates -> EstimateSections.habitat(estimates.habitat()), "habitat.*");
            case HISTORY -> history(subject);
        };
    }

    private static List<Section> both(List<Section> first, List<Section> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private static List<Section> summary(Subject subject, Forecast forecast) {
        Section summary = ForecastSections.leadingWith(
                subject.inForce().map(InForce::adopted).orElse(null), forecast);
        return forecast.submissions().isEmpty() && subject.visit().may(Role.SUBMITTER)
                ? List.of(firstFile(subject.id()), summary)
                : List.of(summary);
    }

    private static Section firstFile(String id) {
        return Section.of(
                FIRST_FILE,
                "",
                Text.plain(
                        "No field data have been sent yet. Send a spreadsheet with a row for each capture: its date, tag and length."),
                Links.of(
                        Link.to("Send the captures", Services.path("/send?population=%s", id)),
                        Link.to("Get a blank spreadsheet", "/download/templates/captures")));
    }

    private static List<Section> enquiry(Subject subject, BiFunction<Services, Forecast, Enquiry> kind) {
        return subject.fromForecast(forecast ->
                List.of(kind.apply(subject.visit().services(), forecast).page("/" + subject.path(), subject.asked())));
    }

    private static List<Section> estimate(Subject subject, Function<Demography, Section> draw, String names) {
        return subject.fromEstimates(
                estimates -> List.of(EstimateSections.orMissing(draw.apply(estimates), estimates, names)));
    }

    private static List<Section> history(Subject subject) {
        String after = subject.asked().optional("after");
        return Answer.of(() -> subject.visit()
                        .services()
                        .page(subject.path() + "/forecasts", after, VERSIONS, History.Version.class))
                .sections(
                        "history",
                        "History",
                        page -> List.of(History.section(subject.id(), page, subject.hasTarget())));
    }
}
