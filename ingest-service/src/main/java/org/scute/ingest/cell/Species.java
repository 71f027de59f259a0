package org.scute.ingest.cell;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.scute.ingest.reading.BadValue;
import org.scute.ingest.reading.ReadOptions;

/** Tells the rows of a population's species from the rest, by common, French and scientific names and agency codes. */
public final class Species {
    public static final String DEFAULT = "lake sturgeon";

    /** The standard name, the scientific one, then others. */
    private static final List<List<String>> KNOWN =
            """
            lake sturgeon,Acipenser fulvescens,Huso fulvescens,esturgeon jaune,rock sturgeon,LAS,LKS,LST,LKST,LKSG,ACFU,031,lk sturgeon,l sturgeon
            shortnose sturgeon,Acipenser brevirostrum,esturgeon a museau court,shortnose,SNS,ACBR
            atlantic sturgeon,Acipenser oxyrinchus,Acipenser oxyrinchus oxyrinchus,esturgeon noir,ATS,ACOX
            gulf sturgeon,Acipenser oxyrinchus desotoi
            white sturgeon,Acipenser transmontanus,esturgeon blanc,WST,WSG
            green sturgeon,Acipenser medirostris,esturgeon vert,GST
            pallid sturgeon,Scaphirhynchus albus,pallid,PDSG
            shovelnose sturgeon,Scaphirhynchus platorynchus,shovelnose,SNSG
            """.lines().map(ReadOptions::items).toList();

    private static final Map<String, List<String>> BY_KEY = index();
    private static final Pattern SOME_STURGEON = Pattern.compile(".*(sturg|acipens).*|stn|stg|stu");

    private static final Pattern OTHER_FISH = Pattern.compile(
            ".*(walleye|sauger|perch|trout|salmon|sucker|redhorse|whitefish|catfish|bullhead|burbot|cisco|paddlefish|muskellunge)|(northern)?pike|(common)?carp|(\\w+mouth|rock|white|striped)bass|(freshwater)?drum");

    private final Set<String> wanted = new HashSet<>();
    private final String name;
    private final Map<String, Boolean> seen = new HashMap<>();

    /** @param namedInFile the option {@code species}; where it is given, it stands in for the population's */
    public Species(String ofPopulation, List<String> namedInFile) {
        List<String> known = namedInFile.stream()
                .filter(each -> BY_KEY.containsKey(key(each)))
                .toList();
        this.name = standard(known.isEmpty() ? ofPopulation : known.get(0));
        wanted.add(key(name));
        namedInFile.forEach(each -> wanted.add(key(standard(each))));
    }

    /** The standard name of the species that is kept. */
    public String name() {
        return name;
    }

    public boolean isWanted(String cell) {
        Boolean answer = seen.get(cell);
        if (answer == null) {
            answer = wanted.contains(key(standard(cell)));
            if (!answer
                    && !BY_KEY.containsKey(key(cell))
                    && SOME_STURGEON.matcher(key(cell)).matches()) {
                throw new BadValue(BadValue.quoted(cell) + " may or may not mean " + name
                        + ". Write the species in full, or list this name in the option species.");
            }
            if (seen.size() < 1000) {
                seen.put(cell, answer);
            }
        }
        return answer;
    }

    /** Whether a cell names a fish, a sturgeon or a usual by-catch. */
    public static boolean namesAFish(String cell) {
        String key = key(cell);
        return (BY_KEY.containsKey(key) && !Numbers.isNumber(cell))
                || OTHER_FISH.matcher(key).matches();
    }

    /** The common name in lower case; a name that is not known stays as it is. */
    public static String standard(String written) {
        List<String> names = BY_KEY.get(key(written));
        return names == null ? written.strip().toLowerCase(Locale.ROOT) : names.get(0);
    }

    public static String scientific(String written) {
        List<String> names = BY_KEY.get(key(written));
        return names == null ? written : names.get(1);
    }

    private static Map<String, List<String>> index() {
        Map<String, List<String>> index = new HashMap<>();
        for (List<String> names : KNOWN) {
            String common = names.get(0);
            names.forEach(each -> index.put(key(each), names));
            index.put(key(names.get(1).replaceFirst("\\B\\w+", "")), names);
            index.put(key("sturgeon " + common.replace("sturgeon", "")), names);
            index.put(key(common + names.get(1)), names);
        }
        return index;
    }

    private static String key(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
