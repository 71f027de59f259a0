package org.scute.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.scute.launcher.client.Api;

/** A file goes in, and the forecast comes to rest on it. */
class JourneyTest {
    private static final String EARLY = Client.example("river-captures-2016-2020.csv");
    private static final String LATE = Client.example("river-captures-2021-2025.csv");

    /** Of the simulation that wrote both files. */
    private static final double TRUE_SURVIVAL = 0.93;

    private final Client admin = SharedStack.get().admin();

    @Test
    void aFileRefreshesTheForecastAndItsWithdrawalBringsTheEarlierOneBack() {
        String river = admin.population();
        assertThat(admin.forecast(river).at("/inputs/adults/source").asText()).isEqualTo("assumed");
        Client one = admin.member("submitter");
        Client two = admin.member("submitter");

        String first = one.submit(river, EARLY);
        JsonNode before = admin.forecast(river, first);
        String second = two.submit(river, LATE);
        JsonNode after = admin.forecast(river, first, second);
        assertThat(after.at("/inputs/adultSurvival/source").asText()).isEqualTo("mark-recapture");
        assertThat(TRUE_SURVIVAL)
                .isBetween(
                        after.at("/inputs/adultSurvival/lower").asDouble(),
                        after.at("/inputs/adultSurvival/upper").asDouble());
        assertThat(after.path("startYear").asInt()).isEqualTo(2025);
        assertThat(after.at("/changes/submissionsAdded/0").asText()).isEqualTo(second);
        await().atMost(Client.PATIENCE)
                .untilAsserted(() -> assertThat(admin.get("/submissions/" + second)
                                .path("results")
                                .findValuesAsText("kind"))
                        .containsExactly("demography", "forecast"));

        two.ok("DELETE", "/submissions/" + second, "");
        JsonNode again = admin.forecast(river, first);
        assertThat(again.path("adults")).isEqualTo(before.path("adults")).isNotEqualTo(after.path("adults"));
        assertThat(admin.get("/populations/" + river + "/forecasts/" + after.path("version"))
                        .path("adults"))
                .isEqualTo(after.path("adults"));
        assertThat(two.text("/submissions/" + second + "/file")).isEqualTo(LATE);
    }

    @Test
    void theOrderOfArrivalChangesNothing() {
        String river = admin.population();
        String[] sent = {admin.submit(river, EARLY), admin.submit(river, LATE)};
        JsonNode oneWay = admin.forecast(river, sent);
        Stream.of(sent).forEach(id -> admin.ok("DELETE", "/submissions/" + id, ""));
        JsonNode otherWay = admin.forecast(river, admin.submit(river, LATE), admin.submit(river, EARLY));
        assertThat(otherWay.path("inputs")).isEqualTo(oneWay.path("inputs"));
        assertThat(otherWay.path("adults")).isEqualTo(oneWay.path("adults"));
    }

    @Test
    void theSameFileSentManyTimesAtOnceIsOneSubmission() {
        String query = "kind=captures&population=" + admin.population();
        ExecutorService senders = Executors.newFixedThreadPool(6);
        List<Api.Answer> answers = Stream.generate(
                        () -> CompletableFuture.supplyAsync(() -> admin.send(query, EARLY), senders))
                .limit(6)
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();
        senders.shutdown();
        assertThat(answers).extracting(Api.Answer::status).containsExactlyInAnyOrder(201, 200, 200, 200, 200, 200);
        assertThat(answers.stream().map(answer -> answer.json().path("id")).distinct())
                .hasSize(1);
    }

    @Test
    void aReplacementNeverShowsBothFilesOrNeither() {
        String river = admin.population();
        String old = admin.submit(river, EARLY);
        int version = admin.forecast(river, old).path("version").asInt();
        String query = "kind=captures&population=" + river + "&replaces=" + old;
        String corrected = admin.send(query, LATE).orFail().json().path("id").asText();

        assertThat(admin.forecast(river, corrected).path("version").asInt()).isEqualTo(version + 1);
        assertThat(admin.get("/submissions/" + old).path("replacedBy").asText()).isEqualTo(corrected);
        assertThat(admin.send(query, LATE).json().path("id").asText()).isEqualTo(corrected);
        assertThat(admin.send(query, "year\n2020\n").status()).isEqualTo(409);
    }

    @Test
    void aFileWithBadRowsIsRefusedWholeAndADryRunStoresNothing() {
        String river = admin.population();
        Api.Answer refused = admin.send(
                "kind=captures&population=" + river, "date,total_length_mm\n2021-05-14,900\n2021-02-30,12000\n");
        assertThat(refused.status()).isEqualTo(422);
        assertThat(refused.json()
                        .path("errors")
                        .valueStream()
                        .map(error ->
                                error.path("row") + " " + error.path("column").asText()))
                .containsExactly("3 date", "3 total_length_mm");
        assertThat(admin.send("kind=captures&dryRun=true&population=" + river, EARLY)
                        .json()
                        .path("records"))
                .hasSize((int) Math.min(1000, EARLY.lines().count() - 1));
        assertThat(admin.get("/submissions?population=" + river).path("items")).isEmpty();
    }

