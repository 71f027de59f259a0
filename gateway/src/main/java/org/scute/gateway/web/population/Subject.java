package org.scute.gateway.web.population;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.scute.gateway.adoption.Assessments;
import org.scute.gateway.adoption.InForce;
import org.scute.gateway.web.Answer;
import org.scute.gateway.web.Services;
import org.scute.gateway.web.Visit;
import org.scute.gateway.web.forecast.Forecast;
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.Typed;

/**
 * The population that a page is about, as one visitor may see it.
 *
 * @param asked the query of the page's address
 */
record Subject(Visit visit, Assessments assessments, String id, Answer<Forecast> forecast, Typed asked) {
    Optional<Forecast> latest() {
        return Optional.ofNullable(forecast.value());
    }

    boolean hasTarget() {
        return latest().map(Forecast::hasTarget).orElse(true);
    }

    Optional<InForce> inForce() {
        return assessments.inForce(id);
    }

    /** In the API and among the pages alike, with no leading slash. */
    String path() {
        return Services.path("populations/%s", id);
    }

    List<Section> fromForecast(Function<Forecast, List<Section>> draw) {
        return forecast.sections("summary", "Forecast", draw);
    }

    List<Section> fromEstimates(Function<Demography, List<Section>> draw) {
        return visit.services().ask(path() + "/demography", Demography.class).sections("abundance", "Estimates", draw);
    }
}
