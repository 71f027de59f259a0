package org.scute.ingest.genotype;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scute.events.Genotypes;
import org.scute.events.LocusNames;
import org.scute.ingest.reading.BadValue;
import org.scute.ingest.reading.ColumnUse;
import org.scute.ingest.reading.Limits;
import org.scute.ingest.reading.Question;
import org.scute.ingest.reading.ReadOptions;
import org.scute.ingest.reading.Sink;
import org.scute.ingest.reading.Tally;
import org.scute.numerics.Require;

/** What every genotype format shares: the checks on loci and on sample ids, and the account of fish. */
final class Collector {
    private static final Pattern NUMBERING = Pattern.compile("(?<=.)[-_. ]*\\d+[A-Za-z]?$");
    private final boolean baseline;
    private final Tally tally;
    private final Sink<Genotypes.Fish> sink;
    private final Set<String> ids = new HashSet<>();
    private final Map<String, String> groups = new HashMap<>();
    private List<String> described = List.of();
    private long accepted;
    private long untyped;

    Collector(boolean baseline, Tally tally, Sink<Genotypes.Fish> sink) {
        this.baseline = baseline;
        this.tally = tally;
        this.sink = sink;
    }

    boolean isBaseline() {
        return baseline;
    }

    Tally tally() {
        return tally;
    }

    void describe(String format, List<ColumnUse> columns, List<String> loci) {
        Require.that(
                !loci.isEmpty(),
                "The file has no locus with two alleles a fish. Give each locus one column such as 108/116, or two columns with the same name.");
        Require.withinLimit("The number of loci", loci.size(), Limits.LOCI);
        Require.withinLimit(
                "The length of all the loci's names",
                loci.stream().mapToInt(name -> name.getBytes(UTF_8).length).sum(),
                250_000);
        Set<String> keys = new HashSet<>();
        for (String locus : loci) {
            String key = LocusNames.key(locus);
            Require.that(
                    !key.isEmpty() && keys.add(key),
                    "The locus " + BadValue.quoted(locus)
                            + " has no name, or the name of another but for case and punctuation. Rename it.");
        }
        Require.that(
                described.isEmpty() || described.equals(loci),
                "The sheets do not have the same loci in the same order. Send the file once for each, with the option sheet.");
        described = loci;
        tally.describe(format, columns, loci);
    }

    /** For the formats that have no columns but their loci. */
    void describe(String format, List<String> loci) {
        describe(
                format, loci.stream().map(locus -> ColumnUse.as(locus, "locus")).toList(), loci);
    }

    /** What to do where a genotype of this row has one allele. */
    Runnable halfMissing(long row) {
        return () -> tally.warn(row, "Genotypes with only one allele were read as missing.");
    }

    /** Reads one fish, and counts it as accepted or as bad. */
    void add(long row, Supplier<Genotypes.Fish> reading) {
        Genotypes.Fish fish;
        try {
            fish = reading.get();
            if (Stream.of(fish.sampleId(), fish.population(), fish.group())
                    .anyMatch(name -> name != null && name.length() > Limits.NAME_CHARACTERS)) {
                throw new BadValue(
                        "A name is past the limit of " + Limits.NAME_CHARACTERS + " characters. Shorten it.");
            }
            String group = fish.group();
            if (baseline
                    && group != null
                    && !groups.computeIfAbsent(String.valueOf(fish.population()), key -> group)
                            .equals(group)) {
                throw new BadValue(
                        "group",
                        "The fish's population is in another group in an earlier row. Give all its fish the same.");
            }
            if (fish.sampleId() != null && !ids.add(fish.sampleId())) {
                throw new BadValue(
                        "sample_id",
                        "The sample id " + BadValue.quoted(fish.sampleId())
                                + " is a duplicate of an earlier one. Give each fish its own id, and one row.");
            }
        } catch (BadValue fault) {
            tally.reject(row, List.of(fault));
            return;
        }
        if (fish.genotype().stream().allMatch(Objects::isNull)) {
            tally.warn(row, "Some fish are typed at no locus, and tell nothing.");
            untyped++;
        }
        accepted++;
        tally.accept();
        sink.accept(row, baseline ? fish : new Genotypes.Fish(fish.sampleId(), null, null, fish.genotype()));
    }

    /** After the last fish. */
    void requireSomeTyped() {
        Require.that(
                accepted == 0 || untyped < accepted,
                "No fish has two alleles at any locus. Send diploid genotypes; if 0 is an allele, add alleles=from-zero.");
    }

    /** The names that the option {@code populations} gives, or else the file's own. */
    List<String> populationNames(ReadOptions options, List<String> own) {
        List<String> given = ReadOptions.items(options.populations());
        if (!baseline) {
            return own;
        }
        if (given.isEmpty()) {
            tally.warn(
                    "The file does not name its populations, so they are called "
                            + own.stream().limit(30).map(BadValue::quoted).collect(Collectors.joining(", "))
                            + ". Another file's populations of the same names are pooled with them. The option populations names them, in order.");
            return own;
        }
        Require.that(
                given.size() == own.size() && !given.contains(""),
                "The option populations gives %s names, but the file has %s populations. Give one name for each, in order."
                        .formatted(given.size(), own.size()));
        return given;
    }

    /**
     * The population of each sample, for the formats that name none. The option {@code populations} gives one name
     * for all, one for each sample, or one for each way in which the samples' ids begin.
     */
    List<String> populationsOf(List<String> samples, ReadOptions options) {
        List<String> starts = samples.stream()
                .map(id -> NUMBERING
                        .matcher(id.substring(0, Math.min(id.length(), Limits.NAME_CHARACTERS)))
                        .replaceFirst(""))
                .toList();
        List<String> distinct = starts.stream().distinct().toList();
        List<String> given = ReadOptions.items(options.populations());
        if (given.isEmpty() && baseline) {
            boolean few = distinct.size() <= 100 && distinct.stream().noneMatch(start -> start.contains(","));
            tally.questions()
                    .ask(Question.of(
                                    "populations",
                                    "populations",
                                    "The file does not say which population each fish is of. Add the option populations, with one name for them all, one for each fish, or one for each of the "
                                            + distinct.size() + " ways in which their ids begin, in order.")
                            .about(null, samples)
                            .choosing(List.of(), few ? String.join(",", distinct) : null));
        }
        if (given.isEmpty() || !baseline) {
            return starts;
        }
        Require.field(
                !given.contains("")
                        && List.of(1, samples.size(), distinct.size()).contains(given.size()),
                "populations",
                "gives %s names. Give one for all the fish, one for each of the %s, or one for each of the %s ways in which their ids begin."
                        .formatted(given.size(), samples.size(), distinct.size()));
        return IntStream.range(0, samples.size())
                .mapToObj(i -> given.get(
                        given.size() == 1 ? 0 : given.size() == samples.size() ? i : distinct.indexOf(starts.get(i))))
                .toList();
    }
}
