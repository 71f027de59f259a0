package org.scute.river.management;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The total lengths that a fishery may keep. With neither end it is the adults; otherwise an end that is not given is open.
 */
public record Slot(@Nullable Double minimumMm, @Nullable Double maximumMm) {
    public static final Slot ADULTS = new Slot(null, null);

    /**
     * By class, the share of its fish that the slot holds. Lengths are even within a class. The last is open, and is taken as
     * twice as wide as the one before.
     *
     * @param fromMm each class's smallest length
     * @param juveniles how many of the classes are not adult
     */
    public double[] shares(List<Double> fromMm, int juveniles) {
        double shortest = requireNonNullElse(minimumMm, maximumMm == null ? fromMm.get(juveniles) : 0);
        double longest = requireNonNullElse(maximumMm, Double.POSITIVE_INFINITY);
        return IntStream.range(0, fromMm.size())
                .mapToDouble(j -> {
                    double from = fromMm.get(j);
                    double to = j + 1 < fromMm.size() ? fromMm.get(j + 1) : 3 * from - 2 * fromMm.get(j - 1);
                    return Math.max(0, Math.min(to, longest) - Math.max(from, shortest)) / (to - from);
                })
                .toArray();
    }
}
