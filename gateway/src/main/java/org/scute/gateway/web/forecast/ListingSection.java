package org.scute.gateway.web.forecast;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.Table;
import org.scute.gateway.web.view.Text;
import org.scute.gateway.web.view.Words;

/** The chances under each listing criterion, and the level that they add up to. */
final class ListingSection {
    private static final String ID = "listing";
    private static final String TITLE = "Listing criteria";

    private ListingSection() {}

    static Section of(Forecast forecast) {
        Forecast.Listing listing = forecast.listing();
        if (forecast.failedACheck()) {
            return Section.of(ID, TITLE, Decisions.withheld("The chances"));
        }
        if (listing == null) {
            return Section.of(ID, TITLE, Text.absent(Decisions.needsFit(forecast, "The chances")));
        }
        return Section.of(
                ID,
                TITLE,
                Text.quotable(verdict(listing)),
                Table.of(
                                "The chance under each criterion",
                                List.of("Criterion", "Level", "What it asks", "Chance", "Met?"),
                                listing.criteria(),
                                each -> Table.row(
                                        each.code(),
                                        level(each.level()),
                                        asks(each, listing),
                                        Decisions.chance(each.probability()),
                                        met(each)))
                        .explained(
                                "E is itself a chance of extinction, and is met from the chance that its row gives. The others are likely to be met from a chance of 50%%. A generation, the mean age of parents, is %s years here."
                                        .formatted(Words.count(listing.generationYears()))),
                Text.plain(listing.caution()));
    }

    private static String verdict(Forecast.Listing listing) {
        if (listing.mayMeet() == null) {
            return "By these criteria, the population is likely to meet neither of COSEWIC’s levels, Endangered and Threatened.";
        }
        return "The population may meet COSEWIC’s level of %s, by %s."
                .formatted(
                        level(listing.mayMeet()),
                        listing.criteria().stream()
                                .filter(each -> Boolean.TRUE.equals(each.met())
                                        && Objects.equals(each.level(), listing.mayMeet()))
                                .map(Forecast.Criterion::code)
                                .collect(Collectors.joining(" and ")));
    }

    private static String level(@Nullable String level) {
        return level == null
                ? Words.NONE
                : level.equals("critically-endangered") ? "The IUCN’s Critically Endangered" : Words.label(level);
    }

    private static String met(Forecast.Criterion criterion) {
        boolean met = Boolean.TRUE.equals(criterion.met());
        return criterion.code().equals("E") ? (met ? "Yes" : "No") : (met ? "Likely" : "Unlikely");
    }

    private static String asks(Forecast.Criterion criterion, Forecast.Listing listing) {
        return switch (criterion.code()) {
            case "A3" ->
                "Adults fall by %s or more in the next %d years"
                        .formatted(Words.wholePercent(criterion.threshold()), listing.horizonYears());
            case "D" -> "There are now under " + Words.count(criterion.threshold()) + " adults";
            case "E" ->
                "A chance of %s or more that adults fall to %s within %d years"
                        .formatted(
                                Words.wholePercent(requireNonNull(criterion.metAt())),
                                Words.count(criterion.threshold()),
                                criterion.years());
            default -> Words.number(criterion.threshold());
        };
    }
}
