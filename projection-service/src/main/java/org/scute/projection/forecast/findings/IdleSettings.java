package org.scute.projection.forecast.findings;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.scute.events.Fit;
import org.scute.events.PopulationSettings;
import org.scute.projection.forecast.fitted.FittedFuture;
import org.scute.projection.forecast.inputs.Basis;
import org.scute.projection.simulation.Findings;

/** Names the settings that are set, and that this forecast has no use for. The fit itself names the priors and records. */
final class IdleSettings {
    private record Setting(String name, Function<PopulationSettings, @Nullable Object> value) {}

    private static final List<Setting> OF_THE_FIT = List.of(
            new Setting("priors", PopulationSettings::priors),
            new Setting("leaveOut", PopulationSettings::leaveOut),
            new Setting("gearChanges", PopulationSettings::gearChanges),
            new Setting("spawningRun", PopulationSettings::spawningRun),
            new Setting("adultCapacity", PopulationSettings::adultCapacity),
            new Setting("fullReward", PopulationSettings::fullReward),
            new Setting("reportingRate", PopulationSettings::reportingRate));

    private static final List<Setting> OF_RETURNS = OF_THE_FIT.subList(OF_THE_FIT.size() - 2, OF_THE_FIT.size());

    private static final List<Setting> OF_THE_LIFE_HISTORY = List.of(
            new Setting("asymptoticLengthMm", PopulationSettings::asymptoticLengthMm),
            new Setting("k", PopulationSettings::k),
            new Setting("t0", PopulationSettings::t0),
            new Setting("weightSlope", PopulationSettings::weightSlope),
            new Setting("juvenileSurvival", PopulationSettings::juvenileSurvival),
            new Setting("maturityAge", PopulationSettings::maturityAge),
            new Setting("maximumAge", PopulationSettings::maximumAge),
            new Setting("eggsPerKg", PopulationSettings::eggsPerKg),
            new Setting("femaleFraction", PopulationSettings::femaleFraction),
            new Setting("juvenileCapacity", PopulationSettings::juvenileCapacity));

    private IdleSettings() {}

    static void add(Basis basis, Findings findings) {
        FittedFuture future = basis.future();
        if (future == null) {
            tell(basis, OF_THE_FIT, "This forecast does not rest on a fit, so these settings change nothing", findings);
            return;
        }
        List<Fit.Fished> returns = future.river().fit().returns();
        if (returns == null || returns.isEmpty()) {
            tell(basis, OF_RETURNS, "The fit has no tag returns, so these settings change nothing", findings);
        }
        tell(
                basis,
                OF_THE_LIFE_HISTORY,
                "The fit is steered by its priors. These settings shape the published models and the target, but not the fitted adults or their trend",
                findings);
    }

    private static void tell(Basis basis, List<Setting> settings, String sentence, Findings findings) {
        List<String> set = settings.stream()
                .filter(one -> one.value.apply(basis.settings()) != null)
                .map(Setting::name)
                .toList();
        if (!set.isEmpty()) {
            findings.note("setting-unused", "%s: %s.", sentence, String.join(", ", set));
        }
    }
}
