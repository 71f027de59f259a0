package org.scute.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.scute.launcher.client.Waiting;

/** Simulated counts, more than the event of a population's vital rates can hold. */
class ManySeriesTest {
    private static final int SERIES = 120;
    private static final int YEARS = 40;

    private final Client admin = SharedStack.get().admin();

    @Test
    void everyCountReachesOneVersionOfTheForecastAndItsTrackRecordComes() throws InterruptedException {
        String river = admin.population();
        String path = "/populations/" + river;
        int before = admin.forecast(river).path("version").asInt();
        Random random = new Random(1);
        List<Double> counts = IntStream.range(0, SERIES * YEARS)
                .mapToObj(row -> (50 + row / YEARS) * Math.exp(-0.01 * (row % YEARS) + 0.2 * random.nextGaussian()))
                .toList();
        StringBuilder file = new StringBuilder("series,year,count,se,scale\n");
        for (int row = 0; row < counts.size(); row++) {
            file.append("Reach %s,%s,%s,%s,index\n"
                    .formatted(100 + row / YEARS, 1986 + row % YEARS, counts.get(row), 0.2 * counts.get(row)));
        }
        String id = admin.send("kind=counts&population=" + river, file.toString())
                .orFail()
                .json()
                .path("id")
                .asText();

        JsonNode series = admin.forecast(river, id).at("/fit/series");
        assertThat(series).hasSize(SERIES);
        assertThat(series.findValues("count")).extracting(JsonNode::asDouble).isEqualTo(counts);
        assertThat(series.findValues("expected")).hasSize(counts.size()).allMatch(one -> one.asDouble() > 0);
        assertThat(admin.restingOn(path + "/track-record", id).path("peels")).hasSize(5);
        Waiting.until(admin.api(), () -> false);
        assertThat(admin.get(path + "/forecast").path("version").asInt()).isEqualTo(before + 1);
    }

    @Test
    void aPopulationAtEveryLimitIsComputedAndOneRowMoreIsRefused() {
        String river = admin.population();
        String counts = "series,year,count,se,scale\n"
                + IntStream.range(0, 10_000)
                        .mapToObj(row -> "Reach %s,%s,%s,9,index\n".formatted(row / 50, 1976 + row % 50, 60 + row % 13))
                        .collect(Collectors.joining());
        String releases = "year,stocked,mean_length_mm\n"
                + IntStream.range(0, 6000)
                        .mapToObj(row -> "%s,%s,%s.25\n".formatted(2000 + row % 25, 1 + row % 7, 100 + row / 25))
                        .collect(Collectors.joining());
        String captures =
                admin.submit(river, Client.example("growing-river-captures.csv").replace("999.11", "999.77"));
        String counted = admin.send("kind=counts&population=" + river, counts)
                .orFail()
                .json()
                .path("id")
                .asText();
        String stocked = admin.send("kind=stocking&population=" + river, releases)
                .orFail()
                .json()
                .path("id")
                .asText();

        assertThat(admin.forecast(river, captures, counted, stocked).at("/fit/series"))
                .hasSize(200);
        assertThat(admin.send("kind=counts&population=" + river, "series,year,count\nReach 1,1975,60\n")
                        .status())
                .isEqualTo(413);
        assertThat(admin.send("kind=stocking&population=" + river, "year,stocked\n1999,60\n")
                        .json()
                        .path("detail")
                        .asText())
                .contains("6001 rows of stocking");
        // Its track record would keep the shared stack busy for minutes.
        List.of(counted, stocked, captures).forEach(id -> admin.ok("DELETE", "/submissions/" + id, ""));
    }
}
