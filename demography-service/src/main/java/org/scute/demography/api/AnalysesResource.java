package org.scute.demography.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.scute.demography.abundance.CountTrend;
import org.scute.demography.abundance.Schnabel;
import org.scute.demography.arima.Arima;
import org.scute.demography.arima.DickeyFuller;
import org.scute.demography.catchcurve.CatchCurve;
import org.scute.demography.growth.LengthWeight;
import org.scute.demography.growth.TagGrowth;
import org.scute.demography.growth.VonBertalanffy;
import org.scute.demography.habitat.HabitatUse;
import org.scute.demography.movement.MovementRates;
import org.scute.demography.sizes.LengthComparison;
import org.scute.demography.stocking.AgeLengthKey;
import org.scute.demography.stocking.StockingSurvival;
import org.scute.demography.stocking.StockingTarget;
import org.scute.demography.survival.CormackJollySeber;
import org.scute.demography.survival.Popan;
import org.scute.demography.survival.RobustDesign;
import org.scute.demography.survival.TagLoss;
import org.scute.demography.yearclass.DensityDependence;
import org.scute.kit.http.Analysis;
import org.scute.numerics.Seed;

@Analysis
@Path("/api/v1/analyses")
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
public class AnalysesResource {
    @POST
    @Path("schnabel")
    @Operation(summary = "Abundance of a closed population from marks and recaptures")
    public Schnabel.SchnabelResult schnabel(Schnabel.SchnabelRequest request) {
        return Schnabel.estimate(request);
    }

    @POST
    @Path("cormack-jolly-seber")
    @Operation(summary = "Apparent survival and detection from tag histories")
    public CormackJollySeber.SurvivalResult cormackJollySeber(CormackJollySeber.SurvivalRequest request) {
        return CormackJollySeber.estimate(request);
    }

    @POST
    @Path("growth")
    @Operation(summary = "The von Bertalanffy curve of length at age")
    public VonBertalanffy.GrowthResult growth(VonBertalanffy.GrowthRequest request) {
        return VonBertalanffy.fit(request);
    }

    @POST
    @Path("length-weight")
    @Operation(summary = "The regression of log weight on log length")
    public LengthWeight.LengthWeightResult lengthWeight(LengthWeight.LengthWeightRequest request) {
        return LengthWeight.fit(request);
    }

    @POST
    @Path("catch-curve")
    @Operation(summary = "Mortality and year-class strength from the ages in a catch")
    public CatchCurve.CatchCurveResult catchCurve(CatchCurve.CatchCurveRequest request) {
        return CatchCurve.estimate(request);
    }

    @POST
    @Path("arima")
    @Operation(summary = "An ARIMA model of a time series by exact likelihood, with forecasts")
    public Arima.ArimaResult arima(Arima.ArimaRequest request) {
        return Arima.fit(request);
    }

    @POST
    @Path("dickey-fuller")
    @Operation(summary = "The augmented Dickey-Fuller test of stationarity")
    public DickeyFuller.DickeyFullerResult dickeyFuller(DickeyFuller.DickeyFullerRequest request) {
        return DickeyFuller.test(request);
    }

    @POST
    @Path("density-dependence")
    @Operation(summary = "Whether strong year classes hold back the next ones")
    public DensityDependence densityDependence(DensityDependence.DensityDependenceRequest request) {
        return DensityDependence.diagnose(request);
    }

    @POST
    @Path("age-length-key")
    @Operation(summary = "The ages of a sample of lengths, from those of some of its fish")
    public AgeLengthKey.KeyResult ageLengthKey(AgeLengthKey.KeyRequest request) {
        return AgeLengthKey.apply(request);
    }

    @POST
    @Path("stocking-survival")
    @Operation(summary = "First-year survival of stocked cohorts, and its rise with size")
    public StockingSurvival.StockingSurvivalResult stockingSurvival(StockingSurvival.StockingSurvivalRequest request) {
        return StockingSurvival.estimate(request);
    }

    @POST
    @Path("stocking-target")
    @Operation(summary = "The fish to stock each year to keep up a number of adults")
    public StockingTarget.StockingTargetResult stockingTarget(StockingTarget.StockingTargetRequest request) {
        return StockingTarget.estimate(request);
    }

    @POST
    @Path("habitat-use")
    @Operation(summary = "Which covariates best explain where nets catch fish")
    public HabitatUse.HabitatResult habitatUse(HabitatUse.HabitatRequest request) {
        return HabitatUse.rank(request);
    }

    @POST
    @Path("movement-rates")
    @Operation(summary = "Movement over each substrate, from telemetry positions")
    public MovementRates.MovementResult movementRates(MovementRequest request) {
        return MovementRates.estimate(request.telemetry(), Seed.of(request.seed()));
    }

    @POST
    @Path("length-comparison")
    @Operation(summary = "Whether groups of fish differ in their lengths")
    public LengthComparison.LengthComparisonResult lengthComparison(LengthComparison.LengthComparisonRequest request) {
        return LengthComparison.compare(request);
    }

    @POST
    @Path("popan")
    @Operation(summary = "Abundance, recruits and survival of an open population")
    public Popan.PopanResult popan(Popan.PopanRequest request) {
        return Popan.estimate(request);
    }

    @POST
    @Path("robust-design")
    @Operation(summary = "Survival, temporary emigration and abundance from repeated netting within seasons")
    public RobustDesign.RobustResult robustDesign(RobustDesign.RobustRequest request) {
        return RobustDesign.estimate(request);
    }

    @POST
    @Path("tag-loss")
    @Operation(summary = "How fast tags are lost, from fish that were given two")
    public TagLoss.TagLossResult tagLoss(TagLoss.TagLossRequest request) {
        return TagLoss.estimate(request);
    }

    @POST
    @Path("tag-growth")
    @Operation(summary = "Growth from the increments of tagged fish")
    public TagGrowth.TagGrowthResult tagGrowth(TagGrowth.TagGrowthRequest request) {
        return TagGrowth.estimate(request);
    }

    @POST
    @Path("count-trend")
    @Operation(summary = "The trend of a series of counts")
    public CountTrend.CountTrendResult countTrend(CountTrend.CountTrendRequest request) {
        return CountTrend.estimate(request);
    }
}
