package org.scute.river.fit;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scute.events.Fit;
import org.scute.numerics.Finding;
import org.scute.numerics.inference.Peak;
import org.scute.river.priors.Parameters;
import org.scute.river.priors.Prior;
import org.scute.river.priors.PriorSet;

/** Sets each rate beside its prior. */
final class PriorCheck {
    private static final double CONFLICT = 4;

    /** These say how a river was surveyed, and nothing of its fish. */
    private static final Set<Prior> OF_METHOD = Set.of(
            Prior.RECRUITS,
            Prior.EFFORT,
            Prior.CATCH_IN_AN_HOUR,
            Prior.CAPTURES_WITHIN_A_SEASON,
            Prior.WORTH_OF_LENGTHS,
            Prior.SWINGS_IN_REACH,
            Prior.SCALE_OF_AN_INDEX,
            Prior.EXTRA_ERROR_OF_COUNTS);

    private PriorCheck() {}

    static Fit.Check of(Model model, double[] mode) {
        List<Parameters.Declared> unknowns = model.unknowns();
        List<Integer> rates = IntStream.range(0, mode.length)
                .filter(i -> unknowns.get(i).single()
                        && !OF_METHOD.contains(unknowns.get(i).prior()))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -Math.abs(mode[i])))
                .toList();
        List<String> conflicts = rates.stream()
                .filter(i -> Math.abs(mode[i]) >= CONFLICT)
                .map(i -> describe(model.priors(), unknowns.get(i).prior(), mode[i]))
                .toList();
        return new Fit.Check(
                "prior-conflict",
                conflicts.isEmpty(),
                conflicts.isEmpty()
                        ? Words.of(
                                "No rate is 4 deviations from its prior. The furthest is %s, at %.1f.",
                                unknowns.get(rates.get(0)).prior().row().name(), Math.abs(mode[rates.get(0)]))
                        : Words.of(
                                "The records need %s. Check the species, the adult length and the units. If they are right, these fish are too unlike sturgeon for Scute's priors.",
                                String.join("; and ", conflicts)));
    }

    private static String describe(PriorSet priors, Prior prior, double z) {
        Prior.Row row = priors.row(prior);
        return Words.of(
                "%s of %.3g (%s), where %.3g to %.3g is %s",
                row.name(),
                priors.ofDeviates(prior).applyAsDouble(z),
                row.unit(),
                row.lower(),
                row.upper(),
                priors.set().contains(prior) ? "set" : "usual");
    }

    /** Names the priors that were set, and those of them that this river's model has no place for. */
    static List<Finding> ofThoseSet(Model model) {
        Set<Prior> used = Stream.concat(
                        model.unknowns().stream().map(Parameters.Declared::prior), PriorSet.OF_THE_FUTURE.stream())
                .collect(Collectors.toSet());
        return model.priors().set().stream()
                .map(prior -> {
                    Prior.Row row = model.priors().row(prior);
                    return used.contains(prior)
                            ? Finding.note(
                                    "prior-set",
                                    Words.of(
                                            "The prior %s is set at %.3g to %.3g (%s), in place of Scute's %.3g to %.3g.",
                                            row.name(),
                                            shown(row.lower()),
                                            shown(row.upper()),
                                            row.unit(),
                                            prior.row().lower(),
                                            prior.row().upper()))
                            : Finding.caution(
                                    "setting-unused",
                                    Words.of(
                                            "The prior %s changes nothing, since the fit has no records of the kind that it describes.",
                                            row.name()));
                })
                .toList();
    }

    /** A share that is set to 0 is held just above it. */
    private static double shown(double end) {
        return Math.abs(end) < 1e-8 ? 0 : end;
    }

    /** The priors of which every unknown kept nine tenths of its deviation, and stayed near its centre. */
    static List<String> unmoved(List<Parameters.Declared> unknowns, Peak peak) {
        double[] deviations = peak.deviations();
        Set<Prior> moved = IntStream.range(0, deviations.length)
                .filter(i -> deviations[i] <= 0.9 || Math.abs(peak.mode()[i]) >= 0.5)
                .mapToObj(i -> unknowns.get(i).prior())
                .collect(Collectors.toSet());
        return unknowns.stream()
                .map(Parameters.Declared::prior)
                .distinct()
                .sorted()
                .filter(prior -> !moved.contains(prior))
                .map(Prior::label)
                .toList();
    }
}
