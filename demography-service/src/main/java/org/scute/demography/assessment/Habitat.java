package org.scute.demography.assessment;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.scute.demography.fish.SeasonStart;
import org.scute.demography.fitted.RiverRecords;
import org.scute.demography.habitat.HabitatUse;
import org.scute.demography.movement.MovementRates;
import org.scute.demography.statistics.Distributions;
import org.scute.events.NetSets;
import org.scute.numerics.Require;

/**
 * Where the fish are caught, and how they move.
 *
 * @param use its best models only
 */
public record Habitat(
        List<CatchRate> catchPerNetHour,
        HabitatUse.@Nullable HabitatResult use,
        MovementRates.@Nullable MovementResult movement) {
    static final String MOVEMENT = "habitat.movement";

    private static final String USE = "habitat.use";
    private static final int MODELS_SHOWN = 32;

    /** A season's fish over its net-hours. */
    public record CatchRate(
            int year,
            int sets,
            double hours,
            long caught,
            double estimate,
            @Nullable Double se,
            @Nullable Double lower,
            @Nullable Double upper) {}

    static Habitat of(FieldData data, SeasonStart ofCaptures, SlowAnalyses slow, Findings findings) {
        SeasonStart start = seasonStart(data, ofCaptures);
        List<NetCatches.Haul> hauls = NetCatches.of(data.habitat().sets(), data.captures(), start, findings);
        FieldData.TelemetryFiles telemetry = data.habitat().telemetry();
        return new Habitat(
                findings.attempt("habitat.catchPerNetHour", () -> catchRates(hauls, start))
                        .orElse(List.of()),
                findings.attempt(USE, () -> NetCatches.sites(hauls, findings))
                        .flatMap(sites -> findings.take(USE, slow.habitatUse(sites)))
                        .map(ranked -> ranked.best(MODELS_SHOWN))
                        .orElse(null),
                findings.take(
                                MOVEMENT,
                                telemetry.positions().isEmpty()
                                        ? new Outcome<>(
                                                null, "Movement needs positions. Send a file of kind telemetry.")
                                        : slow.movement(telemetry))
                        .orElse(null));
    }

    /** Each season's hours, with their catch where every set's is known. */
    static List<RiverRecords.Netting> netting(FieldData data, SeasonStart ofCaptures) {
        SeasonStart start = seasonStart(data, ofCaptures);
        Map<Integer, List<NetCatches.Haul>> known =
                bySeason(NetCatches.of(data.habitat().sets(), data.captures(), start, new Findings()), start);
        Map<Integer, List<Double>> timed = data.habitat().sets().stream()
                .filter(set -> set.hours() != null && set.hours() > 0)
                .collect(Collectors.groupingBy(
                        set -> start.seasonOf(set.date()),
                        TreeMap::new,
                        Collectors.mapping(set -> requireNonNullElse(set.hours(), 0.0), Collectors.toList())));
        return timed.entrySet().stream()
                .map(season -> {
                    List<NetCatches.Haul> hauls = known.getOrDefault(season.getKey(), List.of());
                    return new RiverRecords.Netting(
                            season.getKey(),
                            season.getValue().stream()
                                    .mapToDouble(hours -> hours)
                                    .sorted()
                                    .sum(),
                            hauls.size() < season.getValue().size()
                                    ? null
                                    : (Double) hauls.stream()
                                            .mapToDouble(NetCatches.Haul::caught)
                                            .sum());
                })
                .toList();
    }

    private static Map<Integer, List<NetCatches.Haul>> bySeason(List<NetCatches.Haul> hauls, SeasonStart start) {
        return hauls.stream()
                .filter(haul -> hours(haul) > 0)
                .collect(Collectors.groupingBy(
                        haul -> start.seasonOf(haul.set().date()), TreeMap::new, Collectors.toList()));
    }

    /** The sets share the seasons of the captures. Their own dates count only where no capture has one. */
    private static SeasonStart seasonStart(FieldData data, SeasonStart ofCaptures) {
        return data.captures().stream().anyMatch(capture -> capture.date() != null)
                ? ofCaptures
                : SeasonStart.of(
                        data.habitat().sets().stream().map(NetSets.NetSet::date).toList(),
                        data.population().settings().seasonStartMonth());
    }

    private static List<CatchRate> catchRates(List<NetCatches.Haul> hauls, SeasonStart start) {
        Map<Integer, List<NetCatches.Haul>> byYear = bySeason(hauls, start);
        Require.that(
                !byYear.isEmpty(),
                "Catch per net-hour needs net sets with hours and a catch, if only of 0. Send a file of kind sets.");
        return byYear.entrySet().stream()
                .map(year -> catchRate(year.getKey(), year.getValue()))
                .toList();
    }

    /** The ratio estimator. Its error is never below that of a Poisson count, and its limits are on the log scale. */
    private static CatchRate catchRate(int year, List<NetCatches.Haul> hauls) {
        int sets = hauls.size();
        double hours = hauls.stream().mapToDouble(Habitat::hours).sum();
        long caught = hauls.stream().mapToLong(NetCatches.Haul::caught).sum();
        double rate = caught / hours;
        if (caught == 0 || sets == 1) {
            return new CatchRate(year, sets, hours, caught, rate, null, null, null);
        }
        double squares = hauls.stream()
                .mapToDouble(haul -> Math.pow(haul.caught() - rate * hours(haul), 2))
                .sum();
        double se = Math.sqrt(Math.max((double) caught, squares * sets / (sets - 1))) / hours;
        double reach = Math.exp(Distributions.t95(sets - 1) * se / rate);
        return new CatchRate(year, sets, hours, caught, rate, se, rate / reach, rate * reach);
    }

    private static double hours(NetCatches.Haul haul) {
        return requireNonNullElse(haul.set().hours(), 0.0);
    }
}
