package org.scute.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scute.embedded.Ports;
import org.scute.launcher.client.Api;
import org.scute.launcher.client.Waiting;
import org.scute.system.RunningScute.Outcome;

class CommandLineTest {
    private final RunningScute stack = SharedStack.get();
    private final Client admin = stack.admin();

    @TempDir
    Path folder;

    @Test
    void theDemoPrintsEveryPopulationsForecast() throws IOException {
        assertThat(stack.output())
                .contains("Years to recovery", "unit-1", "unit-8c", "simulated-river", "mark-recapture")
                .doesNotContain("no forecast");
    }

    @Test
    void submitWaitsForTheForecastAndExportGivesItBack() throws Exception {
        String river = admin.population();
        Path file =
                Files.writeString(folder.resolve("spring survey.csv"), Client.example("river-captures-2016-2020.csv"));
        Outcome sent = stack.run("submit", file.toString(), "--population", river, "--wait");
        assertThat(sent.out()).as(sent.err()).contains("Stored as", "The forecast of " + river + " now rests on it");
        assertThat(stack.run("forecast", river).out()).contains("adultSurvival", "mark-recapture", "Strategy");
        assertThat(Api.JSON
                        .readTree(stack.run("forecast", river, "--json").out())
                        .path("population")
                        .asText())
                .isEqualTo(river);
        assertThat(stack.run("export", "population", river).out().lines().count())
                .isEqualTo(Files.readAllLines(file).size());
        assertThat(stack.run("export", "forecast", river, "--table", "adults")
                        .out()
                        .lines())
                .hasSize(102)
                .first()
                .asString()
                .contains("year,estimate");
        assertThat(stack.run("populations").out()).contains(river);
    }

    @Test
    void submitAsksEveryQuestionOnceAndSavesTheAnswers() throws Exception {
        String river = admin.population();
        String profile = Client.fresh("survey");
        String file = Files.writeString(
                        folder.resolve("codes.csv"), "date,TL,Fate\n03/04/2021,91,R\n05/04/2021,120,P\n")
                .toString();

        Outcome unasked = stack.run("submit", file, "--population", river);
        assertThat(unasked.exitCode()).isEqualTo(1);
        assertThat(unasked.err()).contains("-o dateOrder=dmy", "-o lengthUnit=cm", "-o codes=fate:P=dead");
        assertThat(stack.typing("", "submit", file, "--population", river, "--ask")
                        .exitCode())
                .isEqualTo(1);

        Outcome asked =
                stack.typing("mdy\nfeet\n2\n\n" + profile + "\n", "submit", file, "--population", river, "--ask");
        assertThat(asked.out()).as(asked.err()).contains("Stored as");
        assertThat(admin.text("/populations/" + river + "/records")).contains("2021-05-04,2021,,1200,,,,,,,,dead");
        assertThat(stack.run("submit", file, "--population", river, "-o", "profile=" + profile)
                        .out())
                .contains("Already stored");
    }

    @Test
    void setAddsAPopulationAndThenKeepsWhatItDoesNotChange() throws Exception {
        String river = Client.fresh("river");
        Outcome added = stack.run(
                "set",
                river,
                "name=1984",
                "designatableUnit=6",
                "adults=900",
                "catastrophe.annualProbability=0.01",
                "catastrophe.severity=0.5");
        assertThat(added.exitCode()).as(added.err()).isZero();
        stack.run("set", river, "adults=", "catastrophe.severity=0.25");
        assertThat(stack.run("set", river, "k=9").err()).contains("k is 9");

        JsonNode settings = admin.get("/populations/" + river);
        assertThat(settings.path("name").textValue()).isEqualTo("1984");
        assertThat(settings.hasNonNull("adults")).isFalse();
        assertThat(settings.path("catastrophe")).extracting(JsonNode::asDouble).containsExactlyInAnyOrder(0.01, 0.25);
    }

