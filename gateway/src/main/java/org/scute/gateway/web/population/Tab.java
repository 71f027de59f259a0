package org.scute.gateway.web.population;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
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
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.Text;
import org.scute.kit.http.Problem;
import org.scute.kit.http.ProblemException;
import org.scute.kit.http.Role;

/** The pages of one population, each with its own address. */
enum Tab {
    SUMMARY("", "Summary"),
    HARVEST("harvest", "Harvest"),
    SIZE_LIMITS("size-limits", "Size limits"),
    LISTING("listing", "Listing"),
    TRACK_RECORD("track-record", "Track record"),
    NEXT_SURVEY("next-survey", "Next survey"),
    CENTURY("100-years", "100 years"),
    CHECKS("checks", "Findings and fit"),
    MODELS("published-models", "Published models"),
    ESTIMATES("estimates", "Field estimates"),
    FURTHER("further-analyses", "Further analyses"),
    GROWTH("growth", "Growth"),
    YEAR_CLASSES("year-classes", "Year classes"),
    HABITAT("habitat", "Habitat"),
    HISTORY("history", "History");

    /** The id of the section that asks for a first file. */
    static final String FIRST_FILE = "next";

    private static final int VERSIONS = 100;

    private final String address;
    private final String title;

    Tab(String address, String title) {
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

    static List<Link> links(String path) {
        return Stream.of(values())
                .map(tab -> Link.to(tab.title, "/" + path + (tab == SUMMARY ? "" : "/" + tab.address)))
                .toList();
    }

    List<Section> sections(Subject subject) {
        return switch (this) {
            case SUMMARY -> subject.fromForecast(forecast -> summary(subject, forecast));
            case HARVEST -> subject.fromForecast(forecast -> List.of(ForecastSections.harvest(forecast)));
            case LISTING -> subject.fromForecast(forecast -> List.of(ForecastSections.listing(forecast)));
            case SIZE_LIMITS -> enquiry(subject, Enquiry::sizeLimits);
            case NEXT_SURVEY -> enquiry(subject, Enquiry::surveyPlans);
            case TRACK_RECORD ->
                subject.fromForecast(forecast ->
                        Hindsight.of(subject.visit().services(), forecast).sections());
            case CENTURY -> subject.fromForecast(forecast -> List.of(ForecastSections.century(forecast)));
            case CHECKS -> subject.fromForecast(ForecastSections::checks);
            case MODELS -> subject.fromForecast(ForecastSections::publishedModels);
            case ESTIMATES ->
                Stream.concat(subject.fromEstimates(EstimateSections::of).stream(), Exchange.sections(subject).stream())
                        .toList();
            case FURTHER ->
                subject.visit()
                        .services()
                        .ask(subject.path() + "/further-analyses", FurtherAnalyses.class)
                        .sections("further", "Further analyses", FurtherAnalyses::sections);
            case GROWTH ->
                Stream.concat(
                                estimate(subject, BodySections::growthAndSizes, "growth|lengthWeight|catchCurve")
                                        .stream(),
                                AgeCorrection.sections(subject.visit().services(), subject.id()).stream())
                        .toList();
            case YEAR_CLASSES -> estimate(subject, BodySections::yearClasses, "densityDependence");
            case HABITAT -> estimate(subject, estimates -> EstimateSections.habitat(estimates.habitat()), "habitat.*");
            case HISTORY -> history(subject);
        };
    }

    private static List<Section> summary(Subject subject, Forecast forecast) {
        Section summary = ForecastSections.summary(forecast);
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
                .sections("history", "History", page -> List.of(History.section(subject.id(), page)));
    }
}
