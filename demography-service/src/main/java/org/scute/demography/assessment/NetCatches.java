package org.scute.demography.assessment;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.scute.demography.fish.SeasonStart;
import org.scute.demography.habitat.HabitatUse;
import org.scute.events.Capture;
import org.scute.events.NetSets;
import org.scute.numerics.Require;

/** Net sets with what each caught. */
final class NetCatches {
    private NetCatches() {}

    record Haul(NetSets.NetSet set, int caught) {}

    /**
     * A set that gives no catch takes the captures that name it: those of its season, and nearest its date where ids repeat.
     * It caught nothing only if other captures of that season name their sets; otherwise its catch is unknown.
     */
    static List<Haul> of(List<NetSets.NetSet> sets, List<Capture> captures, SeasonStart start, Findings findings) {
        Map<String, List<Integer>> byName = IntStream.range(0, sets.size())
                .boxed()
                .collect(Collectors.groupingBy(i ->
                        start.seasonOf(sets.get(i).date()) + " " + sets.get(i).setId()));
        int[] linked = new int[sets.size()];
        Set<Integer> linkedYears = new HashSet<>();
        for (Capture capture : captures) {
            Integer season = capture.date() == null ? capture.year() : Integer.valueOf(start.seasonOf(capture.date()));
            List<Integer> named = capture.setId() == null ? null : byName.get(season + " " + capture.setId());
            if (named != null) {
                long day = requireNonNullElse(capture.date(), LocalDate.EPOCH).toEpochDay();
                int nearest = Collections.min(
                        named,
                        Comparator.comparingLong(
                                i -> Math.abs(sets.get(i).date().toEpochDay() - day)));
                linked[nearest]++;
                linkedYears.add(start.seasonOf(sets.get(nearest).date()));
            }
        }
        List<Haul> hauls = IntStream.range(0, sets.size())
                .filter(i -> sets.get(i).caught() != null
                        || linkedYears.contains(start.seasonOf(sets.get(i).date())))
                .mapToObj(i ->
                        new Haul(sets.get(i), requireNonNullElse(sets.get(i).caught(), linked[i])))
                .toList();
        if (hauls.size() < sets.size()) {
            findings.caution(
                    "sets-without-catch",
                    "Net sets with no known catch were left out (%s). Fill in caught, or give captures their set_id."
                            .formatted(sets.size() - hauls.size()));
        }
        return hauls;
    }

    /** Leaves out a covariate that most sets lack, and text with too many values to be a factor, such as notes. */
    static HabitatUse.HabitatRequest sites(List<Haul> hauls, Findings findings) {
        Map<String, List<Object>> values = new TreeMap<>();
        hauls.forEach(haul -> covariates(haul)
                .forEach((name, value) ->
                        values.computeIfAbsent(name, any -> new ArrayList<>()).add(value)));
        List<String> unusable = values.entrySet().stream()
                .filter(column -> 2 * column.getValue().size() < hauls.size()
                        || column.getValue().stream()
                                        .filter(String.class::isInstance)
                                        .distinct()
                                        .count()
                                > HabitatUse.MAX_LEVELS)
                .map(Map.Entry::getKey)
                .toList();
        if (!unusable.isEmpty()) {
            findings.note(
                    "covariates-left-out",
                    "Habitat use leaves out covariates that most sets lack, or that hold over %s different texts: %s."
                            .formatted(HabitatUse.MAX_LEVELS, String.join(", ", unusable)));
        }
        Require.that(
                unusable.size() < values.size(),
                "Habitat use needs net sets with covariates, such as depth or substrate, and those that caught nothing too. Send a file of kind sets.");
        List<HabitatUse.NetSite> sites = new ArrayList<>();
        for (Haul haul : hauls) {
            Map<String, Object> kept = covariates(haul);
            unusable.forEach(kept::remove);
            sites.add(new HabitatUse.NetSite(haul.caught(), kept));
        }
        return new HabitatUse.HabitatRequest(sites, null);
    }

    private static Map<String, Object> covariates(Haul haul) {
        Map<String, Object> all = new TreeMap<>(haul.set().numbers());
        all.putAll(haul.set().factors());
        return all;
    }
}
