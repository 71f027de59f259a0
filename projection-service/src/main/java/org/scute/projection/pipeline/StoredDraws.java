package org.scute.projection.pipeline;

import jakarta.inject.Singleton;
import org.scute.events.FittedRiver;
import org.scute.events.VitalRates;
import org.scute.kit.db.Sha256;
import org.scute.kit.db.Sql;

/** Keeps a fit's draws once, however many versions of a forecast rest on them. */
@Singleton
class StoredDraws {
    private final Sql sql;

    StoredDraws(Sql sql) {
        this.sql = sql;
    }

    /** Stores the draws in the caller's transaction, and gives the rates with their digest in their place. */
    VitalRates setAside(VitalRates rates) {
        FittedRiver river = rates.fitted();
        if (river == null) {
            return rates;
        }
        String digest = Sha256.of(river.draws());
        sql.update("insert into river_draws values (?, ?) on conflict do nothing", digest, river.draws());
        return rates.withFitted(river.withDraws(digest));
    }

    /** Undoes {@link #setAside}. */
    VitalRates restore(VitalRates stored) {
        FittedRiver river = stored.fitted();
        return river == null
                ? stored
                : stored.withFitted(river.withDraws(sql.first(
                                "select draws from river_draws where digest = ?",
                                row -> row.getString(1),
                                river.draws())
                        .orElseThrow()));
    }
}
