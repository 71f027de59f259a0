package org.scute.projection.forecast.findings;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scute.events.PopulationSettings;
import org.scute.events.SettingDoubts;
import org.scute.events.VitalRates;
import org.scute.numerics.Estimate;
import org.scute.numerics.Finding;
import org.scute.projection.forecast.Input;
import org.scute.projection.forecast.Inputs;
import org.scute.projection.forecast.Source;
import org.scute.projection.forecast.fitted.FittedFuture;
import org.scute.projection.forecast.inputs.Basis;
import org.scute.projection.forecast.inputs.Biology;
import org.scute.projection.lifehistory.PopulationTraits;
import org.scute.projection.lifehistory.Traits;
import org.scute.projection.simulation.Findings;
import org.scute.projection.simulation.Warnings;

/** What a manager should know about a forecast's inputs before trusting it. */
public final class InputCautions {
    private static final int STALE_YEARS = 5;
    private static final int MATURITY_MISMATCH_YEARS = 5;
    private static final double WIDE_SURVIVAL_LIMITS = 0.1;

    private InputCautions() {}

    public static void add(Basis basis, Findings findings) {
        abundance(basis, findings);
        species(basis, findings);
        if (basis.future() == null) {
            survival(basis, findings);
        }
        findings.addAll(basis.findings());
        growth(basis, findings);
        weight(basis, findings);
        IdleSettings.add(basis, findings);
    }

    /** Vital rates stored by a release that had no codes hold only the sentences. */
    public static List<Finding> fromTheField(Basis basis) {
        VitalRates rates = basis.rates();
        return rates.findings() != null
                ? rates.findings()
                : rates.warnings().stream()
                        .map(warning -> Finding.caution("field-estimate", warning))
                        .toList();
    }

    private static void abundance(Basis basis, Findings findings) {
        Input adults = basis.inputs().adults();
        if (adults.source() == Source.ASSUMED) {
            findings.serious(
                    "adults-assumed",
                    "There is no estimate of adults, so the forecast assumes 10%% of the target. Its numbers of fish and years to recovery only illustrate the trend. Send mark-recapture data with 4 or more recaptures in a year, or set adults.");
        } else if (adults.source() == Source.MIXTURE) {
            findings.caution(
                    "adults-lower-bound",
                    "The adults are this population's share of those in mixed waters. That is a lower bound, as it misses fish that live elsewhere.");
        }
        if (adults.source() != Source.SETTING && adults.source() != Source.ASSUMED && adults.upper() == null) {
            findings.caution(
                    "adults-unbounded",
                    "The estimate of adults has no upper limit, so the forecast's upper limits are too narrow.");
        }
        FittedFuture future = basis.future();
        int lastSurvey = future == null ? basis.startYear() : future.river().lastSurvey();
        if (basis.changesFromYear() - lastSurvey > STALE_YEARS) {
            findings.caution(
                    "adults-old",
                    "The latest estimate of adults is from %d. Every later year is projected, and years to recovery count from %d.",
                    lastSurvey,
                    basis.startYear());
        }
    }

    /** Whether the settings name a species other than the lake sturgeon. */
    public static boolean isAnotherSpecies(PopulationSettings settings) {
        return !SettingDoubts.isLakeSturgeon(settings.species());
    }

    private static void species(Basis basis, Findings findings) {
        String species = basis.settings().species();
        if (species == null || !isAnotherSpecies(basis.settings())) {
            return;
        }
        Inputs inputs = basis.inputs();
        String borrowed = Stream.of(
                        Map.entry("growth", inputs.k()),
                        Map.entry("weight", inputs.weightSlope()),
                        Map.entry("age at maturity", inputs.maturityAge()),
                        Map.entry("eggs per kg", inputs.eggsPerKg()),
                        Map.entry("years between spawnings", inputs.spawningPeriodicity()))
                .filter(entry -> entry.getValue().source() == Source.LOCATION)
                .map(entry -> entry.getKey() + ", ")
                .collect(Collectors.joining());
        findings.serious(
                "other-species",
                "This population is %s, but these are the lake sturgeon's: %sthe pattern of juvenile survival. The %s and allowable harm may be far off. Set the species' own values.",
                species,
                borrowed.isEmpty() ? "" : borrowed + "and ",
                basis.future() == null
                        ? "growth rate, target"
                        : "fit's priors are a long-lived sturgeon's too. The target");
    }

