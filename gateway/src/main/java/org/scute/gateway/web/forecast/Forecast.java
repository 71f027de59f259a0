package org.scute.gateway.web.forecast;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.scute.events.Fit;
import org.scute.events.PopulationSettings;
import org.scute.events.Quota;
import org.scute.events.SafeHarvest;
import org.scute.events.TrendDirection;
import org.scute.events.TrendSource;
import org.scute.gateway.web.view.Chart;
import org.scute.gateway.web.view.Direction;
import org.scute.gateway.web.view.Words;
import org.scute.numerics.Estimate;
import org.scute.numerics.Finding;

/** What the pages use of a forecast. A what-if has no version; it alone has a baseline and a harvest. */
public record Forecast(
        String population,
        String name,
        @Nullable Integer version,
        @Nullable Instant issuedAt,
        @Nullable String softwareVersion,
        List<String> submissions,
        String model,
        int startYear,
        int horizonYears,
        int replicates,
        Map<String, Input> inputs,
        PopulationSettings.@Nullable Catastrophe catastrophe,
        Estimate lambda,
        double target,
        List<Target> targets,
        @Nullable Integer yearsToRecovery,
        @Nullable Integer recoveryYear,
        List<Year> adults,
        int changesFromYear,
        List<Outlook> strategies,
        List<Outlook> otherModels,
        Potential recoveryPotential,
        Observed observed,
        List<String> warnings,
        @Nullable Outlook baseline,
        @Nullable Required required,
        @Nullable TrendSource trendSource,
        @Nullable Double probabilityOfDecline,
        @Nullable SafeHarvest safeHarvest,
        @Nullable List<Finding> findings,
        @Nullable Fit fit,
        @Nullable List<HarvestRow> harvestTable,
        @Nullable Listing listing,
        @Nullable TrendDirection direction,
        @Nullable List<String> mendFirst,
        @Nullable Quota quota,
        @Nullable Harvest harvest) {

    /** @deprecated It lacks {@code direction} and the components after it. */
    @Deprecated
    public Forecast(
            String population,
            String name,
            @Nullable Integer version,
            @Nullable Instant issuedAt,
            @Nullable String softwareVersion,
            List<String> submissions,
            String model,
            int startYear,
            int horizonYears,
            int replicates,
            Map<String, Input> inputs,
            PopulationSettings.@Nullable Catastrophe catastrophe,
            Estimate lambda,
            double target,
            List<Target> targets,
            @Nullable Integer yearsToRecovery,
            @Nullable Integer recoveryYear,
            List<Year> adults,
            int changesFromYear,
            List<Outlook> strategies,
            List<Outlook> otherModels,
            Potential recoveryPotential,
            Observed observed,
            List<String> warnings,
            @Nullable Outlook baseline,
            @Nullable Required required,
            @Nullable TrendSource trendSource,
            @Nullable Double probabilityOfDecline,
            @Nullable SafeHarvest safeHarvest,
            @Nullable List<Finding> findings,
            @Nullable Fit fit,
            @Nullable List<HarvestRow> harvestTable,
            @Nullable Listing listing) {
        this(
                population,
                name,
                version,
                issuedAt,
                softwareVersion,
                submissions,
                model,
                startYear,
                horizonYears,
                replicates,
                inputs,
                catastrophe,
                lambda,
                target,
                targets,
                yearsToRecovery,
                recoveryYear,
                adults,
                changesFromYear,
                strategies,
                otherModels,
                recoveryPotential,
                observed,
                warnings,
                baseline,
                required,
                trendSource,
                probabilityOfDecline,
                safeHarvest,
                findings,
                fit,
                harvestTable,
                listing,
                null,
                null,
                null,
                null);
    }

    /** @deprecated It lacks {@code trendSource} and the components after it. */
    @Deprecated
    public Forecast(
            String population,
            String name,
            @Nullable Integer version,
            @Nullable Instant issuedAt,
            @Nullable String softwareVersion,
            List<String> submissions,
            String model,
            int startYear,
            int horizonYears,
            int replicates,
            Map<String, Input> inputs,
            PopulationSettings.@Nullable Catastrophe catastrophe,
            Estimate lambda,
            double target,
            List<Target> targets,
            @Nullable Integer yearsToRecovery,
            @Nullable Integer recoveryYear,
            List<Year> adults,
            int changesFromYear,
            List<Outlook> strategies,
            List<Outlook> otherModels,
            Potential recoveryPotential,
            Observed observed,
            List<String> warnings,
            @Nullable Outlook baseline,
            @Nullable Required required) {
        this(
                population,
                name,
                version,
                issuedAt,
                softwareVersion,
                submissions,
                model,
                startYear,
                horizonYears,
                replicates,
                inputs,
                catastrophe,
                lambda,
                target,
                targets,
                yearsToRecovery,
                recoveryYear,
                adults,
                changesFromYear,
                strategies,
                otherModels,
                recoveryPotential,
                observed,
                warnings,
                baseline,
                required,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    public record Input(
            double estimate,
            @Nullable Double lower,
            @Nullable Double upper,
            String source) {
        Estimate value() {
            return new Estimate(estimate, null, lower, upper);
        }

        boolean isAssumed() {
            return source.equals("assumed");
        }
    }

    public record Target(
            String source, boolean headline, @Nullable Double adults, String description) {}

    public record Year(
            int year,
            double estimate,
            @Nullable Double lower,
            @Nullable Double upper,
            double probabilityAtTarget,
            double probabilityOfQuasiExtinction) {
        Chart.Point point() {
            return new Chart.Point(year, estimate, lower, upper);
        }

        Estimate value() {
            return new Estimate(estimate, null, lower, upper);
        }
    }

    /** Under a strategy, or by another model. */
    public record Outlook(
            @Nullable Integer strategy,
            @Nullable String model,
            String description,
            Estimate lambda,
            @Nullable Boolean aboveLambdaMax,
            @Nullable Integer recoveryYear,
            List<Year> adults) {}

    public record Potential(
            String mode,
            double targetLambda,
            List<RateLimit> rates,
            List<StageSize> stages,
            @Nullable SharedHarm adultHarm,
            List<String> warnings) {}

    public record RateLimit(
            String rate,
            double mean,
            double elasticity,
            double precautionary,
            double headroom,
            double feasibility,
            @Nullable Double fishPerYear) {}

    public record StageSize(String stage, int fromAge, int toAge, double fromLengthMm, double toLengthMm) {}

    public record SharedHarm(double harm, @Nullable Double fishPerYear) {}

    public record Observed(List<Count> adults, List<Trend> trends, List<Deaths> deaths) {}

    public record Count(
            int year,
            double estimate,
            @Nullable Double lower,
            @Nullable Double upper,
            String source,
            boolean usable) {}

    public record Trend(String of, @Nullable String area, Estimate lambda, boolean agrees) {}

    public record Deaths(
            int year,
            double reported,
            double allocated,
            double total,
            @Nullable Double allowable) {}

    public record Required(
            boolean reachable,
            int byYear,
            @Nullable String rate,
            @Nullable Double change,
            @Nullable Long fishPerYear,
            double probabilityAtTarget) {}

    public record HarvestRow(
            double rate,
            @Nullable Double fishPerYear,
            @Nullable Double femalesPerYear,
            @Nullable Double malesPerYear,
            double probabilityOfDecline,
            Estimate adultsIn20Years,
            double spawningPotentialRatio) {}

    public record Harvest(
            int fromYear,
            @Nullable Double fishPerYear,
            @Nullable Boolean aboveQuota,
            @Nullable Double precautionaryProbabilityOfDecline) {}

    public record Listing(
            double generationYears,
            int horizonYears,
            List<Criterion> criteria,
            String caution,
            @Nullable String mayMeet) {
        /** @deprecated It lacks {@code mayMeet}. */
        @Deprecated
        public Listing(double generationYears, int horizonYears, List<Criterion> criteria, String caution) {
            this(generationYears, horizonYears, criteria, caution, null);
        }
    }

    public record Criterion(
            String code,
            double threshold,
            double probability,
            @Nullable String level,
            @Nullable Integer years,
            @Nullable Double metAt,
            @Nullable Boolean met) {
        /** @deprecated It lacks {@code level} and the components after it. */
        @Deprecated
        public Criterion(String code, double threshold, double probability) {
            this(code, threshold, probability, null, null, null, null);
        }
    }

    public boolean isFitted() {
        return trendSource == TrendSource.FITTED;
    }

    /** Another species is never measured against a target that the lake sturgeon's equations gave. */
    public boolean hasTarget() {
        return input("target").source().equals("setting")
                || findings == null
                || findings.stream().noneMatch(each -> each.code().equals("other-species"));
    }

    /** A chance of being at the target, in words. */
    String atTarget(double probability) {
        return hasTarget() ? Words.chance(probability) : "No target";
    }

    boolean hasDirection() {
        return Direction.of(direction) != Direction.UNKNOWN;
    }

    /** Nothing is then shown of the years ahead. A trend that is assumed or set is still drawn, as an illustration. */
    public boolean failedACheck() {
        return isFitted() && !hasDirection();
    }

    /** What must be mended before there is a direction. */
    List<String> obstacles() {
        return mendFirst == null ? List.of() : mendFirst;
    }

    boolean countsSurveyedWatersOnly() {
        return isFitted()
                && fit != null
                && fit.surveyedWatersOnly()
                && !input("adults").source().equals("setting");
    }

    Input input(String key) {
        return requireNonNull(inputs.get(key), key);
    }

    boolean adultsAssumed() {
        return input("adults").isAssumed();
    }

    Year last() {
        return adults.get(adults.size() - 1);
    }

    /** A recovery year in words. */
    String recovery(@Nullable Integer year) {
        if (!hasTarget()) {
            return "No target";
        }
        return year == null ? "Not by " + last().year() : year <= startYear ? "At target" : year.toString();
    }
}
