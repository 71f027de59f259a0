package org.scute.ingest.export;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.scute.events.Genotypes;
import org.scute.events.Kind;
import org.scute.ingest.kinds.FileKind;
import org.scute.ingest.kinds.Layout;
import org.scute.ingest.reading.ColumnUse;
import org.scute.ingest.reading.Report;
import org.scute.ingest.records.CaptureRecord;
import org.scute.ingest.records.Places;
import org.scute.numerics.Refusal;

/** Chooses the writer for a kind of record and a format. */
public final class Exports {
    private Exports() {}

    public static <R> Export of(String name, FileKind<R, ?> kind, List<Part<R>> parts, String format) {
        return of(name, kind, parts, format, Surroundings.none(name));
    }

    public static <R> Export of(
            String name, FileKind<R, ?> kind, List<Part<R>> parts, String format, Surroundings around) {
        if (kind.type() == Genotypes.Fish.class) {
            return genotypes(name, kind.kind() == Kind.BASELINE, as(parts, Genotypes.Fish.class), format, around);
        }
        if (kind.kind() == Kind.CAPTURES && format.equals("inp")) {
            return MarkInput.of(as(parts, CaptureRecord.class));
        }
        if (kind.kind() == Kind.CAPTURES && format.equals("dwca")) {
            return DarwinCore.of(name, as(parts, CaptureRecord.class), around);
        }
        List<ColumnUse> columns =
                parts.stream().flatMap(part -> part.report().columns().stream()).toList();
        Layout<R> layout = kind.layout().apply(Report.ofColumns(columns, null));
        return table(layout, parts, format, kind.kind() == Kind.CAPTURES ? "csv, xlsx, inp or dwca" : "csv or xlsx");
    }

    private static Export genotypes(
            String name, boolean baseline, List<Part<Genotypes.Fish>> files, String format, Surroundings around) {
        // rubias refuses a mixture whose columns are not its baseline's.
        List<String> loci = CommonLoci.union(
                format.equals("rubias") && !around.baselineLoci().isEmpty()
                        ? around.baselineLoci()
                        : files.stream()
                                .map(file -> requireNonNull(file.report().loci()))
                                .toList());
        List<Part<Genotypes.Fish>> parts = CommonLoci.align(files, loci);
        Report report = parts.get(0).report();
        if (format.equals("genepop")) {
            return GenePopExport.of(name, loci, parts);
        }
        if (format.equals("rubias")) {
            return Export.csv(
                    false,
                    rows(baseline ? Rubias.baseline(parts, around.pooledAs()) : Rubias.mixture(name, parts), parts));
        }
        return table(
                (baseline ? FileKind.BASELINE : FileKind.MIXTURE).layout().apply(report),
                parts,
                format,
                "csv, xlsx, genepop or rubias");
    }

    private static <R> Export table(Layout<R> layout, List<Part<R>> parts, String format, String choices) {
        return switch (format) {
            case "csv" -> Export.csv(true, rows(layout, parts));
            case "xlsx" ->
                Export.xlsx(sheets -> {
                    rows(layout, parts).write(sheets);
                    if (parts.stream().anyMatch(Part::placeRounded)) {
                        sheets.start("notice", List.of(Places.NOTICE));
                    }
                });
            default -> throw Refusal.unusable("format does not suit this kind of record. Give " + choices + ".");
        };
    }

    private static <R> Export.Rows rows(Layout<R> layout, List<Part<R>> parts) {
        return sheets -> {
            sheets.start("records", layout.headers());
            parts.forEach(part -> part.records().forEach(record -> sheets.row(layout.cells(record))));
        };
    }

    private static <R, S> List<Part<S>> as(List<Part<R>> parts, Class<S> type) {
        return parts.stream().map(part -> part.as(type)).toList();
    }
}
