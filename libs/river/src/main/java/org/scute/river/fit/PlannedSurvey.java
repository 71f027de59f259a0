package org.scute.river.fit;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.scute.events.Counts;
import org.scute.numerics.Require;
import org.scute.numerics.inference.Grid;
import org.scute.river.observation.capture.Nets;
import org.scute.river.records.CountSeries;
import org.scute.river.records.DoubleTags;
import org.scute.river.records.History;
import org.scute.river.records.History.Encounter;
import org.scute.river.records.History.Ending;
import org.scute.river.records.History.Met;
import org.scute.river.records.Records;
import org.scute.river.records.Survey;

/** Simulates, fish by fish, the survey that a river has had and then a planned one. Counts and harvests stay as they were. */
public final class PlannedSurvey {
    private static final int MOST_FISH = 3_000_000;
    private static final int RECENT_SEASONS = 5;
    private static final int BATTERY_YEARS = 10;

    /** Where no receiver has listened yet, a fish that is present is taken to be heard with this chance. */
    private static final double USUAL_HEARING = 0.8;

    /** An external tag's yearly chance of being lost. */
    private static final double SECOND_TAG_LOSS = 0.08;

    private final Records past;
    private final Survey survey;
    private final BestRiver river;
    private final Plan plan;
    private final UniformRandomProvider random;
    private final int seasons;
    private final double[] effort;
    private final double[] hearing;
    private final int[] days;

    /** By season, the chance that an adult which is caught is given a transmitter. */
    private final double[] fitting;

    private final double killed;
    private final double leftUntagged;
    private final double[] adults;
    private final Map<History, Integer> histories = new TreeMap<>(History.ORDER);
    private final List<DoubleTags.Returns> doubles = new ArrayList<>();

    public PlannedSurvey(Records past, BestRiver river, Plan plan, UniformRandomProvider random) {
        Require.withinLimit("The number of fish to simulate", Math.round(river.fish()), MOST_FISH);
        this.past = past;
        this.river = river;
        this.plan = plan;
        this.random = random;
        survey = past.survey();
        seasons = survey.seasons() + plan.years();
        adults = new double[seasons];
        double[] caught = survey.caught();
        int[] recent = IntStream.iterate(survey.seasons() - 1, t -> t >= 0, t -> t - 1)
                .filter(t -> caught[t] > 0)
                .limit(RECENT_SEASONS)
                .toArray();
        double[][] first = survey.firstCaptures(any -> true);
        double[][] again = survey.recaptures();
        double[] adultsCaught = IntStream.range(0, caught.length)
                .mapToDouble(t -> survey.ofStage(first[t], true) + survey.ofStage(again[t], true))
                .toArray();
        double planned = plan.effort()
                * IntStream.of(recent)
                        .mapToDouble(t -> river.effort[t])
                        .average()
                        .orElse(0);
        int usualDays = (int) Math.round(
                IntStream.of(recent).map(survey.days()::get).average().orElse(0));
        int transmitters = requireNonNullElse(plan.transmittersPerYear(), 0);
        double plannedAdults = plan.effort()
                * IntStream.of(recent)
                        .mapToDouble(t -> adultsCaught[t])
                        .average()
                        .orElse(0);
        double[] fitted = transmittersFitted();
        double lastHearing = river.hearing[survey.seasons() - 1] > 0
                ? river.hearing[survey.seasons() - 1]
                : transmitters > 0 ? USUAL_HEARING : 0;
        effort = IntStream.range(0, seasons)
                .mapToDouble(t -> isPast(t) ? river.effort[t] : planned)
                .toArray();
        hearing = IntStream.range(0, seasons)
                .mapToDouble(t -> isPast(t) ? river.hearing[t] : lastHearing)
                .toArray();
        days = IntStream.range(0, seasons)
                .map(t -> isPast(t) ? survey.days().get(t) : usualDays)
                .toArray();
        fitting = IntStream.range(0, seasons)
                .mapToDouble(t -> isPast(t)
                        ? fitted[t] / Math.max(1, adultsCaught[t])
                        : transmitters / Math.max(1, plannedAdults))
                .toArray();
        killed = ending(Ending.DEAD) / Math.max(1, Arrays.stream(caught).sum());
        leftUntagged = ending(Ending.RELEASED_UNTAGGED)
                / Math.max(
                        1,
                        survey.histories().stream().mapToInt(Survey.Group::fish).sum());
    }

