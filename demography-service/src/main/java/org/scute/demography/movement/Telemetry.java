package org.scute.demography.movement;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.scute.events.Positions;
import org.scute.events.SubstrateMap;
import org.scute.numerics.Refusal;
import org.scute.numerics.Require;

/** Gathers positions one at a time, and keeps only what the model needs of those that pass the filter. */
public final class Telemetry {
    public static final double DEFAULT_MAX_HPE = 30;

    private static final int MAX_POSITIONS = 4_000_000;

    private final double maxHpe;

    private final Map<String, List<Fix>> byFish = new TreeMap<>();
    private final Map<String, String> substrates = new HashMap<>();
    private SubstrateLookup map;
    private boolean mapped;
    private int positions;
    private int imprecise;
    private boolean anyHpe;

    /** @param patches the substrate map, for positions that name no substrate; may be empty */
    public Telemetry(@Nullable Double maxHpe, List<SubstrateMap.Patch> patches) {
        this.maxHpe = Require.positive("maxHpe", requireNonNullElse(maxHpe, DEFAULT_MAX_HPE));
        map = new SubstrateLookup(patches);
        mapped = !patches.isEmpty();
    }

    /** Lays another map, which may be empty, over the positions that are added from now on. */
    public void useMap(List<SubstrateMap.Patch> patches) {
        map = new SubstrateLookup(patches);
        mapped |= !patches.isEmpty();
    }

    public void add(Positions.Position position) {
        Require.withinLimit("The number of positions", ++positions, MAX_POSITIONS);
        boolean geographic = position.x() == null || position.y() == null;
        Double x = geographic ? position.longitude() : position.x();
        Double y = geographic ? position.latitude() : position.y();
        if (x == null || y == null || Math.abs(x) > (geographic ? 360 : 1e9) || Math.abs(y) > (geographic ? 90 : 1e9)) {
            throw Refusal.unusable(
                    "Position %s has no usable place. Give x and y in metres, or latitude and longitude in degrees."
                            .formatted(positions));
        }
        double hpe = position.hpe() == null ? Double.NaN : Require.between("An hpe", position.hpe(), 0, 1e14);
        anyHpe |= hpe > 0;
        if (hpe >= maxHpe) {
            imprecise++;
            return;
        }
        String named = position.substrate() == null || position.substrate().isBlank()
                ? map.at(position)
                : position.substrate();
        Instant time = position.time();
        byFish.computeIfAbsent(position.fish(), fish -> new ArrayList<>())
                .add(new Fix(
                        time.getEpochSecond() + time.getNano() / 1e9,
                        x,
                        y,
                        geographic,
                        hpe,
                        named == null ? null : substrates.computeIfAbsent(named, name -> name)));
    }

    int positions() {
        return positions;
    }

    /** The name under which positions with no substrate are reported. */
    String unnamedSubstrate() {
        return substrates.isEmpty() ? "all" : "unknown";
    }

    /** Each fish's usable positions in order of time, with warnings of what was left out. */
    Map<String, List<Fix>> cleaned(List<String> warnings) {
        Map<String, List<Fix>> cleaned = new TreeMap<>();
        int withoutHpe = 0;
        int repeats = 0;
        for (Map.Entry<String, List<Fix>> fish : byFish.entrySet()) {
            List<Fix> kept = new ArrayList<>();
            fish.getValue()
                    .sort(Comparator.comparingDouble(Fix::seconds)
                            .thenComparingDouble(Fix::x)
                            .thenComparingDouble(Fix::y));
            for (Fix fix : fish.getValue()) {
                if (anyHpe && !(fix.hpe() > 0)) {
                    withoutHpe++;
                } else if (!kept.isEmpty() && fix.repeats(kept.get(kept.size() - 1))) {
                    repeats++;
                } else {
                    kept.add(fix);
                }
            }
            cleaned.put(fish.getKey(), kept);
        }
        warn(withoutHpe, repeats, warnings);
        return cleaned;
    }

    private void warn(int withoutHpe, int repeats, List<String> warnings) {
        if (2 * imprecise > positions) {
            warnings.add(
                    "The HPE filter dropped most positions (%s of %s), and those left may favour places with good reception. HPE differs between arrays: check maxHpe, now %s."
                            .formatted(imprecise, positions, maxHpe));
        }
        if (withoutHpe > 0) {
            warnings.add("Positions with no HPE, or one of zero, were left out (%s), as the others have one."
                    .formatted(withoutHpe));
        }
        if (!anyHpe && positions > 0) {
            warnings.add("No position has an HPE, so none was filtered out, and all are taken to be equally precise.");
        }
        if (repeats > 0) {
            warnings.add("Positions that repeat another exactly were left out (%s).".formatted(repeats));
        }
        if (mapped && substrates.isEmpty()) {
            warnings.add("No position lies on the substrate map. Give the two in the same coordinates.");
        }
    }
}
