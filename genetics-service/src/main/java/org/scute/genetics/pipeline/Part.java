package org.scute.genetics.pipeline;

import org.scute.genetics.area.AreaShares;
import org.scute.genetics.report.BaselineOverview;

/**
 * The quick part of a result, which one job computes and stores. {@link SlowParts} has the others.
 *
 * @param name of the job, and the kind of what it stores
 */
record Part<T>(String name, Class<T> type) {
    static final Part<BaselineOverview> OVERVIEW = new Part<>("baseline-overview", BaselineOverview.class);
    static final Part<AreaShares> SHARES = new Part<>("mixture-shares", AreaShares.class);
}
