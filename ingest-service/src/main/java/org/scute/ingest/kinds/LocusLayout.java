package org.scute.ingest.kinds;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.scute.events.Genotypes;

/** The two columns of each locus, named as rubias names them. */
public final class LocusLayout {
    private LocusLayout() {}

    public static Layout<Genotypes.Fish> add(Layout<Genotypes.Fish> layout, List<String> loci) {
        return add(layout, loci, false);
    }

    /** R reads a column that holds nothing but T as TRUE, even in quotes, so that base is written T_. */
    public static Layout<Genotypes.Fish> addForR(Layout<Genotypes.Fish> layout, List<String> loci) {
        return add(layout, loci, true);
    }

    /** Sample ids for a table that needs one for each fish. Those that are made up read back as none. */
    public static Function<Genotypes.Fish, String> ids(String unnamed) {
        long[] count = {0};
        return fish -> fish.sampleId() != null ? fish.sampleId() : unnamed + ++count[0];
    }

    private static Layout<Genotypes.Fish> add(Layout<Genotypes.Fish> layout, List<String> loci, boolean forR) {
        for (int i = 0; i < loci.size(); i++) {
            int locus = i;
            layout.column(loci.get(i), fish -> allele(fish.genotype().get(locus), 0, forR))
                    .column(loci.get(i) + ".1", fish -> allele(fish.genotype().get(locus), 1, forR));
        }
        return layout;
    }

    /**
     * Missing is NA, which R reads as missing in a column of text too. An allele 0 could read back as missing, so it is
     * written 0_; but not for R, where a locus's columns must be of one type in the baseline and the mixture.
     */
    private static String allele(@Nullable String genotype, int which, boolean forR) {
        if (genotype == null) {
            return "NA";
        }
        String allele = genotype.split("/", -1)[which];
        return allele.equals(forR ? "T" : "0") ? allele + "_" : allele;
    }
}
