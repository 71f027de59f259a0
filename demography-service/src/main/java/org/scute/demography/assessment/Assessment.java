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
import org.scute.demography.exchange.SharedFish;
import org.scute.demography.fish.Census;
import org.scute.demography.fish.Fish;
import org.scute.demography.fitted.Assumptions;
import org.scute.demography.fitted.Evidence;
import org.scute.demography.fitted.RiverRecords;
import org.scute.demography.yearclass.YearClass;
import org.scute.events.VitalRates;
import org.scute.events.YearlyDeaths;
import org.scute.numerics.Finding;
import org.scute.numerics.Seed;

/**
 * A population's estimates, and the part of them that its forecast needs.
 *
 * @param settled whether the vital rates are whole: they are not while the fit is pending
 */
public record Assessment(Demography demography, VitalRates vitalRates, boolean settled) {
    static final String STOCKED_AGES = "stocking-shapes-ages";

    /** @deprecated It lacks {@code settled}. */
    @Deprecated
    public Assessment(Demography demography, VitalRates vitalRates) {
        this(demography, vitalRates, true);
    }

    /** With the fit, but without the slow analyses on which no vital rate depends. */
    public static Assessment of(FieldData data) {
        return of(data, SlowAnalyses.DEFERRED);
    }

    public static Assessment of(FieldData data, SlowAnalyses slow) {
        var findings = new Findings();
        Census census = data.census();
        findings.addAll(census.findings());
        findings.addAll(SharedFish.findings(data.elsewhere()));
        List<Fish> fish = census.fish();
        double adultFromMm = data.population().settings().adultFromMm();

        List<YearlyAbundance> abundance = Seasons.abundance(fish, adultFromMm, findings);
        List<MixedWaterAdults> mixed = data.mixedWaters().stream()
                .flatMap(water -> MixedWaterAdults.of(water, data.population().settings(), findings).stream())
                .toList();
        var survival = findings.attempt("survival", () -> AdultSurvival.of(fish, adultFromMm));
        survival.ifPresent(fit -> findings.addAll(fit.model().findings()));
        var growth = findings.attempt("growth", () -> Bodies.growth(fish));
        growth.ifPresent(fit -> findings.addAll(Bodies.findings(fit)));
        findings.addAll(Bodies.ofReadAges(fish, data.population().settings().ageExponent()));
        var growthBySex = Bodies.growthBySex(fish, findings);
        var lengthWeight = findings.attempt("lengthWeight", () -> Bodies.lengthWeight(fish));
        lengthWeight.ifPresent(fit -> findings.addAll(Bodies.findings(fit)));
        var catchCurve = findings.attempt("catchCurve", () -> Bodies.catchCurve(fish));

        var sizes = findings.attempt("sizes", () -> Sizes.of(fish, lengthWeight, findings));
        List<YearClass> yearClasses = catchCurve
                .map(curve -> YearClasses.counts(fish, curve.firstAge()))
                .orElse(List.of());
        List<YearClass> tested = catchCurve
                .map(curve -> YearClasses.evenlySampled(yearClasses, fish, curve.firstAge(), findings))
                .orElse(List.of());
        var densityDependence = YearClasses.densityDependence(
                tested, Seed.forSubject(data.population().id()), slow, findings);
        var stocking = findings.attempt("stocking", () -> StockingSuccess.of(data, fish, abundance, findings));
        if (catchCurve.isPresent() && data.stockings().stream().anyMatch(release -> !release.planned())) {
            findings.caution(
                    STOCKED_AGES,
                    "Stocking shapes this population's ages, so its catch curve and year classes do not show mortality and natural recruitment alone.");
        }
        Habitat habitat = Habitat.of(data, census.seasonStart(), slow, findings);
        List<YearlyDeaths> allocatedDeaths = allocatedDeaths(data);
        RiverRecords records = Fitting.records(data, census, ForecastInputs.sizeSurvival(stocking), allocatedDeaths);
        var fitting = Fitting.of(data.population(), records, slow);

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
                allocatedDeaths,
                recruitmentTrends(data),
                findings.pending(),
                findings.notEstimated(),
                Finding.messages(findings.list()),
                findings.list(),
                acoustic.orElse(null));
        return new Assessment(demography, ForecastInputs.of(data, fish, demography, fitting), fitting.settled());
    }

    /**
     * What a population's fit rests on.
     *
     * @throws org.scute.numerics.Refusal where there is nothing to fit
     */
    public static Evidence evidence(FieldData data) {
        var ignored = new Findings();
        Census census = data.census();
        var stocking = ignored.attempt(
                "stocking",
                () -> StockingSuccess.of(
                        data,
                        census.fish(),
                        Seasons.abundance(
                                census.fish(), data.population().settings().adultFromMm(), ignored),
                        ignored));
        return Evidence.of(
                Fitting.records(data, census, ForecastInputs.sizeSurvival(stocking), allocatedDeaths(data)),
                Assumptions.of(data.population().settings()));
    }

    private static Optional<AcousticSurvival> acousticSurvival(RiverRecords records, Findings findings) {
        findings.addAll(records.tracks().findings());
        return records.tracks().listening().isEmpty()
                ? Optional.empty()
                : findings.attempt("acousticSurvival", () -> AcousticSurvival.of(records.tracks(), records.adultMm()));
    }

    private static List<YearlyDeaths> allocatedDeaths(FieldData data) {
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
