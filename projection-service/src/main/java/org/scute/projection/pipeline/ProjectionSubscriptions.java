package org.scute.projection.pipeline;

import jakarta.inject.Singleton;
import java.util.List;
import org.scute.events.Topics;
import org.scute.kit.inbox.Route;
import org.scute.kit.inbox.RunsOnFile;
import org.scute.kit.inbox.Subscriptions;
import org.scute.kit.refresh.Subject;

/** New vital rates, which carry the population's settings, make its forecast stale. */
@Singleton
class ProjectionSubscriptions implements Subscriptions {
    @Override
    public List<Route<?>> routes() {
        return List.of(
                Route.of(
                        Topics.VITAL_RATES,
                        rates -> List.of(
                                new Subject(ForecastJob.NAME, rates.population().id()))),
                Route.of(Topics.FIT_SERIES, series -> List.of(new Subject(ForecastJob.NAME, series.population()))),
                RunsOnFile.route(RunResults::subject),
                Route.of(Topics.RUN_FITS, fits -> List.of(RunResults.subject(fits.run()))),
                Route.of(Topics.PEELS, peels -> List.of(new Subject(TrackRecordJob.NAME, peels.population()))));
    }
}
