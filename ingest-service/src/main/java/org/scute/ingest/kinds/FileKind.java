package org.scute.ingest.kinds;

import static java.util.Objects.requireNonNull;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.apache.commons.io.IOUtils;
import org.scute.events.Captures;
import org.scute.events.Destination;
import org.scute.events.Genotypes;
import org.scute.events.Kind;
import org.scute.events.Returns;
import org.scute.events.Topic;
import org.scute.ingest.genotype.GenotypeFile;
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

    private static final Map<Kind, FileKind<?, ?>> ALL =
            ServiceLoader.load(Definition.class, FileKind.class.getClassLoader()).stream()
                    .flatMap(provider -> provider.get().kinds().stream())
                    .collect(Collectors.toMap(FileKind::kind, each -> each));
    public static final FileKind<CaptureRecord, Captures> CAPTURES = typed(Kind.CAPTURES);
    public static final FileKind<Genotypes.Fish, Genotypes> BASELINE = typed(Kind.BASELINE);
    public static final FileKind<Genotypes.Fish, Genotypes> MIXTURE = typed(Kind.MIXTURE);
    public static final FileKind<Returns.Returned, Returns> RETURNS = typed(Kind.RETURNS);

    /** Each kind's package has one, which {@code META-INF/services} names, so that this class depends on none. */
    public interface Definition {
        List<FileKind<?, ?>> kinds();
    }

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
        return requireNonNull(ALL.get(kind), "No definition of a kind is listed");
    }

    @SuppressWarnings("unchecked")
    private static <R, E> FileKind<R, E> typed(Kind kind) {
        return (FileKind<R, E>) of(kind);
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
            parse(source, tally, sink);
        } catch (Refusal refused) {
            // What went wrong may only follow from a supposed answer.
            if (!refused.pastLimit()) {
                tally.questions().requireAnswered();
            }
            throw refused;
        }
        return tally.finish();
    }

    /** A file of any kind may come compressed with gzip, as VCF files mostly do. */
    private void parse(Source source, Tally tally, Sink<R> sink) throws IOException {
        try (InputStream bytes = Files.newInputStream(source.file())) {
            if ((bytes.read() | (bytes.read() << 8)) != GZIPInputStream.GZIP_MAGIC) {
                parser.read(source, tally, sink);
                return;
            }
        }
        Path whole = Files.createTempFile("unpacked", "");
        try {
            try (InputStream bytes = new GZIPInputStream(Files.newInputStream(source.file()), 1 << 16);
                    OutputStream out = Files.newOutputStream(whole)) {
                if (IOUtils.copyLarge(bytes, out, 0, tally.limit().bytes() + 1)
                        > tally.limit().bytes()) {
                    throw tally.limit().tooManyBytes();
                }
            } catch (ZipException | EOFException e) {
                throw Refusal.unusable("The compressed file is damaged or cut short. Send it again, whole.");
            }
            parser.read(new Source(whole, source.options(), source.species(), source.today()), tally, sink);
        } finally {
            Files.delete(whole);
        }
    }

    /** The parser of a kind of table. */
    public static <R> Parser<R> table(Function<Source, TableKind<R>> reader) {
        return (source, tally, sink) -> {
            GenotypeFile.requireNot(source);
            reader.apply(source).read(tally, sink);
        };
    }
}
