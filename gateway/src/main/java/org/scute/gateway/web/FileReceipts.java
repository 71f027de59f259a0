package org.scute.gateway.web;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.scute.kit.http.Page;

/** Who sent each submission, and when. Neither ever changes and every viewer may know both, so they are remembered. */
@Singleton
public class FileReceipts {
    private final Map<String, Receipt> known = new ConcurrentHashMap<>();

    public record Receipt(String id, String kind, String agency, Instant receivedAt) {}

    /** Reads the list of submissions, newest first, as far as is needed to know these. */
    public Map<String, Receipt> covering(Services services, List<String> ids) {
        String after = null;
        for (int size = 50; !known.keySet().containsAll(ids); size = 1000) {
            Page<Receipt> page = services.page("submissions", after, size, Receipt.class);
            page.items().forEach(receipt -> known.put(receipt.id(), receipt));
            after = page.next();
            if (after == null) {
                break;
            }
        }
        return Collections.unmodifiableMap(known);
    }
}
