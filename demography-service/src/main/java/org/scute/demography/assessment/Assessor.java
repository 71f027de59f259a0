package org.scute.demography.assessment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scute.demography.acoustic.AcousticSurvival;
import org.scute.demography.catchcurve.CatchCurve;
import org.scute.demography.exchange.SharedFish;
import org.scute.demography.fish.Census;
import org.scute.demography.fish.Fish;
import org.scute.demography.fitted.Assumptions;
import org.scute.demography.fitted.Evidence;
import org.scute.demography.fitted.RiverRecords;
import org.scute.demography.growth.LengthWeight;
import org.scute.demography.growth.VonBertalanffy;
import org.scute.demography.yearclass.DensityDependence;
import org.scute.demography.yearclass.YearClass;
import org.scute.events.PopulationSettings;
import org.scute.events.VitalRates;
import org.scute.events.YearlyDeaths;
import org.scute.numerics.Finding;
import org.scute.numerics.Seed;

/**
 * Makes a population's quick estimates once. Each time that a slow analysis answers, it then costs little to give the whole
 * {@link Assessment} again.
 */
public final class Assessor {
    private final FieldData data;
    private final Findings quick = new Findings();
    private final Census census;
    private final List<YearlyAbundance> abundance;
    private final List<MixedWaterAdults> mixed;
    private final Optional<AdultSurvival> survival;
    private final Optional<VonBertalanffy.GrowthResult> growth;
    private final List<Demography.GrowthOfSex> growthBySex;
    private final Optional<LengthWeight.LengthWeightResult> lengthWeight;
    private final Optional<CatchCurve.CatchCurveResult> catchCurve;
    private final Optional<Sizes> sizes;
    private final List<YearClass> yearClasses;
    private final List<YearClass> tested;
    private final Optional<DensityDependence> crowding;
    private final Optional<StockingSuccess> stocking;
    private final RiverRecords records;
    private final Outcome<Evidence> evidence;

    public Assessor(FieldData data) {
        this.data = data;
        census = data.census();
        quick.addAll(census.findings());
        quick.addAll(SharedFish.findings(data.elsewhere()));
        List<Fish> fish = census.fish();
        PopulationSettings settings = data.population().settings();

        abundance = Seasons.abundance(fish, settings.adultFromMm(), quick);
        mixed = data.mixedWaters().stream()
                .flatMap(water -> MixedWaterAdults.of(water, settings, quick).stream())
                .toList();
        survival = quick.attempt("survival", () -> AdultSurvival.of(fish, settings.adultFromMm()));
        survival.ifPresent(fit -> quick.addAll(fit.model().findings()));

        growth = quick.attempt("growth", () -> Bodies.growth(fish));
        growth.ifPresent(fit -> quick.addAll(Bodies.findings(fit)));
        quick.addAll(Bodies.ofReadAges(fish, settings.ageExponent()));
        growthBySex = Bodies.growthBySex(fish, quick);
        lengthWeight = quick.attempt("lengthWeight", () -> Bodies.lengthWeight(fish));
        lengthWeight.ifPresent(fit -> quick.addAll(Bodies.findings(fit)));
        catchCurve = quick.attempt("catchCurve", () -> Bodies.catchCurve(fish));
        sizes = quick.attempt("sizes", () -> Sizes.of(fish, lengthWeight, quick));

        yearClasses = catchCurve
                .map(curve -> YearClasses.counts(fish, curve.firstAge()))
                .orElse(List.of());
        tested = catchCurve
                .map(curve -> YearClasses.evenlySampled(yearClasses, fish, curve.firstAge(), quick))
                .orElse(List.of());
        crowding = quick.attempt(
                "densityDependence",
                () -> DensityDependence.withoutModels(
                        tested, Seed.forSubject(data.population().id())));
        stocking = quick.attempt("stocking", () -> StockingSuccess.of(data, fish, abundance, quick));
        if (catchCurve.isPresent() && data.stockings().stream().anyMatch(release -> !release.planned())) {
            quick.caution(
                    Assessment.STOCKED_AGES,
                    "Stocking shapes this population's ages, so its catch curve and year classes do not show mortality and natural recruitment alone.");
        }

        records = Fitting.records(data, census, ForecastInputs.sizeSurvival(stocking), allocatedDeaths(data));
        evidence = Outcome.of(() -> Evidence.of(records, Assumptions.of(settings)));
    }