    @Test
    void aFileOfManyChunksAppliesWhole() {
        // 10,000 fish are marked; the next day 5,000 of 10,000 have a mark: 10,000 × 10,000 / 5,001.
        StringBuilder file = new StringBuilder("date,tag,total_length_mm\n");
        String prefix = Client.fresh("YELLOW");
        IntStream.range(0, 10_000)
                .forEach(n -> file.append(
                        "2020-05-01,%1$s-%2$d,1300\n2020-05-02,%1$s-%3$d,1300\n".formatted(prefix, n, n + 5000)));
        String river = admin.population();
        String id = admin.submit(river, file.toString());
        assertThat(admin.restingOn("/populations/" + river + "/demography", id)
                        .at("/abundance/0/estimate")
                        .asDouble())
                .isCloseTo(1e8 / 5001, within(1e-6));
        JsonNode page = admin.get("/submissions/" + id + "/records?limit=2&after=1999");
        assertThat(page.path("items").findValues("tags"))
                .extracting(tags -> tags.get(0).asText())
                .containsExactly(prefix.toUpperCase(Locale.ROOT) + "-5999", prefix.toUpperCase(Locale.ROOT) + "-1000");
    }

    @Test
    void filesThatDisagreeAndTagsThatJoinFishGiveWarnings() {
        String river = admin.population();
        String floy = Client.fresh("FLOY");
        long serial = 48_207_316_550L;
        String sets = "set_id,date,caught\nN1,2021-05-14,0\n";
        assertThat(admin.send("kind=sets&population=" + river, sets).json().path("warnings"))
                .isEmpty();

        JsonNode captures = admin.send(
                        "kind=captures&population=" + river,
                        "date,set_id,PIT,Floy\n2021-05-14,N1,985%012d,%s\n2021-05-15,N1,985%012d,%s\n"
                                .formatted(serial, floy, serial + 1, floy))
                .json();
        assertThat(captures.path("warnings").toString())
                .contains("more captured fish than its catch", "joins several PIT tags");
        assertThat(admin.send("kind=sets&dryRun=true&population=" + river, sets.replace(",0", ",2"))
                        .json()
                        .path("warnings"))
                .singleElement()
                .asString()
                .contains("rows with the same set_id, date");
    }

    @Test
    void aSeriesThatALaterFileSpellsDifferentlyGivesAWarning() {
        String counts = "kind=counts&of=adults&scale=index&population=" + admin.population();
        admin.send(counts, "year,count,series\n2019,50,Sonar\n2020,60,Sonar\n").orFail();

        assertThat(admin.send(counts + "&dryRun=true", "year,count,series\n2021,70,Sonar\n")
                        .orFail()
                        .json()
                        .path("warnings"))
                .isEmpty();
        assertThat(admin.send(counts, "year,count,series\n2021,70,sonar\n")
                        .json()
                        .path("warnings"))
                .singleElement()
                .asString()
                .contains("count as two");
    }

    @Test
    void thinDataGiveReasons() {
        String river = admin.population();
        String id = admin.submit(river, "date,tag,total_length_mm\n2021-05-14,A1,1300\n");
        JsonNode estimates = admin.restingOn("/populations/" + river + "/demography", id);
        assertThat(estimates.path("survival").isNull()).isTrue();
        assertThat(estimates.path("notEstimated").toString()).contains("survival", "growth", "recapture");
    }

    @Test
    void aProfileSuppliesOptionsAndAFormSuppliesTheFile() throws Exception {
        Client agency = admin.member("submitter");
        agency.ok("PUT", "/profiles/boat", "{'lengthUnit': 'in', 'dateOrder': 'dmy'}");
        String form =
                "--b\r\nContent-Disposition: form-data; name=\"profile\"\r\n\r\nboat\r\n--b\r\nContent-Disposition: form-data; name=\"file\"; filename=\"may.csv\"\r\n\r\ndate,TL\n03/04/2021,50\n\r\n--b--\r\n";
        HttpRequest request = HttpRequest.newBuilder(
                        admin.address().resolve("/api/v1/submissions?kind=captures&dryRun=true&population=unit-6"))
                .header("Authorization", "Bearer " + agency.token())
                .header("Content-Type", "multipart/form-data; boundary=b")
                .POST(HttpRequest.BodyPublishers.ofString(form))
                .build();
        JsonNode answer = Api.JSON.readTree(HttpClient.newHttpClient()
                .send(request, HttpResponse.BodyHandlers.ofString())
                .body());
        assertThat(answer.at("/records/0/date").asText()).as(answer.toString()).isEqualTo("2021-04-03");
        assertThat(answer.at("/records/0/totalLengthMm").asDouble()).isEqualTo(1270);
        assertThat(answer.path("filename").asText()).isEqualTo("may.csv");
    }

    @Test
    void settingsThatAllowNoForecastLeaveNoOldOneStanding() {
        String river = admin.population();
        await().atMost(Client.PATIENCE)
                .until(() -> admin.api().all("/forecasts").toString().contains(river));
        admin.ok("PUT", "/populations/" + river, "{'name': 'x', 'designatableUnit': '6', 'eggsPerKg': 0.01}");
        await().atMost(Client.PATIENCE)
                .until(() ->
                        admin.api().get("/populations/" + river + "/forecast").status() == 422);
        await().atMost(Client.PATIENCE)
                .until(() -> !admin.api().all("/forecasts").toString().contains(river));
    }
}
