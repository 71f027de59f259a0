package org.scute.demography.fish;

import static java.util.stream.Collectors.groupingBy;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.scute.events.Capture;
import org.scute.events.Returns.Returned;
import org.scute.numerics.TagLinks;

/** Anglers' reports, each once. A tag may come in by post and on a report card, and a fish may bear two tags. */
public final class Reports {
    private static final Comparator<Returned> ORDER = Comparator.comparingInt(Returned::year)
            .thenComparing(Returned::date, Comparator.nullsLast(Comparator.naturalOrder()))
            .thenComparing(Returned::tag);

    private Reports() {}

    private record FishYear(String fish, int year) {}

    /** Reports of one fish on one day are one. So are those of one year that give no day, and they join a dated one that agrees. */
    public static List<Returned> once(List<Returned> sent, List<Capture> captures) {
        Map<String, String> names = sent.isEmpty() ? Map.of() : names(captures);
        return sent.stream()
                .collect(groupingBy(row -> new FishYear(names.getOrDefault(row.tag(), row.tag()), row.year())))
                .values()
                .stream()
                .flatMap(Reports::ofOneYear)
                .sorted(ORDER)
                .toList();
    }

    /** One name for all the tags of a fish. */
    private static Map<String, String> names(List<Capture> captures) {
        List<List<String>> several = captures.stream()
                .map(Capture::tags)
                .filter(tags -> tags.size() > 1)
                .toList();
        Map<String, String> names = new HashMap<>();
        for (List<Integer> rows : TagLinks.group(several.size(), several::get)) {
            String name = several.get(rows.get(0)).get(0);
            rows.forEach(row -> several.get(row).forEach(tag -> names.put(tag, name)));
        }
        return names;
    }

    private static Stream<Returned> ofOneYear(List<Returned> rows) {
        List<Returned> dated = rows.stream()
                .filter(row -> row.date() != null)
                .sorted(ORDER.reversed())
                .toList();
        return rows.stream().collect(groupingBy(row -> dayOf(row, dated))).values().stream()
                .map(Reports::merged);
    }

    private static LocalDate dayOf(Returned row, List<Returned> latestFirst) {
        return Stream.concat(
                        Stream.of(row),
                        latestFirst.stream()
                                .filter(other ->
                                        row.fate() == null || other.fate() == null || other.fate() == row.fate()))
                .map(Returned::date)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(LocalDate.MAX);
    }

    /** Where the copies disagree on the fate, it is unknown. Of two rewards, the higher is what brought the report. */
    private static Returned merged(List<Returned> copies) {
        Returned first = copies.stream().min(ORDER).orElseThrow();
        List<Capture.Fate> fates = copies.stream()
                .map(Returned::fate)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        Returned richest = copies.stream()
                .max(Comparator.comparing(Returned::reward, Comparator.nullsFirst(Comparator.naturalOrder()))
                        .thenComparing(ORDER.reversed()))
                .orElseThrow();
        return new Returned(
                first.date(), first.year(), richest.tag(), fates.size() == 1 ? fates.get(0) : null, richest.reward());
    }
}
