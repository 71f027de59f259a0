package org.scute.benchmarks.stack;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.scute.launcher.client.Api;

/** The limits that no one request passes: those on how many there are. */
final class CrowdLimits {
    private CrowdLimits() {}

    static Stream<PastLimit> all(String token) {
        return Stream.of(
                new PastLimit("One fish", "2,001 captures", 422, "2000 captures", (api, file) -> oftenCaught(api)),
                new PastLimit("The fit", "90 seasons", 200, "80 seasons", (api, file) -> manySeasons(api)),
                new PastLimit("Event streams", "101", 429, "event streams", (api, file) -> manyStreams(api, token)),
                new PastLimit(
                        "Uploads and changes at once", "65", 429, "uploads", (api, file) -> stalledUploads(api, token)),
                new PastLimit("Live files", "2,001", 413, "live files", (api, file) -> manyFiles(api)),
                new PastLimit("Runs", "51", 422, "one run more", (api, file) -> manyRuns(api)),
                new PastLimit(
                        "A multipart form", "65 KiB of headers", 413, "64 KiB", (api, file) -> longForm(api, token)),
                // Last, since those that are let in hold their token's places for some seconds more.
                new PastLimit("Analyses at once", "24", 429, "waiting", (api, file) -> () -> manyAnalyses(api)));
    }

    private static Supplier<Api.Answer> oftenCaught(Api api) {
        StringBuilder file = new StringBuilder("date,tag\n");
        for (int day = 0; day <= 2000; day++) {
            file.append(LocalDate.of(2010, 1, 1).plusDays(day)).append(",999.100000000001\n");
        }
        api.json("POST", "/submissions?kind=captures&area=one-fish", file.toString())
                .orFail();
        return () -> api.get("/fish/999.100000000001");
    }

    private static Supplier<Api.Answer> manySeasons(Api api) throws InterruptedException {
        Steps.timeOneFile(api, "ancient", new SimulatedAgency(1, 90, 20).captures());
        return () -> api.get("/populations/ancient/forecast");
    }

    private static Api.Answer manyAnalyses(Api api) {
        List<CompletableFuture<Api.Answer>> asked = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> api.json("POST", "/analyses/viability", "{\"designatableUnit\": \"6\"}"),
                        call -> new Thread(call).start()))
                .limit(24)
                .toList();
        // Those that were let in take far longer than a refusal.
        return (Api.Answer)
                CompletableFuture.anyOf(asked.toArray(CompletableFuture[]::new)).join();
    }

    private static Supplier<Api.Answer> manyStreams(Api api, String token) throws IOException, InterruptedException {
        return behind(
                api, 100, "GET /api/v1/events HTTP/1.1\r\nAuthorization: Bearer " + token, () -> api.get("/events"));
    }

    private static Supplier<Api.Answer> stalledUploads(Api api, String token) throws IOException, InterruptedException {
        String path = "/submissions?kind=captures&area=stalled";
        return behind(
                api,
                64,
                "POST /api/v1" + path + " HTTP/1.1\r\nContent-Length: 9\r\nAuthorization: Bearer " + token,
                () -> api.json("POST", path, "year\n2020"));
    }

    /** One more request, while so many others stay open. */
    private static Supplier<Api.Answer> behind(Api api, int count, String head, Supplier<Api.Answer> oneMore)
            throws IOException, InterruptedException {
        List<Socket> open = new ArrayList<>();
        for (int n = 0; n < count; n++) {
            open.add(new Socket(InetAddress.getLoopbackAddress(), api.address().getPort()));
            open.get(n).getOutputStream().write((head + "\r\nHost: localhost\r\n\r\n").getBytes(US_ASCII));
        }
        Thread.sleep(3000);
        return () -> {
            Api.Answer answer = oneMore.get();
            try {
                for (Socket socket : open) {
                    socket.close();
                }
                Thread.sleep(2000);
            } catch (IOException | InterruptedException e) {
                throw new IllegalStateException(e);
            }
            return answer;
        };
    }

    private static Supplier<Api.Answer> manyRuns(Api api) {
        String path = "/populations/" + FileLimits.POPULATION + "/runs/run-";
        for (int n = 0; n < 50; n++) {
            api.json("PUT", path + n, "{\"settings\": {}}").orFail();
        }
        return () -> api.json("PUT", path + 50, "{\"settings\": {}}");
    }

    private static Supplier<Api.Answer> longForm(Api api, String token) {
        String part = "--edge\r\nContent-Disposition: form-data; name=file; filename=" + "x".repeat(65 << 10);
        HttpRequest form = HttpRequest.newBuilder(api.address().resolve("/api/v1/submissions?kind=captures&area=form"))
                .headers("Authorization", "Bearer " + token, "Content-Type", "multipart/form-data; boundary=edge")
                .POST(HttpRequest.BodyPublishers.ofString(part + "\r\n\r\nyear\n2020\r\n--edge--\r\n"))
                .build();
        return () -> HttpClient.newHttpClient()
                .sendAsync(form, HttpResponse.BodyHandlers.ofByteArray())
                .thenApply(answer -> new Api.Answer(answer.statusCode(), answer.body()))
                .join();
    }

    private static Supplier<Api.Answer> manyFiles(Api api) {
        String path = "/submissions?kind=captures&area=many-files";
        for (int n = 0; n < 2000; n++) {
            api.json("POST", path, "year,site\n2020,s" + n).orFail();
        }
        return () -> api.json("POST", path, "year,site\n2020,last");
    }
}
