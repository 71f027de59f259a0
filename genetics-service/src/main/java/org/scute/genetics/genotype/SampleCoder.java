package org.scute.genetics.genotype;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.scute.events.LocusNames;
import org.scute.numerics.Refusal;
import org.scute.numerics.Require;

/** Codes fish one at a time, so that their text need never be in memory all at once. Sources may differ in their loci. */
public final class SampleCoder {
    private static final int MOST_FISH = 100_000;
    private static final int MOST_LOCI = 50_000;
    private static final int MOST_GENOTYPES = 30_000_000;

    private final List<Locus> loci = new ArrayList<>();

    private final List<@Nullable String> ids = new ArrayList<>();
    private final Map<String, String> sourceOfId = new HashMap<>();
    private final Map<String, short[]> forgotten = new HashMap<>();
    private final List<short[]> rows = new ArrayList<>();
    private final List<Samples.Source> sources = new ArrayList<>();
    private String source = "";
    private int sourceStart;
    private int forgottenUpTo;
    private int[] columns = new int[0];

    /** Starts a source, unless it is the one under way. */
    public void from(String name, List<String> locusNames) {
        if (name.equals(source)) {
            return;
        }
        endSource();
        source = name;
        Require.that(!locusNames.isEmpty(), "There are no loci in %s. Name each locus in loci.".formatted(name));
        Require.withinLimit("The number of loci", locusNames.size(), MOST_LOCI);
        Map<String, String> named = new HashMap<>();
        columns = LocusNames.match(loci.stream().map(Locus::name).toList(), locusNames);
        for (int column = 0; column < columns.length; column++) {
            String locus = locusNames.get(column);
            String twin = named.put(LocusNames.key(locus), locus);
            if (twin != null) {
                throw Refusal.unusable(
                        "The loci %s and %s in %s are duplicates once case, spaces and punctuation are ignored. Rename one."
                                .formatted(Names.quoted(twin), Names.quoted(locus), name));
            }
            if (columns[column] < 0) {
                columns[column] = loci.size();
                loci.add(new Locus(locus));
            }
        }
        Require.withinLimit("The number of loci", loci.size(), MOST_LOCI);
    }

    /** Lets the fish that follow repeat the ids of those before, as the fish of another area may. */
    public void forgetIds() {
        for (int fish = forgottenUpTo; fish < rows.size(); fish++) {
            String id = ids.get(fish);
            if (id != null) {
                forgotten.putIfAbsent(id, rows.get(fish));
            }
        }
        forgottenUpTo = rows.size();
        sourceOfId.clear();
    }

    public void addAll(String name, GeneticSample sample) {
        Require.that(!sample.fish().isEmpty(), "There are no fish in %s. Give at least one.".formatted(name));
        from(name, sample.loci());
        sample.fish().forEach(fish -> add(fish.id(), fish.genotype()));
    }

    public void add(@Nullable String id, List<@Nullable String> genotype) {
        rows.add(code(id, genotype));
        ids.add(id);
    }

    /** Leaves out a fish that came before {@link #forgetIds} with the same id and genotype, and then gives false. */
    public boolean addOnce(@Nullable String id, List<@Nullable String> genotype) {
        short[] row = code(id, genotype);
        short[] earlier = id == null ? null : forgotten.get(id);
        if (earlier != null && Arrays.equals(Arrays.copyOf(earlier, row.length), row)) {
            return false;
        }
        rows.add(row);
        ids.add(id);
        return true;
    }

    private short[] code(@Nullable String id, List<@Nullable String> genotype) {
        if (genotype.size() != columns.length) {
            throw Refusal.unusable(
                    "%s has %s genotypes for %s loci. Give one for each locus, with null where it is missing."
                            .formatted(next(id), genotype.size(), columns.length));
        }
        requireNew(id);
        Require.withinLimit("The number of fish", rows.size() + 1L, MOST_FISH);
        Require.withinLimit("Fish × loci", (rows.size() + 1L) * loci.size(), MOST_GENOTYPES);
        short[] row = new short[loci.size()];
        for (int column = 0; column < columns.length; column++) {
            String written = genotype.get(column);
            if (written != null) {
                row[columns[column]] = loci.get(columns[column]).code(written);
            }
        }
        return row;
    }

    public int size() {
        return rows.size();
    }

    public Samples finish() {
        endSource();
        loci.forEach(Locus::requireZeroIsAnAllele);
        rows.replaceAll(row -> row.length == loci.size() ? row : Arrays.copyOf(row, loci.size()));
        return new Samples(List.copyOf(loci), ids, rows.toArray(short[][]::new), List.copyOf(sources));
    }

    /** Names the fish about to be added, at the start of a message. */
    String next(@Nullable String id) {
        return "Fish " + (id == null ? String.valueOf(rows.size() - sourceStart + 1) : Names.quoted(id)) + " of "
                + source;
    }

    private void requireNew(@Nullable String id) {
        String earlier = id == null ? null : sourceOfId.put(id, source);
        if (id != null && earlier != null) {
            throw Refusal.unusable(
                    earlier.equals(source)
                            ? "The sample id %s is a duplicate within %s. Give each fish its own id."
                                    .formatted(Names.quoted(id), source)
                            : "The sample id %s is a duplicate: it is in both %s and %s. Withdraw one, or give each fish its own id."
                                    .formatted(Names.quoted(id), earlier, source));
        }
    }

    private void endSource() {
        if (rows.size() > sourceStart) {
            sources.add(new Samples.Source(source, sourceStart, rows.size()));
        }
        sourceStart = rows.size();
    }
}
