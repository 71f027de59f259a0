package org.scute.ingest.store;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scute.events.Counts;
import org.scute.events.Destination;
import org.scute.events.FishRules;
import org.scute.events.Genotypes;
import org.scute.events.Kind;
import org.scute.events.LocusNames;
import org.scute.events.NetSets;
import org.scute.events.Spellings;
import org.scute.ingest.kinds.FileKind;
import org.scute.ingest.kinds.Layout;
import org.scute.ingest.reading.Limits;
import org.scute.ingest.reading.Report;
import org.scute.ingest.records.CaptureRecord;
import org.scute.ingest.records.Catches;
import org.scute.ingest.records.ForkLengths;
import org.scute.kit.json.Json;
import org.scute.numerics.Refusal;
import org.scute.numerics.Require;

/** Warns where a new file disagrees with the live files of its destination, and refuses one that would spoil their results. */
@Singleton
class CrossChecks {
    /** The sets are all held, so past this many they are not compared. */
    private static final long MOST_HELD = 200_000;
    /** Of records, so that one large file does not slow down all that follow it. */
    private static final long MOST_COMPARED = 50_000;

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

    /** @param unseen the numbers of the live files that it is not compared with */
    <R> List<String> check(Destination to, FileKind<R, ?> kind, Spool<R> spool, Report report, List<Long> unseen) {
        List<Submission> live = submissions.live(to).stream()
                .filter(file -> !unseen.contains(file.number))
                .toList();
        List<String> warnings = new ArrayList<>(catches(live, kind.kind(), spool, report));
        overlap(live, kind, spool, report).ifPresent(warnings::add);
        forkLengths(to, live, spool, report).ifPresent(warnings::add);
        seriesSpeltAnew(live, kind.kind(), spool).ifPresent(warnings::add);
        return warnings;
    }

    /** Refuses counts or stocking that would take a population past what can be computed. */
    void requireRoom(Sending sending, Spool<?> spool, Report report, @Nullable Submission replaced) {
        Kind kind = sending.kind();
        if (kind != Kind.COUNTS && kind != Kind.STOCKING) {
            return;
        }
        List<Submission> others = submissions.live(sending.destination()).stream()
                .filter(file -> file.kind == kind && (replaced == null || !file.id.equals(replaced.id)))
                .toList();
        requireAtMost(
                report.accepted()
                        + others.stream()
                                .mapToLong(file -> file.report().accepted())
                                .sum(),
                kind == Kind.COUNTS ? Limits.ROWS_OF_COUNTS : Limits.ROWS_OF_STOCKING,
                "rows of " + Json.name(kind));
        if (kind == Kind.COUNTS) {
            Set<@Nullable String> series = seriesIn(others);
            series.addAll(series(Contents.flatten(spool.batches())));
            requireAtMost(series.size(), Limits.SERIES_OF_COUNTS, "series of counts");
        }
    }

    private static void requireAtMost(long total, int most, String what) {
        if (total > most) {
            throw Refusal.tooLarge(
                    "With this file the population would have %s %s, past the limit of %s. Add alike rows together, or withdraw an earlier file."
                            .formatted(total, what, most));
        }
    }

    /** One result rests on all of a baseline's or an area's genotypes, so a file that cannot join them would leave none. */
    void requireGenotypesFit(Sending sending, List<String> loci, Spool<?> spool, @Nullable Submission replaced) {
        Predicate<Submission> stands = file -> replaced == null || !file.id.equals(replaced.id);
        String baseline =
                requireNonNullElse(sending.baseline(), sending.destination().id());
        List<List<String>> known = submissions.live(Destination.baseline(baseline)).stream()
                .filter(stands)
                .map(file -> requireNonNull(file.report().loci()))
                .toList();
        Require.that(
                known.isEmpty()
                        || known.stream()
                                .anyMatch(theirs -> IntStream.of(LocusNames.match(theirs, loci))
                                        .anyMatch(at -> at >= 0)),
                "The file has no locus in common with the baseline " + baseline
                        + ". Name its loci as the baseline does, or check the option baseline.");
        for (Submission file : sending.kind() == Kind.MIXTURE
                ? Submission.<Submission>list("baseline <> ?1 and state = ?2", baseline, Submission.State.LIVE)
                : List.<Submission>of()) {
            Require.that(
                    !stands.test(file)
                            || !outermost(file.destinationId)
                                    .equals(outermost(sending.destination().id())),
                    "The mixtures of %s are read against the baseline %s, and all that are pooled need the same. Give that one, or have the file %s withdrawn."
                            .formatted(file.destinationId, file.baseline, file.id));
        }
        Set<@Nullable String> ids = new HashSet<>();
        Contents.flatten(spool.batches()).forEachRemaining(fish -> ids.add(((Genotypes.Fish) fish).sampleId()));
        ids.remove(null);
        submissions.live(sending.destination()).stream()
                .filter(stands.and(file -> file.kind == sending.kind() && !ids.isEmpty()))
                .forEach(file -> contents.records(file, Genotypes.Fish.class, 0).forEachRemaining(fish -> {
                    if (ids.contains(fish.sampleId())) {
                        throw Refusal.unusable(
                                "The sample id %s is a duplicate of one in the live file %s, of %s. Give your ids a prefix of your own; or, if this file brings that one up to date, send it with replaces."
                                        .formatted(fish.sampleId(), file.id, file.agency));
                    }
                }));
    }

