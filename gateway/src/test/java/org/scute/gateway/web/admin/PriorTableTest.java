package org.scute.gateway.web.admin;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.scute.gateway.web.view.Cell;
import org.scute.gateway.web.view.Table;
import org.scute.river.priors.Prior;

class PriorTableTest {
    @Test
    void everyPriorIsShownFoldedAway() {
        Table table = (Table) PriorTable.section().blocks().get(0);

        assertThat(table.folded()).isTrue();
        assertThat(table.explanation()).contains("holds 95%");
        assertThat(table.rows()).hasSameSizeAs(Prior.values());
        // The range is even about a half.
        assertThat(table.rows().get(Prior.SHARE_OF_FEMALES.ordinal()))
                .extracting(Cell::text)
                .startsWith("Share of females", "0.43", "0.5", "0.57", "of the recruits");
    }
}
