package org.scute.ingest.kinds;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.scute.events.Captures;
import org.scute.events.Destination;
import org.scute.events.Genotypes;
import org.scute.events.Kind;
import org.scute.events.NetSets;
import org.scute.events.Positions;
import org.scute.events.Stockings;
import org.scute.events.SubstrateMap;
import org.scute.events.Topic;
import org.scute.events.Topics;
import org.scute.ingest.genotype.GenotypeFile;
import org.scute.ingest.reading.Limits;
import org.scute.ingest.reading.Report;
import org.scute.ingest.reading.Sink;
import org.scute.ingest.reading.Source;
import org.scute.ingest.reading.Tally;
import org.scute.ingest.records.CaptureRecord;
import org.scute.ingest.records.CaptureTable;
import org.scute.ingest.records.GeoJsonMap;
import org.scute.ingest.records.MarkHistories;
import org.scute.ingest.records.Places;
import org.scute.ingest.records.SetTable;
import org.scute.ingest.records.StockingTable;
import org.scute.ingest.records.TableKind;
import org.scute.ingest.records.TelemetryTable;
import org.scute.numerics.Refusal;

/**
 * All that ingest does differently for one kind of file.
 *
 * @param forOthers what another agency may see of a record
 * @param layout the records as a table of clean columns
 */
public record FileKind<R, E>(
        Kind kind,
        Class<R> type,
        Parser<R> parser,
        UnaryOperator<R> forOthers,
        Topic<E> topic,
        Chunker<R, E> chunker,
        Function<Report, Layout<R>> layout) {
    public static final FileKind<CaptureRecord, Captures> CAPTURES = new FileKind<>(
            Kind.CAPTURES,
            CaptureRecord.class,
            FileKind::captures,
            CaptureRecord::forOthers,
            Topics.CAPTURES,
            (to, loci, rows) ->
                    new Captures(to, rows.stream().map(CaptureRecord::published).toList()),
            report -> Layouts.CAPTURES);
    public static final FileKind<Genotypes.Fish, Genotypes> BASELINE = genotypes(Kind.BASELINE);
    public static final FileKind<Genotypes.Fish, Genotypes> MIXTURE = genotypes(Kind.MIXTURE);

    private static final List<FileKind<?, ?>> ALL = List.of(
            CAPTURES,
            BASELINE,
            MIXTURE,
            new FileKind<>(
                    Kind.SETS,
                    NetSets.NetSet.class,
                    table(SetTable::new),
                    set -> set,
                    Topics.SETS,
                    (to, loci, rows) -> new NetSets(to, rows),
                    Layouts::sets),
            new FileKind<>(
                    Kind.STOCKING,
                    Stockings.Stocking.class,
                    table(StockingTable::new),
                    release -> release,
                    Topics.STOCKINGS,
                    (to, loci, rows) -> new Stockings(to, rows),
                    report -> Layouts.STOCKING),
            new FileKind<>(
                    Kind.TELEMETRY,
                    Positions.Position.class,
                    table(TelemetryTable::new),
                    Places::forOthers,
                    Topics.POSITIONS,
                    (to, loci, rows) -> new Positions(to, rows),
                    report -> Layouts.TELEMETRY),
            new FileKind<>(
                    Kind.SUBSTRATE,
                    SubstrateMap.Patch.class,
                    GeoJsonMap::read,
                    Places::forOthers,
                    Topics.SUBSTRATE,
                    (to, loci, rows) -> new SubstrateMap(to, rows),
                    report -> Layouts.SUBSTRATE));

    /** Reads a file, handing over its records and keeping the account. */
    @FunctionalInterface
    public interface Parser<R> {
        void read(Source source, Tally tally, Sink<R> sink) throws IOException;
    }

    /** Makes one chunk of the event. */
    @FunctionalInterface
    public interface Chunker<R, E> {
        E chunk(Destination destination, List<String> loci, List<R> rows);
    }

    public static FileKind<?, ?> of(Kind kind) {
        return ALL.stream().filter(each -> each.kind == kind).findFirst().orElseThrow();
    }

    /** Reads a whole file. What the sink was given counts only if this returns. */
    public Report read(Source source, Sink<R> sink) throws IOException {
        return read(source, new Tally(source.options()), sink);
    }

    /** The same, with a new account from which the caller can take the questions, whether it returns or not. */
    public Report read(Source source, Tally tally, Sink<R> sink) throws IOException {
        if (Files.size(source.file()) > Limits.BYTES) {
            throw Limits.tooManyBytes();
        }
        try {
            parser.read(source, tally, sink);
        } catch (Refusal refused) {
            // What went wrong may only follow from a supposed answer.
            if (!refused.pastLimit()) {
                tally.questions().requireAnswered();
            }
            throw refused;
        }
        return tally.finish();
    }

    private static void captures(Source source, Tally tally, Sink<CaptureRecord> sink) throws IOException {
        if (MarkHistories.areIn(source)) {
            MarkHistories.read(source, tally, sink);
        } else {
            table(CaptureTable::new).read(source, tally, sink);
        }
    }

    private static <R> Parser<R> table(Function<Source, TableKind<R>> reader) {
        return (source, tally, sink) -> {
            GenotypeFile.requireNot(source);
            reader.apply(source).read(tally, sink);
        };
    }

    private static FileKind<Genotypes.Fish, Genotypes> genotypes(Kind kind) {
        boolean baseline = kind == Kind.BASELINE;
        return new FileKind<>(
                kind,
                Genotypes.Fish.class,
                (source, tally, sink) -> GenotypeFile.read(source, baseline, tally, sink),
                fish -> fish,
                Topics.GENOTYPES,
                Genotypes::new,
                report -> Layouts.genotypes(baseline, report));
    }
}
