package org.scute.demography.pipeline;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;
import org.scute.events.Destination;
import org.scute.events.Topics;
import org.scute.kit.inbox.Route;
import org.scute.kit.inbox.RunsOnFile;
import org.scute.kit.inbox.Subscriptions;
import org.scute.kit.refresh.Subject;

@Singleton
class DemographySubscriptions implements Subscriptions {
    @Override
    public List<Route<?>> routes() {
        return List.of(
                Route.of(Topics.POPULATIONS, population -> List.of(DemographyJob.subject(population.id()))),
                Route.of(Topics.AREAS, area -> List.of(AreaJob.subject(area.id()))),
                Route.of(Topics.HOLDINGS, holdings -> withItsTags(holdings.destination())),
                Route.of(Topics.CAPTURES, captures -> withItsTags(captures.destination())),
                Route.of(Topics.STOCKINGS, stockings -> touched(stockings.destination())),
                Route.of(Topics.SETS, sets -> touched(sets.destination())),
                Route.of(Topics.HARVESTS, harvests -> touched(harvests.destination())),
                Route.of(Topics.COUNTS, counts -> touched(counts.destination())),
                Route.of(Topics.DETECTIONS, detections -> touched(detections.destination())),
                Route.of(Topics.RETURNS, returns -> touched(returns.destination())),
                Route.of(Topics.POSITIONS, positions -> movementOf(positions.destination())),
                Route.of(Topics.SUBSTRATE, map -> movementOf(map.destination())),
                RunsOnFile.route(RunJobs::subject),
                Route.of(Topics.ALLOCATIONS, AreaJob::sharers));
    }

    private static List<Subject> movementOf(Destination population) {
        return List.of(new Subject(MovementJob.NAME, population.id()));
    }

    private static List<Subject> withItsTags(Destination water) {
        return water.type() == Destination.Type.BASELINE
                ? List.of()
                : Stream.concat(touched(water).stream(), Stream.of(TagsJob.subject(water)))
                        .toList();
    }

    private static List<Subject> touched(Destination destination) {
        return switch (destination.type()) {
            case POPULATION -> List.of(DemographyJob.subject(destination.id()));
            case AREA -> List.of(AreaJob.subject(destination.id()));
            case BASELINE -> List.of();
        };
    }
}
