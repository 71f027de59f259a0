package org.scute.projection.lifehistory;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scute.events.PopulationSettings.Status;
import org.scute.numerics.Finding;
import org.scute.numerics.Refusal;
import org.scute.projection.simulation.Findings;
import org.scute.projection.simulation.Warnings;

/** A population as an analysis's request describes it: a unit, or a place and status, and any overrides. */
public record PopulationTraits(
        @Nullable String name,
        @Nullable String designatableUnit,
        @Nullable Double latitude,
        @Nullable Double longitude,
        @Nullable Status status,
        @Nullable Overrides overrides) {
    public Place place() {
        return new Place(designatableUnit, latitude, longitude, status).single();
    }

    public LifeHistory lifeHistory() {
        return new LifeHistory(requireNonNullElse(overrides, Overrides.NONE).traits(place()));
    }

    /** The same, for one of a list; a refusal names its field. */
    public LifeHistory lifeHistory(String field) {
        try {
            return lifeHistory();
        } catch (Refusal refusal) {
            throw Refusal.unusable(field + ": " + refusal.reason());
        }
    }

    public String label(String otherwise) {
        return requireNonNullElse(name, requireNonNullElse(designatableUnit, otherwise));
    }

    public void warn(LifeHistory life, Warnings warnings) {
        boolean ownGrowth = overrides != null && overrides.asymptoticLengthMm() != null && overrides.k() != null;
        warn(life, !ownGrowth && place().outsideSpeciesRange(), warnings);
    }

    /** Adds what is doubtful about a life history. */
    public static void warn(LifeHistory life, boolean growthFromBeyondRange, Warnings warnings) {
        warnings.addAll(Finding.messages(doubts(life, growthFromBeyondRange)));
    }

    /** What is doubtful about a life history. */
    public static List<Finding> doubts(LifeHistory life, boolean growthFromBeyondRange) {
        Findings findings = new Findings();
        if (growthFromBeyondRange) {
            findings.caution(
                    "place-outside-range",
                    "The place lies outside the lake sturgeon's range, where the growth equations were not fitted. Check it (west longitudes are negative), or set asymptoticLengthMm and k.");
        }
        Double lambda = life.traits().lambda();
        if (lambda != null && lambda > life.lambdaMax()) {
            findings.caution(
                    "lambda-above-maximum",
                    "The set lambda is above %.3f, the fastest that a fish of this size is thought to increase.",
                    life.lambdaMax());
        }
        if (life.traits().maximumAge() == null && life.maximumAge() > 120) {
            findings.caution(
                    "maximum-age-high",
                    "Growth is so slow that the model's oldest fish are %d years old, and 1 − 1.65k may overstate survival. Check k, or set maximumAge.",
                    life.maximumAge());
        }
        return findings.list();
    }
}
