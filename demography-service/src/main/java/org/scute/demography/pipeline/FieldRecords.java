package org.scute.demography.pipeline;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scute.demography.acoustic.Hearings;
import org.scute.demography.assessment.FieldData;
import org.scute.demography.exchange.Exchange;
import org.scute.demography.fish.Reports;
import org.scute.events.Allocation;
import org.scute.events.Capture;
import org.scute.events.Captures;
import org.scute.events.Counts;
import org.scute.events.Destination;
import org.scute.events.Harvests;
import org.scute.events.Holdings;
import org.scute.events.Kind;
import org.scute.events.NetSets;
import org.scute.events.Population;
import org.scute.events.Returns;
import org.scute.events.Stockings;
import org.scute.events.Topic;
import org.scute.events.Topics;
import org.scute.events.VitalRates;
import org.scute.kit.inbox.Inbox;

/** Reads a population's live rows from the inbox. Each method gives nothing until all of them have arrived. */
@Singleton
public class FieldRecords {
    private static final double AREA_ADULT_FROM_MM = 1100;

    private final Inbox inbox;
    private final TagIndex tags;

    FieldRecords(Inbox inbox, TagIndex tags) {
        this.tags = tags;
        this.inbox = inbox;
    }

    Holdings holdings(Destination destination) {
        return inbox.latest(Topics.HOLDINGS, destination.key()).orElse(new Holdings(destination, List.of()));
    }

    public Optional<FieldData> fieldData(String population) {
        return inbox.latest(Topics.POPULATIONS, population)
                .flatMap(known -> fieldData(known, holdings(Destination.population(population))));
    }

    /** The records that gave these vital rates; empty where they have moved on since. */
    Optional<FieldData> behind(VitalRates rates) {
        return fieldData(rates.population().id())
                .filter(data -> data.vitalSubmissions().equals(rates.submissions())
                        && data.population().equals(rates.population()));
    }

    /** The fish that a population shares with other waters. */
    public Optional<Exchange> exchange(String population) {
        Destination water = Destination.population(population);
        return inbox.latest(Topics.POPULATIONS, population)
                .flatMap(known -> captures(water))
                .map(captures -> tags.linksOf(water, captures).exchange(population));
    }

    Optional<List<Capture>> captures(Destination water) {
        return rows(Topics.CAPTURES, holdings(water).idsOf(Kind.CAPTURES), Captures::rows);
    }

    private Optional<FieldData> fieldData(Population population, Holdings holdings) {
        List<String> captureFiles = holdings.idsOf(Kind.CAPTURES);
        List<String> stockingFiles = holdings.idsOf(Kind.STOCKING);
        List<String> files = Stream.of(
                        Kind.CAPTURES, Kind.STOCKING, Kind.HARVEST, Kind.COUNTS, Kind.DETECTIONS, Kind.RETURNS)
                .flatMap(kind -> holdings.idsOf(kind).stream())
                .toList();
        List<List<Capture>> captures = captureFiles.stream()
                .flatMap(file -> rows(Topics.CAPTURES, List.of(file), Captures::rows).stream())
                .toList();
        var stockings = rows(Topics.STOCKINGS, stockingFiles, Stockings::rows);
        var sets = rows(Topics.SETS, holdings.idsOf(Kind.SETS), NetSets::rows);
        var waters = mixedWaters(population.id());
        var monitoring = monitoring(holdings);
        var returns = rows(Topics.RETURNS, holdings.idsOf(Kind.RETURNS), Returns::rows);
        if (monitoring.isEmpty()
                || returns.isEmpty()
                || captures.size() < captureFiles.size()
                || stockings.isEmpty()
                || sets.isEmpty()
                || waters.isEmpty()) {
            return Optional.empty();
        }
        var telemetry = new FieldData.TelemetryFiles(
                holdings.idsOf(Kind.TELEMETRY),
                holdings.idsOf(Kind.SUBSTRATE),
                population.settings().maxHpe(),
                holdings.idsOf(Kind.TELEMETRY).stream().collect(Collectors.toMap(id -> id, holdings::mapsFor)));
        var habitat = new FieldData.HabitatData(holdings.idsOf(Kind.SETS), sets.get(), telemetry);
        List<Capture> allCaptures = captures.stream().flatMap(List::stream).toList();
        return Optional.of(new FieldData(
                population,
                files,
                allCaptures,
                stockings.get(),
                waters.get(),
                habitat,
                monitoring.get(),
                captures,
                Reports.once(returns.get(), allCaptures),
                tags.linksOf(holdings.destination(), allCaptures).elsewhere()));
    }

