package org.scute.numerics;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.jspecify.annotations.Nullable;

/**
 * The source of all randomness. Work that is split among threads takes one numbered stream for each piece, so the
 * answer does not depend on the number of threads.
 */
public record Seed(long value) {
    private static final long DEFAULT = 20_080_101L;
    private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

    /** A request's seed, or the fixed default. */
    public static Seed of(@Nullable Long requested) {
        return new Seed(requested == null ? DEFAULT : requested);
    }

    /** The seed of a stored result, from its subject's id. */
    public static Seed forSubject(String id) {
        return of(null).child(id);
    }

    /** An independent seed for a named part of the work. */
    public Seed child(String name) {
        long state = mix(value);
        for (int i = 0; i < name.length(); i++) {
            state = mix(state + GOLDEN_GAMMA + name.charAt(i));
        }
        return new Seed(state);
    }

    /** The stream numbered {@code index}. Not safe to share between threads. */
    public UniformRandomProvider stream(long index) {
        Abandoned.check();
        long start = mix(mix(value) + GOLDEN_GAMMA * (index + 1));
        return new XoRoShiRo128PlusPlus(mix(start + 1), mix(start + GOLDEN_GAMMA));
    }

    /** The SplitMix64 finaliser. */
    private static long mix(long bits) {
        long z = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }
}
