package org.scute.ingest.privacy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.scute.events.Genotypes;
import org.scute.events.Kind;
import org.scute.events.NetSets;
import org.scute.events.Positions;
import org.scute.events.Stockings;
import org.scute.events.SubstrateMap;
import org.scute.ingest.kinds.FileKind;
import org.scute.ingest.reading.ColumnUse;
import org.scute.ingest.reading.ReadOptions;
import org.scute.ingest.reading.Report;
import org.scute.ingest.reading.RowFault;
import org.scute.ingest.records.CaptureRecord;

/**
 * One file as it leaves its agency. Every text of a record is rebuilt from what is known to be safe, and a kind of
 * record that is not known here does not leave at all. Coordinates are the business of {@code FileKind.forOthers}.
 */
public final class Veil {
    private static final Set<String> FIELDS_OF_A_SET =
            Set.of("set_id", "date", "hours", "caught", "year", "month", "day");

    private final Aliases aliases;
    private final Covariates covariates;
    private final Map<String, Boolean> modelled = new HashMap<>();
    private final Map<String, Boolean> shown = new HashMap<>();

    public Veil(Aliases aliases, ReadOptions options) {
        this.aliases = aliases;
        this.covariates = new Covariates(options);
    }

    /** A record for an event. Results repeat its names, and every agency sees results. */
    public <R> R published(FileKind<R, ?> kind, R record) {
        return kind.type().cast(veiled(record, name -> modelled.computeIfAbsent(name, covariates::isModelled)));
    }

    /** A record for another agency. */
    public <R> R shown(FileKind<R, ?> kind, R record) {
        return kind.forOthers()
                .apply(kind.type().cast(veiled(record, name -> shown.computeIfAbsent(name, covariates::isShown))));
    }

    public List<String> loci(List<String> loci) {
        return loci.stream().map(aliases::locus).toList();
    }

    /** The counts, and the fields that were read. Headers, faults and warnings quote the file, so they stay behind. */
    public Report shown(Kind kind, Report report) {
        List<ColumnUse> columns = new ArrayList<>();
        for (ColumnUse column : report.columns()) {
            String field = column.field();
            String header = "column " + (columns.size() + 1);
            boolean safe = field != null
                    && (kind != Kind.SETS || FIELDS_OF_A_SET.contains(field) || covariates.isShown(field));
            columns.add(safe ? new ColumnUse(header, true, field, column.unit()) : ColumnUse.unused(header));
        }
        return new Report(
                report.format(),
                report.rows(),
                report.accepted(),
                report.otherSpecies(),
                report.skippedRows(),
                report.ignoredRows(),
                report.skipped().stream()
                        .map(fault -> new RowFault(fault.row(), null, "The sender can see the cause."))
                        .toList(),
                report.warnings().isEmpty()
                        ? List.of()
                        : List.of("The sender and admins can see this file's warnings ("
                                + report.warnings().size() + ")."),
                columns,
                report.loci() == null ? null : loci(report.loci()));
    }

    private Object veiled(Object record, Predicate<String> covariate) {
        if (record instanceof CaptureRecord fish) {
            return capture(fish);
        }
        if (record instanceof NetSets.NetSet set) {
            return new NetSets.NetSet(
                    aliases.name(set.setId()),
                    set.date(),
                    set.hours(),
                    set.caught(),
                    only(set.numbers(), covariate, value -> value),
                    only(set.factors(), covariate, aliases::name));
        }
        if (record instanceof Stockings.Stocking release) {
            return new Stockings.Stocking(
                    release.date(),
                    release.year(),
                    release.yearClass(),
                    release.stocked(),
                    release.meanLengthMm(),
                    code(release.mark()),
                    release.planned());
        }
        if (record instanceof Positions.Position at) {
            return new Positions.Position(
                    aliases.code(at.fish()),
                    at.time(),
                    at.x(),
                    at.y(),
                    at.latitude(),
                    at.longitude(),
                    at.hpe(),
                    name(at.substrate()));
        }
        if (record instanceof SubstrateMap.Patch patch) {
            return new SubstrateMap.Patch(aliases.name(patch.substrate()), patch.geographic(), patch.rings());
        }
        if (record instanceof Genotypes.Fish fish) {
            return new Genotypes.Fish(
                    code(fish.sampleId()), code(fish.population()), code(fish.group()), fish.genotype());
        }
        throw new IllegalArgumentException(
                "Nothing of a " + record.getClass().getSimpleName() + " is known to be safe.");
    }

    private CaptureRecord capture(CaptureRecord fish) {
        return new CaptureRecord(
                fish.date(),
                fish.year(),
                fish.tags().stream().map(aliases::code).toList(),
                fish.totalLengthMm(),
                fish.forkLengthMm(),
                fish.weightKg(),
                fish.age(),
                fish.secondAge(),
                fish.yearClass(),
                code(fish.mark()),
                fish.sex(),
                fish.fate(),
                code(fish.sampleId()),
                name(fish.setId()),
                name(fish.site()),
                code(fish.gear()),
                fish.latitude(),
                fish.longitude(),
                fish.species(),
                null);
    }

    private static <T> Map<String, T> only(Map<String, T> values, Predicate<String> kept, UnaryOperator<T> veil) {
        Map<String, T> safe = new TreeMap<>();
        values.forEach((name, value) -> {
            if (kept.test(name)) {
                safe.put(name, veil.apply(value));
            }
        });
        return safe;
    }

    private @Nullable String name(@Nullable String text) {
        return text == null ? null : aliases.name(text);
    }

    private @Nullable String code(@Nullable String text) {
        return text == null ? null : aliases.code(text);
    }
}
