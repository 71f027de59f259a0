package org.scute.gateway.web.data;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.scute.gateway.web.FileReceipts;
import org.scute.gateway.web.Services;

/** @deprecated Use {@link FileReceipts}. */
@Deprecated
@Singleton
public class Receipts {
    private final FileReceipts receipts;

    public Receipts() {
        receipts = new FileReceipts();
    }

    public record Receipt(String id, String kind, String agency, Instant receivedAt) {}

    public Map<String, Receipt> covering(Services services, List<String> ids) {
        return receipts.covering(services, ids).values().stream()
                .map(each -> new Receipt(each.id(), each.kind(), each.agency(), each.receivedAt()))
                .collect(Collectors.toUnmodifiableMap(Receipt::id, each -> each));
    }
}
