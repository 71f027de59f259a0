package org.scute.genetics.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scute.events.LocusNames;
import org.scute.genetics.genotype.AlleleSizing;
import org.scute.genetics.genotype.BaselineChecks;
import org.scute.genetics.genotype.GeneticSample;
import org.scute.genetics.genotype.Locus;
import org.scute.genetics.genotype.Names;
import org.scute.genetics.genotype.NearIdentical;
import org.scute.genetics.genotype.Samples;
import org.scute.genetics.genotype.SourcePopulations;
import org.scute.numerics.Require;

/** A mixture read against a baseline, at the loci that they share. */
public final class MixtureEvidence {
    /** Keeps a z-score finite where a population's baseline fish all have one genotype. */
    private static final double LEAST_VARIANCE = 0.25;

    private final SourcePopulations baseline;
    private final Samples mixture;
    private final int[] baselineLocus;
    private final int[] shared;
    private final double[][][] tables;
    private final double[][] baselineMean;
    private final double[][] baselineVariance;
    private final int[] lociTyped;
    private final Likelihoods likelihoods;

    public MixtureEvidence(SourcePopulations baseline, Samples mixture) {
        this.baseline = baseline;
        this.mixture = mixture;
        baselineLocus = match(baseline.fish().loci(), mixture.loci());
        shared = IntStream.range(0, baselineLocus.length)
                .filter(l -> baselineLocus[l] >= 0)
                .toArray();
        requireUsable();
        tables = new double[baselineLocus.length][][];
        baselineMean = new double[tables.length][baseline.size()];
        baselineVariance = new double[tables.length][baseline.size()];
        IntStream.range(0, tables.length).parallel().forEach(this::tabulate);
        lociTyped = new int[mixture.size()];
        Arrays.setAll(lociTyped, fish -> (int) Arrays.stream(shared)
                .filter(l -> mixture.codes(fish)[l] != Locus.MISSING)
                .count());
        likelihoods = new Likelihoods(
                mixture.size(),
                baseline.size(),
                fish -> Likelihoods.sumOverLoci(tables, mixture.codes(fish), baseline.size()));
    }

    public static MixtureEvidence of(GeneticSample baseline, GeneticSample mixture) {
        return new MixtureEvidence(SourcePopulations.of(baseline), Samples.ofMixture(mixture));
    }

    public SourcePopulations baseline() {
        return baseline;
    }

    public Samples mixture() {
        return mixture;
    }

    public Likelihoods likelihoods() {
        return likelihoods;
    }

    public int sharedLoci() {
        return shared.length;
    }

    /** The shared loci at which a fish is typed. */
    public int lociTyped(int fish) {
        return lociTyped[fish];
    }

    /** The fish that are typed at a shared locus. The others say nothing of their origin. */
    public int[] typedFish() {
        return IntStream.range(0, mixture.size())
                .filter(fish -> lociTyped[fish] > 0)
                .toArray();
    }

    /** A fish's log-likelihood in a population, in standard deviations from those of its baseline fish at the same loci. */
    public double zScore(int fish, int population) {
        short[] codes = mixture.codes(fish);
        double excess = 0;
        double variance = 0;
        for (int l : shared) {
            if (codes[l] != Locus.MISSING && baseline.counts(baselineLocus[l]).typed()[population] > 0) {
                excess += tables[l][codes[l]][population] - baselineMean[l][population];
                variance += baselineVariance[l][population];
            }
        }
        return excess / Math.sqrt(Math.max(LEAST_VARIANCE, variance));
    }

    /** What may be wrong with the baseline, the mixture, or the match between them. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(AlleleSizing.againstBaseline(mixture, baseline, baselineLocus));
        List<String> unmatched = IntStream.range(0, baselineLocus.length)
                .filter(l -> baselineLocus[l] < 0)
                .mapToObj(l -> mixture.loci().get(l).name())
                .toList();
        if (!unmatched.isEmpty()) {
            warnings.add("Loci that are not typed in both the mixture and the baseline are left out: %s."
                    .formatted(Names.some(unmatched)));
        }
        List<String> untyped = IntStream.range(0, mixture.size())
                .filter(fish -> lociTyped[fish] == 0)
                .mapToObj(mixture::label)
                .toList();
        if (!untyped.isEmpty()) {
            warnings.add("Mixture fish typed at no shared locus are left out: %s.".formatted(Names.some(untyped)));
        }
        NearIdentical.among(mixture).warning("mixture").ifPresent(warnings::add);
        warnings.addAll(BaselineChecks.of(baseline).warnings());
        return warnings;
    }

    private static int[] match(List<Locus> known, List<Locus> caught) {
        int[] places = LocusNames.match(
                known.stream().map(Locus::name).toList(),
                caught.stream().map(Locus::name).toList());
        for (int l = 0; l < places.length; l++) {
            if (places[l] >= 0
                    && (caught.get(l).alleles().isEmpty()
                            || known.get(places[l]).alleles().isEmpty())) {
                places[l] = -1;
            }
        }
        return places;
    }

    private void requireUsable() {
        Require.that(
                shared.length > 0,
                "The mixture and the baseline have no typed loci in common. The mixture has %s; the baseline has %s. Give each locus the same name in both."
                        .formatted(names(mixture), names(baseline.fish())));
        baseline.requireSeveral();
        baseline.requireRoomFor(mixture);
        Require.withinLimit("Loci × populations", (long) baselineLocus.length * baseline.size(), 4_000_000);
        List<String> untyped = baseline.namesWhere(p -> Arrays.stream(shared)
                .allMatch(l -> baseline.counts(baselineLocus[l]).typed()[p] == 0));
        Require.that(
                untyped.isEmpty(),
                "No fish of population %s is typed at the loci that the mixture has. Type them at those loci, or leave the population out."
                        .formatted(Names.some(untyped)));
    }

    private static String names(Samples samples) {
        return Names.some(samples.loci().stream().map(Locus::name).toList());
    }

    private void tabulate(int l) {
        Locus caught = mixture.loci().get(l);
        if (baselineLocus[l] < 0) {
            tables[l] = new double[caught.codeCount()][baseline.size()];
            return;
        }
        Locus known = baseline.fish().loci().get(baselineLocus[l]);
        List<String> alleles = Stream.concat(known.alleles().stream(), caught.alleles().stream())
                .distinct()
                .toList();
        int[] number = caught.alleles().stream().mapToInt(alleles::indexOf).toArray();
        var model = new RannalaMountain(baseline.counts(baselineLocus[l]), alleles.size());
        tables[l] = model.table(
                caught,
                code -> model.logProbabilities(number[caught.firstAllele(code)], number[caught.secondAllele(code)]));
        describeBaseline(l, model.leftOutTable(known));
    }

    private void describeBaseline(int l, double[][] leftOut) {
        int known = baselineLocus[l];
        for (int p = 0; p < baseline.size(); p++) {
            double sum = 0;
            double squares = 0;
            for (int fish : baseline.typedFish(p)) {
                double log = leftOut[baseline.fish().codes(fish)[known]][p];
                sum += log;
                squares += log * log;
            }
            int typed = Math.max(1, baseline.counts(known).typed()[p]);
            baselineMean[l][p] = sum / typed;
            baselineVariance[l][p] = (squares - sum * sum / typed) / Math.max(1, typed - 1);
        }
    }
}
