package org.scute.ingest.privacy;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.scute.events.LocusNames;

/**
 * Stands in for text that could hold a place. One text always has one alias, so records still join. The alias is keyed,
 * since the few places in a tenth of a degree could all be tried against a plain digest.
 */
public final class Aliases {
    private static final String ALGORITHM = "HmacSHA256";
    private static final int REMEMBERED = 10_000;

    private final Mac mac;
    private final Map<String, String> names = new HashMap<>();
    private final Map<String, String> places = new HashMap<>();

    /** An instance serves one thread. */
    public Aliases(String secret) {
        try {
            mac = Mac.getInstance(ALGORITHM);
            mac.init(new SecretKeySpec(secret.getBytes(UTF_8), ALGORITHM));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A tag, or another identifier, as others may see it. */
    public String code(String text) {
        return PlainNames.isCode(text) ? text : alias(text);
    }

    /** Files match their loci without case and punctuation, so those make no difference to the alias. */
    String locus(String text) {
        return PlainNames.isCode(text) ? text : alias(LocusNames.key(text));
    }

    /** The name of a site, a set or a substrate, as others may see it. */
    String name(String text) {
        if (names.size() > REMEMBERED) {
            names.clear();
        }
        return names.computeIfAbsent(text, key -> PlainNames.isName(key) ? key : alias(key));
    }

    /** Always an alias, and never that of a site of the same name. Letter case makes no difference. */
    String place(String text) {
        if (places.size() > REMEMBERED) {
            places.clear();
        }
        return places.computeIfAbsent(text, key -> alias("place\n" + key.toUpperCase(Locale.ROOT)));
    }

    /** 64 hexadecimal digits. */
    public String digest(String text) {
        return HexFormat.of().formatHex(mac.doFinal(text.getBytes(UTF_8)));
    }

    /** In letters alone, so that it is itself a plain name. */
    private String alias(String text) {
        StringBuilder alias = new StringBuilder("withheld-");
        digest(text).chars().limit(14).forEach(digit -> alias.append((char) ('a' + Character.digit(digit, 16))));
        return alias.toString();
    }
}
