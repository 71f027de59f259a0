package org.scute.ingest.store;

import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;
import org.scute.ingest.kinds.FileKind;
import org.scute.ingest.privacy.Aliases;
import org.scute.ingest.privacy.Veil;
import org.scute.ingest.reading.Report;
import org.scute.kit.db.Sql;
import org.scute.kit.http.Caller;

/** Makes veils with this installation's secret, which never leaves the database and this class. */
@Singleton
public class Veils {
    private final Sql sql;
    private volatile @Nullable String secret;

    Veils(Sql sql) {
        this.sql = sql;
    }

    public Veil forOthers(Submission submission) {
        return new Veil(aliases(), submission.options(), Veil.Audience.OTHER_AGENCY);
    }

    Veil forEvents(Submission submission) {
        return new Veil(aliases(), submission.options(), Veil.Audience.EVENTS);
    }

    public Aliases aliases() {
        String known = secret;
        if (known == null) {
            known = sql.first("select secret from alias_secret", row -> row.getString(1))
                    .orElseThrow();
            secret = known;
        }
        return new Aliases(known);
    }

    /** The account of a file, as the caller may see it. */
    public Report report(Submission submission, Caller caller) {
        return caller.owns(submission.agency)
                ? submission.report()
                : FileKind.of(submission.kind).shown(submission.report(), forOthers(submission));
    }
}
