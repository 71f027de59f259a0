package org.scute.genetics.mixture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scute.events.LocusNames;
import org.scute.genetics.Rivers;
import org.scute.genetics.genotype.GeneticSample;
import org.scute.genetics.likelihood.Likelihoods;
import org.scute.genetics.likelihood.MixtureEvidence;
import org.scute.genetics.likelihood.ShareFit;
import org.scute.genetics.statistics.Draws;
import org.scute.numerics.Estimate;

class MixtureTest {
    private static Mixture.MixtureResult estimate(
            GeneticSample baseline, GeneticSample mixture, Integer bootstrap, Integer sweeps) {
        return Mixture.estimate(new Mixture.MixtureRequest(baseline, mixture, bootstrap, sweeps, null));
    }

    @Test
    void theLikelihoodIsRannalaAndMountains() {
        // K = 3 with the mixture's new allele. In A the weights are 3⅓, 1⅓ and ⅓, and W = 5.
        var evidence = MixtureEvidence.of(
                Rivers.written("L", "a A 1/1", "b A 1/2", "c B 2/2"), Rivers.written("L", "m - 1/1", "n - 1/3"));
        assertThat(evidence.likelihoods().logScale(0)).isCloseTo(Math.log(10.0 / 3 * 13 / 3 / 30), within(1e-12));
        assertThat(evidence.likelihoods().logScale(1)).isCloseTo(Math.log(2 * 10.0 / 3 / 3 / 30), within(1e-12));
    }

    @Test
    void thousandsOfSnpsGiveTheCountedSharesAndTheBetaPosterior() {
        var rivers = new Rivers(2, 2, 3000, 2, 0.1);
        var result = estimate(rivers.sample("b", 25, 25), rivers.sample("m", 30, 10), 1000, null);
        StockShare first = result.populations().get(0);
        assertThat(result.logLikelihood()).isLessThan(-40 * 800);
        assertThat(first.maximumLikelihood().estimate()).isCloseTo(0.75, within(1e-9));
        assertThat(first.maximumLikelihood().se()).isCloseTo(Math.sqrt(0.75 * 0.25 / 40), withinPercentage(8));
        var beta = new BetaDistribution(30.5, 10.5);
        assertThat(first.bayesian().estimate()).isCloseTo(beta.getNumericalMean(), within(0.005));
        assertThat(first.bayesian().lower()).isCloseTo(beta.inverseCumulativeProbability(0.025), within(0.012));
        assertThat(result.groups().get(0).bayesian().estimate()).isCloseTo(1, within(1e-9));
        assertThat(result.convergence().converged()).isTrue();
        assertThat(result.fish().get(39).population()).isEqualTo("R1");
    }

    @Test
    void anUnlikelyOriginIsDrawnWhereItsShareMakesUpForIt() {
        String[] known = IntStream.range(0, 80)
                .mapToObj(i -> "k" + i + (i < 40 ? " A 1/1" : " B 2/2"))
                .toArray(String[]::new);
        String[] caught = IntStream.rangeClosed(0, 5000)
                .mapToObj(i -> "m" + i + (i == 0 ? " - 1/1" : " - 2/2"))
                .toArray(String[]::new);
        // The odd fish is from A with weight ½, and from B with 5,000½ × its likelihood there beside that in A.
        double fromA = 0.5 / (0.5 + 5000.5 * (0.5 * 1.5) / (80.5 * 81.5));

        var result = estimate(Rivers.written("L", known), Rivers.written("L", caught), 0, 8000);
        assertThat(result.populations().get(0).bayesian().estimate())
                .isCloseTo((0.5 + fromA) / 5002, withinPercentage(8));
    }

    @Test
    void noShiftOfShareRaisesTheLikelihoodAtTheMaximum() {
        for (int seed = 0; seed < 10; seed++) {
            var rivers = new Rivers(seed, 5, 6, 5, 0.03);
            var evidence =
                    MixtureEvidence.of(rivers.sample("b", 40, 40, 40, 40, 40), rivers.sample("m", 50, 20, 0, 3, 0));
            ShareFit fit = ShareFit.precise(evidence.likelihoods(), evidence.typedFish());
            assertThat(Arrays.stream(fit.shares()).sum()).isCloseTo(1, within(1e-12));
            for (int p = 0; p < 5; p++) {
                double[] moved = fit.shares().clone();
                moved[p] += 0.002;
                assertThat(logLikelihood(evidence, Draws.normalise(moved))).isLessThan(fit.logLikelihood() + 1e-5);
            }
            assertThat(logLikelihood(evidence, fit.shares())).isCloseTo(fit.logLikelihood(), within(1e-5));
        }
    }

    @Test
    void noEstimateLiesOutsideItsOwnLimits() {
        for (int seed = 0; seed < 6; seed++) {
            var rivers = new Rivers(seed, 5, 6, 5, 0.05);
            var result =
                    estimate(rivers.sample("b", 30, 30, 30, 30, 30), rivers.sample("m", 40, seed, 0, 0, 0), 50, 200);
            assertThat(Stream.concat(result.populations().stream(), result.groups().stream())
                            .flatMap(share -> Stream.of(share.maximumLikelihood(), share.bayesian())))
                    .allSatisfy(share -> assertThat(share.estimate()).isBetween(share.lower(), share.upper()));
        }
        assertThat(Composition.enclosed(new Estimate(0, 0.1, 1e-7, 0.3))).isEqualTo(new Estimate(0, 0.1, 0.0, 0.3));
    }

