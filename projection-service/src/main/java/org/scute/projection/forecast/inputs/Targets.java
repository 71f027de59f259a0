package org.scute.projection.forecast.inputs;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scute.events.PopulationSettings;
import org.scute.events.PopulationSettings.Catastrophe;
import org.scute.events.PopulationSettings.TargetRule;
import org.scute.numerics.Refusal;
import org.scute.numerics.Require;
import org.scute.numerics.Seed;
import org.scute.projection.forecast.Forecast.Target;
import org.scute.projection.forecast.Input;
import org.scute.projection.forecast.Source;
import org.scute.projection.lifehistory.DesignatableUnit;
import org.scute.projection.lifehistory.LifeHistory;
import org.scute.projection.simulation.Findings;
import org.scute.projection.viability.Viability;

/** The recovery targets that apply to a population, one of which heads its forecast. */
final class Targets {
    private Targets() {}

    /** @param slowToo whether to run the viability analysis even where it does not head the forecast */
    static List<Target> of(
            PopulationSettings settings, LifeHistory life, Seed seed, boolean slowToo, Findings findings) {
        TargetRule rule = requireNonNullElse(settings.targetRule(), TargetRule.LOCATION);
        List<Target> targets = new ArrayList<>();
        Double set = settings.target();
        if (set != null) {
            targets.add(
                    target(Source.SETTING, Require.between("target", set, 1, 1e9), life, "Set for this population."));
        }
        targets.add(
                target(
                        Source.LOCATION,
                        life.minimumViablePopulation(),
                        life,
                        "The minimum viable population for 99% persistence over 40 generations, from weight at maturity. It takes no account of the habitat's size."));
        DesignatableUnit unit = Biology.place(settings).unit();
        if (unit != null) {
            targets.add(new Target(
                    Source.UNIT,
                    false,
                    unit.target().adults(),
                    (double) unit.spawningFemales(),
                    unit.habitatHa(),
                    "The published precautionary target for designatable unit " + unit.id() + "."));
        }
        Catastrophe catastrophe = settings.catastrophe();
        if (catastrophe != null) {
            boolean heads = set == null && rule == TargetRule.VIABILITY;
            targets.add(
                    slowToo || heads
                            ? viability(life, catastrophe, extinctionAdults(settings), seed)
                            : target(
                                    Source.VIABILITY,
                                    null,
                                    life,
                                    "Not computed yet. A stored forecast gains it within seconds; the viability analysis gives it too."));
        }
        Source wanted = set != null ? Source.SETTING : Source.valueOf(rule.name());
        boolean exists = targets.stream().anyMatch(target -> target.source() == wanted && target.adults() != null);
        if (!exists) {
            findings.caution(
                    "target-rule-unmet",
                    "The target is the minimum viable population, not the one that targetRule asks for: that needs %s.",
                    rule == TargetRule.UNIT
                            ? "a designatableUnit"
                            : "a catastrophe setting under which some population persists");
        }
        Source headline = exists ? wanted : Source.LOCATION;
        return targets.stream()
                .map(each -> new Target(
                        each.source(),
                        each.source() == headline,
                        each.adults(),
                        each.annualSpawningFemales(),
                        each.habitatHa(),
                        each.description()))
                .toList();
    }

    static Input headline(List<Target> targets) {
        Target target = targets.stream().filter(Target::headline).findFirst().orElseThrow();
        return Input.exact(requireNonNull(target.adults()), target.source());
    }

    static double extinctionAdults(PopulationSettings settings) {
        return Require.between(
                "extinctionAdults",
                requireNonNullElse(settings.extinctionAdults(), Viability.EXTINCTION_ADULTS),
                0,
                1e9);
    }

    private static Target viability(LifeHistory life, Catastrophe catastrophe, double extinctionAdults, Seed seed) {
        try {
            Double adults = Viability.adultsNeeded(life, catastrophe, extinctionAdults, seed.child("viability"));
            return target(
                    Source.VIABILITY,
                    adults,
                    life,
                    adults == null
                            ? "No population of up to a billion adults persists under these catastrophes."
                            : "The fewest adults with a 99% chance of lasting 250 years under these catastrophes, if the population otherwise neither grows nor declines.");
        } catch (Refusal refusal) {
            return target(Source.VIABILITY, null, life, refusal.reason());
        }
    }

    private static Target target(Source source, @Nullable Double adults, LifeHistory life, String description) {
        return new Target(
                source, false, adults, adults == null ? null : life.annualSpawningFemales(adults), null, description);
    }
}
