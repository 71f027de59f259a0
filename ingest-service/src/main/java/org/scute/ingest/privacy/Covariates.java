package org.scute.ingest.privacy;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.scute.ingest.reading.ReadOptions;

/** Which further columns of a file of sets describe the habitat. Any other could be a place, and stays with its agency. */
public final class Covariates {
    private static final String MEASURES =
            "depth|z|profondeur|substrate?|bottom|sediment|habitat|cover|canopy|vegetation|macrophytes?|temp|temperature|velocity|current|courant|flow|discharge|secchi|turbidity|clarity|oxygen|do|ph|conductivity|salinity|slope|gradient|width|area|wind|waves?|weather|cloud|moon|season|gear|mesh|net|bait|effort|sand|silt|clay|mud|gravel|cobble|boulder|bedrock|dist|distance";
    private static final String QUALIFIERS =
            "min|max|minimum|maximum|mean|avg|average|start|end|set|lift|pull|water|air|surface|dissolved|dominant|primary|secondary|type|class|size|speed|length|phase|channel|river|to|from|of|shore|spawning|site|percent|pct|m|m2|m3|mm|cm|km|ha|ft|in|c|f|deg|s|ms|mg|l|ntu|ppt|us|cfs|cms|\\d";
    private static final Pattern WORD = Pattern.compile(MEASURES + "|" + QUALIFIERS);
    private static final Pattern MEASURE = Pattern.compile(MEASURES);
    private static final Pattern RUN_TOGETHER = Pattern.compile(
            "(min|max|mean|avg|water|air|bottom|surface)?(" + MEASURES + ")(min|max|type|size|m|c|\\d)?");

    private final Set<String> declared;

    /** @param options the sender vouches for the columns in the option {@code covariates} */
    public Covariates(ReadOptions options) {
        this.declared = ReadOptions.items(options.covariates()).stream()
                .map(Covariates::nameOf)
                .collect(Collectors.toSet());
    }

    /** A covariate's name: its header in lower case, with underscores between the words. */
    public static String nameOf(String header) {
        return header.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", "_")
                .replaceAll("^_|_$", "");
    }

    /** Whether the habitat model, whose results every agency sees, may use it. */
    public boolean isModelled(String name) {
        List<String> words = List.of(name.split("_"));
        return declared.contains(name)
                || RUN_TOGETHER.matcher(name).matches()
                || (words.stream().allMatch(WORD.asMatchPredicate())
                        && words.stream().anyMatch(MEASURE.asMatchPredicate())
                        && PlainNames.isName(name));
    }

    /** Whether others may see each set's value. A distance along a river from a known point is a place. */
    boolean isShown(String name) {
        return declared.contains(name) || (isModelled(name) && !name.contains("dist"));
    }
}
