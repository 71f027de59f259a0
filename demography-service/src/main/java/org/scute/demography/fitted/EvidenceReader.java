package org.scute.demography.fitted;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scute.demography.acoustic.Followed;
import org.scute.demography.fish.Fish;
import org.scute.demography.fish.Sighting;
import org.scute.events.Counts;
import org.scute.events.Fit;
import org.scute.events.Harvests;
import org.scute.numerics.Finding;
import org.scute.numerics.Refusal;
import org.scute.numerics.Require;
import org.scute.river.records.CountSeries;
import org.scute.river.records.Records;
import org.scute.river.records.Survey;
import org.scute.river.records.Transmitter;

/** Picks the seasons and the sources of a fit. Any one source that can carry a trend is enough. */
final class EvidenceReader {
    private static final String NOTHING_TO_FIT =
            "No fish of at least 0.7 of the adult length has been caught again in a later season, and no series of counts has three years, so there is nothing to fit. Send captures of tagged fish, with their lengths, from several seasons, or yearly counts.";

    private final LeftOut leftOut;
    private final RiverRecords records;
    private final Records.Settings settings;
    private final List<Fish> caughtHere;
    private final Fit.Check sampled;
    private final List<CountSeries> series;
    private final List<Finding> findings = new ArrayList<>();

    EvidenceReader(RiverRecords all, Assumptions assumed) {
        leftOut = new LeftOut(all, assumed.leaveOut());
        records = leftOut.rest();
        RiverRecords.Reports reports = records.reports();
        settings = new Records.Settings(
                records.surveyedShare(),
                records.spawningRun(),
                records.spawningPeriodicity(),
                reports.fullReward(),
                reports.reportingRate(),
                assumed.priors(),
                assumed.gearChanges());
        var markedOnly = MarkedOnly.among(SurveyReader.caughtHere(records.fish(), 0), records.captureFiles());
        caughtHere = markedOnly.fish();
        sampled = markedOnly.check();
        series = usable(CountSeries.of(records.counts()));
    }

    Records read() {
        List<CountSeries> counts =
                series.stream().filter(one -> one.age() == null).toList();
        boolean counted = counts.stream().anyMatch(CountSeries::carriesTrend);
        // A file that never shows a fish twice may list only new fish, and would then suggest a boundless river.
        boolean recaptured = caughtHere.stream()
                .anyMatch(one ->
                        counted ? one.sightings().size() > 1 : one.years().size() > 1);
        String whyNot = sampled.passed() ? NOTHING_TO_FIT : sampled.message() + " " + NOTHING_TO_FIT;
        if (recaptured) {
            try {
                return evidence(caughtHere, counts);
            } catch (Refusal refusal) {
                whyNot = refusal.reason();
                findings.clear();
                findings.add(Finding.caution("captures-left-out", "The fit leaves the captures out. " + whyNot));
            }
        }
        List<CountSeries> others =
                Stream.concat(counts.stream(), usable(catchRates()).stream()).toList();
        Require.that(others.stream().anyMatch(CountSeries::carriesTrend), whyNot);
        return evidence(List.of(), others);
    }

