package org.scute.ingest.settings;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.scute.events.Kind;
import org.scute.events.LeaveOut;
import org.scute.events.PopulationSettings;
import org.scute.numerics.Require;
import org.scute.river.priors.PriorSet;

/** Refuses priors that cannot be, and records left out that would leave nothing to fit. */
public final class AssumptionRules {
    private static final int LONGEST_LIST = 200;

    private AssumptionRules() {}

    static void check(PopulationSettings given) {
        PriorSet.of(given.priors());
        years("gearChanges", given.gearChanges());
        LeaveOut left = given.leaveOut();
        if (left != null) {
            Require.field(
                    LeaveOut.FITTED.containsAll(bounded("leaveOut.kinds", left.kinds())),
                    "leaveOut.kinds",
                    LeaveOut.FITTED.stream()
                            .map(kind -> kind.name().toLowerCase(Locale.ROOT))
                            .collect(Collectors.joining(", ", "names a kind that no fit reads. Give some of: ", ".")));
            names("leaveOut.series", left.series());
            names("leaveOut.gears", left.gears());
            years("leaveOut.years", left.years());
        }
    }

    /** @param onFile the kinds of the population's live files */
    public static void checkLeavesASurvey(PopulationSettings given, Collection<Kind> onFile) {
        LeaveOut left = given.leaveOut();
        List<Kind> surveys = LeaveOut.SURVEYS.stream().filter(onFile::contains).toList();
        Require.field(
                left == null
                        || !(surveys.isEmpty() ? List.of(Kind.CAPTURES, Kind.COUNTS) : surveys)
                                .stream().allMatch(left::covers),
                "leaveOut.kinds",
                "leaves out every survey, so there would be nothing to fit. Keep the captures or the counts.");
    }

    private static void names(String field, @Nullable List<String> names) {
        bounded(field, names).forEach(name -> Require.name(field, name));
    }

    private static void years(String field, @Nullable List<Integer> years) {
        bounded(field, years).forEach(year -> Require.between(field, year, 1850, 2200));
    }

    private static <T> List<T> bounded(String field, @Nullable List<T> entries) {
        Require.field(
                entries == null || entries.size() <= LONGEST_LIST,
                field,
                "has more than " + LONGEST_LIST + " entries. Give fewer.");
        return entries == null ? List.of() : entries;
    }
}
