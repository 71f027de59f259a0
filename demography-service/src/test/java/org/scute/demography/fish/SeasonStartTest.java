package org.scute.demography.fish;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeasonStartTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a winter                       |    | 2023-12-26 2024-01-07 2024-12-26            | 2024 2024 2025
            autumn to spring               |    | 2019-10-15 2020-01-10 2020-04-01 2020-11-01 | 2020 2020 2020 2021
            May to December                |    | 2017-05-01 2017-09-01 2017-12-20 2018-05-01 | 2017 2017 2017 2018
            early in the year              |    | 2020-01-02 2020-02-29 2021-01-05            | 2020 2020 2021
            both ends of one year          |    | 2020-03-01 2020-11-01                       | 2020 2020
            both ends, in distant years    |    | 2010-02-01 2015-11-01                       | 2010 2015
            one day                        |    | 2020-12-31                                  | 2020
            calendar years on request      | 1  | 2023-12-26 2024-01-07                       | 2023 2024
            a set month before the netting | 4  | 2020-05-01 2021-06-01                       | 2020 2021
            a set month within the netting | 9  | 2020-08-31 2020-09-01                       | 2020 2021
            a set month, and a short gap   | 8  | 2020-09-01 2021-06-01                       | 2021 2021
            """)
    void daysFallInTheirSeasons(String netting, Integer month, String dates, String seasons) {
        List<LocalDate> days = Stream.of(dates.split(" ")).map(LocalDate::parse).toList();
        SeasonStart start = SeasonStart.of(days, month);

        assertThat(days.stream().map(day -> String.valueOf(start.seasonOf(day))))
                .as(netting)
                .containsExactly(seasons.split(" "));
    }

    @Test
    void aSurveyOfUnderHalfAYearIsOneSeasonNamedForItsLastDay() {
        for (LocalDate opening = LocalDate.of(2019, 1, 1); opening.getYear() < 2021; opening = opening.plusDays(1)) {
            List<LocalDate> days = List.of(opening, opening.plusDays(20), opening.plusDays(170));
            SeasonStart start = SeasonStart.of(days, null);
            int season = days.get(2).getYear();

            assertThat(days.stream().map(start::seasonOf)).containsOnly(season);
            assertThat(start.seasonOf(start.firstDayOf(season))).isEqualTo(season);
            assertThat(start.seasonOf(start.firstDayOf(season).minusDays(1))).isEqualTo(season - 1);
        }
    }
}
