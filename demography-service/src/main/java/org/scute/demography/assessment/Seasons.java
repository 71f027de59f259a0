package org.scute.demography.assessment;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.scute.demography.abundance.Schnabel;
import org.scute.demography.fish.Fish;
import org.scute.demography.fish.Sighting;
import org.scute.demography.fish.Stage;
import org.scute.events.Capture;
import org.scute.numerics.Estimate;
import org.scute.numerics.Finding;

/** Abundance for each season and stage. Occasions are days, and only fish caught here count. One with no tag is unmarked, and stays so. */
final class Seasons {
    static final String ASSUMPTIONS = "abundance-assumptions";
    static final String UNTAGGED = "untagged-fish-counted";

    private static final String ABUNDANCE = "abundance";

    private final Map<Season, Tally> seasons =
            new TreeMap<>(Comparator.comparingInt(Season::year).thenComparing(Season::stage));
    private int withoutStage;
    private int untagged;

    private record Season(int year, Stage stage) {}

    private static final class Tally {
        private final Map<LocalDate, Schnabel.Occasion> days = new TreeMap<>();
        private int fish;

        void add(List<LocalDate> caughtOn, @Nullable LocalDate diedOn) {
            fish++;
            for (int i = 0; i < caughtOn.size(); i++) {
                LocalDate day = caughtOn.get(i);
                days.merge(day, new Schnabel.Occasion(1, i == 0 ? 0 : 1, day.equals(diedOn) ? 0 : 1), Tally::sum);
            }
        }

        void addUntagged(LocalDate day) {
            days.merge(day, new Schnabel.Occasion(1, 0, 0), Tally::sum);
        }

        private static Schnabel.Occasion sum(Schnabel.Occasion one, Schnabel.Occasion two) {
            return new Schnabel.Occasion(
                    one.caught() + two.caught(),
                    requireNonNull(one.recaptured()) + requireNonNull(two.recaptured()),
                    requireNonNull(one.released()) + requireNonNull(two.released()));
        }

        int recaptures() {
            return days.values().stream()
                    .mapToInt(day -> requireNonNull(day.recaptured()))
                    .sum();
        }
    }

    private Seasons() {}

    static List<YearlyAbundance> abundance(List<Fish> fish, double adultFromMm, Findings findings) {
        var all = new Seasons();
        fish.stream().filter(Fish::tagged).forEach(one -> all.add(one, adultFromMm));
        all.addUntagged(fish, adultFromMm);
        return all.estimates(findings);
    }

    private void add(Fish fish, double adultFromMm) {
        LocalDate diedOn = fish.death().map(death -> death.capture().date()).orElse(null);
        Map<Integer, Set<LocalDate>> daysByYear = fish.sightings().stream()
                .filter(one -> !one.allocated())
                .filter(one -> one.capture().date() != null)
                .collect(Collectors.groupingBy(
                        one -> requireNonNull(one.year()),
                        Collectors.mapping(
                                one -> requireNonNull(one.capture().date()), Collectors.toCollection(TreeSet::new))));
        daysByYear.forEach((year, days) -> fish.stageIn(year, adultFromMm)
                .ifPresentOrElse(
                        stage -> seasons.computeIfAbsent(new Season(year, stage), season -> new Tally())
                                .add(List.copyOf(days), diedOn),
                        () -> withoutStage++));
    }

    /**
     * They count in the seasons that have tagged fish. A dead one counts only on a day when fish were released: on another it
     * comes from a harvest or a beach, where nobody need have looked for a tag.
     */
    private void addUntagged(List<Fish> fish, double adultFromMm) {
        Set<LocalDate> surveyed = fish.stream()
                .flatMap(one -> one.sightings().stream())
                .filter(one -> !one.allocated() && one.capture().fate() == Capture.Fate.RELEASED)
                .map(one -> one.capture().date())
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        Set<Integer> tagged = seasons.keySet().stream().map(Season::year).collect(Collectors.toSet());
        for (Fish one : fish) {
            Sighting caught = one.sightings().get(0);
            LocalDate day = caught.capture().date();
            if (one.tagged() || caught.allocated() || day == null || !surveyed.contains(day)) {
                continue;
            }
            int year = requireNonNull(caught.year());
            Optional<Stage> stage = one.stageIn(year, adultFromMm);
            if (stage.isEmpty() && tagged.contains(year)) {
                withoutStage++;
            }
            stage.map(known -> seasons.get(new Season(year, known))).ifPresent(tally -> {
                tally.addUntagged(day);
                untagged++;
            });
        }
    }

    private List<YearlyAbundance> estimates(Findings findings) {
        if (withoutStage > 0) {
            findings.caution(
                    "stage-unknown",
                    "Fish with no length to tell adult from juvenile were left out of that season's abundance and survival (%s). Send their total lengths."
                            .formatted(withoutStage));
        }
        if (seasons.isEmpty()) {
            findings.skip(
                    ABUNDANCE,
                    "No capture has a tag, a full date and a length. Send such captures, with recaptures on later days of the same season.");
        }
        List<YearlyAbundance> rows = new ArrayList<>();
        Map<Stage, List<String>> unrecaptured = new EnumMap<>(Stage.class);
        seasons.forEach((season, tally) -> {
            if (tally.recaptures() == 0) {
                unrecaptured
                        .computeIfAbsent(season.stage(), stage -> new ArrayList<>())
                        .add(String.valueOf(season.year()));
            } else {
                findings.attempt(ABUNDANCE, () -> estimate(season, tally)).ifPresent(rows::add);
            }
        });
        unrecaptured.forEach((stage, years) -> findings.skip(
                ABUNDANCE,
                "No %s was recaptured within the year in %s. Abundance needs tagged fish caught again on a later day of the same year."
                        .formatted(stage.name().toLowerCase(Locale.ROOT), String.join(", ", years))));
        if (!rows.isEmpty()) {
            findings.add(Finding.caution(ASSUMPTIONS, Schnabel.ASSUMPTIONS));
        }
        if (!rows.isEmpty() && untagged > 0) {
            findings.add(Finding.caution(
                    UNTAGGED,
                    "Fish with no tag were counted as unmarked (%s). If they were not checked for tags, abundance is too high."
                            .formatted(untagged)));
        }
        if (rows.stream().anyMatch(row -> row.recaptures() < Schnabel.FEW_RECAPTURES)) {
            findings.caution(
                    "few-recaptures",
                    "Abundance from fewer than %s recaptures tends to be too low, and the forecast does not start from it."
                            .formatted(Schnabel.FEW_RECAPTURES));
        }
        return rows;
    }

    private static YearlyAbundance estimate(Season season, Tally tally) {
        Estimate found = Schnabel.estimate(new Schnabel.SchnabelRequest(List.copyOf(tally.days.values()), null))
                .abundance();
        return new YearlyAbundance(
                season.year(),
                season.stage(),
                found.estimate(),
                found.se(),
                found.lower(),
                found.upper(),
                tally.recaptures(),
                tally.fish,
                tally.days.size());
    }
}
