package org.scute.gateway.web.view;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.scute.events.Quota;
import org.scute.gateway.adoption.Adopted;
import org.scute.numerics.Finding;

/** An adopted quota as every page words it: first, and with the latest beside it. */
public final class AdoptedWords {
    private AdoptedWords() {}

    /** What stands under the adopted answer. */
    public static String grounds(Adopted adopted, @Nullable Quota latest) {
        return "Adopted on %s, for %d to %d. The latest forecast gives %s."
                .formatted(
                        Words.day(adopted.adoptedAt()),
                        adopted.quota().firstYear(),
                        adopted.quota().lastYear(),
                        latest(latest));
    }

    public static Cell cell(Adopted adopted, @Nullable Quota latest) {
        return Cell.of(QuotaWords.answer(adopted.quota())).noted("adopted; the latest is " + latest(latest));
    }

    public static String by(Adopted adopted) {
        return adopted.adoptedBy().agency() + ", with " + adopted.adoptedBy().name();
    }

    /** What was adopted, in the middle of a sentence. */
    public static String source(Adopted adopted) {
        return adopted.run() == null ? "forecast version " + adopted.version() : "the run " + adopted.run();
    }

    public static Notes departure(List<Finding> reasons) {
        return new Notes("warnings mend", "The adopted assessment needs review", Finding.messages(reasons));
    }

    private static String latest(@Nullable Quota quota) {
        return quota == null
                ? "no quota"
                : quota.expiredIn(QuotaWords.thisYear())
                        ? "a quota that has run out"
                        : QuotaWords.answer(quota).toLowerCase(Locale.ROOT);
    }
}
