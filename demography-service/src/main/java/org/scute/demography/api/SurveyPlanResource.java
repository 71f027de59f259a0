package org.scute.demography.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.scute.demography.assessment.Assessment;
import org.scute.demography.assessment.FieldData;
import org.scute.demography.fitted.SurveyPlans;
import org.scute.demography.pipeline.FieldRecords;
import org.scute.kit.http.Analysis;
import org.scute.numerics.Refusal;

/** The one analysis here that reads a population's records. */
@Analysis
@Path("/api/v1/analyses")
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
public class SurveyPlanResource {
    private final FieldRecords records;

    SurveyPlanResource(FieldRecords records) {
        this.records = records;
    }

    @POST
    @Path("survey-plan")
    @Operation(summary = "How much each of up to six further surveys would tell about a fitted population")
    public SurveyPlans.SurveyPlanResult surveyPlan(SurveyPlans.SurveyPlanRequest request) {
        FieldData data = records.fieldData(request.population().replace('\0', ' '))
                .orElseThrow(() -> Refusal.invalid(
                        "population",
                        "names none whose records have arrived. Check the id, or ask again in a moment."));
        return SurveyPlans.compare(request, Assessment.evidence(data));
    }
}
