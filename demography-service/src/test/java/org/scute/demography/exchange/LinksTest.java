package org.scute.demography.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scute.demography.exchange.Exchange.SharedWater;
import org.scute.demography.fish.MetElsewhere;
import org.scute.events.Capture;
import org.scute.events.Destination;
import org.scute.kit.json.Json;
import org.scute.numerics.Finding;

class LinksTest {
    private static final Destination WOLF = Destination.population("wolf");
    private static final Destination BAY = Destination.area("bay");

    /** A date or a year, tags with plus signs between them, and then any of a length, a sex and "dead". */
    private static Capture capture(String written) {
        String[] words = written.split(" +", -1);
        Map<String, Object> row = new HashMap<>(Map.of(
                "year",
                Integer.valueOf(words[0].substring(0, 4)),
                "tags",
                words[1].split("\\+", -1),
                "fate",
                "released"));
        if (words[0].length() > 4) {
            row.put("date", words[0]);
        }
        Stream.of(words)
                .skip(2)
                .forEach(word -> row.put(
                        word.equals("dead") ? "fate" : word.endsWith("male") ? "sex" : "totalLengthMm",
                        word.matches("\\d+") ? Integer.valueOf(word) : word));
        return Json.read(Json.text(row), Capture.class);
    }

    private static List<Capture> captures(String... rows) {
        return Stream.of(rows).map(LinksTest::capture).toList();
    }

    private static List<Capture> many(int fish, IntFunction<String> row) {
        return IntStream.range(0, fish).mapToObj(row).map(LinksTest::capture).toList();
    }

    private static Links links(List<Capture> here, Map<Destination, List<Capture>> others) {
        Map<String, List<Namesakes.Namesake>> byTag = new HashMap<>();
        others.forEach((water, rows) -> TaggedFish.of(rows)
                .forEach(fish -> fish.tags()
                        .forEach(tag -> byTag.computeIfAbsent(tag, key -> new ArrayList<>())
                                .add(new Namesakes.Namesake(water, fish)))));
        byTag.keySet()
                .retainAll(here.stream().flatMap(row -> row.tags().stream()).toList());
        return new Links(here, new Namesakes(byTag));
    }

    private static List<String> codes(Links links) {
        return links.exchange("fox").findings().stream().map(Finding::code).toList();
    }

    @Test
    void aFishIsFollowedThroughTheTagsThatAnotherWaterGaveIt() {
        Links links = links(
                captures("2015-05-01 F1 1200", "2015-05-01 F2 1200"),
                Map.of(BAY, captures("2017-08-01 F1+G7 1230", "2019 G7 1250 dead", "2019 G8 900")));

        assertThat(links.elsewhere())
                .containsExactly(
                        new MetElsewhere(BAY, List.of("F1"), LocalDate.of(2017, 8, 1), 2017, Capture.Fate.RELEASED),
                        new MetElsewhere(BAY, List.of("F1"), null, 2019, Capture.Fate.DEAD));
        assertThat(codes(links)).containsExactly("met-in-mixed-waters");
    }

    @Test
    void fishAreCountedByWhereTheyWereMarked() {
        Links links = links(
                captures("2015-05-01 F1", "2015-05-01 F2", "2018-05-01 W1", "2019-05-01 B1", "2020-05-01 F1"),
                Map.of(
                        WOLF,
                        captures("2016-05-01 F1", "2015-06-01 F2", "2012-05-01 W1", "2017-05-01 B1"),
                        BAY,
                        captures("2010-08-01 B1")));

        assertThat(links.exchange("fox").waters())
                .containsExactly(new SharedWater(WOLF, 4, 2, 1, 1, 0), new SharedWater(BAY, 1, 0, 1, 0, 0));
        assertThat(links.exchange("fox").findings().get(0).message()).contains("4 in wolf");
        assertThat(codes(links)).containsExactly("counted-in-two-waters", "met-in-mixed-waters");
    }

    @ParameterizedTest
    @CsvSource({
        "2015-05-01 1001 1200,                2017-05-01 1001 1220,                tags-not-linked",
        "2015-05-01 F1 1200,                  2017-05-01 F1 1000,                  tags-not-linked",
        "2015-05-01 F1 600,                   2016-05-01 F1 1400,                  tags-not-linked",
        "2015-05-01 F1 male,                  2017-05-01 F1 female,                tags-not-linked",
        "2015-05-01 F1 dead,                  2017-05-01 F1,                       tags-not-linked",
        "2015-05-01 F1+985.000000000001 1200, 2017-05-01 F1+985.000000000002 1220, tags-not-linked",
        "2015-05-01 985.000000000001 1200,    2015-05-01 985.000000000001 1200,    sent-to-two-waters",
        "2015 F1 1200,                        2015 F1 1200,                        sent-to-two-waters"
    })
    void aDoubtfulLinkIsMadeFromNeitherSide(String one, String other, String code) {
        for (Links links : List.of(
                links(captures(one), Map.of(WOLF, captures(other))),
                links(captures(other), Map.of(WOLF, captures(one))))) {
            assertThat(links.elsewhere()).isEmpty();
            assertThat(links.exchange("fox").waters()).containsExactly(new SharedWater(WOLF, 0, 0, 0, 0, 1));
            assertThat(codes(links)).containsExactly(code);
        }
    }

    @Test
    void aSeriesThatTwoAgenciesHaveUsedLinksNothingThoughMostPairsLookRight() {
        Random random = new Random(20);
        List<Capture> here = new ArrayList<>(many(100, n -> "2015-05-01 T" + n + " " + (900 + random.nextInt(600))));
        List<Capture> there = new ArrayList<>(many(100, n -> "2018-05-01 T" + n + " " + (900 + random.nextInt(600))));
        here.add(capture("2015-05-01 FOX-1 1200"));
        there.add(capture("2018-05-01 FOX-1 1250"));

        assertThat(links(here, Map.of(WOLF, there)).elsewhere())
                .extracting(MetElsewhere::tags)
                .containsExactly(List.of("FOX-1"));
    }

    @Test
    void theFilesOfOneRiverThatWereSentToSeveralShowNoMovement() {
        assertThat(links(
                                captures("2015-05-01 F1"),
                                Map.of(WOLF, captures("2015-05-01 F1"), BAY, captures("2018-05-01 F1")))
                        .elsewhere())
                .isEmpty();
    }

    @Test
    void oneSlipDoesNotSpoilASeries() {
        assertThat(links(
                                many(30, n -> "2015-05-01 T" + n + " 1200"),
                                Map.of(WOLF, many(30, n -> "2018-05-01 T" + n + (n == 0 ? " 125" : " 1250"))))
                        .elsewhere())
                .hasSize(29);
    }

    @ParameterizedTest
    @CsvSource({"T, 0", "985.0000000001, 30"})
    void manyLinksByExternalTagsNeedLengths(String prefix, int linked) {
        assertThat(links(
                                many(30, n -> "2015 " + prefix + (10 + n)),
                                Map.of(WOLF, many(30, n -> "2018 " + prefix + (10 + n))))
                        .elsewhere())
                .hasSize(linked);
    }

    @Test
    void aTagThatManyWatersNameLinksNone() {
        Map<Destination, List<Capture>> others = new HashMap<>();
        IntStream.rangeClosed(0, Namesakes.MOST_WATERS)
                .forEach(n -> others.put(Destination.population("river-" + n), captures(2000 + n + " T1")));

        Links links = links(captures("2015 T1"), others);

        assertThat(links.elsewhere()).isEmpty();
        assertThat(codes(links)).containsExactly("tags-in-many-waters");
    }
}
