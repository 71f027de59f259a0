package org.scute.ingest.table;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.scute.ingest.reading.ReadOptions.DecimalMark;
import org.scute.numerics.Refusal;

/** One sheet of a workbook. Date cells become ISO text, formulas their saved values, and merged cells repeat theirs. */
interface Sheet extends Grid {
    int MOST_SHEETS = 100;
    long MOST_CELLS = 100_000_000;

    String name();

    boolean visible();

    @Override
    default @Nullable DecimalMark usualDecimal() {
        return null;
    }

    /** The libraries report a damaged workbook with any of several exceptions. */
    static <T> T unlessDamaged(Callable<T> step) {
        try {
            return step.call();
        } catch (Refusal named) {
            throw named;
        } catch (Exception e) {
            throw Archive.damaged();
        }
    }
}
