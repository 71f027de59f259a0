package org.scute.river.priors;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scute.events.PriorRange;
import org.scute.numerics.Refusal;
import org.scute.numerics.Require;

/** The priors of one river: Scute's own, but for those that its agency has set. */
public final class PriorSet {
    public static final PriorSet USUAL = new PriorSet(Map.of());

    /** These shape the years to come, which no record can test. */
    public static final Set<Prior> OF_THE_FUTURE = Set.of(Prior.RECRUITS_BY_PARENTS, Prior.AGEING);

    /** These say how far single years stray from a level that is fitted apart, so they must be centred on it. */
    private static final Set<Prior> YEARLY_SWINGS =
            EnumSet.of(Prior.HARD_YEARS, Prior.YEAR_CLASSES, Prior.SHIFTS_IN_RECRUITS);

    private static final double NEAR_ENOUGH = 0.1;

    private final Map<Prior, Shape> chosen;

    private PriorSet(Map<Prior, Shape> chosen) {
        this.chosen = chosen;
    }

    /**
     * @param ranges the setting {@code priors}
     * @throws Refusal by its field, for an unknown name or a range that cannot be
     */
    public static PriorSet of(@Nullable Map<String, PriorRange> ranges) {
        Map<Prior, Shape> chosen = new EnumMap<>(Prior.class);
        if (ranges != null) {
            ranges.forEach((name, range) -> {
                Prior prior = named(name);
                chosen.put(prior, shape(prior, range));
            });
        }
        return new PriorSet(chosen);
    }

    private static Prior named(String name) {
        Prior nearest = Arrays.stream(Prior.values())
                .max(Comparator.comparing((Prior prior) -> prior.key().equals(name))
                        .thenComparingDouble(prior -> likeness(prior.key(), name)))
                .orElseThrow();
        if (!nearest.key().equals(name)) {
            throw Refusal.invalid(
                    "priors." + name.substring(0, Math.min(64, name.length())),
                    "is not a prior. The nearest name is %s; the list of priors gives them all."
                            .formatted(nearest.key()));
        }
        return nearest;
    }

    /** The share of a key's pairs of letters that a name holds. */
    private static double likeness(String key, String name) {
        return IntStream.range(1, key.length())
                        .filter(i -> name.contains(key.substring(i - 1, i + 1)))
                        .count()
                / (double) (key.length() + name.length());
    }

    private static Shape shape(Prior prior, @Nullable PriorRange range) {
        String field = "priors." + prior.key();
        if (range == null) {
            throw Refusal.invalid(field, "has no range. Give lower and upper.");
        }
        Shape usual = prior.shape();
        Require.between(field + ".lower", range.lower(), usual.least(), usual.most());
        Require.between(field + ".upper", range.upper(), usual.least(), usual.most());
        Require.field(range.lower() <= range.upper(), field + ".upper", "is under the lower end. Swap the two.");
        if (!YEARLY_SWINGS.contains(prior)) {
            return usual.over(range.lower(), range.upper());
        }
        Require.field(
                Math.abs(Math.log(range.lower() * range.upper())) < NEAR_ENOUGH,
                field + ".lower",
                "must be 1 divided by the upper end, as in 0.5 to 2, since a good year is as likely as a bad one.");
        double multiple = Math.sqrt(range.upper() / range.lower());
        return usual.over(1 / multiple, multiple);
    }

    /** Those that the agency has set. */
    public Set<Prior> set() {
        return chosen.keySet();
    }

    public Prior.Row row(Prior prior) {
        return prior.row(shape(prior));
    }

    /** Turns a standard normal deviate into a draw of a prior. */
    public DoubleUnaryOperator ofDeviates(Prior prior) {
        return shape(prior).ofDeviates();
    }

    /** As {@link Prior#deviation}. */
    public double deviation(Prior prior) {
        return shape(prior).deviation();
    }

    /** What it can never reach; infinite where there is no such value. */
    public double ceiling(Prior prior) {
        return shape(prior).ceiling();
    }

    Shape shape(Prior prior) {
        return chosen.getOrDefault(prior, prior.shape());
    }
}
