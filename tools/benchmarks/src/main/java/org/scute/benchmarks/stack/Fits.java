package org.scute.benchmarks.stack;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.scute.launcher.client.Api;

/** The fitted forecast of simulated rivers: with every kind of file, its track record, questions of it, and the largest. */
public final class Fits {
    private static final int WARM_UP = 6;
    private static final int RIVERS = 10;
    private static final int SEASONS = 15;
    private static final int RECRUITS = 120;

    private final Api api;

    private Fits(Api api) {
        this.api = api;
    }

    public static void main(String[] arguments) throws Exception {
        try (Bench bench = new Bench()) {
            var fits = new Fits(bench.api());
            fits.everyKind();
            fits.questions("every-0");
            fits.returns("few-returns", 400);
            fits.returns("many-returns", 4000);
            fits.largest();
        }
    }

    private void everyKind() throws InterruptedException {
        List<Double> alone = new ArrayList<>();
        List<Double> every = new ArrayList<>();
        List<Double> trackRecords = new ArrayList<>();
        for (int n = 0; n < WARM_UP + RIVERS; n++) {
            var agency = new SimulatedAgency(n, SEASONS, RECRUITS);
            alone.add(Steps.timeOneFile(api, "alone-" + n, agency.captures()));
            trackRecords.add(secondsToTrackRecord("alone-" + n, 1));
            every.add(timeCapturesAfterTheRest("every-" + n, agency));
            secondsToTrackRecord("every-" + n, agency.otherFiles().size() + 1);
        }
        report("captures alone, to the forecast", alone.subList(WARM_UP, alone.size()));
        report("with every other kind on file", every.subList(WARM_UP, every.size()));
        report("from a forecast to its track record", trackRecords.subList(WARM_UP, trackRecords.size()));
    }

    private double timeCapturesAfterTheRest(String population, SimulatedAgency agency) throws InterruptedException {
        Steps.register(api, population, Steps.UNIT_6);
        for (SimulatedAgency.Upload upload : agency.otherFiles()) {
            api.json("POST", "/submissions?kind=" + upload.kind() + "&population=" + population, upload.file())
                    .orFail();
        }
        int others = agency.otherFiles().size();
        secondsToTrackRecord(population, others);
        long started = System.nanoTime();
        Steps.submit(api, population, agency.captures());
        Steps.awaitForecast(api, population, others + 1);
        return Bench.secondsSince(started);
    }

    private double secondsToTrackRecord(String population, int files) throws InterruptedException {
        long started = System.nanoTime();
        Steps.awaitTrackRecord(api, population, files);
        return Bench.secondsSince(started);
    }

    private void questions(String population) {
        ask("what if: a harvest", "forecast", population, "\"changes\": {\"harvest\": {\"fishPerYear\": 20}}", 10);
        ask(
                "what if: the least stocking",
                "forecast",
                population,
                "\"solveFor\": {\"byYear\": 2080, \"stocking\": {\"meanLengthMm\": 160}}",
                10);
        String plans = IntStream.rangeClosed(1, 6)
                .mapToObj(n -> "{\"name\": \"%s\", \"years\": 5, \"effort\": %s}".formatted(n, n / 2.0))
                .collect(Collectors.joining(", ", "\"plans\": [", "]"));
        ask(
                "six harvest rules",
                "rule-trial",
                population,
                IntStream.rangeClosed(1, 6)
                        .mapToObj(n -> "{\"name\": \"%s\", \"rate\": 0.0%s}".formatted(n, n))
                        .collect(Collectors.joining(", ", "\"rules\": [", "]")),
                3);
        ask("six survey plans", "survey-plan", population, plans, 3);
    }

    private void ask(String what, String analysis, String population, String fields, int times) {
        List<Double> seconds = new ArrayList<>();
        for (int seed = 0; seed <= times; seed++) {
            long started = System.nanoTime();
            api.json(
                            "POST",
                            "/analyses/" + analysis,
                            "{\"population\": \"%s\", \"seed\": %s, %s}".formatted(population, seed, fields))
                    .orFail();
            seconds.add(Bench.secondsSince(started));
        }
        report(what, seconds.subList(1, seconds.size()));
    }

    /** The returns arrive last, so the time is theirs, with the fit of a river that grows as they do. */
    private void returns(String population, int recruits) throws InterruptedException {
        var agency = new SimulatedAgency(recruits, SEASONS, recruits);
        Steps.timeOneFile(api, population, agency.captures());
        secondsToTrackRecord(population, 1);
        long started = System.nanoTime();
        api.json("POST", "/submissions?kind=returns&population=" + population, agency.returns())
                .orFail();
        Steps.awaitForecast(api, population, 2);
        Bench.print(
                "%,d returns, with %,d captures on file: %.2f s",
                agency.returns().lines().count() - 1,
                agency.captures().lines().count() - 1,
                Bench.secondsSince(started));
        secondsToTrackRecord(population, 2);
    }

    private void largest() throws InterruptedException {
        String captures = new SimulatedAgency(100, 80, 660).captures();
        String small = new SimulatedAgency(101, SEASONS, RECRUITS).captures();
        Steps.register(api, "largest", Steps.UNIT_6);
        long started = System.nanoTime();
        Steps.submit(api, "largest", captures);
        Steps.awaitDemography(api, "largest", 1);
        double meanwhile = Steps.timeOneFile(api, "meanwhile", small);
        Steps.awaitForecast(api, "largest", 1);
        Bench.print(
                "80 seasons, %,d captures: a %s forecast after %.0f s; another river meanwhile %.2f s",
                captures.lines().count() - 1,
                api.get("/populations/largest/forecast").json().path("model").asText(),
                Bench.secondsSince(started),
                meanwhile);
    }

    private static void report(String what, List<Double> seconds) {
        Bench.print(
                "%-40s median %.2f s, slowest %.2f s", what, Bench.quantile(seconds, 0.5), Bench.quantile(seconds, 1));
    }
}