    private static void survival(Basis basis, Findings findings) {
        Input survival = basis.inputs().adultSurvival();
        switch (survival.source()) {
            case MARK_RECAPTURE ->
                findings.note(
                        "survival-apparent",
                        "Adult survival is apparent survival: fish that leave or lose their tags count as dead, so it may be too low.");
            case CATCH_CURVE ->
                findings.caution(
                        "survival-from-catch-curve",
                        "Adult survival comes from a catch curve, which assumes steady recruitment and true ages. Failing recruitment makes it too high. A growing population, or under-aged old fish, makes it too low.");
            default -> {}
        }
        if (survival.probabilityAt(Estimate.Z95) - survival.probabilityAt(-Estimate.Z95) > WIDE_SURVIVAL_LIMITS) {
            findings.caution(
                    "survival-imprecise",
                    "Adult survival is poorly known (%.2f to %.2f).",
                    survival.probabilityAt(-Estimate.Z95),
                    survival.probabilityAt(Estimate.Z95));
        }
    }

    private static void growth(Basis basis, Findings findings) {
        Inputs inputs = basis.inputs();
        Input length = inputs.asymptoticLengthMm();
        boolean fromPlace = length.source() == Source.LOCATION || inputs.k().source() == Source.LOCATION;
        findings.addAll(PopulationTraits.doubts(
                basis.life(), fromPlace && Biology.place(basis.settings()).outsideSpeciesRange()));
        if (length.source() != inputs.k().source()) {
            findings.caution(
                    "growth-sources-differ",
                    "asymptoticLengthMm and k come from different sources, though they belong to one curve. Set both or neither.");
        }
        if (length.se() != null && length.se() > 0.15 * length.estimate()) {
            findings.caution(
                    "growth-imprecise",
                    "The survey's growth curve is poorly determined, probably for want of old fish. Its error is not in the forecast's limits.");
        }
        Traits traits = basis.life().traits();
        double adultMm = basis.settings().adultFromMm();
        double age = traits.growth().age(adultMm);
        boolean countedByLength = Stream.of(inputs.adults(), inputs.adultSurvival())
                .anyMatch(input -> input.source() == Source.MARK_RECAPTURE || input.source() == Source.MIXTURE);
        if (basis.future() == null
                && Math.abs(age - traits.maturityAge()) > MATURITY_MISMATCH_YEARS
                && (countedByLength || basis.settings().adultLengthMm() != null)) {
            findings.caution(
                    "adult-length-mismatch",
                    "Surveys count fish as adults from %.0f mm, which the growth curve %s, but the model's adults start at age %d (%.0f mm). Check adultLengthMm and maturityAge.",
                    adultMm,
                    Double.isFinite(age) ? Warnings.sentence("reaches at age %.0f", age) : "never reaches",
                    traits.maturityAge(),
                    traits.lengthMm(traits.maturityAge()));
        }
    }

    private static void weight(Basis basis, Findings findings) {
        VitalRates.LengthWeight fit = basis.rates().lengthWeight();
        if (fit == null || basis.inputs().weightSlope().source() != Source.SURVEY) {
            return;
        }
        Traits traits = basis.life().traits();
        double youngestMm = traits.lengthMm(traits.maturityAge());
        double oldestMm = traits.lengthMm(basis.life().maximumAge());
        if (oldestMm > 1.2 * fit.longestMm() || youngestMm < fit.shortestMm() / 1.2) {
            findings.caution(
                    "weight-extrapolated",
                    "Weights were measured on fish of %.0f to %.0f mm, but the fit is used for adults of %.0f to %.0f mm. Fertility and the target may be off.",
                    fit.shortestMm(),
                    fit.longestMm(),
                    youngestMm,
                    oldestMm);
        }
    }
}
