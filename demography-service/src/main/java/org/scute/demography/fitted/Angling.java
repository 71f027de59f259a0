package org.scute.demography.fitted;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.demography.fish.Fish;
import org.scute.events.Capture;
import org.scute.events.FishRules;
import org.scute.events.Returns.Returned;
import org.scute.numerics.Finding;
import org.scute.numerics.Quantiles;
import org.scute.river.records.Batch;
import org.scute.river.records.Survey;
import org.scute.river.records.TagReturns;

/** Reduces anglers' returns to the batches that the model reads. */
record Angling(TagReturns returns, List<Finding> findings) {
    private static final int MOST_REWARDS = 12;

    /** So many dated returns show when in the year anglers fish. */
    private static final int LEAST_DATED = 10;

    static Angling of(List<Fish> fish, Survey survey, ReturnedFish returned) {
        if (returned.all().findAny().isEmpty()) {
            return new Angling(TagReturns.NONE, returned.findings());
        }
        // A PIT tag lies under the skin, so only an angler with a reader can report it.
        boolean scanned = returned.all().anyMatch(row -> FishRules.isPit(row.tag()));
        var releases = new Releases(survey);
        for (Fish one : fish) {
            boolean rewarded =
                    one.first(seen -> seen.capture().reward() != null).isPresent();
            one.first(seen -> releases.canFollow(seen)
                            && (!rewarded || seen.capture().reward() != null)
                            && (scanned || !seen.capture().tags().stream().allMatch(FishRules::isPit)))
                    .ifPresent(letGo -> releases.add(
                            one,
                            letGo,
                            ReturnedFish.reward(one),
                            returned.of(one).stream()
                                    .filter(row -> returned.order(row, letGo) >= 0)
                                    .findFirst()
                                    .map(row ->
                                            new Batch.Reported(releases.season(returned.season(row)), fate(row), 1))));
        }
        return of(releases.batches(), fish, survey, returned);
    }

    private static Angling of(List<Batch> batches, List<Fish> fish, Survey survey, ReturnedFish returned) {
        List<Finding> findings = new ArrayList<>(returned.findings());
        if (batches.stream().map(Batch::reward).distinct().count() > MOST_REWARDS) {
            findings.add(Finding.caution(
                    "too-many-rewards",
                    "The captures name more than %s different rewards, so the fit leaves the returns out. Check that the column holds the money that each tag offers."
                            .formatted(MOST_REWARDS)));
            return new Angling(TagReturns.NONE, findings);
        }
        long unused = returned.all().count()
                - batches.stream().mapToInt(Batch::reported).sum();
        if (unused > 0) {
            findings.add(Finding.note(
                    "returns-not-followed",
                    "The fit follows each fish to its first return, from a capture at which it measured at least 0.7 of the adult length. The other returns were left out (%s)."
                            .formatted(unused)));
        }
        return new Angling(batches.isEmpty() ? TagReturns.NONE : timed(batches, fish, survey, returned), findings);
    }

    /** The days on which tags come back, in the years after their own, show how much of a year's fishing follows any day. */
    private static TagReturns timed(List<Batch> batches, List<Fish> fish, Survey survey, ReturnedFish returned) {
        IntSummaryStatistics years = returned.all().mapToInt(returned::season).summaryStatistics();
        double[] usual = days(
                fish.stream()
                        .flatMap(one -> returned.of(one).stream()
                                .filter(row ->
                                        returned.season(row) > one.years().get(0)))
                        .filter(row -> returned.season(row) < years.getMax())
                        .map(Returned::date),
                returned);
        double[] netted =
                days(fish.stream().map(one -> one.sightings().get(0).capture().date()), returned);
        double[] latest = days(
                returned.all()
                        .filter(row -> returned.season(row) == years.getMax())
                        .map(Returned::date),
                returned);
        boolean dated = usual.length >= LEAST_DATED;
        // The last of n returns comes, on average, n / (n + 1) of the way through the fishing that is on file.
        double lastCovered = dated && latest.length > 0
                ? Math.min(
                        1,
                        shareUpTo(Arrays.stream(latest).max().orElseThrow(), usual)
                                * (latest.length + 1)
                                / latest.length)
                : 1;
        return new TagReturns(
                batches.stream()
                        .filter(batch -> survey.firstSeason() + batch.season() <= years.getMax())
                        .toList(),
                IntStream.rangeClosed(survey.firstSeason(), years.getMax())
                        .mapToObj(year -> year < years.getMin() ? 0 : year < years.getMax() ? 1 : lastCovered)
                        .toList(),
                dated && netted.length > 0 ? 1 - shareUpTo(Quantiles.of(netted).median(), usual) : null);
    }

    private static double[] days(Stream<@Nullable LocalDate> dates, ReturnedFish returned) {
        return dates.filter(Objects::nonNull)
                .mapToDouble(date -> returned.dayOf(requireNonNull(date)))
                .toArray();
    }

    /** Never quite none or all. */
    private static double shareUpTo(double day, double[] days) {
        return (Arrays.stream(days).filter(one -> one <= day).count() + 0.5) / (days.length + 1);
    }

    private static Batch.Fate fate(Returned row) {
        return row.fate() == null
                ? Batch.Fate.UNSAID
                : row.fate() == Capture.Fate.DEAD ? Batch.Fate.KEPT : Batch.Fate.RELEASED;
    }
}
