package org.scute.demography.assessment;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.demography.fitted.Assumptions;
import org.scute.events.Capture;
import org.scute.events.Fit;
import org.scute.events.Kind;
import org.scute.events.LeaveOut;
import org.scute.events.PriorRange;
import org.scute.river.priors.Prior;
import org.scute.river.records.CountSeries;
import org.scute.river.records.Records;

/**
 * One run of a sensitivity: the population's own assumptions, with one change.
 *
 * @param priorWidening multiplies every prior's deviation
 */
public record Variation(String name, Assumptions assumed, double priorWidening) {
    /** Mortality is held at this multiple of the fitted one, and at that divided by it. */
    private static final double MORTALITY = 1.5;

    private static final double WIDER = 2;

    /** Only so many of the series, and of the gears, are left out in turn: those with the most records. */
    private static final int MOST_OF_A_SORT = 4;

    /** Each source left out in turn, mortality low and high, and wider priors. */
    public static List<Variation> usualSet(FieldData data, Fit fit) {
        Assumptions own = Assumptions.of(data.population().settings());
        LeaveOut left = own.leaveOut();
        Records records = Assessment.evidence(data).records();
        List<Variation> set = new ArrayList<>();
        for (Kind kind : LeaveOut.FITTED) {
            if (restsOn(records, kind)) {
                set.add(without(
                        "the " + (kind == Kind.SETS ? "net sets" : kind.name().toLowerCase(Locale.ROOT)),
                        own,
                        new LeaveOut(and(left.kinds(), kind), left.series(), left.gears(), left.years())));
            }
        }
        Stream<String> series = Stream.concat(records.counts().stream(), records.young().stream())
                .filter(one -> !one.ofNets())
                .flatMap(one -> one.points().stream().map(any -> one.name()));
        for (String name : commonest(series)) {
            set.add(without(
                    "the series " + name,
                    own,
                    new LeaveOut(left.kinds(), and(left.series(), name), left.gears(), left.years())));
        }
        Stream<String> gears = data.captures().stream()
                .map(Capture::gear)
                .filter(Objects::nonNull)
                .filter(gear -> records.survey().netted() && !left.coversGear(gear));
        for (String name : commonest(gears)) {
            set.add(without(
                    "the gear " + name,
                    own,
                    new LeaveOut(left.kinds(), left.series(), and(left.gears(), name), left.years())));
        }
        double mortality = -Math.log(fit.survival().estimate());
        set.add(withMortality("low", own, mortality / MORTALITY));
        set.add(withMortality("high", own, mortality * MORTALITY));
        set.add(new Variation("With priors twice as wide", own, WIDER));
        return set;
    }

    private static boolean restsOn(Records records, Kind kind) {
        return switch (kind) {
            case CAPTURES -> records.survey().netted();
            case COUNTS ->
                !records.young().isEmpty() || records.counts().stream().anyMatch(series -> !series.ofNets());
            case SETS ->
                records.counts().stream().anyMatch(CountSeries::ofNets)
                        || (records.survey().netted()
                                && records.hours().stream().anyMatch(hours -> hours > 0));
            case HARVEST -> records.removals().bySeason().stream().anyMatch(taken -> taken.harvested() > 0);
            case RETURNS -> records.returns().any();
            case DETECTIONS ->
                !records.transmitters().isEmpty()
                        || records.survey().listening().contains(true);
            case STOCKING -> !records.stocked().isEmpty();
            case BASELINE, MIXTURE, TELEMETRY, SUBSTRATE -> false;
        };
    }

    /** None where there is only one, which is then the whole of its kind. */
    private static List<String> commonest(Stream<String> names) {
        SortedMap<String, List<String>> alike =
                names.sorted().collect(Collectors.groupingBy(LeaveOut::plain, TreeMap::new, Collectors.toList()));
        return alike.values().stream()
                .sorted((one, other) -> other.size() - one.size())
                .limit(alike.size() < 2 ? 0 : MOST_OF_A_SORT)
                .map(spellings -> spellings.get(0))
                .toList();
    }

    private static Variation without(String what, Assumptions own, LeaveOut left) {
        return new Variation("Without " + what, new Assumptions(own.priors(), left, own.gearChanges()), 1);
    }

    private static Variation withMortality(String level, Assumptions own, double mortality) {
        double held = Prior.ADULT_MORTALITY.nearestAllowed(mortality);
        SortedMap<String, PriorRange> priors = new TreeMap<>(requireNonNullElse(own.priors(), new TreeMap<>()));
        priors.put(Prior.ADULT_MORTALITY.key(), new PriorRange(held, held));
        return new Variation(
                String.format(Locale.ROOT, "With adult mortality %s (%.3f a year)", level, held),
                new Assumptions(priors, own.leaveOut(), own.gearChanges()),
                1);
    }

    private static <T> List<T> and(@Nullable List<T> entries, T more) {
        return Stream.concat(requireNonNullElse(entries, List.<T>of()).stream(), Stream.of(more))
                .toList();
    }
}
