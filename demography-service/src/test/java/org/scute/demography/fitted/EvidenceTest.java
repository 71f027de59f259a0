package org.scute.demography.fitted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scute.demography.acoustic.AcousticSurvival;
import org.scute.demography.acoustic.Tracks;
import org.scute.events.Counts;
import org.scute.events.Detections;
import org.scute.events.Fit;
import org.scute.events.Harvests;
import org.scute.kit.json.Json;
import org.scute.numerics.Estimate;
import org.scute.numerics.Finding;
import org.scute.numerics.Refusal;
import org.scute.numerics.Seed;

/** What each kind of record adds to the fit of a simulated river, whose truth is known. */
class EvidenceTest {
    private final SimulatedSurvey survey = new SimulatedSurvey(1);

    @Test
    void aCensusAloneGivesTheAdults() {
        survey.hazard = 0;
        RiverFit fit = fit(survey.run().with(survey.counts(null, Counts.Scale.CENSUS, 1, 0.15)));

        assertThat(survey.adults()).isBetween(last(fit).lower(), last(fit).upper());
        assertThat(width(fit)).isLessThan(1.7);
        assertThat(codes(fit)).contains("counts-alone");
    }

    @Test
    void anIndexAloneGivesATrendButNoNumber() {
        survey.hazard = 0;
        survey.trend = -0.05;
        survey.seasons = 20;
        Fit fit = fit(survey.run().with(survey.counts(null, Counts.Scale.INDEX, 0.03, 0.1)))
                .river()
                .fit();

        assertThat(fit.relative()).isTrue();
        assertThat(fit.adults().get(19).estimate()).isBetween(0.999, 1.001);
        assertThat(survey.adultsByYear.get(2001) / survey.adults())
                .isBetween(fit.adults().get(0).lower(), fit.adults().get(0).upper());
        assertThat(fit.adults().get(0).lower()).isGreaterThan(1.5);
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 20})
    void aCollapsingIndexIsNotTakenForShortLivesAndBadLuck(int years) {
        var random = new Random(years);
        List<RiverRecords.Netting> netting = IntStream.range(0, years)
                .mapToObj(t -> new RiverRecords.Netting(
                        2000 + t, 100, Math.rint(900 * Math.exp(-0.11 * t + 0.15 * random.nextGaussian()))))
                .toList();
        Fit fit = fit(new RiverRecords(
                        List.of(), 1000, null, List.of(), List.of(), List.of(), List.of(), netting, Tracks.NONE))
                .river()
                .fit();

        assertThat(fit.survival().estimate()).isGreaterThan(0.8);
        assertThat(fit.recruits().get(fit.recruits().size() - 1).estimate()
                        / fit.recruits().get(0).estimate())
                .isLessThan(Math.exp(-0.05 * (years - 1)));
    }

    @Test
    void catchPerHourIsAnIndexWhereNoFishAreTagged() {
        List<RiverRecords.Netting> netting = Stream.iterate(0, t -> t < 15, t -> t + 1)
                .map(t -> new RiverRecords.Netting(
                        2006 + t, 100 + 50 * (t % 3), Math.rint((100 + 50 * (t % 3)) * Math.exp(-0.05 * t))))
                .toList();
        Fit fit = fit(new RiverRecords(
                        List.of(), 1000, null, List.of(), List.of(), List.of(), List.of(), netting, Tracks.NONE))
                .river()
                .fit();

        assertThat(Math.exp(0.05 * 14))
                .isBetween(fit.adults().get(0).lower(), fit.adults().get(0).upper());
        assertThat(fit.adults().get(0).lower()).isGreaterThan(1.3);
    }

    @Test
    void countsNarrowAThinSurvey() {
        survey.hazard = 0.015;
        RiverFit alone = fit(survey.run().with(List.of()));
        RiverFit counted = fit(survey.with(survey.counts(null, Counts.Scale.CENSUS, 1, 0.15)));

        assertThat(Math.log(width(counted))).isLessThan(0.6 * Math.log(width(alone)));
        assertThat(survey.adults())
                .isBetween(last(counted).lower(), last(counted).upper());
    }

    @Test
    void aReportedHarvestIsNotTakenForNaturalDeaths() {
        survey.harvestRate = 0.08;
        survey.recruits = 250;
        Estimate reported = fit(survey.run().with(List.of())).river().fit().survival();

        assertThat(0.94).isBetween(reported.lower(), reported.upper());
        assertThat(fit(SimulatedSurvey.records(survey.captures))
                        .river()
                        .fit()
                        .survival()
                        .upper())
                .isLessThan(0.92);
    }

    @Test
    void detectionsNarrowSurvival() {
        survey.hazard = 0.04;
        survey.transmitters = 40;
        Estimate heard = fit(survey.run().with(List.of())).river().fit().survival();
        Estimate unheard =
                fit(SimulatedSurvey.records(survey.captures)).river().fit().survival();

        assertThat(0.94).isBetween(heard.lower(), heard.upper());
        assertThat(heard.upper() - heard.lower()).isLessThan(0.7 * (unheard.upper() - unheard.lower()));
    }

    @Test
    void transmittersInUntaggedFishStillShowSurvival() {
        survey.survival = 0.85;
        survey.recruits = 600;
        survey.transmitters = 40;
        survey.run()
                .captures
                .replaceAll(row -> SimulatedSurvey.withTransmitter(
                        SimulatedSurvey.row(row.date(), null, row.totalLengthMm(), null, false),
                        row.transmitter(),
                        row.transmitterLifeDays()));
        RiverRecords records = survey.with(survey.counts(null, Counts.Scale.CENSUS, 1, 0.15));

        assertThat(List.of(
                        fit(records).river().fit().survival(),
                        AcousticSurvival.of(records.tracks(), 0).survival()))
                .allSatisfy(found -> {
                    assertThat(0.85).isBetween(found.lower(), found.upper());
                    assertThat(found.upper()).isLessThan(0.9);
                });
    }

    /** These fish reach 700 mm, the first class, at 10.5 years. With a slow start they would reach it five years later. */
    @ParameterizedTest
    @ValueSource(ints = {0, 5})
    void juvenilesAgesShowHowLongFishTakeToEnter(int slowStart) {
        survey.extraYears = slowStart;

        assertThat(fit(survey.run().with(List.of())).river().entryAge()).isCloseTo(10.5 + slowStart, within(1.5));
    }

    @Test
    void hatcheryFishAreReportedApart() {
        survey.stocked = 150;
        List<Fit.Year> hatchery =
                fit(survey.run().with(List.of())).river().fit().hatcheryAdults();

        assertThat(survey.hatcheryAdults())
                .isBetween(hatchery.get(11).lower(), hatchery.get(11).upper());
        assertThat(hatchery.get(11).upper()).isLessThan(1.2 * survey.adults());
    }

    @Test
    void aHarvestLargerThanTheStockIsLeftOutAndNamed() {
        survey.run().harvests.add(new Harvests.Harvested(null, 2015, 50_000, null, null, null));
        RiverFit fit = fit(survey.with(List.of()));

        assertThat(codes(fit)).contains("harvest-exceeds-stock");
        assertThat(fit.river().fit().checks().passed()).isFalse();
        assertThat(survey.adults()).isBetween(last(fit).lower(), last(fit).upper());
    }

    @Test
    void aCensusOfOtherFishIsSaidToDisagree() {
        RiverFit fit = fit(survey.run().with(survey.counts("sonar", Counts.Scale.CENSUS, 4, 0.1)));

        assertThat(codes(fit)).contains("sources-disagree");
        assertThat(fit.river().fit().series().get(0).agrees()).isFalse();
        assertThat(survey.adults()).isBetween(last(fit).lower(), last(fit).upper());
    }

    @Test
    void aChangeOfSonarIsNoTrendAndAZeroIsData() {
        survey.hazard = 0;
        survey.seasons = 20;
        List<Counts.Count> counts = new ArrayList<>(
                survey.run().counts("old", Counts.Scale.INDEX, 0.1, 0.1).subList(0, 10));
        counts.addAll(survey.counts("new", Counts.Scale.INDEX, 0.5, 0.1).subList(10, 20));
        for (int year = 2001; year <= 2020; year++) {
            counts.add(new Counts.Count(year, year % 3, null, "trap", Counts.Of.JUVENILES, Counts.Scale.INDEX));
        }
        RiverFit fit = fit(survey.with(counts));

        Fit.Year first = fit.river().fit().adults().get(0);
        assertThat(survey.adultsByYear.get(2001) / survey.adults()).isBetween(first.lower(), first.upper());
        assertThat(codes(fit)).contains("count-series-changed", "count-of-zero");
    }

    @Test
    void doubtfulDetectionsAreNamedAndTheRestAreFitted() {
        survey.transmitters = 10;
        survey.run();
        LocalDate day = LocalDate.of(2012, 5, 2);
        survey.captures.add(
                SimulatedSurvey.withTransmitter(SimulatedSurvey.row(day, "X1", 1200.0, null, false), "twice", 3650));
        survey.captures.add(SimulatedSurvey.withTransmitter(
                SimulatedSurvey.row(day.plusYears(1), "X2", 1200.0, null, false), "twice", 3650));
        survey.captures.add(
                SimulatedSurvey.withTransmitter(SimulatedSurvey.row(day, "X3", 1200.0, null, false), "ghost", 3650));
        survey.captures.add(SimulatedSurvey.row(day.plusYears(2), "X3", 1220.0, null, true));
        survey.hearings.add(new Detections.Heard("ghost", day.minusYears(1), "s"));
        survey.hearings.add(new Detections.Heard("ghost", day.plusYears(4), "s"));
        for (int i = 0; i < 20; i++) {
            survey.hearings.add(new Detections.Heard("stranger", day.plusDays(i), "lost"));
        }
        RiverFit fit = fit(survey.with(List.of()));

        assertThat(codes(fit))
                .contains(
                        "transmitter-on-two-fish",
                        "detections-before-tagging",
                        "detections-after-death",
                        "receiver-went-silent",
                        "transmitters-unnamed");
        assertThat(survey.adults()).isBetween(last(fit).lower(), last(fit).upper());
    }

    @Test
    void twoYearsOfCountsAreNoTrend() {
        survey.hazard = 0;
        survey.seasons = 2;

        assertThatThrownBy(() -> fit(survey.run().with(survey.counts(null, Counts.Scale.CENSUS, 1, 0.1))))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("three years");
    }

    @Test
    void theOrderOfRowsChangesNothing() {
        survey.harvestRate = 0.02;
        survey.transmitters = 5;
        List<Counts.Count> counts = new ArrayList<>(survey.run().everything().counts());
        String before = Json.text(Evidence.of(survey.with(counts)));
        Stream.of(counts, survey.harvests, survey.captures).forEach(rows -> Collections.shuffle(rows, new Random(2)));

        assertThat(Json.text(Json.read(Json.text(Evidence.of(survey.with(counts))), Evidence.class)))
                .isEqualTo(before);
    }

    private static RiverFit fit(RiverRecords records) {
        return RiverFit.of(Evidence.of(records), Seed.of(1L));
    }

    private static Fit.Year last(RiverFit fit) {
        List<Fit.Year> adults = fit.river().fit().adults();
        return adults.get(adults.size() - 1);
    }

    private static double width(RiverFit fit) {
        return last(fit).upper() / last(fit).lower();
    }

    private static List<String> codes(RiverFit fit) {
        return fit.findings().stream().map(Finding::code).toList();
    }
}
