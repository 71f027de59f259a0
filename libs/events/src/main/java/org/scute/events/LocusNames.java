package org.scute.events;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * When two files mean one locus. Case, spaces and punctuation make no difference, but for a break between two numbers:
 * Stacks calls two different loci {@code 2_73} and {@code 27_3}.
 */
public final class LocusNames {
    private static final Pattern BREAK = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern NEEDLESS_BREAK = Pattern.compile("(?<!\\d)_|_(?!\\d)");

    private LocusNames() {}

    /** No two loci of one file may have the same key. */
    public static String key(String name) {
        return NEEDLESS_BREAK
                .matcher(BREAK.matcher(name).replaceAll("_"))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    /**
     * The place of each given name among the known ones, or -1. Where keys differ, a name whose numbers were run
     * together, such as {@code Ots1001}, still finds {@code Ots100.1}.
     */
    public static int[] match(List<String> known, List<String> given) {
        Map<String, Integer> free = new LinkedHashMap<>();
        for (int i = 0; i < known.size(); i++) {
            free.putIfAbsent(key(known.get(i)), i);
        }
        List<String> keys = given.stream().map(LocusNames::key).toList();
        int[] places = keys.stream()
                .mapToInt(key -> requireNonNullElse(free.remove(key), -1))
                .toArray();
        Map<String, String> byRunTogether = new HashMap<>();
        free.keySet().forEach(key -> byRunTogether.putIfAbsent(key.replace("_", ""), key));
        for (int i = 0; i < places.length; i++) {
            String key = keys.get(i);
            String other = key.contains("_") ? key.replace("_", "") : byRunTogether.get(key);
            if (places[i] < 0 && other != null) {
                places[i] = requireNonNullElse(free.remove(other), -1);
            }
        }
        return places;
    }
}
