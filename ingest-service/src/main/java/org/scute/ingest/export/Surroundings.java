package org.scute.ingest.export;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.scute.ingest.settings.Licence;

/**
 * What an export needs to know beyond its own records.
 *
 * @param destination the key of the population, area or baseline that they were sent to
 * @param baselineLoci for a mixture, the loci of each file of the baseline that it is read against
 * @param pooledAs for a baseline, its setting from the names in its files to populations
 */
public record Surroundings(
        String destination, @Nullable Licence licence, List<List<String>> baselineLoci, Map<String, String> pooledAs) {
    static Surroundings none(String name) {
        return new Surroundings(name, null, List.of(), Map.of());
    }
}
