package org.scute.ingest.store;

import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scute.events.Destination;
import org.scute.events.Kind;
import org.scute.events.NetSets;
import org.scute.ingest.reading.Report;
import org.scute.ingest.records.CaptureRecord;
import org.scute.ingest.records.Catches;

/** Warns where a new file disagrees with the live files of its population. */
@Singleton
class CrossChecks {
    /** All of them are held, so past this many they are not compared. */
    private static final long MOST_SETS = 200_000;

    private final Submissions submissions;
    private final Contents contents;

    CrossChecks(Submissions submissions, Contents contents) {
        this.submissions = submissions;
        this.contents = contents;
    }

    /** @param replaced the live file that the new one stands in for */
    List<String> check(Destination to, Kind kind, Spool<?> spool, Report report, @Nullable Submission replaced) {
        if (to.type() != Destination.Type.POPULATION
                || (kind != Kind.SETS && kind != Kind.CAPTURES)
                || !hasSetIds(report)) {
            return List.of();
        }
        List<Submission> live = submissions.live(to).stream()
                .filter(each -> replaced == null || !each.id.equals(replaced.id))
                .toList();
        List<Submission> sets =
                live.stream().filter(each -> each.kind == Kind.SETS).toList();
        if (sets.stream().mapToLong(each -> each.report().accepted()).sum()
                        + (kind == Kind.SETS ? report.accepted() : 0)
                > MOST_SETS) {
            return List.of();
        }
        Catches catches = new Catches();
        sets.forEach(
                file -> contents.records(file, NetSets.NetSet.class, 0).forEachRemaining(set -> catches.add(set, 0)));
        if (kind == Kind.CAPTURES && catches.isEmpty()) {
            return List.of();
        }
        spool.batches().forEachRemaining(batch -> {
            for (int i = 0; i < batch.records().size(); i++) {
                if (batch.records().get(i) instanceof CaptureRecord fish) {
                    catches.add(fish, batch.rows().get(i));
                } else {
                    catches.add(
                            (NetSets.NetSet) batch.records().get(i),
                            batch.rows().get(i));
                }
            }
        });
        live.stream()
                .filter(each -> each.kind == Kind.CAPTURES && hasSetIds(each.report()))
                .forEach(file ->
                        contents.records(file, CaptureRecord.class, 0).forEachRemaining(fish -> catches.add(fish, 0)));
        return catches.warnings();
    }

    private static boolean hasSetIds(Report report) {
        return report.columns().stream().anyMatch(column -> "set_id".equals(column.field()));
    }
}
