package org.scute.ingest.store;

import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.events.Destination;
import org.scute.events.Kind;
import org.scute.events.NetSets;
import org.scute.ingest.kinds.FileKind;
import org.scute.ingest.kinds.Layout;
import org.scute.ingest.reading.Report;
import org.scute.ingest.records.CaptureRecord;
import org.scute.ingest.records.Catches;

/** Warns where a new file disagrees with the live files of its population. */
@Singleton
class CrossChecks {
    /** The sets, or the records of the new file, are all held, so past this many they are not compared. */
    private static final long MOST_HELD = 200_000;

    private final Submissions submissions;
    private final Contents contents;

    CrossChecks(Submissions submissions, Contents contents) {
        this.submissions = submissions;
        this.contents = contents;
    }

    /** @param replaced the live file that the new one stands in for */
    <R> List<String> check(
            Destination to, FileKind<R, ?> kind, Spool<R> spool, Report report, @Nullable Submission replaced) {
        return Stream.concat(
                        catches(to, kind.kind(), spool, report, replaced).stream(),
                        overlap(to, kind, spool, report, replaced).stream())
                .toList();
    }

    /** Agencies send a whole series again each year, with one row more. */
    private <R> Optional<String> overlap(
            Destination to, FileKind<R, ?> kind, Spool<R> spool, Report report, @Nullable Submission replaced) {
        Layout<R> layout = kind.layout().apply(report);
        if (layout.identity().isEmpty() || report.accepted() > MOST_HELD) {
            return Optional.empty();
        }
        Set<List<@Nullable Object>> fresh = new HashSet<>();
        Contents.flatten(spool.batches()).forEachRemaining(record -> fresh.add(layout.identityOf(record)));
        for (Submission file : others(to, replaced).stream()
                .filter(each -> each.kind == kind.kind())
                .toList()) {
            for (Iterator<R> records = contents.records(file, kind.type(), 0); records.hasNext(); ) {
                if (fresh.contains(layout.identityOf(records.next()))) {
                    return Optional.of(
                            "The live file %s has rows with the same %s, and both count. If this file brings that one up to date, withdraw that one, or send this with replaces."
                                    .formatted(file.id, String.join(", ", layout.identity())));
                }
            }
        }
        return Optional.empty();
    }

    private List<Submission> others(Destination to, @Nullable Submission replaced) {
        return submissions.live(to).stream()
                .filter(each -> replaced == null || !each.id.equals(replaced.id))
                .toList();
    }

    private List<String> catches(
            Destination to, Kind kind, Spool<?> spool, Report report, @Nullable Submission replaced) {
        if (to.type() != Destination.Type.POPULATION
                || (kind != Kind.SETS && kind != Kind.CAPTURES)
                || !hasSetIds(report)) {
            return List.of();
        }
        List<Submission> live = others(to, replaced);
        List<Submission> sets =
                live.stream().filter(each -> each.kind == Kind.SETS).toList();
        if (sets.stream().mapToLong(each -> each.report().accepted()).sum()
                        + (kind == Kind.SETS ? report.accepted() : 0)
                > MOST_HELD) {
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
