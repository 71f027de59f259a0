package org.scute.benchmarks.demography;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.scute.demography.assessment.Assessment;
import org.scute.events.VitalRates;
import org.scute.kit.json.Json;
import org.scute.numerics.Seed;
import org.scute.projection.forecast.Forecaster;
import org.scute.projection.forecast.fitted.HarvestRow;
import org.scute.projection.forecast.fitted.HarvestTrials;
import org.scute.projection.forecast.inputs.Basis;
import org.scute.projection.forecast.quota.Quotas;
import org.scute.projection.forecast.trial.RuleTrial;
import org.scute.projection.forecast.trial.RuleTrialRequest;

/** The advice on a simulated river of 20 seasons, and a trial of six rules with their stresses, in a heap of 256 MB. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
        value = 1,
        jvmArgsAppend = {"-XX:+UseSerialGC", "-Xmx256m"})
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 3, time = 1)
public class QuotaBenchmark {
    private static final RuleTrialRequest SIX_RULES = Json.read("""
            {"population": "river", "rules": [
              {"name": "Scute's"}, {"name": "light", "rate": 0.012}, {"name": "mean", "rate": 0.05, "of": "five-year-mean"},
              {"name": "low", "rate": 0.03, "of": "low"}, {"name": "ramp", "rate": 0.05, "closedBelow": 500, "fullAbove": 2000},
              {"name": "slot", "rate": 0.05, "legalSize": {"minimumLengthMm": 1000, "maximumLengthMm": 1400}}]}""", RuleTrialRequest.class);

    private final VitalRates river =
            Assessment.of(new WholeChain(1.03, false).records(0, 20)).vitalRates();
    private final Basis basis = Basis.of(river, Seed.of(null), false);

    /** With its unfished runs, which a forecast takes from its harvest table where it can. */
    @Benchmark
    public Object quota() {
        return new Quotas(basis, trials()).quota();
    }

    @Benchmark
    public Object safeHarvestAndItsTable() {
        HarvestTrials trials = trials();
        return List.of(trials.safe(), HarvestRow.table(requireNonNull(basis.future()), trials, rate -> 1));
    }

    @Benchmark
    public Object wholeForecast() {
        return Forecaster.withoutSlowParts(river);
    }

    @Benchmark
    public Object sixRules() {
        return RuleTrial.of(SIX_RULES, id -> river);
    }

    private HarvestTrials trials() {
        return new HarvestTrials(requireNonNull(basis.future()), basis.changesFromYear());
    }
}
