package org.scute.projection.forecast.quota;

import org.jspecify.annotations.Nullable;
import org.scute.events.HarvestRule;
import org.scute.events.Quota;
import org.scute.numerics.Rounding;
import org.scute.projection.forecast.inputs.Basis;
import org.scute.projection.simulation.Warnings;
import org.scute.river.management.AgencyRule;
import org.scute.river.management.Look;
import org.scute.river.management.ScutesRule;

/**
 * Says why a quota is what it is, in two sentences at most. A reason names no years, since it is still read when they are past.
 *
 * @param counted whether the adults are known as a number
 * @param since the adults that were reported dead after the survey
 */
record Reasons(boolean counted, double since) {
    static String barred(Quota.Bar bar, Basis basis) {
        return switch (bar) {
            case ENDANGERED ->
                "The population is endangered, so Scute's rule gives no quota, however many adults there are. Only a change of its status would open one.";
            case FAILED_CHECK ->
                "The fit failed a check, so Scute's rule gives no quota. The findings say which check, and what would mend it.";
            case NOT_FITTED ->
                basis.settings().allowsFit()
                        ? "The trend is assumed, not measured, so Scute's rule gives no quota. Send captures of tagged fish, with their lengths, from several seasons, or yearly counts."
                        : "The trend comes from the settings, not from a survey, so Scute's rule gives no quota. Remove lambda and model from the settings, so that it can be fitted.";
        };
    }

    /** What Scute's rule would give, to stand beside the agency's. */
    static String beside(Quota.@Nullable Bar bar, @Nullable Double fish, double rate) {
        if (bar != null) {
            return "Scute's own rule gives none, since "
                    + switch (bar) {
                        case ENDANGERED -> "the population is endangered.";
                        case FAILED_CHECK -> "the fit failed a check, and this number may be far off.";
                        case NOT_FITTED -> "the trend is not measured.";
                    };
        }
        return "Scute's own rule gives %s."
                .formatted(
                        fish == null
                                ? Rounding.percentAtMost(rate) + " of the adults"
                                : fish == 0 ? "none" : number(fish) + " a year");
    }

    String of(ScutesRule rule, @Nullable Double fish) {
        Look look = rule.look();
        if (look.adults() == 0) {
            return "No adults are left of the estimate%s, so there is no quota. A new survey would show whether any are."
                    .formatted(lessTheDead());
        }
        if (rule.share() * rule.newAdults() == 0) {
            return look.later() < look.adults()
                    ? "Even with no harvest, the adults would fall by %s in 20 years, on precautionary terms, so there is no quota. Surveys that meet more young fish would open one."
                            .formatted(percent(1 - look.later() / look.adults()))
                    : "A low estimate leaves no adults%s, so there is no quota. A new survey would show how many are left."
                            .formatted(lessTheDead());
        }
        if (!counted) {
            return "Scute's rule takes %s of the adults, but an index gives no number of them. A census, or captures of tagged fish, would give the number, and could raise the rate."
                    .formatted(Rounding.percentAtMost(rule.fishPerYear() / look.adults()));
        }
        if (rule.isCapped()) {
            return "Scute's rule takes %s of %s adults, a low estimate%s%s. That is its most at a natural mortality of %s, so only more adults or a closer survey would raise it."
                    .formatted(
                            Rounding.percentAtMost(rule.mostRate()),
                            number(look.low()),
                            lessTheDead(),
                            underOne(fish),
                            Rounding.percentAtMost(look.mortality()));
        }
        return "Scute's rule takes %s of the %s fish that come of age in a year, by a low estimate%s%s. %s"
                .formatted(
                        percent(rule.share()),
                        number(rule.newAdults()),
                        lessTheDead(),
                        underOne(fish),
                        whatHoldsItDown(rule));
    }

    private String whatHoldsItDown(ScutesRule rule) {
        Look look = rule.look();

        if (Double.isInfinite(look.target())) {
            return "That share is held down until a target is set, as Scute's own targets are the lake sturgeon's.";
        }
        if (rule.holding() < 1 && rule.holding() <= rule.room()) {
            return "That share is cut because the adults would fall by %s in 20 years even unfished, and signs of more young would raise it."
                    .formatted(percent(1 - look.later() / look.adults()));
        }
        if (rule.room() < 1) {
            return "%s %s of the target, and the share rises to %s as that goes from 100%% to %s."
                    .formatted(
                            look.later() < look.adults()
                                    ? "In 20 years, unfished, the adults may be"
                                    : "The adults are",
                            percent(Math.min(look.adults(), look.later()) / look.target()),
                            percent(rule.mostShare()),
                            percent(ScutesRule.FULL_ROOM));
        }
        return look.meetsYoung()
                ? "That is its full share, as the adults are far above the target and holding, so only more young fish or a closer survey would raise it."
                : "That is its full share where no survey meets the juveniles, and netting them too would raise it.";
    }

    String of(AgencyRule rule, Look look, @Nullable Double fish) {
        HarvestRule setting = rule.setting();
        String rate = Rounding.percentAtMost(setting.rate());
        String what = setting.legalSize() == null ? "adults" : "fish of legal size";
        if (!counted) {
            return "The agency's rule takes %s of the %s, whose number is not known.".formatted(rate, what);
        }
        double adults = rule.adults(look);
        String basis = switch (rule.of()) {
                    case ESTIMATE -> "the estimate";
                    case LOW -> "a low estimate";
                    case FIVE_YEAR_MEAN -> "the mean of five years";
                }
                + lessTheDead();
        double opening = rule.opening(adults);
        if (opening == 0 && setting.closedBelow() != null) {
            return "The agency's rule is closed until there are over %s adults, and there are %s by %s."
                    .formatted(number(setting.closedBelow()), number(adults), basis);
        }
        return "The agency's rule takes %s of %s %s, by %s%s%s."
                .formatted(
                        Rounding.percentAtMost(setting.rate() * opening),
                        number(adults * look.legalPerAdult()),
                        what,
                        basis,
                        underOne(fish),
                        opening < 1 && setting.fullAbove() != null
                                ? ", and rises to %s at %s adults".formatted(rate, number(setting.fullAbove()))
                                : "");
    }

    private String lessTheDead() {
        return since < 0.5 ? "" : " less the %s reported dead since the survey".formatted(number(since));
    }

    private static String underOne(@Nullable Double fish) {
        return fish != null && fish == 0 ? ", which comes to under one fish a year" : "";
    }

    private static String number(double fish) {
        return Warnings.sentence("%,.0f", fish);
    }

    private static String percent(double share) {
        return Warnings.sentence("%,.0f%%", 100 * share);
    }
}
