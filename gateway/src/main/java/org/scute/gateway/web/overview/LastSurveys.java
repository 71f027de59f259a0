package org.scute.gateway.web.overview;

import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.events.ForecastIssued;
import org.scute.events.PopulationSettings;
import org.scute.gateway.web.Services;

/** The last season in which each population was surveyed. It is remembered for as long as a forecast's version stands. */
@Singleton
class LastSurveys {
    private static final int PATIENCE_MS = 300;

    private final ExecutorService readers = Executors.newFixedThreadPool(2);
    private final Map<String, Known> known = new ConcurrentHashMap<>();

    private record Known(int version, CompletableFuture<Optional<Integer>> season) {}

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

    /**
     * @param seasons by population; one with no survey on file is left out
     * @param unread the populations whose estimates could not be read in time
     */
    record Found(Map<String, Integer> seasons, int unread) {}

    /** What takes too long goes on behind the page, and is ready for the next. */
    Found of(Services services, List<ForecastIssued> forecasts) {
        Map<String, CompletableFuture<Optional<Integer>>> asked = forecasts.stream()
                .collect(Collectors.toMap(ForecastIssued::population, each -> season(services, each)));
        CompletableFuture.allOf(asked.values().toArray(CompletableFuture[]::new))
                .exceptionally(unread -> null)
                .completeOnTimeout(null, PATIENCE_MS, TimeUnit.MILLISECONDS)
                .join();
        Map<String, Integer> seasons = new HashMap<>();
        int unread = 0;
        for (var each : asked.entrySet()) {
            if (each.getValue().isDone() && !each.getValue().isCompletedExceptionally()) {
                each.getValue().join().ifPresent(season -> seasons.put(each.getKey(), season));
            } else {
                unread++;
            }
        }
        return new Found(seasons, unread);
    }

    @PreDestroy
    void stop() {
        readers.shutdownNow();
    }

    private CompletableFuture<Optional<Integer>> season(Services services, ForecastIssued forecast) {
        if (forecast.submissions().isEmpty()) {
            return CompletableFuture.completedFuture(Optional.empty());
        }
        if (forecast.model() == PopulationSettings.Model.FITTED) {
            // A headline from a release that named no last survey has only the fit's last season.
            return CompletableFuture.completedFuture(
                    Optional.ofNullable(forecast.lastSurvey()).or(() -> Optional.ofNullable(forecast.startYear())));
        }
        String path = Services.path("populations/%s/demography", forecast.population());
        return known.compute(
                        forecast.population(),
                        (population, before) -> before != null
                                        && before.version() == forecast.version()
                                        && !before.season().isCompletedExceptionally()
                                ? before
                                : new Known(
                                        forecast.version(),
                                        CompletableFuture.supplyAsync(
                                                () -> services.get(path, Dated.class)
                                                        .last(),
                                                readers)))
                .season();
    }
}
