package org.scute.river.fit;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.scute.events.Fit;
import org.scute.numerics.inference.Peak;
import org.scute.river.priors.Parameters;
import org.scute.river.priors.Prior;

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

    static Fit.Check of(List<Parameters.Declared> unknowns, double[] mode) {
        List<Integer> rates = IntStream.range(0, mode.length)
                .filter(i -> unknowns.get(i).single()
                        && !OF_METHOD.contains(unknowns.get(i).prior()))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -Math.abs(mode[i])))
                .toList();
        List<String> conflicts = rates.stream()
                .filter(i -> Math.abs(mode[i]) >= CONFLICT)
                .map(i -> describe(unknowns.get(i).prior(), mode[i]))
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

    private static String describe(Prior prior, double z) {
        Prior.Row row = prior.row();
        return Words.of(
                "%s of %.3g (%s), where %.3g to %.3g is usual",
                row.name(), prior.ofDeviates().applyAsDouble(z), row.unit(), row.lower(), row.upper());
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
