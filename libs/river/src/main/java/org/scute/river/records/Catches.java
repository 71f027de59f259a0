package org.scute.river.records;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scute.river.records.History.Encounter;
import org.scute.river.records.History.Ending;

/**
 * Some of a survey's captures, counted by season, sex and class. A fish of unknown length or sex is shared among the
 * cells that it may be in, in proportion to some weights.
 */
public final class Catches {
    /** Keeps every cell possible, so that a season in which nothing was measured is shared out too. */
    private static final double LEAST_WEIGHT = 1e-6;

    private final Survey survey;
    private final double[][][] weights;
    private final double[][][] fish;

    private Catches(Survey survey, double[][][] weights, Function<History, Stream<Encounter>> wanted) {
        this.survey = survey;
        this.weights = weights;
        fish = table(survey);
        for (Survey.Group group : survey.histories()) {
            wanted.apply(group.history()).forEach(met -> share(group, met));
        }
    }

    /** All the captures, shared out in proportion to these weights by season, sex and class. */
    public static Catches sharedAs(Survey survey, double[][][] weights) {
        return new Catches(survey, weights, History::captures);
    }

    /** All the captures, shared out as the season's measured fish are, with those of all seasons counting as one more. */
    public static Catches asMeasured(Survey survey) {
        var known = new Catches(
                survey,
                table(survey),
                history -> history.captures()
                        .filter(met -> met.smallest() == met.largest() && history.sex() != History.EITHER_SEX));
        double[][] usual = known.shares();
        for (double[][] season : known.fish) {
            for (int x = 0; x < usual.length; x++) {
                for (int j = 0; j < usual[x].length; j++) {
                    season[x][j] += usual[x][j];
                }
            }
        }
        return sharedAs(survey, known.fish);
    }

    /** The first capture of each fish whose history is wanted. */
    public Catches firstCaptures(Predicate<History> wanted) {
        return new Catches(survey, weights, history -> history.captures().limit(wanted.test(history) ? 1 : 0));
    }

    /** The fish caught that had been tagged in an earlier season. */
    public Catches recaptures() {
        return new Catches(survey, weights, history -> history.captures().skip(1));
    }

    /** The fish that were caught dead, or killed. */
    public Catches deaths() {
        return new Catches(
                survey, weights, history -> Stream.of(history.last()).filter(any -> history.ending() == Ending.DEAD));
    }

    public double of(int t, int x, int j) {
        return fish[t][x][j];
    }

    /** Of both sexes. */
    public double of(int t, int j) {
        return Arrays.stream(fish[t]).mapToDouble(sex -> sex[j]).sum();
    }

    /** A season's adults, or its juveniles. */
    public double ofStage(int t, boolean adult) {
        return IntStream.range(0, survey.classes().count())
                .filter(j -> survey.classes().adult(j) == adult)
                .mapToDouble(j -> of(t, j))
                .sum();
    }

    public double total() {
        return Arrays.stream(fish)
                .flatMap(Arrays::stream)
                .flatMapToDouble(Arrays::stream)
                .sum();
    }

    /** By sex and class, the share of all seasons' fish. */
    public double[][] shares() {
        double all = Math.max(1, total());
        double[][] shares = new double[survey.sexes()][survey.classes().count()];
        for (double[][] season : fish) {
            for (int x = 0; x < shares.length; x++) {
                for (int j = 0; j < shares[x].length; j++) {
                    shares[x][j] += season[x][j] / all;
                }
            }
        }
        return shares;
    }

    private void share(Survey.Group group, Encounter met) {
        double[][] weight = weights[met.season()];
        double sum = 0;
        for (int x = 0; x < weight.length; x++) {
            for (int j = met.smallest(); j <= met.largest() && group.history().mayBe(x); j++) {
                sum += weight[x][j] + LEAST_WEIGHT;
            }
        }
        for (int x = 0; x < weight.length; x++) {
            for (int j = met.smallest(); j <= met.largest() && group.history().mayBe(x); j++) {
                fish[met.season()][x][j] += group.fish() * ((weight[x][j] + LEAST_WEIGHT) / sum);
            }
        }
    }

    private static double[][][] table(Survey survey) {
        return new double[survey.seasons()][survey.sexes()][survey.classes().count()];
    }
}
