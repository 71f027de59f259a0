package org.scute.gateway.web.genetics;

import java.util.List;
import org.scute.gateway.results.AreaQuota;
import org.scute.gateway.web.Answer;
import org.scute.gateway.web.Services;
import org.scute.gateway.web.view.Cell;
import org.scute.gateway.web.view.Link;
import org.scute.gateway.web.view.Notes;
import org.scute.gateway.web.view.QuotaWords;
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.Table;
import org.scute.gateway.web.view.Text;
import org.scute.gateway.web.view.Words;
import org.scute.numerics.Finding;

/** What can be taken from mixed waters, and which river sets the limit. */
final class AreaQuotaSection {
    private static final String ID = "quota";
    private static final String TITLE = "What can be taken here";

    private AreaQuotaSection() {}

    static List<Section> of(Answer<AreaQuota> answer) {
        return answer.sections(ID, TITLE, quota -> List.of(draw(quota)));
    }

    private static Section draw(AreaQuota quota) {
        Notes cautions = Notes.warnings(Finding.messages(quota.findings()));
        if (quota.expiredIn(QuotaWords.thisYear())) {
            return Section.of(
                    ID,
                    TITLE,
                    Text.quotable(
                            "The quota here ran out in %d, with that of one of its sources. Newer surveys of the sources would renew it."
                                    .formatted(quota.lastYear())),
                    cautions);
        }
        return Section.of(ID, TITLE, Text.quotable(sentence(quota)), cautions, sources(quota), alternatives(quota));
    }

    private static String sentence(AreaQuota quota) {
        Double fish = quota.fishPerYear();
        if (fish == null) {
            return "No quota can be given here, since none of the sources has one that rests on a fit.";
        }
        if (fish == 0) {
            return "No catch is advised here, since %s has nothing left of its quota.".formatted(quota.limitedBy());
        }
        return "The quota here is %s%s a year, until %d. It is set by %s, which then has an 80%% chance of staying within its own quota."
                .formatted(
                        quota.findings().isEmpty() ? "" : "at most ",
                        Words.adultsAtMost(fish),
                        quota.lastYear(),
                        quota.limitedBy());
    }

    private static Table sources(AreaQuota quota) {
        return Table.of(
                        "What each source allows",
                        List.of(
                                "Source",
                                "Share",
                                "Its quota",
                                "Taken at home",
                                "Catch that it allows",
                                "Its fish in the quota here"),
                        quota.fishPerYear() == null ? List.of() : quota.sources(),
                        source -> Table.row(
                                source.quota() == null
                                        ? source.population()
                                        : Link.to(
                                                source.population(),
                                                Services.path("/populations/%s/harvest", source.population())),
                                Cell.of(Words.percent(source.share()))
                                        .noted("up to " + Words.percent(source.highShare())),
                                Words.fixed(source.quota(), 0),
                                source.quota() == null ? null : Words.count(source.takenAtHome()),
                                source.allows() == null ? "No limit" : Words.count(source.allows()),
                                Words.fixed(source.fishPerYear(), 1)))
                .explained(
                        "In adults a year. The small figure is the 80th percentile of the share, which the limit goes by. A source under 1% sets no limit.");
    }

    private static Table alternatives(AreaQuota quota) {
        return Table.of(
                        "Where and when a catch would spare " + quota.limitedBy(),
                        List.of("Site or season", "Its share there", "Quota, if all is taken there", "Set by"),
                        quota.alternatives(),
                        each -> Table.row(
                                Cell.of(each.name())
                                        .noted(each.by() + ", " + Words.count(each.sampleSize()) + " fish typed"),
                                Words.percent(each.weakestShare()),
                                each.fishPerYear() == null ? "Unknown" : Words.count(each.fishPerYear()),
                                each.limitedBy()))
                .explained(
                        "These mixtures differ by more than chance. Each row is instead of the others, so they cannot be added.");
    }
}
