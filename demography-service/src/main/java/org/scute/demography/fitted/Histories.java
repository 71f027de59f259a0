package org.scute.demography.fitted;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.scute.demography.acoustic.Tracks;
import org.scute.demography.fish.Fish;
import org.scute.demography.fish.Sighting;
import org.scute.events.Capture;
import org.scute.river.records.History;
import org.scute.river.records.History.Encounter;
import org.scute.river.records.History.Met;
import org.scute.river.records.SizeClasses;

/** Turns a fish's captures and detections into its history of seasons and size classes. */
record Histories(int firstSeason, int lastSeason, double adultMm, SizeClasses classes, boolean sexed, Tracks tracks) {
    /** Empty for a fish that was always too small for the first class. */
    Optional<History> of(Fish fish) {
        TreeMap<Integer, List<Sighting>> bySeason = fish.sightings().stream()
                .collect(Collectors.groupingBy(one -> requireNonNull(one.year()), TreeMap::new, Collectors.toList()));
        // A fish with no tag cannot be known again in a net, so its transmitter has a term of its own.
        List<Sighting> fitted = fish.sightings().stream()
                .filter(one -> one.capture().transmitter() != null
                        && fish.tagged()
                        && tracks.byCapture().containsKey(one))
                .toList();
        Set<Integer> heard =
                fitted.stream().flatMap(one -> track(one).heard().stream()).collect(Collectors.toSet());
        heard.forEach(season -> bySeason.putIfAbsent(season, List.of()));
        List<Integer> seasons = List.copyOf(bySeason.keySet());
        double[] sizes = nonDecreasing(
                bySeason.values().stream().mapToDouble(this::meanSize).toArray());
        boolean dead = fish.death().isPresent();
        List<Encounter> encounters = new ArrayList<>();
        for (int i = 0; i < sizes.length; i++) {
            int year = seasons.get(i);
            List<Sighting> caught = requireNonNull(bySeason.get(year));
            int smallest = Double.isNaN(sizes[i]) ? 0 : classes.of(sizes[i]);
            int largest = largestClassFrom(sizes, i);
            if (!encounters.isEmpty()) {
                // A fish moves up at most one class a year.
                Encounter before = encounters.get(encounters.size() - 1);
                largest = Math.min(largest, before.largest() + year - firstSeason - before.season());
                smallest = Math.max(before.smallest(), Math.min(smallest, largest));
            }
            if (largest >= 0 && !(encounters.isEmpty() && caught.isEmpty())) {
                int days = dead && i == sizes.length - 1 ? 0 : days(caught);
                Met met = caught.isEmpty() ? Met.HEARD : heard.contains(year) ? Met.CAUGHT_AND_HEARD : Met.CAUGHT;
                encounters.add(
                        new Encounter(year - firstSeason, smallest, largest, days, met, audibleUntil(fitted, year)));
            }
        }
        History.Ending released = fish.tagged() ? History.Ending.RELEASED_TAGGED : History.Ending.RELEASED_UNTAGGED;
        return encounters.isEmpty()
                ? Optional.empty()
                : Optional.of(new History(sexed ? sex(fish) : 0, encounters, dead ? History.Ending.DEAD : released));
    }

    private Tracks.Track track(Sighting fitted) {
        return requireNonNull(tracks.byCapture().get(fitted));
    }

    private int audibleUntil(List<Sighting> fitted, int year) {
        int until = fitted.stream()
                .filter(one -> requireNonNull(one.year()) <= year)
                .mapToInt(one -> Math.min(lastSeason, track(one).lastSeason()))
                .max()
                .orElse(year);
        return until > year ? until - firstSeason : Encounter.SILENT;
    }

    /** By the majority of its captures, since a fish is now and then sexed wrongly. */
    static int sex(Fish fish) {
        int lead = fish.sightings().stream()
                .map(one -> one.capture().sex())
                .filter(Objects::nonNull)
                .mapToInt(sex -> sex == Capture.Sex.FEMALE ? 1 : -1)
                .sum();
        return lead == 0 ? History.EITHER_SEX : lead > 0 ? 1 : 0;
    }

    private static int days(List<Sighting> season) {
        return season.stream().anyMatch(one -> one.capture().date() == null)
                ? 0
                : (int) season.stream()
                        .map(one -> one.capture().date())
                        .distinct()
                        .count();
    }

    private double meanSize(List<Sighting> season) {
        return season.stream()
                .map(Sighting::lengthMm)
                .filter(Objects::nonNull)
                .mapToDouble(lengthMm -> lengthMm / adultMm)
                .average()
                .orElse(Double.NaN);
    }

    /** A fish is no larger than at its next measurement. */
    private int largestClassFrom(double[] sizes, int from) {
        for (int i = from; i < sizes.length; i++) {
            if (!Double.isNaN(sizes[i])) {
                return classes.of(sizes[i]);
            }
        }
        return classes.count() - 1;
    }

    /** Isotonic regression, by pooling adjacent values that fall. A NaN is missing, and stays so. */
    static double[] nonDecreasing(double[] values) {
        double[] sums = new double[values.length];
        int[] counts = new int[values.length];
        int pools = 0;
        for (double value : values) {
            if (!Double.isNaN(value)) {
                sums[pools] = value;
                counts[pools++] = 1;
                while (pools > 1 && sums[pools - 2] / counts[pools - 2] > sums[pools - 1] / counts[pools - 1]) {
                    pools--;
                    sums[pools - 1] += sums[pools];
                    counts[pools - 1] += counts[pools];
                }
            }
        }
        double[] fitted = Arrays.copyOf(values, values.length);
        int pool = 0;
        int used = 0;
        for (int i = 0; i < values.length; i++) {
            if (!Double.isNaN(values[i])) {
                fitted[i] = sums[pool] / counts[pool];
                if (++used == counts[pool]) {
                    pool++;
                    used = 0;
                }
            }
        }
        return fitted;
    }
}