    private boolean isPast(int t) {
        return t < survey.seasons();
    }

    private double ending(Ending how) {
        return survey.histories().stream()
                .filter(group -> group.history().ending() == how)
                .mapToInt(Survey.Group::fish)
                .sum();
    }

    private double[] transmittersFitted() {
        double[] fitted = new double[survey.seasons()];
        survey.histories()
                .forEach(group -> group.history()
                        .captures()
                        .filter(met -> met.audibleUntil() != Encounter.SILENT)
                        .findFirst()
                        .ifPresent(met -> fitted[met.season()] += group.fish()));
        return fitted;
    }

    public Records run() {
        for (int x = 0; x < survey.sexes(); x++) {
            BestRiver.Sex sex = river.sexes.get(x);
            for (int j = 0; j < survey.classes().count(); j++) {
                live(sex.joined()[j], x, 0, j, true);
                live(sex.waiting()[j], x, 0, j, false);
                for (int t = 1; t < seasons; t++) {
                    live(sex.immigrants()[j], x, t, j, true);
                }
            }
            for (int t = 1; t < seasons; t++) {
                double recruits = river.recruits[t] * sex.share();
                live(recruits * sex.joining()[0], x, t, 0, true);
                live(recruits * (1 - sex.joining()[0]), x, t, 0, false);
            }
        }
        Records longer = past.extended(plan.years());
        return new Records(
                simulated(),
                past.surveyedShare(),
                past.shareSet(),
                past.stocked(),
                longer.removals(),
                counts(),
                longer.hours(),
                past.followed(),
                past.aged(),
                List.of());
    }

    private void live(double expected, int x, int from, int sizeClass, boolean joined) {
        for (int n = (int) (expected + random.nextDouble()); n > 0; n--) {
            new Life(x, sizeClass, joined).pass(from, seasons);
        }
    }

    private Survey simulated() {
        double planned = (double) plan.years() / seasons;
        DoubleTags before = survey.doubleTags();
        return new Survey(
                survey.firstSeason(),
                survey.adultMm(),
                survey.classes(),
                survey.sizes(),
                IntStream.of(days).boxed().toList(),
                IntStream.range(0, seasons).mapToObj(t -> hearing[t] > 0).toList(),
                histories.entrySet().stream()
                        .map(each -> new Survey.Group(each.getKey(), each.getValue()))
                        .toList(),
                doubles.isEmpty()
                        ? before
                        : DoubleTags.of(
                                Stream.concat(before.returns().stream(), doubles.stream()),
                                before.share() * (1 - planned) + planned));
    }

    private List<CountSeries> counts() {
        Double error = plan.countCv();
        if (error == null) {
            return past.counts();
        }
        var normal = ZigguratSampler.NormalizedGaussian.of(random);
        return Grid.padded(
                past.counts(),
                1,
                new CountSeries(
                        "planned",
                        Counts.Of.ADULTS,
                        Counts.Scale.CENSUS,
                        IntStream.range(survey.seasons(), seasons)
                                .mapToObj(t -> {
                                    double count = adults[t]
                                            * Math.exp(Math.sqrt(Math.log1p(error * error)) * normal.sample());
                                    return new CountSeries.Point(survey.firstSeason() + t, count, error * count);
                                })
                                .toList()));
    }

    private boolean happens(double chance) {
        return random.nextDouble() < chance;
    }

    private int pick(double[] shares) {
        double left = random.nextDouble();
        int picked = 0;
        while (picked < shares.length - 1 && left >= shares[picked]) {
            left -= shares[picked++];
        }
        return picked;
    }

    /** One fish. Its encounters are those since it last lost every tag. */
    private final class Life {
        private final int x;
        private final BestRiver.Sex sex;
        private final double catchability =
                river.catchability[pick(new double[] {Nets.weight(0), Nets.weight(1), Nets.weight(2)})];
        private final List<Encounter> met = new ArrayList<>();
        private int j;
        private boolean joined;
        private int away;
        private int audibleUntil = Encounter.SILENT;
        private boolean alive = true;
        private boolean visitor;

