package org.scute.demography.fish;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.scute.events.Capture;

/** One fish, with its captures in order of time. */
public record Fish(List<Sighting> sightings) {
    public boolean tagged() {
        return sightings.stream().anyMatch(one -> !one.capture().tags().isEmpty());
    }

    public boolean allocated() {
        return sightings.stream().anyMatch(Sighting::allocated);
    }

    /** The seasons in which it was caught, in order. */
    public List<Integer> years() {
        return sightings.stream()
                .map(Sighting::year)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /** Empty where no capture gives it, or they disagree. */
    public Optional<Capture.Sex> sex() {
        List<Capture.Sex> given = sightings.stream()
                .map(one -> one.capture().sex())
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        return given.size() == 1 ? Optional.of(given.get(0)) : Optional.empty();
    }

    public Optional<Sighting> first(Predicate<Sighting> wanted) {
        return sightings.stream().filter(wanted).findFirst();
    }

    /** The capture at which it was first aged. */
    public Optional<Sighting> aged() {
        return first(one -> one.age() != null);
    }

    /** Its age in a year, counted from the first dated capture at which it was aged. */
    public Optional<Integer> ageIn(int year) {
        return first(one -> one.yearClass() != null)
                .map(Sighting::yearClass)
                .map(born -> year - born)
                .filter(age -> age >= 0);
    }

    /** The first capture of a year at which it was measured. */
    public Optional<Sighting> measuredIn(int year) {
        return first(one -> one.in(year) && one.lengthMm() != null);
    }

    /** Empty where no length settles it. Fish grow, so an earlier adult or a later juvenile length does. */
    public Optional<Stage> stageIn(int year, double adultFromMm) {
        Optional<Stage> stage = Optional.empty();
        for (Sighting sighting : sightings) {
            Integer measured = sighting.year();
            Double lengthMm = sighting.lengthMm();
            if (measured == null || lengthMm == null) {
                continue;
            }
            if (lengthMm >= adultFromMm && measured <= year) {
                return Optional.of(Stage.ADULT);
            }
            if (lengthMm < adultFromMm && measured >= year) {
                stage = Optional.of(Stage.JUVENILE);
            }
        }
        return stage;
    }

    /** The capture at which it died. A report of death that a later capture disproves does not count. */
    public Optional<Sighting> death() {
        return first(one -> one.dead() && sightings.stream().noneMatch(other -> other.after(one)));
    }

    boolean outlivedItsDeath() {
        return first(Sighting::dead).isPresent() && death().isEmpty();
    }
}
