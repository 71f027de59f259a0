package org.scute.ingest.kinds;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.scute.events.Captures;
import org.scute.events.Destination;
import org.scute.events.Genotypes;
import org.scute.events.Kind;
import org.scute.events.Returns;
import org.scute.events.Topic;
import org.scute.ingest.genotype.GenotypeFile;
import org.scute.ingest.kinds.counts.CountKind;
import org.scute.ingest.kinds.detections.DetectionKind;
import org.scute.ingest.kinds.harvest.HarvestKind;
import org.scute.ingest.kinds.returns.ReturnKind;
import org.scute.ingest.privacy.Veil;
import org.scute.ingest.reading.Report;
import org.scute.ingest.reading.Sink;
import org.scute.ingest.reading.Source;
import org.scute.ingest.reading.Tally;
import org.scute.ingest.records.CaptureRecord;
import org.scute.ingest.records.TableKind;
import org.scute.numerics.Refusal;

/**
 * All that ingest does differently for one kind of file. docs/architecture.md has the recipe for adding one.
 *
 * @param forOthers what another agency may see of a record that is already veiled
 * @param layout the records as a table of clean columns
 */
public record FileKind<R, E>(
        Kind kind,
        Class<R> type,
        Parser<R> parser,
        UnaryOperator<R> forOthers,
        Topic<E> topic,
        Chunker<R, E> chunker,
        Function<Report, Layout<R>> layout,
        Veiling<R> veiling,
        Description description) {

    public static final FileKind<CaptureRecord, Captures> CAPTURES = CaptureKind.define();
    public static final FileKind<Genotypes.Fish, Genotypes> BASELINE = GenotypeKinds.baseline();
    public static final FileKind<Genotypes.Fish, Genotypes> MIXTURE = GenotypeKinds.mixture();
    public static final FileKind<Returns.Returned, Returns> RETURNS = ReturnKind.define();

    private static final List<FileKind<?, ?>> ALL = Stream.of(Kind.values())
            .<FileKind<?, ?>>map(kind -> switch (kind) {
                case CAPTURES -> CAPTURES;
                case SETS -> SetKind.define();
                case STOCKING -> StockingKind.define();
                case BASELINE -> BASELINE;
                case MIXTURE -> MIXTURE;
                case TELEMETRY -> TelemetryKind.define();
                case SUBSTRATE -> SubstrateKind.define();
                case HARVEST -> HarvestKind.define();
                case COUNTS -> CountKind.define();
                case DETECTIONS -> DetectionKind.define();
                case RETURNS -> RETURNS;
            })
            .toList();

    /** @deprecated none of its records can leave their agency; give a veiling and a description */
    @Deprecated
    public FileKind(
            Kind kind,
            Class<R> type,
            Parser<R> parser,
            UnaryOperator<R> forOthers,
            Topic<E> topic,
            Chunker<R, E> chunker,
            Function<Report, Layout<R>> layout) {
        this(
                kind,
                type,
                parser,
                forOthers,
                topic,
                chunker,
                layout,
                (record, veil) -> {
                    throw new IllegalStateException("Nothing of a " + type.getSimpleName() + " is known to be safe.");
                },
                of(kind).description);
    }

    /** Rebuilds a record, with every text of it through the veil. */
    @FunctionalInterface
    public interface Veiling<R> {
        R veiled(R record, Veil veil);
    }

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

    /** The one way by which a record leaves its agency. */
    public R leaving(R record, Veil veil) {
        R veiled = veiling.veiled(record, veil);
        return veil.audience() == Veil.Audience.EVENTS ? veiled : forOthers.apply(veiled);
    }

    /** A file's account, for another agency. */
    public Report shown(Report report, Veil veil) {
        return veil.report(report, description.fields());
    }

    /** Reads a whole file. What the sink was given counts only if this returns. */
    public Report read(Source source, Sink<R> sink) throws IOException {
        return read(source, new Tally(source.options()), sink);
    }

    /** The same, with a new account from which the caller can take the questions, whether it returns or not. */
    public Report read(Source source, Tally tally, Sink<R> sink) throws IOException {
        if (Files.size(source.file()) > description.limits().bytes()) {
            throw description.limits().tooManyBytes();
        }
        tally.limitTo(description.limits());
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

    /** The parser of a kind of table. */
    public static <R> Parser<R> table(Function<Source, TableKind<R>> reader) {
        return (source, tally, sink) -> {
            GenotypeFile.requireNot(source);
            reader.apply(source).read(tally, sink);
        };
    }
}
