package org.scute.gateway.web.view;

import java.time.Year;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;
import org.scute.events.Quota;
import org.scute.numerics.Rounding;

/** A quota as every page words it. A result knows no clock, so this is where one is seen to have run out. */
public final class QuotaWords {
    private QuotaWords() {}

    public static int thisYear() {
        return Year.now(ZoneOffset.UTC).getValue();
    }

    /** The answer to "What can we take?" */
    public static String answer(Quota quota) {
        return quota.expiredIn(thisYear())
                ? "Ran out in " + quota.lastYear()
                : quota.rate() == 0 ? "None" : amount(quota);
    }

    /** What stands under the answer. */
    public static String grounds(Quota quota) {
        if (quota.expiredIn(thisYear())) {
            return "It was %s for %s. A newer survey would renew it.".formatted(amount(quota), years(quota));
        }
        return quota.rate() == 0 ? quota.reason() : "The quota for %s. %s".formatted(years(quota), quota.reason());
    }

    /** Both together, in sentences that can be quoted. */
    public static String sentences(Quota quota) {
        if (quota.expiredIn(thisYear())) {
            return "The quota ran out in %d. %s".formatted(quota.lastYear(), grounds(quota));
        }
        return quota.rate() == 0
                ? "No harvest is advised. " + quota.reason()
                : "The quota for %s is %s, and covers every death by human hands. %s"
                        .formatted(years(quota), amount(quota), quota.reason());
    }

    /** @param quota null for a version from a release that gave none */
    public static Cell cell(@Nullable Quota quota) {
        if (quota == null) {
            return Cell.of(Words.NONE);
        }
        return Cell.of(answer(quota))
                .noted(quota.rate() == 0 ? null : quota.expiredIn(thisYear()) ? "was " + amount(quota) : years(quota));
    }

    private static String amount(Quota quota) {
        Double fish = quota.fishPerYear();
        String amount = fish == null
                ? Rounding.percentAtMost(quota.rate())
                : quota.legalSize() == null ? Words.adultsAtMost(fish) : Words.fishAtMost(fish) + " fish";
        return amount + " a year";
    }

    private static String years(Quota quota) {
        return quota.firstYear() + " to " + quota.lastYear();
    }
}
