package org.scute.demography.pipeline;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.IntStream;

/**
 * Estimates that release 0.1.0 stored. An upgrade assesses each population again for its fit, and should not announce
 * new estimates where only a wording or an optimiser's last digits differ.
 */
final class EarlierEstimates {
    private static final double SAME_WITHIN = 1e-5;

    private EarlierEstimates() {}

    static boolean areOfThatRelease(JsonNode stored) {
        return !stored.has("findings");
    }

    /** Whether the stored estimates rest on the same files, and have the numbers of the fresh ones. */
    static boolean stillStand(JsonNode stored, JsonNode fresh) {
        return stored.path("pending").isEmpty()
                && stored.path("submissions").equals(fresh.path("submissions"))
                && agree(stored, fresh);
    }

    private static boolean agree(JsonNode stored, JsonNode fresh) {
        if (stored.isNumber()) {
            return fresh.isNumber()
                    && Math.abs(stored.asDouble() - fresh.asDouble())
                            <= SAME_WITHIN * Math.max(Math.abs(stored.asDouble()), SAME_WITHIN);
        }
        if (stored.isObject()) {
            return stored.propertyStream().allMatch(field -> agree(field.getValue(), fresh.path(field.getKey())));
        }
        if (!holdsNumbers(stored)) {
            return !holdsNumbers(fresh);
        }
        return stored.size() == fresh.size()
                && IntStream.range(0, stored.size()).allMatch(i -> agree(stored.get(i), fresh.path(i)));
    }

    private static boolean holdsNumbers(JsonNode node) {
        return node.isNumber() || node.valueStream().anyMatch(EarlierEstimates::holdsNumbers);
    }
}
