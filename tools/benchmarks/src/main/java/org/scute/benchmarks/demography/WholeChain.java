package org.scute.benchmarks.demography;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scute.demography.assessment.Assessment;
import org.scute.demography.assessment.FieldData;
import org.scute.events.Capture;
import org.scute.events.Population;
import org.scute.events.PopulationSettings;
import org.scute.events.VitalRates;
import org.scute.kit.json.Json;
import org.scute.numerics.Estimate;
import org.scute.numerics.GrowthCurve;
import org.scute.projection.forecast.Forecast;
import org.scute.projection.forecast.Forecaster;

/**
 * Simulates a population fish by fish for 40 years, surveys up to the 20th, and forecasts from those captures through both
 * services. The truth shares no code with the forecast's models: its recruits follow a trend, with chance about it.
 *
 * @param trend the true yearly growth rate
 * @param told whether the population's settings give that rate; otherwise it is fitted
 */
record WholeChain(double trend, boolean told, Netting netting) {
    static final List<Integer> YEARS_AHEAD = List.of(0, 5, 10, 20);

    private static final GrowthCurve GROWTH = new GrowthCurve(1575, 0.05, 0);
    private static final double SURVIVAL = 0.92;
    private static final double ADULT_MM = 1100;
    private static final int FIRST_AGE = 12;
    private static final int LAST_SURVEY = 2020;

    private static final int DAYS = 10;

    /** @param dailyChance of a capture, for a fish that is present */
    record Netting(String name, int seasons, double dailyChance, boolean spawnersOnly) {
        static final Netting LAKE = new Netting("A lake, netted for 20 seasons", 20, 0.02, false);
    }

    WholeChain(double trend, boolean told) {
        this(trend, told, Netting.LAKE);
    }

    private static final class Sturgeon {
        private final int yearClass;
        private final double size;
        private @Nullable String tag;

        Sturgeon(int yearClass, double size) {
            this.yearClass = yearClass;
            this.size = size;
        }

        /** An adult comes every second to fifth year, by a habit of its own. */
        boolean spawnsIn(int year) {
            int habit = Double.hashCode(size);
            return lengthMm(year) >= ADULT_MM && Math.floorMod(year + habit / 4, 2 + Math.floorMod(habit, 4)) == 0;
        }

        double lengthMm(int year) {
            return size * GROWTH.lengthMm(year - yearClass);
        }
    }

    /** One score for each of {@link #YEARS_AHEAD}. */
    List<Scenario.Score> run(int replicates) {
        return scores(
                IntStream.range(0, replicates).parallel().mapToObj(this::trials).toList());
    }

    static List<Scenario.Score> scores(List<List<Trial>> runs) {
        return IntStream.range(0, YEARS_AHEAD.size())
                .mapToObj(i -> Scenario.Score.of(
                        runs.stream().map(trials -> trials.get(i)).toList(), runs.size()))
                .toList();
    }

    /** The records of the last so many seasons of one population. */
    FieldData records(int replicate, int seasons) {
        return simulate(replicate, seasons).records();
    }

    /** @param adults the truth, by year */
    private record Simulated(FieldData records, Map<Integer, Long> adults) {}

    private Simulated simulate(int replicate, int seasons) {
        var draws = new Draws("whole chain " + trend, replicate);
        List<Sturgeon> alive = new ArrayList<>();
        List<Capture> captures = new ArrayList<>();
        Map<Integer, Long> adults = new HashMap<>();
        for (int year = LAST_SURVEY - 120; year <= LAST_SURVEY + 20; year++) {
            int now = year;
            alive.removeIf(fish -> !draws.chance(SURVIVAL));
            for (int n = draws.poisson(220 * Math.pow(trend, year - LAST_SURVEY + 20) * draws.factor(0.5));
                    n > 0;
                    n--) {
                alive.add(new Sturgeon(year - FIRST_AGE, draws.factor(0.05)));
            }
            if (year >= LAST_SURVEY) {
                adults.put(
                        year,
                        alive.stream()
                                .filter(fish -> fish.lengthMm(now) >= ADULT_MM)
                                .count());
            }
            if (year > LAST_SURVEY - seasons && year <= LAST_SURVEY) {
                survey(draws, alive, year, captures);
            }
        }
        String json =
                "{\"name\": \"Simulated\", \"designatableUnit\": \"6\", \"lambda\": %s}".formatted(told ? trend : null);
        var population =
                new Population("simulated-" + replicate, LAST_SURVEY, Json.read(json, PopulationSettings.class));
        return new Simulated(FieldData.ofCaptures(population, captures), adults);
    }

    /** One for each of {@link #YEARS_AHEAD}. */
    List<Trial> trials(int replicate) {
        Simulated river = simulate(replicate, netting.seasons);
        VitalRates rates = Assessment.of(river.records()).vitalRates();
        List<Forecast.AdultsInYear> forecast = Forecaster.outlook(
                        rates, told ? PopulationSettings.Model.STAGE : PopulationSettings.Model.FITTED)
                .adults();
        return YEARS_AHEAD.stream()
                .map(ahead -> forecast.stream()
                        .filter(row -> row.year() == LAST_SURVEY + ahead)
                        .findFirst()
                        .orElseThrow())
                .map(row -> new Trial(
                        new Estimate(row.estimate(), null, row.lower(), row.upper()),
                        requireNonNull(river.adults().get(row.year())),
                        false))
                .toList();
    }

    /** A fish is aged when it is first tagged. */
    private void survey(Draws draws, List<Sturgeon> alive, int year, List<Capture> captures) {
        for (Sturgeon fish : alive) {
            for (int day = 1; day <= DAYS; day++) {
                if (draws.chance(netting.dailyChance) && (!netting.spawnersOnly || fish.spawnsIn(year))) {
                    Integer age = fish.tag == null ? Integer.valueOf(year - fish.yearClass) : null;
                    fish.tag = requireNonNullElse(fish.tag, "T" + captures.size());
                    captures.add(new Capture(
                            LocalDate.of(year, 5, day),
                            year,
                            List.of(fish.tag),
                            fish.lengthMm(year),
                            null,
                            null,
                            age,
                            null,
                            null,
                            null,
                            null,
                            Capture.Fate.RELEASED,
                            null,
                            null,
                            null,
                            null));
                }
            }
        }
    }
}
