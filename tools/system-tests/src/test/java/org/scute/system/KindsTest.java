package org.scute.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.scute.events.Kind;

/** Harvest, counts and detections from end to end, on simulated files. */
class KindsTest {
    private final Client admin = SharedStack.get().admin();

    @Test
    void eachKindReachesTheForecastAndLeavesItExactly() {
        String river = admin.population();
        Client owner = admin.member("submitter");
        String counts = send(
                owner,
                "counts&scale=census",
                river,
                IntStream.range(0, 12)
                        .mapToObj(year -> (2010 + year) + "," + (900 + 20 * (year % 4)) + ",90\n")
                        .collect(Collectors.joining("", "year,count,se\n", "")));
        JsonNode before = admin.forecast(river, counts);

        String harvest = send(owner, "harvest", river, "year,harvested\n2019,60\n2020,60\n");
        String heard = send(
                owner,
                "detections",
                river,
                "time,transmitter,station,lat,lon\n2020-05-14 10:00,A69-1601-7,Dam,46.5123,-84.2567\n2020-05-14 10:02,A69-1601-7,Dam,46.5123,-84.2567\n");
        assertThat(admin.forecast(river, counts, harvest, heard).path("adults")).isNotEqualTo(before.path("adults"));

        Client other = admin.member("viewer");
        for (String path :
                List.of("/submissions/" + heard + "/records", "/populations/" + river + "/records?kind=detections")) {
            assertThat(owner.text(path)).contains("Dam", "46.5123");
            assertThat(other.text(path)).contains("A69-1601-7").doesNotContain("Dam", "46.5", "84.2", "84.3");
        }

        List.of(harvest, heard).forEach(id -> owner.ok("DELETE", "/submissions/" + id, ""));
        assertThat(admin.forecast(river, counts).path("adults")).isEqualTo(before.path("adults"));
    }

    @Test
    void aSeriesThatIsSentAgainIsWarnedOf() {
        String river = admin.population();
        String first = send(admin, "harvest", river, "year,harvested\n2019,60\n");
        Function<String, String> warnings = more -> admin.send(
                        "kind=harvest&dryRun=true&population=" + river + more, "year,harvested\n2019,61\n2020,7\n")
                .orFail()
                .json()
                .path("warnings")
                .toString();
        assertThat(warnings.apply("")).contains(first, "both count");
        assertThat(warnings.apply("&replaces=" + first)).isEqualTo("[]");
    }

    @Test
    void everyKindHasATemplateAndNamesItsDestination() {
        JsonNode kinds = admin.get("/kinds").path("items");
        assertThat(kinds).hasSameSizeAs(Kind.values()).allSatisfy(kind -> {
            String name = kind.path("kind").asText();
            assertThat(admin.text("/templates/" + name))
                    .contains(kind.path("columns")
                            .valueStream()
                            .map(JsonNode::asText)
                            .collect(Collectors.joining(",")));
            assertThat(admin.send("kind=" + name, "x").json().path("detail").asText())
                    .contains("needs its destination", kind.at("/goesTo/0/to").asText());
        });
    }

    @Test
    void onlyDetectionsMayPassTheUsualLimit() throws IOException {
        Path file = Files.createTempFile("zeros", "");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(260L << 20);
            String route = "/submissions?population=" + admin.population() + "&kind=";
            assertThat(admin.api().file("POST", route + "captures", file).status())
                    .isEqualTo(413);
            assertThat(admin.api()
                            .file("POST", route + "detections", file)
                            .json()
                            .path("detail")
                            .asText())
                    .contains("is binary");
        } finally {
            Files.delete(file);
        }
    }

    private static String send(Client sender, String kind, String river, String file) {
        return sender.send("population=" + river + "&kind=" + kind, file)
                .orFail()
                .json()
                .path("id")
                .asText();
    }
}
