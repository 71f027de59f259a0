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
import org.scute.events.FishRules;
import org.scute.events.Kind;
import org.scute.events.NetSets;
import org.scute.ingest.kinds.FileKind;
import org.scute.ingest.kinds.Layout;
import org.scute.ingest.reading.Report;
import org.scute.ingest.records.CaptureRecord;
import org.scute.ingest.records.Catches;
import org.scute.ingest.records.ForkLengths;

/** Warns where a new file disagrees with the live files of its population. */
@Singleton
class CrossChecks {
    /** The sets, or the records of the new file, are all held, so past this many they are not compared. */
    private static final long MOST_HELD = 200_000;

    private static final String SET_ID = "set_id";
    private static final String FORK_LENGTH = "fork_length_mm";

    private final Submissions submissions;
    private final Contents contents;
    private final Register register;

    CrossChecks(Submissions submissions, Contents contents, Register register) {
        this.register = register;
        this.submissions = submissions;
        this.contents = contents;
    }

    /** @param replaced the live file that the new one stands in for */
    <R> List<String> check(
            Destination to, FileKind<R, ?> kind, Spool<R> spool, Report report, @Nullable Submission replaced) {
        return Stream.of(
                        catches(to, kind.kind(), spool, report, replaced).stream(),
                        overlap(to, kind, spool, report, replaced).stream(),
                        forkLengths(to, spool, report, replaced).stream())
                .flatMap(some -> some)
                .toList();
    }

    /** Without a total length a fish is neither adult nor juvenile, so such a file may give no number at all. */
    private Optional<String> forkLengths(Destination to, Spool<?> spool, Report report, @Nullable Submission replaced) {
        boolean population = to.type() == Destination.Type.POPULATION;
        if (!has(report, FORK_LENGTH)
                || (population && register.population(to.id()).settings().totalPerForkLength() != null)) {
            return Optional.empty();
        }
        ForkLengths lengths = new ForkLengths();
        Contents.flatten(spool.batches()).forEachRemaining(record -> {
            if (record instanceof CaptureRecord fish) {
                lengths.add(fish);
            }
        });
        long alone = lengths.alone();
        for (Submission file : others(to, replaced)) {
            if (alone > 0
                    && file.kind == Kind.CAPTURES
                    && has(file.report(), FORK_LENGTH)
                    && !lengths.canBeConverted()) {
                contents.records(file, CaptureRecord.class, 0).forEachRemaining(lengths::add);
            }
        }
        return alone == 0 || lengths.canBeConverted()
                ? Optional.empty()
                : Optional.of(
                        "Rows with a fork length and no total length (%s) count as unmeasured, since nothing converts them. Send %s fish with both lengths%s."
                                .formatted(
                                        alone,
                                        FishRules.FISH_WITH_BOTH_LENGTHS,
                                        population
                                                ? ", or ask an admin to set the population's totalPerForkLength"
                                                : ""));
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
                || !has(report, SET_ID)) {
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
                .filter(each -> each.kind == Kind.CAPTURES && has(each.report(), SET_ID))
                .forEach(file ->
                        contents.records(file, CaptureRecord.class, 0).forEachRemaining(fish -> catches.add(fish, 0)));
        return catches.warnings();
    }

    private static boolean has(Report report, String field) {
        return report.columns().stream().anyMatch(column -> field.equals(column.field()));
    }
}
