package org.scute.river.management;

import static java.util.Objects.requireNonNullElse;

import org.scute.events.HarvestRule;

/**
 * An agency's own rule.
 *
 * <pre>
 * quota = rate × opening × the number that it is of × the legal fish for each adult
 * </pre>
 *
 * The opening rises in a line from 0 at {@code closedBelow} adults to 1 at {@code fullAbove}. It is read from the same
 * number as the quota.
 */
public record AgencyRule(HarvestRule setting) {
    public double fishPerYear(Look look) {
        double adults = adults(look);
        return setting.rate() * opening(adults) * adults * look.legalPerAdult();
    }

    /** The number that the rule goes by. */
    public double adults(Look look) {
        return switch (of()) {
            case ESTIMATE -> look.adults();
            case LOW -> look.low();
            case FIVE_YEAR_MEAN -> look.fiveYearMean();
        };
    }

    public HarvestRule.Of of() {
        return requireNonNullElse(setting.of(), HarvestRule.Of.ESTIMATE);
    }

    /** With {@code closedBelow} alone the fishery opens at one step, and with {@code fullAbove} alone the line starts at no fish. */
    public double opening(double adults) {
        double closed = requireNonNullElse(setting.closedBelow(), 0.0);
        return new Ramp(closed, requireNonNullElse(setting.fullAbove(), closed)).at(adults);
    }
}
