package org.scute.demography.exchange;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.scute.events.Destination;
import org.scute.events.FishRules;

/**
 * A fish of this water, and one of another water that bears one of its tags.
 *
 * @param tag the surest of the tags that they share
 */
record Match(TaggedFish here, Destination water, TaggedFish there, String tag) {
    static final String PIT = "PIT";

    /** Every agency starts such numbers from the bottom. */
    private static final Pattern SHORT_NUMBER = Pattern.compile("\\d{1,5}");

    private static final Pattern SERIAL = Pattern.compile("\\d+(?=\\D*$)");
    private static final Comparator<String> SUREST_FIRST = Comparator.comparing((String tag) -> !FishRules.isPit(tag))
            .thenComparing(tag -> SHORT_NUMBER.matcher(tag).matches())
            .thenComparing(Comparator.naturalOrder());

    static Match of(TaggedFish here, Namesakes.Namesake other) {
        List<String> theirs = other.fish().tags();
        String surest =
                here.tags().stream().filter(theirs::contains).min(SUREST_FIRST).orElseThrow();
        return new Match(here, other.water(), other.fish(), surest);
    }

    /** A run of tags that differ only in their number, such as {@code ST#} for {@code ST2303}. */
    static String seriesOf(String tag) {
        return FishRules.isPit(tag) ? PIT : SERIAL.matcher(tag).replaceFirst("#");
    }

    boolean isCopy() {
        return here.sharesACaptureWith(there);
    }

    /** Whether the records speak against its being one fish that moved. */
    boolean isContradicted() {
        return isCopy() || here.cannotBe(there);
    }

    boolean isByShortNumber() {
        return SHORT_NUMBER.matcher(tag).matches();
    }

    boolean wasMeasuredInBoth() {
        return here.wasMeasured() && there.wasMeasured();
    }

    boolean isInOneYear() {
        return here.meetings().stream()
                .anyMatch(mine -> there.meetings().stream().anyMatch(theirs -> theirs.year() == mine.year()));
    }
}
