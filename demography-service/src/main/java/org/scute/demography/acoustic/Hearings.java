package org.scute.demography.acoustic;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.scute.events.Detections;

/** The days on which each transmitter was heard, and on which each station heard any. Rows may come in any order. */
public final class Hearings {
    private final Map<String, NavigableSet<LocalDate>> byTransmitter = new TreeMap<>();
    private final Map<String, NavigableSet<LocalDate>> byStation = new TreeMap<>();

    public void add(Detections.Heard row) {
        byTransmitter.computeIfAbsent(row.transmitter(), any -> new TreeSet<>()).add(row.day());
        byStation.computeIfAbsent(row.station(), any -> new TreeSet<>()).add(row.day());
    }

    public boolean isEmpty() {
        return byTransmitter.isEmpty();
    }

    /** Those before a day. */
    public Hearings before(LocalDate day) {
        var earlier = new Hearings();
        byTransmitter.forEach((code, days) -> earlier.byTransmitter.put(code, new TreeSet<>(days.headSet(day, false))));
        byStation.forEach((code, days) -> earlier.byStation.put(code, new TreeSet<>(days.headSet(day, false))));
        earlier.byTransmitter.values().removeIf(Set::isEmpty);
        earlier.byStation.values().removeIf(Set::isEmpty);
        return earlier;
    }

    Set<String> transmitters() {
        return byTransmitter.keySet();
    }

    NavigableSet<LocalDate> daysOf(String transmitter) {
        return byTransmitter.getOrDefault(transmitter, Collections.emptyNavigableSet());
    }

    Iterable<NavigableSet<LocalDate>> daysByStation() {
        return byStation.values();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Hearings those
                && byTransmitter.equals(those.byTransmitter)
                && byStation.equals(those.byStation);
    }

    @Override
    public int hashCode() {
        return byTransmitter.hashCode();
    }
}
