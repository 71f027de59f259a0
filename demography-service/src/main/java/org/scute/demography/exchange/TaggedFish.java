package org.scute.demography.exchange;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.scute.events.Capture;
import org.scute.events.FishRules;
import org.scute.numerics.TagLinks;

/** What one water knows of a fish: enough to tell whether another water's fish with one of its tags can be the same. */
public record TaggedFish(List<String> tags, List<Meeting> meetings) {
    /** Past either limit the "tag" is some code for none, which has joined many fish. */
    private static final int MOST_TAGS = 20;

    private static final int MOST_MEETINGS = 200;

    public record Meeting(
            @Nullable LocalDate date,
            int year,
            @Nullable Double lengthMm,
            Capture.@Nullable Sex sex,
            Capture.Fate fate) {
        /** Whether it is certainly earlier. */
        boolean isBefore(Meeting other) {
            return year < other.year || (date != null && other.date != null && date.isBefore(other.date));
        }

        private boolean isCopyOf(Meeting other) {
            return date == null ? equals(other) : date.equals(other.date);
        }

        /** Whether a fish that was met so cannot have been met as {@code other} says, then or later. */
        private boolean rulesOut(Meeting other) {
            if (sex != null && other.sex != null && sex != other.sex) {
                return true;
            }
            if (other.isBefore(this)) {
                return false;
            }
            boolean sure = isBefore(other);
            return (fate == Capture.Fate.DEAD && (sure || other.fate == Capture.Fate.DEAD))
                    || (lengthMm != null
                            && other.lengthMm != null
                            && ((sure && FishRules.shrinks(lengthMm, other.lengthMm))
                                    || FishRules.leaps(lengthMm, other.lengthMm, other.year - year)));
        }
    }

    /** The tagged fish of one water's captures. */
    public static List<TaggedFish> of(List<Capture> captures) {
        List<Capture> rows = captures.stream()
                .filter(row -> !row.tags().isEmpty() && row.year() != null)
                .toList();
        return TagLinks.group(rows.size(), row -> rows.get(row).tags()).stream()
                .map(group -> one(group.stream().map(rows::get).toList()))
                .filter(fish -> fish.tags.size() <= MOST_TAGS && fish.meetings.size() <= MOST_MEETINGS)
                .toList();
    }

    private static TaggedFish one(List<Capture> captures) {
        return new TaggedFish(
                captures.stream()
                        .flatMap(row -> row.tags().stream())
                        .distinct()
                        .sorted()
                        .toList(),
                captures.stream()
                        .map(row -> new Meeting(
                                row.date(),
                                Objects.requireNonNull(row.year()),
                                row.totalLengthMm(),
                                row.sex(),
                                row.fate()))
                        .distinct()
                        .toList());
    }

    /** Whether both waters were sent one capture of it. */
    boolean sharesACaptureWith(TaggedFish other) {
        return meetings.stream().anyMatch(mine -> other.meetings.stream().anyMatch(mine::isCopyOf));
    }

    /** By the signs of which the tag registry warns: size, sex, death, and another PIT tag. */
    boolean cannotBe(TaggedFish other) {
        return (!pits().isEmpty() && !other.pits().isEmpty() && Collections.disjoint(pits(), other.pits()))
                || meetings.stream()
                        .anyMatch(mine -> other.meetings.stream()
                                .anyMatch(theirs -> mine.rulesOut(theirs) || theirs.rulesOut(mine)));
    }

    boolean wasMeasured() {
        return meetings.stream().anyMatch(meeting -> meeting.lengthMm != null);
    }

    /** Whether this water met it before the other ever did. */
    boolean wasMetBefore(TaggedFish other) {
        return meetings.stream().anyMatch(mine -> other.meetings.stream().allMatch(mine::isBefore));
    }

    private List<String> pits() {
        return tags.stream().filter(FishRules::isPit).toList();
    }
}
