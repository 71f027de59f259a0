package org.scute.river.observation.capture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.scute.numerics.Require;
import org.scute.numerics.inference.Grid;
import org.scute.numerics.inference.Values;
import org.scute.numerics.inference.Var;
import org.scute.river.biology.River;
import org.scute.river.biology.Stock;
import org.scute.river.biology.Year;
import org.scute.river.observation.DoubleTagSource;
import org.scute.river.records.Catches;
import org.scute.river.records.DoubleTags;
import org.scute.river.records.History;
import org.scute.river.records.History.Encounter;
import org.scute.river.records.History.Ending;
import org.scute.river.records.History.Met;
import org.scute.river.records.Survey;

/** Nets a river of known values, fish by fish, at the usual reach. Each fish takes the same {@link Year} as the fit's stock. Threads may share it. */
public final class SimulatedNetting {
    private static final int MOST_FISH = 3_000_000;
    private static final int BATTERY_YEARS = 10;

    /** Rows are by class, but for {@code returning} and {@code mix}, which are by the years away. Tables are by season. */
    private record Sex(
            double[][] enteringJoined,
            double[][] enteringApart,
            double[][] survival,
            double[] growth,
            double[] joining,
            double[][] reach,
            double[] returning,
            double[] mix) {}

    private final Survey survey;
    private final DoubleTagSource tags;
    private final Values truth;
    private final Sampling sampling;
    private final List<Sex> sexes;

    private final double killed;
    private final double leftUntagged;

    SimulatedNetting(River river, Sampling sampling, DoubleTagSource tags, Values truth) {
        this.sampling = sampling;
        this.tags = tags;
        this.truth = truth;
        survey = river.survey();
        sexes = IntStream.range(0, survey.sexes()).mapToObj(x -> sex(river, x)).toList();
        Catches caught = Catches.asMeasured(survey);

        killed = caught.deaths().total() / caught.total();
        leftUntagged = caught.firstCaptures(history -> history.ending() == Ending.RELEASED_UNTAGGED)
                        .total()
                / caught.firstCaptures(any -> true).total();
        double fish = sexes.stream()
                .flatMap(sex -> Stream.of(sex.enteringJoined, sex.enteringApart))
                .flatMap(Arrays::stream)
                .flatMapToDouble(Arrays::stream)
                .sum();
        Require.withinLimit("The number of fish to simulate", Math.round(fish), MOST_FISH);
    }

    private Sex sex(River river, int x) {
        Stock stock = river.stock();
        Var none = river.unknown().constant(0);
        Var[] joining = river.rates().joining()[x];
        Var[][] joined = new Var[survey.seasons()][];
        Var[][] waiting = new Var[survey.seasons()][];
        joined[0] = stock.joined(0, x);
        waiting[0] = stock.waiting(0, x);
        for (int t = 1; t < joined.length; t++) {
            Var recruits = river.recruitment().all(t).times(stock.shareOf(x));
            joined[t] = stock.immigrants(t - 1, x);
            joined[t][0] = recruits.times(joining[0]);
            waiting[t] = Grid.row(joining.length, j -> j == 0 ? recruits.times(joining[0].complement()) : none);
        }
        return new Sex(
                Arrays.stream(joined).map(truth::of).toArray(double[][]::new),
                Arrays.stream(waiting).map(truth::of).toArray(double[][]::new),
                IntStream.range(0, joined.length)
                        .mapToObj(t -> truth.of(stock.survival(t, x)))
                        .toArray(double[][]::new),
                truth.of(stock.growth(x)),
                truth.of(joining),
                Arrays.stream(sampling.nets().reach())
                        .map(season -> truth.of(season[x]))
                        .toArray(double[][]::new),
                truth.of(river.presence().get(x).returning()),
                truth.of(river.presence().get(x).mix()));
    }

    /** @param seasons no more than the river has */
    public Survey run(List<Fieldwork> seasons, UniformRandomProvider random) {
        return new Run(seasons, random).survey();
    }

    private final class Run {
        private final List<Fieldwork> seasons;
        private final UniformRandomProvider random;
        private final Stream.Builder<History> histories = Stream.builder();
        private final List<DoubleTags.Returns> doubles = new ArrayList<>();

        Run(List<Fieldwork> seasons, UniformRandomProvider random) {
            this.seasons = seasons;
            this.random = random;
        }

        Survey survey() {
            for (int x = 0; x < sexes.size(); x++) {
                for (int t = 0; t < seasons.size(); t++) {
                    for (int j = 0; j < survey.classes().count(); j++) {
                        live(sexes.get(x).enteringJoined[t][j], x, t, j, true);
                        live(sexes.get(x).enteringApart[t][j], x, t, j, false);
                    }
                }
            }
            DoubleTags before = survey.doubleTags();
            double doubled = seasons.stream()
                    .mapToDouble(season -> season.doubleTags() ? 1 : before.share())
                    .average()
                    .orElseThrow();
            return survey.with(
                    seasons.stream().map(Fieldwork::days).toList(),
                    seasons.stream().map(season -> season.hearing() > 0).toList(),
                    Survey.Group.of(histories.build()),
                    DoubleTags.of(
                            Stream.concat(tags.simulate(truth, random).returns().stream(), doubles.stream()),
                            doubled,
                            before.external()));
        }