        Life(int x, int j, boolean joined) {
            this.x = x;
            this.j = j;
            this.joined = joined;
            sex = river.sexes.get(x);
            away = pick(sex.mix());
        }

        void pass(int from, int to) {
            for (int t = from; t < to && alive; t++) {
                if (t > from) {
                    age(t);
                }
                adults[t] += alive && !visitor && survey.classes().adult(j) ? 1 : 0;
                if (alive && joined && away == 0) {
                    attend(t);
                }
            }
            end(Ending.RELEASED_TAGGED);
        }

        private void age(int t) {
            alive = happens(sex.survival()[t][j]);
            j += happens(sex.growth()[j]) ? 1 : 0;
            away = happens(sex.returning()[away]) ? 0 : Math.min(away + 1, sex.mix().length - 1);
            joined = joined || happens(sex.joining()[j]);
            if (happens(river.yearlyLoss)) {
                end(Ending.RELEASED_TAGGED);
            }
        }

        private void attend(int t) {
            if (!visitor && survey.classes().adult(j) && happens(river.visitors)) {
                var other = new Life(x, j, true);
                other.visitor = true;
                other.away = 0;
                other.pass(t, t + 1);
            }
            double hazard = effort[t] * sex.reach()[j] * catchability;
            boolean heard = t <= audibleUntil && happens(hearing[t]);
            if (happens(-Math.expm1(-hazard))) {
                capture(t, hazard, heard);
            } else if (heard) {
                met.add(new Encounter(
                        t,
                        met.get(met.size() - 1).smallest(),
                        Math.min(
                                survey.classes().count() - 1,
                                met.get(met.size() - 1).largest()
                                        + t
                                        - met.get(met.size() - 1).season()),
                        0,
                        Met.HEARD,
                        audible(t)));
            }
        }

        private void capture(int t, double hazard, boolean heard) {
            boolean isNew = met.isEmpty();
            if (!isNew && Boolean.TRUE.equals(plan.doubleTags())) {
                noteTags(t);
            }
            alive = !happens(killed);
            if (alive && t > audibleUntil && survey.classes().adult(j) && happens(fitting[t])) {
                audibleUntil = Math.min(seasons - 1, t + BATTERY_YEARS - 1);
            }
            met.add(new Encounter(
                    t, j, j, alive ? daysCaught(t, hazard) : 0, heard ? Met.CAUGHT_AND_HEARD : Met.CAUGHT, audible(t)));
            if (!alive) {
                end(Ending.DEAD);
            } else if (isNew && happens(leftUntagged)) {
                end(Ending.RELEASED_UNTAGGED);
            } else if (isNew && happens(river.earlyLoss)) {
                end(Ending.RELEASED_TAGGED);
            }
        }

        /** Which tags a fish still bears, if it was last let go with two. */
        private void noteTags(int t) {
            int released = met.stream()
                    .filter(one -> one.met() != Met.HEARD)
                    .mapToInt(Encounter::season)
                    .max()
                    .orElseThrow();
            boolean first = happens(Math.pow(1 - river.yearlyLoss, t - released));
            boolean second = happens(Math.pow(1 - SECOND_TAG_LOSS, t - released));
            if (!isPast(released) && (first || second)) {
                doubles.add(new DoubleTags.Returns(t - released, false, DoubleTags.Kept.of(first, second), 1));
            }
        }

        /** A binomial without its zero: the first day with a capture, and then each later one. */
        private int daysCaught(int t, double hazard) {
            if (days[t] == 0) {
                return 0;
            }
            double all = hazard * river.again;
            int first = (int) (days[t] * -Math.log1p(random.nextDouble() * Math.expm1(-all)) / all);
            return 1
                    + (int) IntStream.range(first + 1, days[t])
                            .filter(any -> happens(-Math.expm1(-all / days[t])))
                            .count();
        }

        private int audible(int t) {
            return audibleUntil > t ? audibleUntil : Encounter.SILENT;
        }

        private void end(Ending how) {
            if (!met.isEmpty()) {
                histories.merge(new History(x, List.copyOf(met), how), 1, Integer::sum);
                met.clear();
                audibleUntil = Encounter.SILENT;
            }
        }
    }
}
