package org.scute.gateway.web.population;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.gateway.access.Identity;
import org.scute.gateway.web.Services;
import org.scute.gateway.web.forecast.Forecast;
import org.scute.gateway.web.view.Labels;
import org.scute.gateway.web.view.Link;
import org.scute.kit.http.Role;
import org.scute.numerics.Estimate;

/**
 * One run, as the list of runs gives it.
 *
 * @param settings those that it lays over the population's
 * @param progress from 0 to 1, where it is known
 * @param quota in fish a year
 */
record Run(
        String name,
        String agency,
        String method,
        JsonNode settings,
        String state,
        @Nullable Double progress,
        @Nullable String reason,
        @Nullable List<String> submissions,
        @Nullable Estimate adults,
        @Nullable Estimate lambda,
        @Nullable Double quota,
        @Nullable Boolean checksPassed,
        @Nullable List<String> failedChecks) {
    record Runs(List<Run> items) {}

    boolean isDone() {
        return state.equals("done");
    }

    /** One that follows new data keeps its last figures meanwhile. */
    boolean isWaiting() {
        return state.equals("waiting") || progress != null;
    }

    boolean isBehind(Forecast headline) {
        return isDone() && submissions != null && !Set.copyOf(submissions).equals(Set.copyOf(headline.submissions()));
    }

    /** In the API and among the pages alike, with no leading slash. */
    String path(Subject of) {
        return of.path() + Services.path("/runs/%s", name);
    }

    List<String> assumptions() {
        List<String> changes = Labels.settings(settings);
        return Stream.concat(
                        method.equals("sampled") ? Stream.of("By the full sampler") : Stream.empty(),
                        changes.isEmpty() ? Stream.of("The population’s own settings") : changes.stream())
                .toList();
    }

    /** None for a visitor who may not. */
    Optional<Link> removal(Subject of) {
        Identity who = of.visit().who();
        return who.role().covers(Role.SUBMITTER) && who.asCaller().owns(agency)
                ? Optional.of(new Link(
                        isWaiting() ? "Stop" : "Remove",
                        "/" + path(of) + "/remove",
                        (isWaiting() ? "Stop and remove" : "Remove") + " the run " + name + "?"))
                : Optional.empty();
    }
}