    private Records evidence(List<Fish> all, List<CountSeries> allCounts) {
        int last = Math.max(years(all, allCounts).getMax(), lastFollowed(all));
        int earliest = last - Evidence.MOST_SEASONS + 1;
        List<Fish> fish = SurveyReader.caughtHere(all, earliest);
        List<CountSeries> counts =
                usable(allCounts.stream().map(series -> series.from(earliest)).toList());
        IntSummaryStatistics years = years(fish, counts);
        Require.that(years.getCount() > 0, NOTHING_TO_FIT);
        Set<Sighting> inHistories = fish.stream()
                .filter(Fish::tagged)
                .flatMap(one -> one.sightings().stream())
                .filter(seen -> seen.capture().transmitter() != null)
                .collect(Collectors.toSet());
        List<Followed> followed = Followed.of(records.tracks(), seen -> !inHistories.contains(seen)).stream()
                .filter(one -> one.fitted() >= earliest)
                .toList();
        int first = followed.stream().mapToInt(Followed::fitted).reduce(years.getMin(), Math::min);
        if (first > years(all, allCounts).getMin()) {
            findings.add(Finding.note(
                    "old-seasons-left-out",
                    "The fit holds at most %s seasons, so it leaves out the records before %s."
                            .formatted(Evidence.MOST_SEASONS, first)));
        }
        int seasons = last - first + 1;
        Survey survey = fish.isEmpty()
                ? Survey.none(first, seasons, records.adultMm())
                : SurveyReader.read(fish, first, seasons, records.adultMm(), records.tracks());
        Require.that(
                survey.laterRecaptures() > 0 || counts.stream().anyMatch(CountSeries::carriesTrend), NOTHING_TO_FIT);
        findings.addAll(leftOut.findings());
        findings.addAll(SurveyFindings.ofGearChanges(survey, counts, settings));
        findings.addAll(SurveyFindings.of(survey, counts));
        findings.addAll(records.tracks().findings());
        // Fish that are stocked or killed are so many, which means nothing beside an index.
        boolean numbered = survey.netted() || counts.stream().anyMatch(CountSeries::census);
        RiverRecords.Reports reports = records.reports();
        Angling angling = Angling.of(fish, survey, new ReturnedFish(fish, reports.returns()));
        findings.addAll(angling.findings());
        findings.addAll(SurveyFindings.ofReturns(angling.returns(), settings));
        return new Records(
                settings,
                survey,
                numbered ? records.stocked() : List.of(),
                numbered
                        ? Harvesting.of(survey, fish, records.harvests(), records.deathsElsewhere())
                        : Harvesting.of(survey, fish, List.of(), List.of()),
                counts,
                IntStream.range(first, last + 1).mapToObj(this::hours).toList(),
                followed.stream()
                        .map(one -> new Transmitter(one.fitted(), one.audibleUntil(), one.heard(), one.lengthMm()))
                        .toList(),
                Ageing.of(fish, survey),
                angling.returns(),
                Releases.metElsewhere(fish, survey, reports.elsewhere()),
                usable(series.stream()
                                .filter(one -> one.age() != null)
                                .map(one -> one.from(earliest))
                                .toList())
                        .stream()
                        .filter(CountSeries::carriesTrend)
                        .toList(),
                List.copyOf(findings),
                Stream.concat(
                                Stream.of(sampled).filter(check -> survey.netted() || !check.passed()),
                                FateCheck.of(fish).stream())
                        .toList());
    }

    /** The seasons go on for as long as fish are known to have been heard or hooked, or a harvest is checked for tags. */
    private int lastFollowed(List<Fish> fish) {
        boolean tagged = !fish.isEmpty();
        var returned = new ReturnedFish(fish, records.reports().returns());
        return IntStream.concat(
                        records.harvests().stream()
                                .filter(row ->
                                        tagged && row.tagged() != null && requireNonNullElse(row.checked(), 0L) > 0)
                                .mapToInt(Harvests.Harvested::year),
                        records.tracks().byCapture().values().stream()
                                .flatMap(track -> track.heard().stream())
                                .mapToInt(year -> year))
                .reduce(returned.all().mapToInt(returned::season).max().orElse(0), Math::max);
    }

    private double hours(int season) {
        return records.netting().stream()
                .filter(one -> one.season() == season)
                .mapToDouble(RiverRecords.Netting::hours)
                .sum();
    }

    private static List<CountSeries> usable(List<CountSeries> counts) {
        return counts.stream().filter(CountSeries::usable).toList();
    }

    private static IntSummaryStatistics years(List<Fish> fish, List<CountSeries> counts) {
        return Stream.concat(
                        fish.stream().flatMap(one -> one.years().stream()),
                        counts.stream()
                                .flatMap(series -> series.points().stream())
                                .map(CountSeries.Point::year))
                .mapToInt(Integer::intValue)
                .summaryStatistics();
    }

    /** The catch for each hour of netting, as an index of the fish within reach. New nets start a new one. */
    private List<CountSeries> catchRates() {
        return records.netting().stream()
                .filter(one -> one.caught() != null)
                .map(one -> {
                    double caught = requireNonNull(one.caught());
                    return new CountSeries.Point(
                            one.season(), caught / one.hours(), Math.sqrt(Math.max(1, caught)) / one.hours());
                })
                .collect(Collectors.groupingBy(
                        point -> settings.netsIn(point.year()), TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(nets -> new CountSeries(
                        "catch per net hour"
                                + (nets.getKey() == 0
                                        ? ""
                                        : " from " + settings.gearChanges().get(nets.getKey() - 1)),
                        Counts.Of.ADULTS,
                        Counts.Scale.INDEX,
                        null,
                        true,
                        nets.getValue()))
                .toList();
    }
}