    public FieldData data() {
        return data;
    }

    public Assessment with(SlowAnalyses slow) {
        Findings findings = quick.copy();
        List<Fish> fish = census.fish();
        // The verdict on density dependence never waits for the search among ARIMA models.
        var densityDependence = crowding.map(verdict -> findings.take(
                        "densityDependence.candidates",
                        slow.yearClassModels(new DensityDependence.DensityDependenceRequest(tested, null)))
                .map(verdict::with)
                .orElse(verdict));
        Habitat habitat = Habitat.of(data, census.seasonStart(), slow, findings);
        var fitting = Fitting.of(data.population(), records, evidence, slow);
        var acoustic = acousticSurvival(records, findings);
        var demography = new Demography(
                data.population().id(),
                submissions(data, findings),
                fish.stream().mapToInt(one -> one.sightings().size()).sum(),
                fish.size(),
                (int) fish.stream().filter(Fish::allocated).count(),
                abundance,
                mixed,
                survival.map(AdultSurvival::survival).orElse(null),
                survival.orElse(null),
                growth.orElse(null),
                growthBySex,
                lengthWeight.orElse(null),
                catchCurve.orElse(null),
                sizes.orElse(null),
                yearClasses,
                densityDependence.orElse(null),
                stocking.orElse(null),
                habitat,
                reportedDeaths(fish, data),
                allocatedDeaths(data),
                recruitmentTrends(data),
                findings.pending(),
                findings.notEstimated(),
                Finding.messages(findings.list()),
                findings.list(),
                acoustic.orElse(null));
        return new Assessment(demography, ForecastInputs.of(data, fish, demography, fitting), fitting.settled());
    }

    private static Optional<AcousticSurvival> acousticSurvival(RiverRecords records, Findings findings) {
        findings.addAll(records.tracks().findings());
        return records.tracks().listening().isEmpty()
                ? Optional.empty()
                : findings.attempt("acousticSurvival", () -> AcousticSurvival.of(records.tracks(), records.adultMm()));
    }

    static List<YearlyDeaths> allocatedDeaths(FieldData data) {
        return byYear(data.mixedWaters().stream().flatMap(water -> water.share().deaths().stream()));
    }

    /** Positions and maps are listed once the movement analysis has read them. */
    private static List<String> submissions(FieldData data, Findings findings) {
        List<String> used = new ArrayList<>(data.vitalSubmissions());

        FieldData.TelemetryFiles telemetry = data.habitat().telemetry();
        if (!telemetry.positions().isEmpty() && !findings.pending().contains(Habitat.MOVEMENT)) {
            used.addAll(telemetry.positions());
            used.addAll(telemetry.maps());
        }
        return used;
    }

    /** An allocated fish's death is left out: it is among its area's deaths, which are split by share. */
    private static List<YearlyDeaths> reportedDeaths(List<Fish> fish, FieldData data) {
        return YearlyDeaths.known(
                fish.stream()
                        .flatMap(one -> one.death().stream())
                        .filter(death -> !death.allocated() && death.year() != null)
                        .map(death -> new YearlyDeaths.Dead(requireNonNull(death.year()), death.capture()))
                        .toList(),
                data.monitoring().harvests());
    }

    private static List<YearlyDeaths> byYear(Stream<YearlyDeaths> deaths) {
        Map<Integer, Double> sums =
                deaths.collect(Collectors.toMap(YearlyDeaths::year, YearlyDeaths::fish, Double::sum, TreeMap::new));
        return sums.entrySet().stream()
                .map(sum -> new YearlyDeaths(sum.getKey(), sum.getValue()))
                .toList();
    }

    private static List<VitalRates.RecruitmentTrend> recruitmentTrends(FieldData data) {
        return data.mixedWaters().stream()
                .flatMap(water -> Stream.ofNullable(water.share().recruitmentTrend())
                        .map(trend -> new VitalRates.RecruitmentTrend(water.area(), trend)))
                .toList();
    }
}
