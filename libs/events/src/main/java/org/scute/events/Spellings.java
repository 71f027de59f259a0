package org.scute.events;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The names of one sort, such as a population's series of counts. "Sonar" beside "sonar." splits one series in two. Only
 * the sender knows whether they are one, so they are pointed out, and never joined.
 */
public final class Spellings {
    /** Past this many, the names are those of single rows, and no more are remembered. */
    private static final int MOST = 1000;

    private final Set<String> written = new HashSet<>();
    private final Map<String, String> first = new HashMap<>();

    /** Gives the name's earlier spelling, the first time that it is written in another way. */
    public Optional<String> add(String name) {
        return written.size() < MOST && written.add(name)
                ? Optional.ofNullable(first.putIfAbsent(plain(name), name))
                : Optional.empty();
    }

    private static String plain(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\s|\\.$", "");
    }
}
