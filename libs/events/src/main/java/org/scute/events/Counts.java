package org.scute.events;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A chunk of a file of yearly counts, such as by sonar. */
public record Counts(Destination destination, List<Count> rows) {
    /**
     * @param series the name of the counts that were made in one way; null where the file has only one
     * @param age of the juveniles that were counted, which are then the year class of {@code year - age}
     */
    public record Count(
            int year,
            double count,
            @Nullable Double se,
            @Nullable String series,
            Of of,
            Scale scale,
            @Nullable Integer age) {
        /** @deprecated It lacks {@code age}. */
        @Deprecated
        public Count(int year, double count, @Nullable Double se, @Nullable String series, Of of, Scale scale) {
            this(year, count, se, series, of, scale, null);
        }
    }

    /** The fish that were counted. */
    public enum Of {
        ADULTS,
        SPAWNERS,
        JUVENILES
    }

    public enum Scale {
        /** It estimates the number of fish. */
        CENSUS,
        /** It rises and falls with that number. */
        INDEX
    }
}
