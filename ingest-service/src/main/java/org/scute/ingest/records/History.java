package org.scute.ingest.records;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.scute.events.Capture;
import org.scute.events.FishRules;
import org.scute.events.Returns;

/** Follows one fish's captures in order, and says what cannot be true of one fish. */
public final class History {
    private @Nullable Step before;
    private @Nullable Step measured;
    private @Nullable Step death;
    private Capture.@Nullable Sex sex;

    public record Step(
            @Nullable LocalDate date, int year, @Nullable Double lengthMm, Capture.@Nullable Sex sex, boolean dead) {
        public static Step of(CaptureRecord fish) {
            return new Step(
                    fish.date(), fish.year(), fish.totalLengthMm(), fish.sex(), fish.fate() == Capture.Fate.DEAD);
        }

        public static Step of(Returns.Returned row) {
            return new Step(row.date(), row.year(), null, null, row.fate() == Capture.Fate.DEAD);
        }

        boolean isAfter(Step other) {
            return year > other.year || (date != null && other.date != null && date.isAfter(other.date));
        }
    }

    /** Each warning once. */
    public static List<String> warnings(List<CaptureRecord> inOrder) {
        return warningsOf(inOrder.stream().map(Step::of).toList());
    }

    /** The same, of captures and returns alike. */
    public static List<String> warningsOf(List<Step> inOrder) {
        History history = new History();
        Set<String> warnings = new LinkedHashSet<>();
        inOrder.forEach(step -> warnings.addAll(history.next(step)));
        return List.copyOf(warnings);
    }

    /** What is wrong with this capture, given those before it. */
    public List<String> next(Step step) {
        List<String> warnings = new ArrayList<>(0);
        boolean leaps = false;
        if (measured != null && measured.lengthMm != null && step.lengthMm != null) {
            if (FishRules.shrinks(measured.lengthMm, step.lengthMm)) {
                warnings.add("A fish shrinks by more than 8% between two captures. Check its lengths and its tag.");
            }
            leaps = FishRules.leaps(measured.lengthMm, step.lengthMm, step.year - measured.year);
        }
        if (leaps || (sex != null && step.sex != null && sex != step.sex)) {
            warnings.add("One tag seems to be on two fish: the sex differs, or the length leaps. Check the tag.");
        }
        if (death != null && step.isAfter(death)) {
            warnings.add(
                    "A fish is caught after its reported death. Check the row that says it was dead, and its tag.");
        }
        if (before != null && step.date != null && step.date.equals(before.date)) {
            warnings.add("A fish was sent twice for one day, in one file or in two. Check for a duplicate row.");
        }
        before = step;
        measured = step.lengthMm == null ? measured : step;
        death = death == null && step.dead ? step : death;
        sex = step.sex == null ? sex : step.sex;
        return warnings;
    }
}
