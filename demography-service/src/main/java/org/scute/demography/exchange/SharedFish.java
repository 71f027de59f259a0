package org.scute.demography.exchange;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.scute.demography.fish.MetElsewhere;
import org.scute.events.Destination;
import org.scute.numerics.Finding;

/** The findings about fish that several waters name. */
public final class SharedFish {
    public static final String COUNTED_TWICE = "counted-in-two-waters";
    public static final String MET_IN_AREA = "met-in-mixed-waters";

    private SharedFish() {}

    public static List<Finding> findings(List<MetElsewhere> elsewhere) {
        List<Finding> findings = new ArrayList<>();
        String populations = listed(elsewhere, Destination.Type.POPULATION);
        if (!populations.isEmpty()) {
            findings.add(Finding.caution(
                    COUNTED_TWICE,
                    "Some fish that were caught here were caught in another population too: %s. Each population counts them as its own, so do not add up the numbers, or the quotas."
                            .formatted(populations)));
        }
        String areas = listed(elsewhere, Destination.Type.AREA);
        if (!areas.isEmpty()) {
            findings.add(Finding.note(
                    MET_IN_AREA,
                    "Some fish that were caught here were caught in mixed waters too, and count among the fish there as well: %s."
                            .formatted(areas)));
        }
        return findings;
    }

    static List<Finding> ofDoubts(Destination water, int copies, int others) {
        List<Finding> findings = new ArrayList<>();
        if (copies > 0) {
            findings.add(Finding.caution(
                    "sent-to-two-waters",
                    "%s fish here have a capture that was sent to %s too, so both count them. If a file went to the wrong water, withdraw it."
                            .formatted(copies, water.id())));
        }
        if (others > 0) {
            findings.add(Finding.note(
                    "tags-not-linked",
                    "%s fish here bear a tag that %s names too, and are not taken for the same fish: the tag is a short number, or the records do not bear it out. Look the tags up, and give external tags a prefix of your own."
                            .formatted(others, water.id())));
        }
        return findings;
    }

    static List<Finding> ofCommonTags(long tags) {
        return tags == 0
                ? List.of()
                : List.of(Finding.note(
                        "tags-in-many-waters",
                        "Tags that more than %s other waters name link no fish (%s). Give external tags a prefix of your own."
                                .formatted(Namesakes.MOST_WATERS, tags)));
    }

    /** Such as "12 in fox-river, 3 in wolf-river". */
    private static String listed(List<MetElsewhere> elsewhere, Destination.Type type) {
        return elsewhere.stream()
                .filter(met -> met.water().type() == type)
                .collect(groupingBy(met -> met.water().id(), TreeMap::new, mapping(MetElsewhere::tags, toSet())))
                .entrySet()
                .stream()
                .map(water -> water.getValue().size() + " in " + water.getKey())
                .collect(joining(", "));
    }
}
