package org.scute.gateway.web.admin;

import java.util.List;
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.Table;
import org.scute.gateway.web.view.Words;
import org.scute.river.priors.Prior;

/** The fitted model's priors, to be read beside a population's settings. */
public final class PriorTable {
    private PriorTable() {}

    public static Section section() {
        Table table = Table.of(
                "The fitted model's priors",
                List.of("Prior", "Lower", "Median", "Upper", "Unit", "Reason"),
                Prior.table(),
                prior -> Table.row(
                        Words.label(prior.name()),
                        Words.number(prior.lower()),
                        Words.number(prior.median()),
                        Words.number(prior.upper()),
                        prior.unit(),
                        prior.reason()));
        return Section.of(
                "priors",
                "",
                table.explained("What the model assumes before it sees the records. Each range holds 95% of its prior. "
                                + "The manual explains them in docs/priors.md.")
                        .fold());
    }
}
