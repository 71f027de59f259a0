package org.scute.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Random;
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
}