    @Test
    void lociAreMatchedByTheirNumbersAndNotOnlyTheirDigits() {
        assertThat(LocusNames.match(
                        List.of("2_73", "27_3", "Afu-68", "Ots100.1"), List.of("27.3", "AFU68", "Ots1001", "2_7_3")))
                .containsExactly(1, 2, 3, -1);
    }

    private static double logLikelihood(MixtureEvidence evidence, double[] shares) {
        Likelihoods rows = evidence.likelihoods();
        return Arrays.stream(evidence.typedFish())
                .mapToDouble(fish -> rows.logScale(fish)
                        + Math.log(IntStream.range(0, rows.scaled(fish).length)
                                .mapToDouble(k -> rows.scaled(fish)[k] * shares[rows.populations(fish)[k]])
                                .sum()))
                .sum();
    }

    @Test
    void theLimitsCoverKnownShares() {
        double[] truth = {0.55, 0.3, 0.15};
        int trials = 100;
        int[] covered = new int[2];
        for (int trial = 0; trial < trials; trial++) {
            var rivers = new Rivers(trial, 3, 12, 8, 0.06);
            int[] counts = new int[3];
            IntStream.range(0, 120).forEach(fish -> counts[rivers.pick(truth)]++);
            var result = estimate(rivers.sample("b", 100, 100, 100), rivers.sample("m", counts), 200, 1000);
            for (int p = 0; p < truth.length; p++) {
                covered[0] += covers(result.populations().get(p).maximumLikelihood(), truth[p]);
                covered[1] += covers(result.populations().get(p).bayesian(), truth[p]);
            }
        }
        // Three binomial standard errors around 95% of 300.
        assertThat(covered[0]).isBetween(274, 296);
        assertThat(covered[1]).isBetween(274, 296);
    }

    private static int covers(Estimate estimate, double truth) {
        return estimate.lower() <= truth && truth <= estimate.upper() ? 1 : 0;
    }

    @Test
    void shortChainsSayThatTheyHaveNotConverged() {
        var rivers = new Rivers(3, 4, 5, 4, 0.005);
        var result = estimate(rivers.sample("b", 50, 50, 50, 50), rivers.sample("m", 50, 50, 50, 50), 0, 100);
        assertThat(result.convergence().rHat()).isGreaterThan(1.1);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("not converged"));
        assertThat(result.populations().get(0).maximumLikelihood().lower()).isNull();
    }

    @ParameterizedTest
    @CsvSource({"0.2,80,false", "0.2,30,true", "0.005,80,true"})
    void aThinOrWeakBaselineWarnsThatTheLimitsAreNarrow(double fst, int each, boolean warned) {
        var rivers = new Rivers(7, 3, 12, 6, fst);
        var result = estimate(rivers.sample("b", each, each, each), rivers.sample("m", 40, 40, 40), 0, 400);
        assertThat(result.warnings().stream().anyMatch(warning -> warning.contains("baseline as exact")))
                .isEqualTo(warned);
    }

    @Test
    void fishFromNoBaselinePopulationAreFlaggedAndUntypedOnesLeftOut() {
        var rivers = new Rivers(4, 3, 40, 8, 0.2);
        List<GeneticSample.SampledFish> fish =
                new ArrayList<>(rivers.sample("m", 40, 40, 5).fish());
        fish.add(new GeneticSample.SampledFish("blank", null, null, null, null, Collections.nCopies(40, null)));
        var result = estimate(rivers.sample("b", 80, 80), rivers.of(fish), 0, 400);
        assertThat(result.fish())
                .filteredOn(FishOrigin::outlier)
                .extracting(FishOrigin::id)
                .containsExactly("m80", "m81", "m82", "m83", "m84");
        double[] members =
                result.fish().stream().limit(80).mapToDouble(FishOrigin::zScore).toArray();
        assertThat(Draws.mean(members)).isCloseTo(0, within(0.4));
        assertThat(Draws.variance(members)).isBetween(0.6, 1.5);
        assertThat(result.sampleSize()).isEqualTo(85);
        assertThat(result.fish().get(85).population()).isNull();
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("no baseline population"));
    }

    @Test
    void theAnswerIsTheSameOnAnyThreadCount() {
        var rivers = new Rivers(5, 3, 10, 6, 0.04);
        GeneticSample baseline = rivers.sample("b", 50, 50, 50);
        GeneticSample mixture = rivers.sample("m", 60, 30, 10);
        Supplier<Object> work = () -> estimate(baseline, mixture, 100, null);
        assertThat(Rivers.onThreads(5, work)).isEqualTo(Rivers.onThreads(1, work));
        assertThatThrownBy(() -> estimate(baseline, mixture, 0, 2_000_000_000)).hasMessageContaining("past the limit");
    }

    @Test
    void withCertainOriginsHeterogeneityIsTheGTest() {
        var rivers = new Rivers(6, 2, 200, 4, 0.3);
        var result = Heterogeneity.test(new Heterogeneity.HeterogeneityRequest(
                rivers.sample("b", 30, 30), List.of(rivers.sample("m", 30, 10), rivers.sample("m", 10, 30)), null));
        assertThat(result.statistic()).isCloseTo(4 * (30 * Math.log(1.5) + 10 * Math.log(0.5)), within(1e-6));
        assertThat(result.degreesOfFreedom()).isEqualTo(1);
        assertThat(result.p()).isCloseTo(Erf.erfc(Math.sqrt(result.statistic() / 2)), withinPercentage(1e-4));
        assertThat(result.pairs().get(0).significant()).isTrue();
    }
}
