package org.scute.ingest.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.events.Destination;
import org.scute.events.Kind;
import org.scute.ingest.reading.ReadOptions;
import org.scute.kit.db.Sha256;
import org.scute.kit.http.Caller;
import org.scute.kit.json.Json;

/**
 * A file, and all that its sender said about it.
 *
 * @param baseline the baseline that a mixture is to be read against
 */
public record Sending(
        Caller sender,
        Kind kind,
        Destination destination,
        @Nullable String baseline,
        ReadOptions options,
        @Nullable String replaces,
        @Nullable String filename,
        Upload upload) {
    /**
     * The same for the same bytes, agency, destination and options. Leaving bad rows out makes no other file of it; but
     * earlier releases thought so, and their fingerprint comes second.
     */
    List<String> fingerprints() {
        return Stream.of("false", "true")
                .map(skipsBadRows -> {
                    Map<String, String> given = options.asGiven();
                    given.put("skipBadRows", skipsBadRows);
                    String read = new String(Json.bytes(ReadOptions.parse(given)), UTF_8);
                    return Sha256.of(String.join(
                            "\n",
                            sender.agency(),
                            kind.name(),
                            destination.key(),
                            String.valueOf(baseline),
                            read,
                            upload.sha256()));
                })
                .toList();
    }
}
