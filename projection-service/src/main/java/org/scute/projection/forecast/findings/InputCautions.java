package org.scute.projection.forecast.findings;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scute.events.VitalRates;
import org.scute.numerics.Estimate;
import org.scute.projection.forecast.Input;
import org.scute.projection.forecast.Inputs;
import org.scute.projection.forecast.Source;
import org.scute.projection.forecast.inputs.Basis;
import org.scute.projection.forecast.inputs.Biology;
import org.scute.projection.lifehistory.PopulationTraits;
import org.scute.projection.lifehistory.Rate;
import org.scute.projection.lifehistory.Traits;
import org.scute.projection.simulation.Warnings;

/** What a manager should know about a forecast's inputs before trusting it. */
public final class InputCautions {
    private static final int STALE_YEARS = 5;
    private static final int MATURITY_MISMATCH_YEARS = 5;
    private static final double WIDE_SURVIVAL_LIMITS = 0.1;

    private InputCautions() {}

    public static void add(Basis basis, Warnings warnings) {
        abundance(basis, warnings);
        species(basis, warnings);
        survival(basis, warnings);
        warnings.addAll(basis.warnings());
        growth(basis, warnings);
        weight(basis, warnings);
    }

    private static void abundance(Basis basis, Warnings warnings) {
        Input adults = basis.inputs().adults();
        if (adults.source() == Source.ASSUMED) {
            warnings.add(
                    "There is no estimate of adults, so the forecast assumes 10%% of the target. Its numbers of fish and years to recovery only illustrate the trend. Send mark-recapture data with 4 or more recaptures in a year, or set adults.");
        } else if (adults.source() == Source.MIXTURE) {
            warnings.add(
                    "The adults are this population's share of those in mixed waters. That is a lower bound, as it misses fish that live elsewhere.");
        }
        if (adults.source() != Source.SETTING && adults.source() != Source.ASSUMED && adults.upper() == null) {
            warnings.add("The estimate of adults has no upper limit, so the forecast's upper limits are too narrow.");
        }
        if (basis.changesFromYear() - basis.startYear() > STALE_YEARS) {
            warnings.add(
                    "The latest estimate of adults is from %d. Every later year is projected, and years to recovery count from then.",
                    basis.startYear());
        }
    }

    private static void species(Basis basis, Warnings warnings) {
        String species = basis.settings().species();
        if (species == null
                || species.toLowerCase(Locale.ROOT).matches(".*(lake.?sturgeon|fulvescens|esturgeon jaune).*")) {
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
        warnings.add(
                "This population is %s, but these are the lake sturgeon's: %sthe pattern of juvenile survival. The growth rate, target and allowable harm may be far off. Set the species' own values.",
                species, borrowed.isEmpty() ? "" : borrowed + "and ");
    }

    private static void survival(Basis basis, Warnings warnings) {
        Input survival = basis.inputs().adultSurvival();
        boolean lambdaSet = basis.settings().lambda() != null;
        switch (survival.source()) {
            case MARK_RECAPTURE ->
                warnings.add(
                        "Adult survival is apparent survival: fish that leave or lose their tags count as dead, so the forecast may be too gloomy.");
            case CATCH_CURVE ->
                warnings.add(
                        "Adult survival comes from a catch curve, which assumes steady recruitment and true ages. A growing population, or under-aged old fish, makes it too low.");
            default -> {}
        }
        if (survival.source() == Source.LOCATION) {
            warnings.add(
                    "No survival is measured. The growth rate %s, and its own uncertainty is not in the limits.",
                    lambdaSet
                            ? "is the one that was set"
                            : "follows from the conservation status and the size at maturity, not from counts of this population");
            return;
        }
        warnings.add(
                "Survival of the young is not measured. It is whatever gives a growth rate of %.3f at the adult survival expected from growth (%.3f); the adult survival in use (%.3f) then moves that rate.",
                basis.inputs().baseLambda().estimate(),
                basis.biology().unmeasured().matrix().rate(Rate.EARLY_ADULT_SURVIVAL),
                survival.estimate());
        if (basis.biology().unmeasured().passesLambdaMax(survival.estimate())) {
            warnings.add(
                    "With this adult survival the growth rate would pass %.3f, the most for a fish of this size. Survival of the young is lowered to hold it there.",
                    basis.life().lambdaMax());
        }
        if (survival.probabilityAt(Estimate.Z95) - survival.probabilityAt(-Estimate.Z95) > WIDE_SURVIVAL_LIMITS) {
            warnings.add(
                    "Adult survival is poorly known (%.2f to %.2f), and the forecast is very sensitive to it.",
                    survival.probabilityAt(-Estimate.Z95), survival.probabilityAt(Estimate.Z95));
        }
    }

    private static void growth(Basis basis, Warnings warnings) {
        Inputs inputs = basis.inputs();
        Input length = inputs.asymptoticLengthMm();
        boolean fromPlace = length.source() == Source.LOCATION || inputs.k().source() == Source.LOCATION;
        PopulationTraits.warn(
                basis.life(), fromPlace && Biology.place(basis.settings()).outsideSpeciesRange(), warnings);
        if (length.source() != inputs.k().source()) {
            warnings.add(
                    "asymptoticLengthMm and k come from different sources, though they belong to one curve. Set both or neither.");
        }
        if (length.se() != null && length.se() > 0.15 * length.estimate()) {
            warnings.add(
                    "The survey's growth curve is poorly determined, probably for want of old fish. Its error is not in the forecast's limits.");
        }
        Traits traits = basis.life().traits();
        double adultMm = basis.settings().adultFromMm();
        double age = traits.growth().age(adultMm);
        boolean countedByLength = Stream.of(inputs.adults(), inputs.adultSurvival())
                .anyMatch(input -> input.source() == Source.MARK_RECAPTURE || input.source() == Source.MIXTURE);
        if (Math.abs(age - traits.maturityAge()) > MATURITY_MISMATCH_YEARS
                && (countedByLength || basis.settings().adultLengthMm() != null)) {
            warnings.add(
                    "Surveys count fish as adults from %.0f mm, which the growth curve %s, but the model's adults start at age %d (%.0f mm). Check adultLengthMm and maturityAge.",
                    adultMm,
                    Double.isFinite(age) ? Warnings.sentence("reaches at age %.0f", age) : "never reaches",
                    traits.maturityAge(),
                    traits.lengthMm(traits.maturityAge()));
        }
    }

    private static void weight(Basis basis, Warnings warnings) {
        VitalRates.LengthWeight fit = basis.rates().lengthWeight();
        if (fit == null || basis.inputs().weightSlope().source() != Source.SURVEY) {
            return;
        }
        Traits traits = basis.life().traits();
        double youngestMm = traits.lengthMm(traits.maturityAge());
        double oldestMm = traits.lengthMm(basis.life().maximumAge());
        if (oldestMm > 1.2 * fit.longestMm() || youngestMm < fit.shortestMm() / 1.2) {
            warnings.add(
                    "Weights were measured on fish of %.0f to %.0f mm, but the fit is used for adults of %.0f to %.0f mm. Fertility and the target may be off.",
                    fit.shortestMm(), fit.longestMm(), youngestMm, oldestMm);
        }
    }
}
