package org.scute.genetics.pipeline;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;
import org.scute.events.Area;
import org.scute.events.Destination;
import org.scute.events.Holdings;
import org.scute.events.Kind;
import org.scute.events.Topics;
import org.scute.kit.inbox.Route;
import org.scute.kit.inbox.Subscriptions;
import org.scute.kit.refresh.Subject;

/** Every event marks only {@link ChangesJob}, which knows what rests on it. */
@Singleton
class GeneticsSubscriptions implements Subscriptions {
    @Override
    public List<Route<?>> routes() {
        return List.of(
                Route.of(
                        Topics.POPULATIONS,
                        population -> List.of(ChangesJob.of(Destination.population(population.id())))),
                Route.of(Topics.AREAS, GeneticsSubscriptions::touchedBy),
                Route.of(Topics.BASELINES, baseline -> List.of(ChangesJob.of(Destination.baseline(baseline.id())))),
                Route.of(Topics.HOLDINGS, GeneticsSubscriptions::touchedBy)
                        .only(holdings -> holdings.destination().type() != Destination.Type.POPULATION),
                Route.of(Topics.GENOTYPES, genotypes -> List.of(ChangesJob.of(genotypes.destination()))),
                Route.of(Topics.CAPTURES, captures -> List.of(ChangesJob.of(captures.destination())))
                        .only(captures -> captures.destination().type() == Destination.Type.AREA),
                Route.of(Topics.HARVESTS, harvests -> List.of(ChangesJob.of(harvests.destination())))
                        .only(harvests -> harvests.destination().type() == Destination.Type.AREA));
    }

    private static List<Subject> touchedBy(Area area) {
        Subject itself = ChangesJob.of(Destination.area(area.id()));
        String parent = area.settings().parent();
        return parent == null
                ? List.of(itself)
                : List.of(itself, ChangesJob.of(Destination.area(parent)), Register.childOf(parent));
    }

    private static List<Subject> touchedBy(Holdings holdings) {
        Stream<Subject> baselines = holdings.submissions().stream()
                .filter(held -> held.kind() == Kind.MIXTURE)
                .flatMap(held -> Stream.ofNullable(held.baseline()))
                .distinct()
                .map(Register::readAgainst);
        return Stream.concat(Stream.of(ChangesJob.of(holdings.destination())), baselines)
                .toList();
    }
}
