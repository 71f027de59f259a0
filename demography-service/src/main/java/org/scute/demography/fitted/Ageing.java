package org.scute.demography.fitted;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.scute.demography.fish.Fish;
import org.scute.demography.fish.Sighting;
import org.scute.river.records.AgedFish;
import org.scute.river.records.Survey;

/** Reads the ages that the fit uses. Known ages are a hatchery's, and no sample of the river. */
final class Ageing {
    private Ageing() {}

    static List<AgedFish> of(List<Fish> fish, Survey survey) {
        int classes = survey.classes().count();
        Map<Integer, List<Sighting>> cells = fish.stream()
                .flatMap(one -> one.first(seen -> seen.readAge() != null && seen.lengthMm() != null).stream())
                .filter(seen ->
                        sizeClass(seen, survey) >= 0 && !survey.classes().adult(sizeClass(seen, survey)))
                .collect(Collectors.groupingBy(
                        seen -> (requireNonNull(seen.year()) - survey.firstSeason()) * classes
                                + sizeClass(seen, survey),
                        TreeMap::new,
                        Collectors.toList()));
        return cells.entrySet().stream()
                .map(cell -> new AgedFish(
                        cell.getKey() / classes,
                        cell.getKey() % classes,
                        cell.getValue().size(),
                        cell.getValue().stream()
                                .mapToDouble(seen -> requireNonNull(seen.readAge()))
                                .sorted()
                                .sum()))
                .toList();
    }

    private static int sizeClass(Sighting seen, Survey survey) {
        return survey.classes().of(requireNonNull(seen.lengthMm()) / survey.adultMm());
    }
}
