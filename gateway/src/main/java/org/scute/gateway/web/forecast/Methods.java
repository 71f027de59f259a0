package org.scute.gateway.web.forecast;

import java.util.List;
import org.scute.events.PopulationSettings;
import org.scute.gateway.web.view.Notes;
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.Text;
import org.scute.gateway.web.view.Words;

/** A report's account of how its forecast was made. */
final class Methods {
    private static final String FIELD_METHODS =
            "A catch curve uses the Chapman-Robson estimator, and growth is von Bertalanffy’s curve. Allowable harm and effort are the most precautionary of the analytic, direct, stochastic and generic methods of Vélez-Espino and Koops (2008).";

    private Methods() {}

    static Section of(Forecast forecast) {
        return forecast.model().equals("fitted") ? fitted(forecast) : published(forecast);
    }

    private static Section fitted(Forecast forecast) {
        return Section.of(
                "methods",
                "Methods",
                Text.plain(
                        "The headline model is a Jolly-Seber model with size classes, fitted at once to the captures and to any counts, harvest, tag returns, detections, net hours and stocking on file. It estimates numbers, survival, growth and recruitment, and allows for fish that skip years, differ in how easily they are caught, lose their tags or come from elsewhere."),
                Text.plain(
                        "Each of %s runs takes one plausible river from the fit, then draws good and bad years for %d years. Young fish that have already hatched follow the fitted recruitment, and later ones follow the adults that spawned them. Reported deaths go on at their recent rate. %s"
                                .formatted(
                                        Words.count(forecast.replicates()),
                                        forecast.horizonYears(),
                                        catastrophes(forecast))),
                Text.plain(
                        "The quota is set for five years by a rule, and is then set again from newer surveys. The rule and the harvest table are on precautionary terms: they count on no immigrants, no stocked fish that the surveys have yet to meet, and no rise in recruits."),
                Text.plain("The published models start from the fitted adults and growth rate. " + FIELD_METHODS),
                Notes.plain(
                        "What this forecast cannot tell you",
                        List.of(
                                "No survey can count fish that never come near it.",
                                "Nets catch few young fish, so a recent failure of spawning shows only years later, unless a count of young fish is on file.",
                                "The model has been tested to 60 years, in simulation only.")));
    }

    private static Section published(Forecast forecast) {
        String model = switch (forecast.model()) {
            case "age" ->
                "The headline model has one class for each age, and stocked fish enter it at age 1, by the survival expected at their length. Its growth rate is matched to that of the five-stage model of Vélez-Espino and Koops (2008).";
            case "nursery" ->
                "The headline model is the nursery model of Burchfield (2018), in which survival of the young falls as juveniles crowd their habitat.";
            default ->
                "The headline model is the five-stage matrix of Vélez-Espino and Koops (2008): young of the year, early and late juveniles, and early and late adults.";
        };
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
                                        catastrophes(forecast))),
                Text.plain(
                        "Where an input’s source is mark-recapture, adults come from the Schnabel estimator and survival from the Cormack-Jolly-Seber model. "
                                + FIELD_METHODS),
                Notes.plain(
                        "What this forecast cannot tell you",
                        List.of(
                                "The limits leave out error in growth, weight, fertility and the model itself. Where a model or a growth rate is set, they leave out error in recruitment too.",
                                "Allowable harm uses the central estimate of survival, and comes on top of the deaths that this survival already counts.",
                                "Stage models let some fish mature early, so help for the young pays off sooner than it would in a river.")));
    }

    private static String catastrophes(Forecast forecast) {
        PopulationSettings.Catastrophe catastrophe = forecast.catastrophe();
        return catastrophe == null
                ? "No catastrophes are included."
                : "A catastrophe, with a chance of %s%% a year, kills %s of every stage."
                        .formatted(
                                Words.number(100 * catastrophe.annualProbability()),
                                Words.percent(catastrophe.severity()));
    }
}
