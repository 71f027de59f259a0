package org.scute.demography.fish;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scute.demography.statistics.Line;
import org.scute.demography.statistics.Plausible;
import org.scute.events.Capture;
import org.scute.events.Stockings;
import org.scute.numerics.Finding;
import org.scute.numerics.GrowthCurve;

/** A capture's age: from its year class, else from a hatchery mark, else as read. */
final class Ages {
    private static final int FISH_FOR_OWN_LENGTHS = 10;
    private static final int AGES_FOR_OWN_LENGTHS = 3;

    /** Any run of this number's multiples lies evenly round the unit circle, so each season's fish are spread evenly too. */
    private static final double GOLDEN_STEP = (Math.sqrt(5) - 1) / 2;

    /** Passes near Black Lake's stocked fish: 700 mm at age 4, and up to 1,330 mm at age 12. */
    private static final GrowthCurve STOCKED_JUVENILES = new GrowthCurve(1800, 0.085, -1.8);

    private final Map<String, Set<Integer>> yearClassesByMark = new HashMap<>();

    private final double exponent;

    /** @param exponent corrects the ages that were read */
    Ages(List<Stockings.Stocking> stockings, double exponent) {
        this.exponent = exponent;
        for (Stockings.Stocking stocking : stockings) {
            String mark = plain(stocking.mark());
            if (!mark.isEmpty() && !mark.equals("none") && stocking.stocked() > 0) {
                yearClassesByMark.computeIfAbsent(mark, any -> new TreeSet<>()).add(stocking.yearClass());
            }
        }
    }

    static boolean readersDisagree(Capture capture) {
        return capture.age() != null
                && capture.secondAge() != null
                && !capture.age().equals(capture.secondAge());
    }

    /** With the ages that need no judgement by length. A capture has none where cohorts share its mark. */
    List<Sighting> withCertainAges(List<Sighting> sightings) {
        List<Sighting> aged = new ArrayList<>(sightings);
        Map<Integer, Integer> readSoFar = new HashMap<>();
        IntStream.range(0, sightings.size())
                .boxed()
                .sorted(Comparator.comparing(sightings::get, Sighting.BY_TIME))
                .forEachOrdered(row -> aged.set(row, withCertainAge(sightings.get(row), readSoFar)));
        return aged;
    }

    /**
     * An age read as r stands for r ± ½, which the correction stretches to more than a year. To round r alone would leave some whole
     * ages with no fish. So the fish read as r are spread evenly over r ± ½, each in its turn, before they are corrected and rounded.
     *
     * @param readSoFar the earlier captures of each age as read
     */
    private Sighting withCertainAge(Sighting sighting, Map<Integer, Integer> readSoFar) {
        List<Integer> known = knownAges(sighting);
        if (known.size() == 1) {
            return sighting.withAge(known.get(0));
        }
        Capture capture = sighting.capture();
        Integer read = capture.age() == null ? capture.secondAge() : capture.age();
        if (read == null || needsLength(sighting) || readersDisagree(capture)) {
            return sighting;
        }
        int turn = readSoFar.merge(read, 1, Integer::sum) - 1;
        double withinItsYear = (0.5 + turn * GOLDEN_STEP) % 1 - 0.5;
        return sighting.withReadAge(corrected(read), (int) Math.round(corrected(read + withinItsYear)));
    }

    private double corrected(double read) {
        return read < 1 ? read : Math.min(Plausible.MAX_AGE, Math.pow(read, exponent));
    }

    /** Where cohorts share a mark, gives each fish the age whose usual length is nearest its own. */
    List<Sighting> settledByLength(List<Sighting> sightings, List<Finding> findings) {
        if (sightings.stream().noneMatch(this::needsLength)) {
            return sightings;
        }
        DoubleUnaryOperator usualMm = usualLengths(sightings, findings);
        return sightings.stream()
                .map(one -> needsLength(one) ? one.withAge(nearest(one, usualMm)) : one)
                .toList();
    }

    private int nearest(Sighting sighting, DoubleUnaryOperator usualMm) {
        double lengthMm = requireNonNull(sighting.lengthMm());
        return Collections.min(
                knownAges(sighting),
                Comparator.comparingDouble(age -> Math.abs(Math.log(lengthMm / usualMm.applyAsDouble(age)))));
    }

    private boolean needsLength(Sighting sighting) {
        return sighting.lengthMm() != null && knownAges(sighting).size() > 1;
    }

    private List<Integer> knownAges(Sighting sighting) {
        Integer year = sighting.calendarYear();
        Capture capture = sighting.capture();
        if (year == null || (capture.yearClass() == null && capture.mark() == null)) {
            return List.of();
        }
        Set<Integer> yearClasses = capture.yearClass() == null
                ? yearClassesByMark.getOrDefault(plain(capture.mark()), Set.of())
                : Set.of(capture.yearClass());
        return yearClasses.stream()
                .map(born -> year - born)
                .filter(age -> age >= 0)
                .toList();
    }

    /** Length as a power of age, from the fish of certain age that are no older than the marked ones can be. */
    private DoubleUnaryOperator usualLengths(List<Sighting> sightings, List<Finding> findings) {
        int oldest = sightings.stream()
                .filter(this::needsLength)
                .mapToInt(one -> Collections.max(knownAges(one)))
                .max()
                .orElseThrow();
        List<Sighting> aged = sightings.stream()
                .filter(one -> one.age() != null && one.age() <= oldest && one.lengthMm() != null)
                .toList();
        if (aged.size() >= FISH_FOR_OWN_LENGTHS
                && aged.stream().map(Sighting::age).distinct().count() >= AGES_FOR_OWN_LENGTHS) {
            Line line = Line.fit(
                    aged.stream()
                            .mapToDouble(one -> Math.log1p(requireNonNull(one.age())))
                            .toArray(),
                    aged.stream()
                            .mapToDouble(one -> Math.log(requireNonNull(one.lengthMm())))
                            .toArray());
            if (line.slope().estimate() > 0) {
                return age -> Math.exp(line.at(Math.log1p(age)));
            }
        }
        findings.add(Finding.caution(
                "ages-from-borrowed-growth",
                "Cohorts that share a mark were told apart by the growth of Black Lake's stocked fish. Send %s aged juveniles of %s ages to use this population's own."
                        .formatted(FISH_FOR_OWN_LENGTHS, AGES_FOR_OWN_LENGTHS)));
        return STOCKED_JUVENILES::lengthMm;
    }

    /** Marks match whatever their case, spaces and punctuation. */
    private static String plain(@Nullable String mark) {
        return mark == null ? "" : mark.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
