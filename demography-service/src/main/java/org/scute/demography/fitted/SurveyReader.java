package org.scute.demography.fitted;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scute.demography.acoustic.Tracks;
import org.scute.demography.fish.Fish;
import org.scute.demography.fish.Sighting;
import org.scute.events.LeaveOut;
import org.scute.numerics.Quantiles;
import org.scute.numerics.Require;
import org.scute.river.records.Gears;
import org.scute.river.records.History;
import org.scute.river.records.SizeClasses;
import org.scute.river.records.Survey;

/** Reduces a river's fish to the {@link Survey} that the model reads. Their order changes nothing. */
final class SurveyReader {
    private static final int LEAST_MEASURED = 5;
    private static final int LEAST_OF_A_GEAR = 30;
    private static final double SEXED_SHARE = 0.7;
    private static final double NEARLY_ALL = 0.9;
    private static final double RARER_SEX_SHARE = 0.02;

    private SurveyReader() {}

    /** A fish caught in mixed waters is no mark at large here, so those captures are left out. */
    static List<Fish> caughtHere(List<Fish> all, int firstSeason) {
        return keeping(all, seen -> !seen.allocated() && Objects.requireNonNullElse(seen.year(), -1) >= firstSeason);
    }

    /** The fish with only some of their captures, without those that then have none. */
    static List<Fish> keeping(List<Fish> all, Predicate<Sighting> wanted) {
        return all.stream()
                .map(one -> new Fish(one.sightings().stream().filter(wanted).toList()))
                .filter(one -> !one.sightings().isEmpty())
                .toList();
    }

    /** @param fish as {@link #caughtHere} gives them, and within these seasons */
    static Survey read(List<Fish> fish, int firstSeason, int seasons, double adultMm, Tracks tracks) {
        double[] measured = sizes(sightings(fish), adultMm);
        Require.that(
                measured.length >= LEAST_MEASURED,
                "The fit needs lengths to tell adults from juveniles, and only %s of the captures have one. Send total lengths, or set totalPerForkLength."
                        .formatted(measured.length));
        Quantiles sizes = Quantiles.of(measured);
        var classes = SizeClasses.reaching(sizes.at(0.9), yearlyGrowth(fish) / adultMm);
        boolean sexed = sexed(fish);
        var reader = new Histories(firstSeason, firstSeason + seasons - 1, adultMm, classes, sexed, tracks);
        List<Survey.FirstSizes> first = IntStream.range(0, sexed ? 2 : 1)
                .mapToObj(x ->
                        firstSizes(fish.stream().filter(one -> !sexed || Histories.sex(one) == x), adultMm, sizes))
                .map(ofSex -> new Survey.FirstSizes(ofSex.at(0.02), ofSex.at(0.1)))
                .toList();
        return new Survey(
                firstSeason,
                adultMm,
                classes,
                new Survey.Sizes(sizes.at(0.1), sizes.at(0.95), first),
                days(fish, firstSeason, seasons),
                IntStream.range(0, seasons)
                        .mapToObj(t -> tracks.listening().contains(firstSeason + t))
                        .toList(),
                lessTheSmall(
                        fish.stream().map(reader::of).flatMap(Optional::stream),
                        small(fish, adultMm * classes.edges()[0], firstSeason, seasons)),
                TagPairs.of(fish),
                gears(fish, firstSeason, seasons, size -> classes.of(size / adultMm), classes.count()));
    }

    /** By season, the share of the new fish that were too small for the first class. Those of all seasons count as one more fish. */
    private static double[] small(List<Fish> fish, double fromMm, int firstSeason, int seasons) {
        double[] small = new double[seasons];
        double[] measured = new double[seasons];
        fish.stream()
                .map(one -> one.sightings().get(0))
                .filter(seen -> seen.lengthMm() != null)
                .forEach(seen -> {
                    int t = requireNonNull(seen.year()) - firstSeason;
                    measured[t]++;
                    small[t] += requireNonNull(seen.lengthMm()) < fromMm ? 1 : 0;
                });
        double usual =
                Arrays.stream(small).sum() / Math.max(1, Arrays.stream(measured).sum());
        return IntStream.range(0, seasons)
                .mapToDouble(t -> (small[t] + usual) / (measured[t] + 1))
                .toArray();
    }

