package org.scute.river.fit;

import org.jspecify.annotations.Nullable;
import org.scute.events.Fit;
import org.scute.numerics.Estimate;
import org.scute.numerics.Objective;
import org.scute.numerics.inference.Peak;

/**
 * Sets the fit beside the same model fitted only to whether each fish was marked. Lengths, ages and counts may add to what
 * the tags say, but a fit whose adults the tags rule out cannot be trusted.
 *
 * @param end where the search of the tags alone ended
 */
record TagCheck(Model tagsAlone, double[] end) {
    /**
     * @param instead what the tags alone say, where they disagree
     */
    record Verdict(Fit.Check check, @Nullable Peak instead) {}

    /** @param near a peak of the full fit, from which to start */
    static TagCheck of(Model tagsAlone, Peak near, int iterations) {
        return new TagCheck(tagsAlone, near.climb(tagsAlone.posterior(), near.mode(), iterations));
    }

    Peak peak(int iterations) {
        return Peak.near(tagsAlone.posterior(), end, iterations);
    }

    Verdict against(Peak full, int iterations) {
        Objective logAdults = tagsAlone.logAdults();
        double ofAll = logAdults.value(full.mode());
        double ofTags = logAdults.value(end);
        // The tags' limits are wider than the full fit's, so their curvature is needed only where those would miss.
        if (Math.abs(ofTags - ofAll) > Estimate.Z95 * full.deviationOf(logAdults)) {
            Peak peak = peak(iterations);
            double reach = Estimate.Z95 * peak.deviationOf(logAdults);
            ofTags = logAdults.value(peak.mode());
            if (Math.abs(ofTags - ofAll) > reach) {
                return new Verdict(
                        new Fit.Check(
                                "tags-disagree",
                                false,
                                Words.of(
                                        "The tags alone give %s adults (%s to %s), but with the lengths and the other records the fit gives %s. The limits cover both. Look for a change of gear or place, for counts of other fish, and for tags that were misread.",
                                        Words.fish(Math.exp(ofTags)),
                                        Words.fish(Math.exp(ofTags - reach)),
                                        Words.fish(Math.exp(ofTags + reach)),
                                        Words.fish(Math.exp(ofAll)))),
                        peak);
            }
        }
        return new Verdict(
                new Fit.Check(
                        "tags-disagree",
                        true,
                        Words.of(
                                "The tags alone give about %s adults, and their limits hold the whole fit's.",
                                Words.fish(Math.exp(ofTags)))),
                null);
    }
}
