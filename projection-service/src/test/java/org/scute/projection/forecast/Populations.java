package org.scute.projection.forecast;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.scute.events.VitalRates;
import org.scute.kit.json.Json;
import org.scute.numerics.Seed;
import org.scute.projection.Requests;
import org.scute.projection.forecast.inputs.Basis;

/** Vital rates for tests, from JSON fields written with single quotes. */
final class Populations {
    private Populations() {}

    static VitalRates rates(String settings) {
        return rates(settings, "");
    }

    static VitalRates rates(String settings, String estimates) {
        ObjectNode json = Requests.of(
                "'submissions':[],'adults':[],'mixedWaterAdults':[],'cohorts':[],'reportedDeaths':[],'allocatedDeaths':[],"
                        + "'recruitmentTrends':[],'warnings':[],'sizeSurvival':{'intercept':-5.59,'slope':0.034,'own':false},"
                        + "'population':{'id':'river','startYear':2020,'settings':{'name':'River'," + settings + "}}",
                ObjectNode.class);
        json.setAll(Requests.of(estimates, ObjectNode.class));
        return Json.read(json.toString(), VitalRates.class);
    }

    static Basis basis(String settings, String estimates) {
        return Basis.of(rates(settings, estimates), Seed.of(null), false);
    }

    static String growth(double lengthMm, double k) {
        return "'growth':{'asymptoticLengthMm':{'estimate':" + lengthMm + "},'k':{'estimate':" + k
                + "},'t0':{'estimate':-1}}";
    }
}
