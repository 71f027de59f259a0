package org.scute.projection.forecast.trial;

import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.events.HarvestRule;
import org.scute.events.Quota;
import org.scute.numerics.Require;

/**
 * Harvest rules to try on a population.
 *
 * @param rules up to six
 * @param years 40, unless given
 * @param everyYears between one quota and the next; 5, unless given
 * @param seed the population's own, unless given
 */
public record RuleTrialRequest(
        String population,
        List<NamedRule> rules,
        @Nullable Integer years,
        @Nullable Integer everyYears,
        @Nullable Long seed) {
    private static final int MOST_RULES = 6;
    private static final int LONGEST_NAME = 100;
    private static final int FEWEST_YEARS = 10;
    private static final int MOST_YEARS = 80;

    /** The fields of the setting {@code harvestRule}. With none but the name, it is Scute's own rule. */
    public record NamedRule(
            String name,
            @Nullable Double rate,
            HarvestRule.@Nullable Of of,
            @Nullable Double closedBelow,
            @Nullable Double fullAbove,
            HarvestRule.@Nullable LegalSize legalSize,
            @Nullable Map<String, Double> shares) {
        /** Null for Scute's. */
        @Nullable
        HarvestRule setting() {
            return rate == null ? null : new HarvestRule(rate, of, closedBelow, fullAbove, legalSize, shares);
        }

        private void check(String field) {
            Require.field(
                    !name.isBlank() && name.length() <= LONGEST_NAME,
                    field + ".name",
                    "needs 1 to " + LONGEST_NAME + " characters.");
            HarvestRule setting = setting();
            if (setting != null) {
                setting.check(field);
            } else {
                Require.field(
                        Stream.of(of, closedBelow, fullAbove, legalSize, shares).allMatch(Objects::isNull),
                        field + ".rate",
                        "is missing. Give it, or give the name alone for Scute's own rule.");
            }
        }
    }

    int span() {
        return requireNonNullElse(years, 40);
    }

    int interval() {
        return requireNonNullElse(everyYears, Quota.YEARS);
    }

    void check() {
        Require.field(!rules.isEmpty(), "rules", "is empty. Give one to six.");
        Require.withinLimit("The number of rules", rules.size(), MOST_RULES);
        Require.between("years", span(), FEWEST_YEARS, MOST_YEARS);
        Require.between("everyYears", interval(), 1, span());
        Set<String> names = new HashSet<>();
        for (int i = 0; i < rules.size(); i++) {
            String field = "rules[" + i + "]";
            rules.get(i).check(field);
            Require.field(names.add(rules.get(i).name()), field + ".name", "is given twice. Give each rule its own.");
        }
    }
}
