package org.scute.genetics.genotype;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scute.numerics.Refusal;

/** Reads a fish's genotypes, sharing one string among the millions of equal ones in a request. */
final class GenotypeListReader extends JsonDeserializer<List<@Nullable String>> {
    private static final int REMEMBERED = 1 << 14;
    private static final int USUAL_LOCI = 96;

    @Override
    public List<@Nullable String> deserialize(JsonParser in, DeserializationContext context) throws IOException {
        if (!in.isExpectedStartArrayToken()) {
            context.reportInputMismatch(List.class, "not a list");
        }
        String[] seen = (String[]) context.getAttribute(GenotypeListReader.class);
        if (seen == null) {
            seen = new String[REMEMBERED];
            context.setAttribute(GenotypeListReader.class, seen);
        }
        List<@Nullable String> genotypes = new ArrayList<>(USUAL_LOCI);
        for (JsonToken token = in.nextToken(); token != JsonToken.END_ARRAY; token = in.nextToken()) {
            if (token != JsonToken.VALUE_STRING && token != JsonToken.VALUE_NULL) {
                throw Refusal.unusable(
                        "A genotype is not text. Write each as \"108/116\", or null where it is missing.");
            }
            genotypes.add(token == JsonToken.VALUE_NULL ? null : shared(in, seen));
        }
        return genotypes;
    }

    /** Compares the parser's own characters, so that only a genotype not yet seen makes a string. */
    private static String shared(JsonParser in, String[] seen) throws IOException {
        char[] text = in.getTextCharacters();
        int from = in.getTextOffset();
        int length = in.getTextLength();
        int hash = 0;
        for (int i = from; i < from + length; i++) {
            hash = 31 * hash + text[i];
        }
        int slot = hash & (REMEMBERED - 1);
        if (seen[slot] == null || !matches(seen[slot], text, from, length)) {
            seen[slot] = new String(text, from, length);
        }
        return seen[slot];
    }

    private static boolean matches(String known, char[] text, int from, int length) {
        boolean same = known.length() == length;
        for (int i = 0; same && i < length; i++) {
            same = known.charAt(i) == text[from + i];
        }
        return same;
    }
}