        private void live(double expected, int x, int from, int j, boolean joined) {
            for (int n = (int) (expected + random.nextDouble()); n > 0; n--) {
                new Life(x, j).live(from, joined);
            }
        }

        private boolean happens(double chance) {
            return random.nextDouble() < chance;
        }

        private int pick(IntToDoubleFunction share, int choices) {
            double left = random.nextDouble();
            int picked = 0;
            while (picked < choices - 1 && left >= share.applyAsDouble(picked)) {
                left -= share.applyAsDouble(picked++);
            }
            return picked;
        }

        /** One fish. Its encounters are those since it last lost every tag. */
        private final class Life {
            private final int x;
            private final Sex sex;
            private final double catchability =
                    truth.of(sampling.nets().catchability()[pick(Nets::weight, Nets.POINTS)]);
            private final List<Encounter> met = new ArrayList<>();
            private int j;
            private int audibleUntil = Encounter.SILENT;

            Life(int x, int j) {
                this.x = x;
                this.j = j;
                sex = sexes.get(x);
            }

            void live(int from, boolean joinedAtFirst) {
                boolean joined = joinedAtFirst;
                int away = pick(a -> sex.mix[a], sex.mix.length);
                for (int t = from; j != Year.DEAD; t++) {
                    if (joined && away == 0) {
                        bringVisitor(t);
                        attend(t);
                    }
                    j = j == Year.DEAD || t + 1 == seasons.size()
                            ? Year.DEAD
                            : Year.pass(j, sex.survival[t + 1], sex.growth, random);
                    away = happens(sex.returning[away]) ? 0 : Math.min(away + 1, sex.mix.length - 1);
                    joined = joined || (j != Year.DEAD && happens(sex.joining[j]));
                    if (j == Year.DEAD || happens(truth.of(sampling.yearlyLoss()))) {
                        end(Ending.RELEASED_TAGGED);
                    }
                }
            }

            private void bringVisitor(int t) {
                if (survey.classes().adult(j)
                        && happens(truth.of(sampling.nets().visitors()))) {
                    var visitor = new Life(x, j);
                    visitor.attend(t);
                    visitor.end(Ending.RELEASED_TAGGED);
                }
            }

            private void attend(int t) {
                double own = seasons.get(t).effort() * sex.reach[t][j] * catchability;
                boolean heard = t <= audibleUntil && happens(seasons.get(t).hearing());
                if (happens(-Math.expm1(-own))) {
                    capture(t, own, heard);
                } else if (heard) {
                    Encounter last = met.get(met.size() - 1);
                    int largest = Math.min(survey.classes().count() - 1, last.largest() + t - last.season());
                    met.add(new Encounter(t, last.smallest(), largest, 0, Met.HEARD, audible(t)));
                }
            }

            private void capture(int t, double own, boolean heard) {
                Fieldwork season = seasons.get(t);
                boolean isNew = met.isEmpty();
                met.stream()
                        .filter(one -> one.met() != Met.HEARD)
                        .reduce((earlier, later) -> later)
                        .filter(last -> seasons.get(last.season()).doubleTags())
                        .ifPresent(last -> doubles.add(tags.draw(t - last.season(), false, truth, random)));
                boolean alive = !happens(killed);
                if (alive
                        && t > audibleUntil
                        && survey.classes().adult(j)
                        && happens(season.transmitters() / Math.max(1, season.adultsCaught()))) {
                    audibleUntil = Math.min(seasons.size() - 1, t + BATTERY_YEARS - 1);
                }
                met.add(new Encounter(
                        t,
                        j,
                        j,
                        alive
                                ? daysCaught(
                                        season.days(),
                                        own * truth.of(sampling.nets().again()))
                                : 0,
                        heard ? Met.CAUGHT_AND_HEARD : Met.CAUGHT,
                        audible(t)));
                if (!alive) {
                    j = Year.DEAD;
                    end(Ending.DEAD);
                } else if (isNew && happens(leftUntagged)) {
                    end(Ending.RELEASED_UNTAGGED);
                } else if (isNew && happens(truth.of(sampling.earlyLoss()))) {
                    end(Ending.RELEASED_TAGGED);
                }
            }

            /** A binomial without its zero: the first day with a capture, and then each later one. */
            private int daysCaught(int days, double all) {
                if (days == 0) {
                    return 0;
                }

                int first = (int) (days * -Math.log1p(random.nextDouble() * Math.expm1(-all)) / all);
                return 1
                        + (int) IntStream.range(first + 1, days)
                                .filter(any -> happens(-Math.expm1(-all / days)))
                                .count();
            }

            private int audible(int t) {
                return audibleUntil > t ? audibleUntil : Encounter.SILENT;
            }

            private void end(Ending how) {
                if (!met.isEmpty()) {
                    histories.add(new History(x, List.copyOf(met), how));
                    met.clear();
                    audibleUntil = Encounter.SILENT;
                }
            }
        }
    }
}
