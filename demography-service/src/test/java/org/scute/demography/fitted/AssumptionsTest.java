package org.scute.demography.fitted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.scute.demography.acoustic.Tracks;
import org.scute.events.Capture;
import org.scute.events.Counts;
import org.scute.events.Fit;
import org.scute.events.Kind;
import org.scute.events.LeaveOut;
import org.scute.events.PriorRange;
import org.scute.kit.json.Json;
import org.scute.numerics.Finding;
import org.scute.numerics.Refusal;
import org.scute.numerics.Seed;
import org.scute.river.records.CountSeries;
import org.scute.river.records.Records;

/** What a scientist's own assumptions do to the fit of a simulated river. */
class AssumptionsTest {
    private final SimulatedSurvey survey = new SimulatedSurvey(1);

    @Test
    void aSeasonThatIsLeftOutIsAsIfItHadNotBeenSent() {
        List<Capture> all = survey.run().captures;
        Records left = read(SimulatedSurvey.records(all), new LeaveOut(null, null, null, List.of(2009, 2015)));
        Records unsent = Evidence.of(SimulatedSurvey.records(all.stream()
                        .filter(row -> row.year() != 2009 && row.year() != 2015)
                        .toList()))
                .records();

        assertThat(Json.text(left.survey())).isEqualTo(Json.text(unsent.survey()));
        assertThat(left.findings())
                .extracting(Finding::message)
                .contains("The settings leave out of the fit: the surveys of 2009, the surveys of 2015.");
    }

    @Test
    void aGearIsKnownHoweverItIsSpelt() {
        List<Capture> all = survey.run().captures.stream()
                .map(row -> SimulatedSurvey.changed(
                        row, "gear", row.date().getDayOfMonth() % 2 == 0 ? "Set line" : "gill net"))
                .toList();
        Records left = read(SimulatedSurvey.records(all), new LeaveOut(null, null, List.of("setline"), null));
        Records unsent = Evidence.of(SimulatedSurvey.records(all.stream()
                        .filter(row -> row.gear().equals("gill net"))
                        .toList()))
                .records();

        assertThat(Json.text(left.survey())).isEqualTo(Json.text(unsent.survey()));
    }

    @Test
    void eachKindAndSeriesCanBeLeftOut() {
        survey.harvestRate = 0.03;
        survey.transmitters = 5;
        survey.stocked = 20;
        RiverRecords all = survey.run().everything();

        Records bare = read(
                all,
                new LeaveOut(
                        List.of(Kind.HARVEST, Kind.DETECTIONS, Kind.STOCKING, Kind.SETS),
                        List.of("Sonar"),
                        null,
                        null));
        assertThat(bare.counts()).extracting(CountSeries::name).containsExactly("ladder");
        assertThat(bare.stocked()).isEmpty();
        assertThat(bare.hours()).containsOnly(0.0);
        assertThat(bare.survey().listening()).containsOnly(false);
        assertThat(bare.removals().bySeason()).allMatch(taken -> taken.harvested() == 0);

        assertThat(read(all, new LeaveOut(List.of(Kind.CAPTURES), null, null, null))
                        .survey()
                        .netted())
                .isFalse();
        assertThatThrownBy(() -> read(all, new LeaveOut(List.of(Kind.CAPTURES, Kind.COUNTS), null, null, null)))
                .isInstanceOf(Refusal.class);
    }

    @Test
    void aSettingThatChangesNothingSaysSo() {
        var assumed = new Assumptions(
                new TreeMap<>(Map.of("hearing", new PriorRange(0.5, 0.9))),
                new LeaveOut(List.of(Kind.RETURNS), List.of("sonar"), List.of("trawl"), List.of(1990)),
                List.of(2009, 2015, 2030));
        RiverFit fit = RiverFit.of(Evidence.of(SimulatedSurvey.records(survey.run().captures), assumed), Seed.of(1L));

        assertThat(fit.findings().stream()
                        .filter(one -> one.code().equals("setting-unused"))
                        .map(Finding::message))
                .hasSize(7)
                .anyMatch(words -> words.contains("hearing"))
                .noneMatch(words -> words.contains("2015"));
    }

    @Test
    void aPriorThatIsFixedHoldsAndZeroTurnsVisitorsOff() {
        var priors = new TreeMap<>(Map.of(
                "adult-mortality", new PriorRange(0.1, 0.1),
                "mortality-by-size", new PriorRange(1, 1),
                "visitors", new PriorRange(0, 0)));
        Fit fit = RiverFit.of(
                        Evidence.of(
                                SimulatedSurvey.records(survey.run().captures),
                                new Assumptions(priors, LeaveOut.NOTHING, List.of())),
                        Seed.of(1L))
                .river()
                .fit();

        assertThat(fit.survival().estimate()).isCloseTo(Math.exp(-0.1), within(1e-6));
        assertThat(fit.visitors().upper()).isLessThan(1e-6);
    }

    /** The river is steady, and the new nets catch a quarter as many fish in an hour. */
    @Test
    void newNetsAreNotTakenForAFallInTheFish() {
        List<RiverRecords.Netting> netting = new ArrayList<>();
        for (int year = 2001; year <= 2020; year++) {
            netting.add(new RiverRecords.Netting(year, 100, year < 2011 ? 400.0 : 100.0));
        }
        var records = new RiverRecords(
                List.of(), 1000, null, List.of(), List.of(), List.of(), List.<Counts.Count>of(), netting, Tracks.NONE);

        assertThat(firstOverLast(records, List.of())).isGreaterThan(2);
        assertThat(firstOverLast(records, List.of(2011))).isBetween(0.8, 1.25);
    }

    @Test
    void theSamplerAgreesWithTheQuickFitOfACensusAndCanBeStopped() {
        survey.hazard = 0;
        Evidence evidence = Evidence.of(survey.run().with(survey.counts(null, Counts.Scale.CENSUS, 1, 0.15)));
        List<Double> told = new ArrayList<>();
        Fit sampled = RiverFit.sampled(evidence, Seed.of(1L), told::add).river().fit();

        Fit.Year now = sampled.adults().get(sampled.adults().size() - 1);
        assertThat(survey.adults()).isBetween(now.lower(), now.upper());
        assertThat(now.estimate()
                        / RiverFit.of(evidence, Seed.of(1L))
                                .river()
                                .fit()
                                .adults()
                                .get(sampled.adults().size() - 1)
                                .estimate())
                .isBetween(0.95, 1.05);
        assertThat(sampled.sampling().effectiveDrawsOfAdults()).isGreaterThanOrEqualTo(400);
        assertThat(sampled.checks().results())
                .anyMatch(check -> check.code().equals("sampling-poor") && check.passed());
        assertThat(told).startsWith(0.0).allMatch(share -> share < 1);
        assertThatThrownBy(() -> RiverFit.sampled(evidence, Seed.of(1L), share -> {
                    throw new IllegalStateException("stop");
                }))
                .hasMessage("stop");
    }

    private static double firstOverLast(RiverRecords records, List<Integer> gearChanges) {
        return RiverFit.of(Evidence.of(records, new Assumptions(null, LeaveOut.NOTHING, gearChanges)), Seed.of(1L))
                .river()
                .fit()
                .adults()
                .get(0)
                .estimate();
    }

    private static Records read(RiverRecords records, LeaveOut left) {
        return Evidence.of(records, new Assumptions(null, left, List.of())).records();
    }
}
