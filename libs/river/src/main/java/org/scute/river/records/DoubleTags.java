package org.scute.river.records;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What became of the tags of fish that were let go with two.
 *
 * @param share of the tagged captures that bore two
 * @param external the share of the tagged captures that bore no PIT tag
 */
public record DoubleTags(List<Returns> returns, double share, double external) {
    public static final DoubleTags NONE = new DoubleTags(List.of(), 0, 0);

    public enum Kept {
        BOTH,
        FIRST,
        SECOND;

        public static Kept of(boolean first, boolean second) {
            return first && second ? BOTH : first ? FIRST : SECOND;
        }
    }

    /** Fish with two tags that were caught again so many years on. */
    public record Returns(int years, boolean newlyTagged, Kept kept, int fish) {}

    /** Adds up those that are alike. */
    public static DoubleTags of(Stream<Returns> returns, double share, double external) {
        return new DoubleTags(
                returns
                        .collect(Collectors.toMap(
                                one -> new Returns(one.years, one.newlyTagged, one.kept, 1),
                                Returns::fish,
                                Integer::sum))
                        .entrySet()
                        .stream()
                        .map(each -> new Returns(
                                each.getKey().years, each.getKey().newlyTagged, each.getKey().kept, each.getValue()))
                        .sorted(Comparator.comparingInt(Returns::years)
                                .thenComparing(Returns::newlyTagged)
                                .thenComparing(Returns::kept))
                        .toList(),
                share,
                external);
    }
}
