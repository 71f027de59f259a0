package org.scute.numerics;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Something that a reader should know before trusting a result.
 *
 * @param code names the kind of finding, in kebab-case, such as {@code trend-assumed}. Programs match on it
 * @param message for people; its words may change between releases
 */
public record Finding(String code, Severity severity, String message) {
    private static final Pattern KEBAB_CASE = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");

    /** From the worst to the mildest. */
    public enum Severity {
        /** The result should not be acted on as it stands. */
        SERIOUS,
        /** The result may be biased, or less sure than its limits say. */
        CAUTION,
        /** It explains how the result was made. */
        NOTE
    }

    public Finding {
        if (!KEBAB_CASE.matcher(code).matches()) {
            throw new IllegalArgumentException("A finding's code must be kebab-case: " + code);
        }
    }

    public static Finding serious(String code, String message) {
        return new Finding(code, Severity.SERIOUS, message);
    }

    public static Finding caution(String code, String message) {
        return new Finding(code, Severity.CAUTION, message);
    }

    public static Finding note(String code, String message) {
        return new Finding(code, Severity.NOTE, message);
    }

    /** Without repeats. Findings of one severity keep their order. */
    public static List<Finding> worstFirst(Collection<Finding> findings) {
        return findings.stream()
                .distinct()
                .sorted(Comparator.comparing(Finding::severity))
                .toList();
    }

    /** What a result's {@code warnings} hold. */
    public static List<String> messages(Collection<Finding> findings) {
        return findings.stream().map(Finding::message).toList();
    }
}
