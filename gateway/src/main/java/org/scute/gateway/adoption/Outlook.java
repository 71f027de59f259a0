package org.scute.gateway.adoption;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.scute.events.Quota;
import org.scute.events.TrendDirection;
import org.scute.kit.json.Json;
import org.scute.numerics.Estimate;

/** What adoption uses of a forecast, a run's too. */
record Outlook(
        @Nullable Integer version,
        List<String> submissions,
        int startYear,
        Inputs inputs,
        Estimate lambda,
        List<Adults> adults,
        @Nullable Past fit,
        @Nullable TrendDirection direction,
        @Nullable Quota quota) {
    record Inputs(Start adults) {}

    record Start(
            double estimate,
            @Nullable Double se,
            @Nullable Double lower,
            @Nullable Double upper,
            String source) {
        Estimate value() {
            return new Estimate(estimate, se, lower, upper);
        }
    }

    record Adults(
            int year,
            double estimate,
            @Nullable Double lower,
            @Nullable Double upper) {}

    record Past(List<Adults> adults, Checks checks) {}

    record Checks(boolean passed) {}

    static Outlook of(JsonNode forecast) {
        return Json.mapper().convertValue(forecast, Outlook.class);
    }

    /** From the fit before the forecast starts, and from the forecast after. */
    Optional<Adults> in(int year) {
        return (year < startYear && fit != null ? fit.adults : adults)
                .stream().filter(each -> each.year == year).findFirst();
    }

    boolean failedACheck() {
        return fit != null && !fit.checks.passed;
    }

    boolean restsOn(Collection<String> files) {
        return Set.copyOf(submissions).equals(Set.copyOf(files));
    }
}
