package org.scute.benchmarks.stack;

import com.fasterxml.jackson.databind.JsonNode;
import org.scute.launcher.client.Api;

/** The calls that measurements repeat. */
final class Steps {
    static final String UNIT_6 = "{\"name\": \"Simulated\", \"designatableUnit\": \"6\"}";

    private Steps() {}

    static void register(Api api, String population, String settings) {
        api.json("PUT", "/populations/" + population, settings).orFail();
    }

    static String submit(Api api, String population, String captures) {
        return api.json("POST", "/submissions?kind=captures&population=" + population, captures)
                .orFail()
                .json()
                .path("id")
                .asText();
    }

    /** Until the population's latest forecast rests on so many files. */
    static void awaitForecast(Api api, String population, int files) throws InterruptedException {
        await(api, "/populations/" + population + "/forecasts?limit=1", "/items/0/submissions", files);
    }

    static void awaitDemography(Api api, String population, int files) throws InterruptedException {
        await(api, "/populations/" + population + "/demography", "/submissions", files);
    }

    static void awaitTrackRecord(Api api, String population, int files) throws InterruptedException {
        await(api, "/populations/" + population + "/track-record", "/submissions", files);
    }

    /** @param path of a run, or of a sensitivity */
    static void awaitRun(Api api, String path, int files) throws InterruptedException {
        await(api, path, "/submissions", files);
    }

    /** Seconds from sending a file to a new population until its forecast rests on it. */
    static double timeOneFile(Api api, String population, String captures) throws InterruptedException {
        register(api, population, UNIT_6);
        awaitForecast(api, population, 0);
        return timeFile(api, population, captures, 1);
    }

    /** Seconds from sending a file until the population's forecast rests on so many. */
    static double timeFile(Api api, String population, String captures, int files) throws InterruptedException {
        long started = System.nanoTime();
        submit(api, population, captures);
        awaitForecast(api, population, files);
        return Bench.secondsSince(started);
    }

    private static void await(Api api, String path, String pointer, int files) throws InterruptedException {
        long started = System.nanoTime();
        while (true) {
            JsonNode submissions = api.get(path).json().at(pointer);
            if (submissions.isArray() && submissions.size() == files) {
                return;
            }
            double waited = Bench.secondsSince(started);
            if (waited > 1800) {
                throw new IllegalStateException(path + " did not come to rest on " + files + " files");
            }
            Thread.sleep(waited < 3 ? 15 : 250);
        }
    }
}
