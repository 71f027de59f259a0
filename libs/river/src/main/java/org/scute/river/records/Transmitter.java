package org.scute.river.records;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One fish as its transmitter alone shows it.
 *
 * @param fitted the season in which it was let go
 * @param audibleUntil the last season in which its battery lasted and any receiver listened
 * @param heard the later seasons in which it was heard, in order
 */
public record Transmitter(
        int fitted,
        int audibleUntil,
        List<Integer> heard,
        @Nullable Double lengthMm) {
    public int lastKnownAlive() {
        return heard.isEmpty() ? fitted : heard.get(heard.size() - 1);
    }
}
