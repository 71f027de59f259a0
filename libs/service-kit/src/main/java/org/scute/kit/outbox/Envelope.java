package org.scute.kit.outbox;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.scute.kit.work.Cause;

/**
 * An event's CloudEvents attributes. {@code revision}, {@code part}, {@code parts} and {@code cause} are extensions.
 *
 * @param part from 0
 * @param cause the submission that set the event off, or {@link Cause#SETTINGS}
 */
public record Envelope(
        String type,
        String key,
        long revision,
        int part,
        int parts,
        @Nullable String cause) {
    /** @throws IllegalArgumentException where a header is missing or cannot be read */
    public static Envelope of(Map<String, String> headers) {
        Envelope envelope = new Envelope(
                required(headers, "ce_type"),
                required(headers, "ce_subject"),
                Long.parseLong(required(headers, "ce_revision")),
                Integer.parseInt(required(headers, "ce_part")),
                Integer.parseInt(required(headers, "ce_parts")),
                headers.getOrDefault("ce_cause", headers.get("ce_change")));
        if (envelope.part < 0 || envelope.part >= envelope.parts) {
            throw new IllegalArgumentException("There is no part %s of %s.".formatted(envelope.part, envelope.parts));
        }
        if ((envelope.key + envelope.cause).indexOf('\0') >= 0 || envelope.key.length() > 500) {
            throw new IllegalArgumentException("The subject or the cause is not plain text.");
        }
        return envelope;
    }

    public Map<String, String> headers(String source, Instant time) {
        Map<String, String> headers = new LinkedHashMap<>();
        headers.put("content-type", "application/json");
        headers.put("ce_specversion", "1.0");
        headers.put("ce_id", type + "/" + key + "/" + revision + "/" + part);
        headers.put("ce_source", source);
        headers.put("ce_type", type);
        headers.put("ce_subject", key);
        headers.put("ce_time", time.toString());
        headers.put("ce_revision", Long.toString(revision));
        headers.put("ce_part", Integer.toString(part));
        headers.put("ce_parts", Integer.toString(parts));
        if (cause != null) {
            // A reader may rely on ce_cause being a submission.
            headers.put(cause.equals(Cause.SETTINGS) ? "ce_change" : "ce_cause", cause);
        }
        return headers;
    }

    private static String required(Map<String, String> headers, String name) {
        String value = headers.get(name);
        if (value == null) {
            throw new IllegalArgumentException("The header " + name + " is missing.");
        }
        return value;
    }
}
