package org.scute.ingest.genotype;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scute.events.Genotypes;
import org.scute.ingest.column.Field;
import org.scute.ingest.reading.Sink;
import org.scute.ingest.reading.Source;
import org.scute.ingest.reading.Tally;
import org.scute.ingest.table.Tables;
import org.scute.ingest.table.TextFile;
import org.scute.numerics.Refusal;
import org.scute.numerics.Require;

/** Tells a file's format by its content, and reads it as a baseline or a mixture. */
public final class GenotypeFile {
    private static final int CHARACTERS_SEARCHED = 400_000;
    private static final Pattern GENEPOP =
            Pattern.compile("(?im)^[ \\t\"]*+pop[ \\t\",;]*+\\R++[^,\\r\\n]{0,300}+,[\"\\s,;]*+\\d");
    private static final Pattern FSTAT = Pattern.compile(
            "\\s*+\\d++[ \\t]++\\d++[ \\t]++\\d++[ \\t]++[123][ \\t]*+\\R++[ \\t]*+(?!\\d++[ \\t]++-?\\d)");
    private static final Pattern VCF = Pattern.compile("\\s*+(##fileformat=VCF|#CHROM\\s++POS)");
    private static final Pattern PLOIDY = Pattern.compile("(?m)^PLOIDY ++([3-9])");

    private GenotypeFile() {}

    /** Of a table, beside its loci. */
    public static List<Field> fields() {
        return GenotypeTable.FIELDS;
    }

    public static void read(Source source, boolean baseline, Tally tally, Sink<Genotypes.Fish> sink)
            throws IOException {
        Collector fish = new Collector(baseline, tally, sink);
        read(source, fish);
        fish.requireSomeTyped();
    }

    private static void read(Source source, Collector fish) throws IOException {
        if (Tables.isBinary(source.file())) {
            Require.that(
                    GenotypeTable.read(source, fish),
                    "No sheet has a header with sample_id or population. Add one, or name yours with the option columns.");
            return;
        }
        TextFile text = TextFile.of(source, fish.tally());
        String start = text.start(CHARACTERS_SEARCHED);
        Matcher ploidy = PLOIDY.matcher(start);
        if (ploidy.find()) {
            throw Refusal.unusable("The file declares a ploidy of " + ploidy.group(1) + ". " + Alleles.PLOIDY);
        }
        if (VCF.matcher(start).lookingAt()) {
            Vcf.read(text, source.options(), fish);
        } else if (GENEPOP.matcher(start).find()) {
            GenePop.read(text, source.options(), fish);
        } else if (FSTAT.matcher(start).lookingAt()) {
            Fstat.read(text, source.options(), fish);
        } else if (!GenotypeTable.read(source, fish)) {
            Structure.read(text, source.options(), fish);
        }
    }

    /** Refuses genotypes that were sent as another kind of file. */
    public static void requireNot(Source source) throws IOException {
        if (!Tables.isBinary(source.file())) {
            String start = TextFile.startOf(source, CHARACTERS_SEARCHED);
            String format = VCF.matcher(start).lookingAt()
                    ? "VCF"
                    : GENEPOP.matcher(start).find()
                            ? "GenePop"
                            : FSTAT.matcher(start).lookingAt() ? "FSTAT" : null;
            Require.that(
                    format == null,
                    "The file holds genotypes in the " + format
                            + " format. Send it with kind=baseline or kind=mixture.");
        }
    }
}