    /** Of the fish that were met once and never measured, that share was too small as well, and is left out. */
    private static List<Survey.Group> lessTheSmall(Stream<History> histories, double[] small) {
        return Survey.Group.of(histories).stream()
                .map(group -> {
                    History one = group.history();
                    boolean unknown = one.encounters().size() == 1
                            && one.first().smallest() < one.first().largest();
                    return new Survey.Group(one, (int) Math.round(
                            group.fish() * (unknown ? 1 - small[one.first().season()] : 1)));
                })
                .filter(group -> group.fish() > 0)
                .toList();
    }

    /** A gear with few captures, or with no name, goes with the others of that sort. */
    private static Gears gears(
            List<Fish> fish, int firstSeason, int seasons, ToIntFunction<Double> sizeClass, int classes) {
        Map<String, List<Sighting>> named = sightings(fish)
                .filter(seen -> seen.lengthMm() != null && sizeClass.applyAsInt(seen.lengthMm()) >= 0)
                .collect(Collectors.groupingBy(
                        seen -> LeaveOut.plain(seen.capture().gear())));
        Map<String, double[][]> caught = new TreeMap<>();
        named.forEach((gear, captures) -> {
            double[][] table = caught.computeIfAbsent(
                    captures.size() < LEAST_OF_A_GEAR ? "" : gear, any -> new double[seasons][classes]);
            captures.forEach(seen -> table[requireNonNull(seen.year()) - firstSeason][
                    sizeClass.applyAsInt(requireNonNull(seen.lengthMm()))]++);
        });
        return caught.size() < 2 ? Gears.ONE : new Gears(List.copyOf(caught.values()));
    }

    /** The median of the fish that were measured in two seasons. A few fish that did not grow are added, so that it takes many to move it. */
    private static double yearlyGrowth(List<Fish> fish) {
        DoubleStream rates = fish.stream()
                .map(one -> one.sightings().stream()
                        .filter(seen -> seen.lengthMm() != null)
                        .toList())
                .filter(seen -> seen.size() > 1
                        && !Objects.equals(
                                seen.get(0).year(), seen.get(seen.size() - 1).year()))
                .mapToDouble(seen -> growth(seen.get(0), seen.get(seen.size() - 1)));
        return Quantiles.of(DoubleStream.concat(rates, Arrays.stream(new double[LEAST_MEASURED]))
                        .toArray())
                .median();
    }

    private static double growth(Sighting first, Sighting last) {
        return (requireNonNull(last.lengthMm()) - requireNonNull(first.lengthMm()))
                / (requireNonNull(last.year()) - requireNonNull(first.year()));
    }

    private static List<Integer> days(List<Fish> fish, int firstSeason, int seasons) {
        List<Set<LocalDate>> dates =
                Stream.<Set<LocalDate>>generate(HashSet::new).limit(seasons).toList();
        sightings(fish)
                .filter(one -> one.capture().date() != null)
                .forEach(one -> dates.get(requireNonNull(one.year()) - firstSeason)
                        .add(one.capture().date()));
        return dates.stream().map(Set::size).toList();
    }

    private static boolean sexed(List<Fish> fish) {
        double withSex = sightings(fish)
                .mapToInt(one -> one.capture().sex() == null ? 0 : 1)
                .average()
                .orElse(0);
        long females = fish.stream().filter(one -> Histories.sex(one) == 1).count();
        long males = fish.stream().filter(one -> Histories.sex(one) == 0).count();
        boolean both = Math.min(females, males) > RARER_SEX_SHARE * (females + males);
        Require.that(
                both || withSex <= NEARLY_ALL,
                "The captures hold %s females and %s males, so a fit would count one sex as the whole river. Send the captures of both sexes."
                        .formatted(females, males));
        return both && withSex > SEXED_SHARE;
    }

    /** The sizes of some fish when first measured, or of all where none of those was. */
    private static Quantiles firstSizes(Stream<Fish> fish, double adultMm, Quantiles all) {
        double[] sizes = sizes(fish.flatMap(one -> one.first(seen -> seen.lengthMm() != null).stream()), adultMm);
        return sizes.length == 0 ? all : Quantiles.of(sizes);
    }

    private static Stream<Sighting> sightings(List<Fish> fish) {
        return fish.stream().flatMap(one -> one.sightings().stream());
    }

    private static double[] sizes(Stream<Sighting> sightings, double adultMm) {
        return sightings
                .map(Sighting::lengthMm)
                .filter(Objects::nonNull)
                .mapToDouble(lengthMm -> lengthMm / adultMm)
                .toArray();
    }
}
