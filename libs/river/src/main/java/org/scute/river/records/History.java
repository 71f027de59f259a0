package org.scute.river.records;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The seasons in which a fish was caught or heard. The first is a capture.
 *
 * @param sex 0 for a male or where the model has no sexes, 1 for a female, or {@link #EITHER_SEX}
 */
public record History(int sex, List<Encounter> encounters, Ending ending) {
    public static final int EITHER_SEX = -1;

    public static final Comparator<History> ORDER = Comparator.comparingInt(History::sex)
            .thenComparing(History::ending)
            .thenComparing(History::encounters, History::compare);

    /**
     * One season in which a fish was met. Where it was not measured, its class is any from smallest to largest.
     *
     * @param days on how many days it was caught; 0 where that is unknown, or its death cut them short
     * @param audibleUntil the last season in which its transmitter can be heard from now on, or {@link #SILENT}
     */
    public record Encounter(int season, int smallest, int largest, int days, Met met, int audibleUntil) {
        public static final int SILENT = -1;

        static final Comparator<Encounter> ORDER = Comparator.comparingInt(Encounter::season)
                .thenComparingInt(Encounter::smallest)
                .thenComparingInt(Encounter::largest)
                .thenComparingInt(Encounter::days)
                .thenComparing(Encounter::met)
                .thenComparingInt(Encounter::audibleUntil);
    }

    public enum Met {
        CAUGHT,
        HEARD,
        CAUGHT_AND_HEARD
    }

    /** How the last capture ended. */
    public enum Ending {
        RELEASED_TAGGED,
        RELEASED_UNTAGGED,
        DEAD
    }

    private static int compare(List<Encounter> one, List<Encounter> other) {
        for (int i = 0; i < Math.min(one.size(), other.size()); i++) {
            int order = Encounter.ORDER.compare(one.get(i), other.get(i));
            if (order != 0) {
                return order;
            }
        }
        return Integer.compare(one.size(), other.size());
    }

    public boolean mayBe(int x) {
        return sex == x || sex == EITHER_SEX;
    }

    public Stream<Encounter> captures() {
        return encounters.stream().filter(one -> one.met != Met.HEARD);
    }

    public Encounter first() {
        return encounters.get(0);
    }

    public Encounter last() {
        return encounters.get(encounters.size() - 1);
    }
}
