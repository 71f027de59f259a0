package org.scute.demography.fish;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.scute.demography.statistics.Line;
import org.scute.events.Capture;
import org.scute.events.FishRules;
import org.scute.numerics.Finding;

/** Total length as measured, or from fork length: by the set ratio, or else by the regression of the fish that have both. */
final class TotalLengths {
    /** A set ratio that is further than this from the fish's own moves many across the adult length. */
    private static final double TOLERANCE = 0.03;

    private final @Nullable Double setRatio;
    private final @Nullable Line onForkLength;
    private final int fishWithBoth;
    private final double ownRatio;

    /** @param fish the captures of each fish */
    TotalLengths(List<List<Capture>> fish, @Nullable Double totalPerForkLength) {
        List<Capture> both = fish.stream()
                .flatMap(captures -> captures.stream()
                        .filter(one -> one.totalLengthMm() != null && one.forkLengthMm() != null)
                        .limit(1))
                .toList();
        double[] fork = both.stream()
                .mapToDouble(one -> requireNonNull(one.forkLengthMm()))
                .toArray();
        double[] total = both.stream()
                .mapToDouble(one -> requireNonNull(one.totalLengthMm()))
                .toArray();
        boolean enough = fork.length >= FishRules.FISH_WITH_BOTH_LENGTHS
                && Arrays.stream(fork).anyMatch(length -> length != fork[0]);
        setRatio = totalPerForkLength;
        onForkLength = enough ? Line.fit(fork, total) : null;
        fishWithBoth = fork.length;
        ownRatio = Arrays.stream(total).sum() / Arrays.stream(fork).sum();
    }

    @Nullable
    Double of(Capture capture) {
        Double forkMm = capture.forkLengthMm();
        if (capture.totalLengthMm() != null || forkMm == null) {
            return capture.totalLengthMm();
        }
        double totalMm = setRatio != null ? setRatio * forkMm : onForkLength != null ? onForkLength.at(forkMm) : 0;
        return totalMm > 0 ? totalMm : null;
    }

    /** Says what became of the fork lengths that came without a total length. */
    void report(List<Capture> captures, List<Finding> findings) {
        List<Capture> alone = captures.stream()
                .filter(one -> one.totalLengthMm() == null && one.forkLengthMm() != null)
                .toList();
        long leftOut = alone.stream().filter(one -> of(one) == null).count();
        if (leftOut > 0) {
            findings.add(Finding.caution(
                    Census.FORKS_LEFT_OUT,
                    "Fork lengths with no total length were left out (%s). Send %s fish with both, or set totalPerForkLength, and they will be converted."
                            .formatted(leftOut, FishRules.FISH_WITH_BOTH_LENGTHS)));
        }
        if (alone.size() > leftOut) {
            findings.add(converted(alone.size() - leftOut));
        }
    }

    private Finding converted(long rows) {
        String opening = "Total lengths were worked out from fork lengths (" + rows + "), by ";
        String own = String.format(
                Locale.ROOT,
                "the %d fish with both, whose total length is %.3f times their fork length.",
                fishWithBoth,
                ownRatio);
        if (setRatio == null) {
            return Finding.note(Census.FORKS_CONVERTED, opening + "the regression of " + own);
        }
        String set = opening + "the setting totalPerForkLength, " + setRatio + ".";
        return onForkLength != null && Math.abs(setRatio / ownRatio - 1) > TOLERANCE
                ? Finding.caution(
                        Census.FORKS_CONVERTED,
                        set + " It disagrees with " + own + " Correct the setting, or clear it.")
                : Finding.note(Census.FORKS_CONVERTED, set);
    }
}
