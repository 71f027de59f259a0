package org.scute.demography.fitted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.scute.demography.fish.Census;
import org.scute.events.Capture;
import org.scute.events.Counts;
import org.scute.events.Fit;
import org.scute.events.FittedRiver;
import org.scute.events.Harvests;
import org.scute.numerics.Finding;
import org.scute.numerics.Seed;
import org.scute.river.management.Removals;
import org.scute.river.management.Slot;

/** Simulated rivers with the faults of real records. Each must leave the answer much as it was, or fail a check. */
class UntidyRecordsTest {
    private final SimulatedSurvey survey = new SimulatedSurvey(21);

    /** Many lengths, few recaptures, and a catch whose sizes swing from year to year. */
    @Property(seed = "19", tries = 5)
    void smallChangesMakeSmallDifferences(@ForAll @IntRange(max = 1000) int seed) {
        var river = new SimulatedSurvey(seed);
        river.recruits = 2500;
        river.hazard = 0.012;
        var random = new Random(seed);
        double[] favoured = random.doubles(100, -2, 2).toArray();
        List<Capture> rows = river.run().captures.stream()
                .filter(row -> random.nextDouble()
                        < 1 / (1 + Math.exp(-1.5 - favoured[row.year() % 100] * (row.totalLengthMm() - 1100) / 200)))
                .toList();
        Fit asItIs = fit(rows, 1000);
        List<Fit> changed = List.of(
                fit(rows, 1030),
                fit(rows.stream().filter(any -> random.nextDouble() > 0.02).toList(), 1000),
                fit(
                        rows.stream()
                                .map(row -> random.nextDouble() > 0.05
                                        ? row
                                        : SimulatedSurvey.row(
                                                row.date(), row.tags().get(0), null, null, false))
                                .toList(),
                        1000));
        assertThat(changed)
                .filteredOn(fit -> fit.checks().passed() && asItIs.checks().passed())
                .isNotEmpty()
                .allSatisfy(fit -> assertThat(adults(fit) / adults(asItIs)).isBetween(1 / 1.35, 1.35));
    }

    @Test
    void aSeasonSpentAtOneCrowdedHoleShrinksNothing() {
        survey.recruits = 1500;
        survey.hazard = 0.02;
        List<Capture> rows = new ArrayList<>(survey.run().captures);
        double before = adults(fit(rows, 1000));
        var random = new Random(1);
        survey.captures.stream()
                .filter(row -> row.year() == 2020 && random.nextDouble() < 0.3)
                .forEach(row -> rows.add(SimulatedSurvey.row(
                        row.date().withDayOfMonth(row.date().getDayOfMonth() % 6 + 1),
                        row.tags().get(0),
                        row.totalLengthMm(),
                        null,
                        false)));
        assertThat(adults(fit(rows, 1000)) / before).isBetween(0.85, 1.15);
    }

    @Test
    void anglersReturnsAreLeftOutAndNamed() {
        List<Capture> netted = survey.run().captures;
        List<Capture> returned = netted.stream()
                .filter(row -> row.year() < 2020 && row.date().getDayOfMonth() == 2)
                .map(row ->
                        SimulatedSurvey.row(row.date().plusMonths(1), row.tags().get(0), null, null, false))
                .toList();
        RiverFit both = inFiles(List.of(netted, returned));
        assertThat(both.findings()).extracting(Finding::code).contains("only-marked-fish");
        assertThat(both.river().fit().checks().passed()).isFalse();
        assertThat(both.river().fit().adults()).isEqualTo(fit(netted, 1000).adults());
    }

    @Test
    void aCrewsOwnFileOfRecapturesIsNoFault() {
        Set<String> seen = new HashSet<>();
        Map<Boolean, List<Capture>> files = survey.run().captures.stream()
                .sorted(Comparator.comparing(Capture::date))
                .collect(Collectors.partitioningBy(row -> seen.add(row.tags().get(0))));
        assertThat(inFiles(List.copyOf(files.values())).river().fit()).isEqualTo(fit(survey.captures, 1000));
    }

    @Test
    void aFileInWhichEveryFishIsDeadFailsACheck() {
        Fit fit = fit(
                survey.run().captures.stream()
                        .map(row -> SimulatedSurvey.row(row.date(), row.tags().get(0), row.totalLengthMm(), null, true))
                        .toList(),
                1000);
        assertThat(fit.checks().results())
                .filteredOn(check -> !check.passed())
                .extracting(Fit.Check::code)
                .contains("deaths-disproved");
    }

