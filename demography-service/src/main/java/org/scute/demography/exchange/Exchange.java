package org.scute.demography.exchange;

import java.util.List;
import org.scute.events.Destination;
import org.scute.numerics.Finding;

/**
 * The fish that a population shares with other waters. It holds counts alone, so every agency may see it.
 *
 * @param waters each population or area whose captures name some of its tags, those with the most fish first
 */
public record Exchange(String population, List<SharedWater> waters, List<Finding> findings) {
    /**
     * @param fish those that were met both here and there
     * @param markedHere those of them that were first met here
     * @param markedThere those that were first met there. The rest were marked in a third water, or in a year that both met them
     * @param inOneYear those that were met in both within one calendar year
     * @param notLinked fish here with a tag that is named there too, but that are not taken for the same fish
     */
    public record SharedWater(
            Destination water, int fish, int markedHere, int markedThere, int inOneYear, int notLinked) {}
}
