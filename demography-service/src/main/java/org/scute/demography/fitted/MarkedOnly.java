package org.scute.demography.fitted;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scute.demography.fish.Fish;
import org.scute.events.Capture;
import org.scute.events.Fit;

/**
 * Finds a file or a gear that holds almost only marked fish, as anglers' returns do. It is no sample of the marked share,
 * and would shrink the river many times over, so its captures are left out.
 *
 * @param fish without those captures
 */
record MarkedOnly(List<Fish> fish, Fit.Check check) {
    private static final String CODE = "only-marked-fish";
    private static final double ALMOST_ALL = 0.9;

    /** The other captures must lead one to expect this many unmarked fish, and five times as many as there are. */
    private static final double LEAST_MISSING = 10;

    private static final double TIMES_TOO_FEW = 5;

    /** A crew that keeps its recaptures in a file of their own makes at least this share of them on its netting days. */
    private static final double SAME_OUTINGS = 0.7;

    /** @param marked whether the fish had been caught before */
    private record Row(Capture capture, int season, boolean marked) {}

    /** @param files the captures of each file, as the very objects that the fish hold */
    static MarkedOnly among(List<Fish> fish, List<List<Capture>> files) {
        List<Row> rows = new ArrayList<>();
        for (Fish one : fish) {
            int first = rows.size();
            one.sightings()
                    .forEach(seen ->
                            rows.add(new Row(seen.capture(), requireNonNull(seen.year()), rows.size() > first)));
        }
        var fileOf = new IdentityHashMap<Capture, Integer>();
        IntStream.range(0, files.size()).forEach(i -> files.get(i).forEach(capture -> fileOf.put(capture, i)));
        Set<Capture> leftOut = Collections.newSetFromMap(new IdentityHashMap<>());
        Stream.<Function<Row, Object>>of(
                        row -> fileOf.getOrDefault(row.capture, -1), row -> Optional.ofNullable(row.capture.gear()))
                .flatMap(key -> rows.stream().collect(Collectors.groupingBy(key)).entrySet().stream()
                        .filter(group -> unmarkedShare(group.getValue()) <= 1 - ALMOST_ALL
                                && group.getValue().size() >= LEAST_MISSING)
                        .filter(group -> standsOut(
                                group.getValue(),
                                rows.stream()
                                        .filter(row -> !key.apply(row).equals(group.getKey()))
                                        .toList())))
                .forEach(group -> group.getValue().forEach(row -> leftOut.add(row.capture)));
        if (leftOut.isEmpty()) {
            return new MarkedOnly(fish, new Fit.Check(CODE, true, "No file or gear holds almost only marked fish."));
        }
        IntSummaryStatistics seasons = rows.stream()
                .filter(row -> leftOut.contains(row.capture))
                .mapToInt(Row::season)
                .summaryStatistics();
        return new MarkedOnly(
                SurveyReader.keeping(fish, seen -> !leftOut.contains(seen.capture())),
                new Fit.Check(
                        CODE,
                        false,
                        "A file or gear with %s captures, from %s to %s, holds almost only marked fish, as anglers' returns do. It is no sample of the marked share, so the fit leaves it out. Withdraw it, or send it with the unmarked fish that were caught too."
                                .formatted(leftOut.size(), seasons.getMin(), seasons.getMax())));
    }

    /** It is set beside the other captures of its seasons, or the latest before them. The survey's first has no marks to find. */
    private static boolean standsOut(List<Row> group, List<Row> others) {
        IntSummaryStatistics own = group.stream().mapToInt(Row::season).summaryStatistics();
        IntSummaryStatistics theirs = others.stream().mapToInt(Row::season).summaryStatistics();
        int from = Math.max(Math.min(own.getMin(), theirs.getMax()), theirs.getMin() + 1);
        List<Row> beside = others.stream()
                .filter(row -> row.season >= from && row.season <= own.getMax() + 1)
                .toList();
        Set<LocalDate> netted = others.stream()
                .map(row -> row.capture.date())
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        return unmarkedShare(beside) * group.size() >= LEAST_MISSING
                && unmarkedShare(beside) > TIMES_TOO_FEW * unmarkedShare(group)
                && group.stream()
                                .filter(row -> netted.contains(row.capture.date()))
                                .count()
                        < SAME_OUTINGS * group.size();
    }

    private static double unmarkedShare(List<Row> rows) {
        return rows.stream().mapToDouble(row -> row.marked ? 0 : 1).average().orElse(0);
    }
}