    private String outermost(String area) {
        String parent = Registration.findById(Destination.area(area).key()) == null
                ? null
                : register.area(area).settings().parent();
        return parent == null ? area : outermost(parent);
    }

    /** Without a total length a fish is neither adult nor juvenile, so such a file may give no number at all. */
    private Optional<String> forkLengths(Destination to, List<Submission> live, Spool<?> spool, Report report) {
        boolean population = to.type() == Destination.Type.POPULATION;
        if (!(has(report, FORK_LENGTH) || has(report, "length_mm"))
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
        for (Submission file : live) {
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

    /** A year's count that is added under another spelling starts a series of its own, and says nothing of the trend. */
    private Optional<String> seriesSpeltAnew(List<Submission> live, Kind kind, Spool<?> spool) {
        if (kind != Kind.COUNTS) {
            return Optional.empty();
        }
        Set<@Nullable String> known = seriesIn(live);
        Spellings spellings = new Spellings();
        known.stream().filter(Objects::nonNull).forEach(spellings::add);
        return series(Contents.flatten(spool.batches())).stream()
                .filter(Objects::nonNull)
                .flatMap(name -> spellings.add(name).stream())
                .filter(known::contains)
                .findFirst()
                .map(
                        any ->
                                "A live file names a series as this one does, but for capitals, spaces or a full stop, so they count as two. If they are one, write the name as that file does, and replace this one.");
    }

    private Set<@Nullable String> seriesIn(List<Submission> files) {
        Set<@Nullable String> names = new HashSet<>();
        files.stream()
                .filter(file -> file.kind == Kind.COUNTS)
                .forEach(file -> names.addAll(series(contents.records(file, Counts.Count.class, 0))));
        return names;
    }

    /** Null stands for the series that has no name. */
    private static Set<@Nullable String> series(Iterator<?> counts) {
        Set<@Nullable String> names = new HashSet<>();
        counts.forEachRemaining(row -> names.add(((Counts.Count) row).series()));
        return names;
    }

    /** Agencies send a whole series again each year, with one row more. */
    private <R> Optional<String> overlap(List<Submission> live, FileKind<R, ?> kind, Spool<R> spool, Report report) {
        Layout<R> layout = kind.layout().apply(report);
        Set<List<@Nullable Object>> fresh = new HashSet<>();
        List<Submission> alike = live.stream()
                .filter(each -> each.kind == kind.kind() && !layout.identity().isEmpty())
                .toList();
        for (Iterator<R> own = Contents.flatten(spool.batches());
                !alike.isEmpty() && fresh.size() < MOST_COMPARED && own.hasNext(); ) {
            fresh.add(layout.identityOf(own.next()));
        }
        long left = MOST_COMPARED;
        for (Submission file : alike) {
            for (Iterator<R> records = contents.records(file, kind.type(), 0); left-- > 0 && records.hasNext(); ) {
                List<@Nullable Object> same = layout.identityOf(records.next());
                if (fresh.contains(same)) {
                    return Optional.of(
                            "The live file %s has rows with the same %s, such as %s, and both count. If this file brings that one up to date, withdraw that one, or send this with replaces."
                                    .formatted(
                                            file.id,
                                            String.join(", ", layout.identity()),
                                            same.stream()
                                                    .filter(Objects::nonNull)
                                                    .map(Object::toString)
                                                    .collect(Collectors.joining(" "))));
                }
            }
        }
        return Optional.empty();
    }

    private List<String> catches(List<Submission> live, Kind kind, Spool<?> spool, Report report) {
        if ((kind != Kind.SETS && kind != Kind.CAPTURES) || !has(report, SET_ID)) {
            return List.of();
        }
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