    private Optional<FieldData.Monitoring> monitoring(Holdings holdings) {
        var hearings = new Hearings();
        var harvests = rows(Topics.HARVESTS, holdings.idsOf(Kind.HARVEST), Harvests::rows);
        var counts = rows(Topics.COUNTS, holdings.idsOf(Kind.COUNTS), Counts::rows);
        return harvests.isPresent()
                        && counts.isPresent()
                        && forEachChunk(
                                Topics.DETECTIONS,
                                holdings.idsOf(Kind.DETECTIONS),
                                chunk -> chunk.rows().forEach(hearings::add))
                ? Optional.of(new FieldData.Monitoring(harvests.get(), counts.get(), hearings))
                : Optional.empty();
    }

    <E, R> Optional<List<R>> rows(Topic<E> topic, List<String> submissions, Function<E, List<R>> rowsOf) {
        List<R> rows = new ArrayList<>();
        return forEachChunk(topic, submissions, chunk -> rows.addAll(rowsOf.apply(chunk)))
                ? Optional.of(rows)
                : Optional.empty();
    }

    <E> boolean forEachChunk(Topic<E> topic, List<String> submissions, Consumer<E> action) {
        return arrived(topic, submissions)
                && submissions.stream().allMatch(id -> inbox.forEachChunk(topic, id, action));
    }

    private boolean arrived(Topic<?> topic, List<String> submissions) {
        return submissions.stream().allMatch(id -> inbox.has(topic, id));
    }

    private Optional<List<FieldData.MixedWater>> mixedWaters(String population) {
        List<FieldData.MixedWater> waters = new ArrayList<>();
        for (String area : inbox.keysTouching(Topics.ALLOCATIONS, DemographyJob.subject(population))) {
            Optional<FieldData.MixedWater> water = mixedWater(population, area);
            if (water.isEmpty()) {
                return Optional.empty();
            }
            waters.add(water.get());
        }
        return Optional.of(waters);
    }

    /** Also empty where a newer allocation has just dropped the population, which marks it stale again. */
    private Optional<FieldData.MixedWater> mixedWater(String population, String area) {
        List<Allocation> chunks = inbox.chunks(Topics.ALLOCATIONS, area);
        List<Capture> allocated = chunks.stream()
                .flatMap(chunk -> chunk.rows().stream())
                .filter(row -> row.population().equals(population))
                .map(Allocation.Allocated::capture)
                .toList();
        List<String> files = chunks.isEmpty() ? List.of() : chunks.get(0).submissions();
        // A file that genetics has yet to read waits for the next allocation, so that its fish count with it.
        List<String> captureFiles = holdings(Destination.area(area)).idsOf(Kind.CAPTURES).stream()
                .filter(files::contains)
                .toList();
        double adultFromMm = inbox.latest(Topics.AREAS, area)
                .map(known -> known.settings().adultLengthMm())
                .orElse(AREA_ADULT_FROM_MM);
        return chunks.stream()
                .flatMap(chunk -> chunk.shares().stream())
                .filter(share -> share.population().equals(population))
                .findFirst()
                .flatMap(share -> rows(Topics.CAPTURES, captureFiles, Captures::rows)
                        .map(captures ->
                                new FieldData.MixedWater(area, files, adultFromMm, share, captures, allocated)));
    }
}
