package org.scute.gateway.web.genetics;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scute.gateway.web.view.Cell;
import org.scute.gateway.web.view.Notes;
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.Table;
import org.scute.gateway.web.view.Words;

/** The effective size of each of a baseline's populations. */
record EffectiveSizes(List<Population> populations, List<String> warnings) {
    record Population(String name, @Nullable Size effectiveSize) {}

    /** A part that is null is infinite. */
    record Size(
            @Nullable Double estimate,
            @Nullable Double lower,
            @Nullable Double upper) {
        Cell cell() {
            return estimate != null
                    ? Cell.fish(estimate, lower, upper)
                    : Cell.of("Too large to tell").noted(lower == null ? null : Words.count(lower) + " or more");
        }
    }

    Section section() {
        return Section.of(
                "effective-size",
                "Effective size",
                Table.of(
                                "From linkage between loci",
                                List.of("Population", "Effective size"),
                                populations,
                                each -> Table.row(
                                        each.name(),
                                        each.effectiveSize() == null
                                                ? null
                                                : each.effectiveSize().cell()))
                        .explained(
                                "The size of an ideal population that would lose genetic variety as fast. It is usually far below the number of adults. Small figures are 95% limits."),
                Notes.warnings(warnings));
    }
}