    @Test
    void aReportIsOnePageThatNeedsNoOtherFile() throws Exception {
        Outcome report = stack.run("report", "black-lake", "--out", "-");
        assertThat(report.out())
                .as(report.err())
                .contains("Black Lake", "<svg", "</html>")
                .doesNotContain("<script", "@import")
                .doesNotContainPattern("(src=|href=|url\\()(?![\"']?(data:|#))");
    }

    @Test
    void aRebuildOfTheExamplesAddsNoForecastVersion() throws Exception {
        Waiting.until(admin.api(), () -> false);
        List<String> routes = Stream.of("fox-river", "menominee-river", "black-lake", "namakan-river")
                .map(id -> "/populations/" + id + "/forecasts")
                .toList();
        List<JsonNode> before = routes.stream().map(admin::get).toList();
        assertThat(stack.run("rebuild").exitCode()).isZero();
        assertThat(routes.stream().map(admin::get)).containsExactlyElementsOf(before);
    }

    @Test
    void analyseAndStatusPrintTables() throws Exception {
        // 30 × 40 / (4 + 1)
        assertThat(stack.run(
                                "analyse",
                                "schnabel",
                                "{\"occasions\": [{\"caught\": 30, \"released\": 30}, {\"caught\": 40, \"recaptured\": 4}]}")
                        .out())
                .containsPattern("abundance.estimate +240\\.0");
        assertThat(stack.run("status").out()).containsPattern("projection +1 of 1");
    }

    @Test
    void exitCodesTellTheFailuresApart() throws Exception {
        Path bad = Files.writeString(folder.resolve("bad.csv"), "date\n2021-02-30\n");
        Outcome refused = stack.run("submit", bad.toString(), "--population", "unit-6");
        assertThat(refused.err()).contains("row 2, date");
        assertThat(refused.exitCode()).isEqualTo(1);
        assertThat(stack.run("submit").exitCode()).isEqualTo(2);
        assertThat(stack.run("status", "--data", folder.toString()).exitCode()).isEqualTo(3);
        assertThat(stack.run("populations", "--token", "wrong").exitCode()).isEqualTo(4);
    }

    @Test
    void aWatchedFileIsSentAndItsCorrectionReplacesIt() throws Exception {
        String river = admin.population();
        Process watch = stack.builder("submit", "--watch", folder.toString(), "--population", river)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            Files.writeString(folder.resolve("ages.csv"), "year,age\n2020,3\n");
            await().atMost(Client.PATIENCE).until(() -> states(river).equals(List.of("live")));
            Files.writeString(folder.resolve("ages.csv"), "year,age\n2020,30\n");
            await().atMost(Client.PATIENCE).until(() -> states(river).equals(List.of("live", "replaced")));
        } finally {
            watch.destroy();
        }
    }

    @Test
    void aSecondLauncherAndATakenPortAreRefusedPlainly() throws Exception {
        assertThat(stack.run("up", "--port", Integer.toString(Ports.free())).err())
                .contains("already running");
        assertThat(stack.run(
                                "up",
                                "--data",
                                folder.toString(),
                                "--port",
                                Integer.toString(stack.address().getPort()))
                        .err())
                .contains("is taken", "--port");
        assertThat(stack.run("status").exitCode()).isZero();
    }

    @Test
    void aJavaThatIsTooOldIsNamed() throws Exception {
        Path java = Files.writeString(
                Files.createDirectories(folder.resolve("bin")).resolve("java"),
                "#!/bin/sh\necho 'openjdk version \"1.8.0_392\"' >&2\n");
        assertThat(java.toFile().setExecutable(true)).isTrue();
        assertThat(new RunningScute(folder.resolve("data"), Map.of("JAVA_HOME", folder.toString()))
                        .run("up")
                        .err())
                .contains("Java 8 is too old");
    }

    private List<String> states(String population) {
        return admin.get("/submissions?population=" + population).path("items").findValuesAsText("state");
    }
}
