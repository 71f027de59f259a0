package org.scute.gateway.web.overview;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.events.ForecastIssued;
import org.scute.events.PopulationSettings;
import org.scute.gateway.web.Services;

/** The last season in which each population was surveyed. It is remembered for as long as a forecast's version stands. */
@Singleton
class LastSurveys {
    private final Map<String, Known> known = new ConcurrentHashMap<>();

    private record Known(int version, Optional<Integer> season) {}

    /** The parts of a population's estimates that are dated. */
    record Dated(
            List<Year> abundance,
            List<Year> mixedWaterAdults,
            @Nullable Sizes sizes,
            Habitat habitat) {
        Optional<Integer> last() {
            return Stream.of(
                            abundance,
                            mixedWaterAdults,
                            sizes == null ? List.<Year>of() : sizes.years(),
                            habitat.catchPerNetHour())
                    .flatMap(List::stream)
                    .map(Year::year)
                    .max(Integer::compare);
        }
    }

    record Year(int year) {}

    record Sizes(List<Year> years) {}

    record Habitat(List<Year> catchPerNetHour) {}

    /** Empty where no survey is on file, or the estimates cannot be read just now. */
    Optional<Integer> of(Services services, ForecastIssued forecast) {
        if (forecast.submissions().isEmpty()) {
            return Optional.empty();
        }
        if (forecast.model() == PopulationSettings.Model.FITTED) {
            // A fitted forecast starts from its last season.
            return Optional.ofNullable(forecast.startYear());
        }
        Known before = known.get(forecast.population());
        if (before != null && before.version() == forecast.version()) {
            return before.season();
        }
        Dated estimates = services.ask(Services.path("populations/%s/demography", forecast.population()), Dated.class)
                .value();
        if (estimates == null) {
            return Optional.empty();
        }
        known.put(forecast.population(), new Known(forecast.version(), estimates.last()));
        return estimates.last();
    }
}