    @Test
    void aColumnOfSexesMakesNoSpawningRun() {
        Fit sexed = fit(
                survey.run().captures.stream()
                        .map(row -> SimulatedSurvey.row(
                                row.date(),
                                row.tags().get(0),
                                row.totalLengthMm(),
                                Capture.Sex.values()[row.tags().get(0).hashCode() & 1],
                                false))
                        .toList(),
                1000);
        assertThat(sexed.spawningRun()).isFalse();
        assertThat(adults(sexed)).isCloseTo(adults(fit(survey.captures, 1000)), withinPercentage(5));
    }

    @Test
    void aSpawningRunIsKnownWithoutSexes() {
        survey.matureMm = 1050;
        survey.hazard = 0.6;
        assertThat(fit(
                                survey.run().captures.stream()
                                        .map(row -> SimulatedSurvey.row(
                                                row.date(), row.tags().get(0), row.totalLengthMm(), null, false))
                                        .toList(),
                                1000)
                        .spawningRun())
                .isTrue();
    }

    @Test
    void aHarvestIsNoSurveyAndIsCarriedToTheForecast() {
        survey.run().harvests.add(new Harvests.Harvested(null, 2023, 40, null, null, null));
        FittedRiver river =
                RiverFit.of(Evidence.of(survey.with(List.of())), Seed.of(1L)).river();
        assertThat(List.of(river.lastSeason(), river.fit().lastSurvey())).containsOnly(2020);
        assertThat(river.killedSince()).extracting(FittedRiver.Killed::unsexed).containsExactly(0.0, 0.0, 0.0, 40.0);
    }

    @Test
    void aDeathInTheNetComesOnTopOfTheHarvestUnlessItIsMarkedAsPartOfIt() {
        survey.run().harvests.add(new Harvests.Harvested(null, 2015, 100, null, 100L, 30L));
        survey.captures.add(SimulatedSurvey.row(LocalDate.of(2015, 5, 2), "dead", 1200.0, null, true));
        assertThat(Evidence.of(survey.with(List.of())).records().removals().in(6))
                .isEqualTo(new Removals.Taken(
                        List.of(new Removals.Kill(Slot.ADULTS, Removals.Kill.BOTH_SEXES, 100)), 0, 100, 30));

        survey.captures.add(SimulatedSurvey.changed(
                SimulatedSurvey.row(LocalDate.of(2015, 5, 2), "speared", 1200.0, null, true), "inHarvest", true));
        assertThat(Evidence.of(survey.with(List.of())).records().removals().in(6))
                .isEqualTo(new Removals.Taken(
                        List.of(new Removals.Kill(Slot.ADULTS, Removals.Kill.BOTH_SEXES, 99)), 0, 99, 0.99 * 30));
    }

    @Test
    void aCensusThatTheTagsRuleOutFailsTheirCheck() {
        survey.hazard = 0.06;
        Fit fit = RiverFit.of(
                        Evidence.of(survey.run().with(survey.counts("sonar", Counts.Scale.CENSUS, 0.35, 0.05))),
                        Seed.of(1L))
                .river()
                .fit();
        assertThat(fit.checks().passed()).isFalse();
        assertThat(survey.adults()).isLessThan(fit.adults().get(11).upper());
        assertThat(fit.checks().results())
                .filteredOn(check -> !check.passed())
                .extracting(Fit.Check::code)
                .contains("tags-disagree");
    }

    private static RiverFit inFiles(List<List<Capture>> files) {
        RiverRecords all =
                SimulatedSurvey.records(files.stream().flatMap(List::stream).toList());
        return RiverFit.of(
                Evidence.of(new RiverRecords(
                        all.fish(),
                        1000,
                        null,
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of(),
                        all.tracks(),
                        null,
                        null,
                        files,
                        RiverRecords.Reports.NONE)),
                Seed.of(1L));
    }

    private static Fit fit(List<Capture> rows, double adultMm) {
        return RiverFit.of(
                        Evidence.of(RiverRecords.ofCaptures(
                                Census.of(rows, Map.of(), List.of(), null).fish(), adultMm)),
                        Seed.of(1L))
                .river()
                .fit();
    }

    private static double adults(Fit fit) {
        return fit.adults().get(fit.adults().size() - 1).estimate();
    }
}
