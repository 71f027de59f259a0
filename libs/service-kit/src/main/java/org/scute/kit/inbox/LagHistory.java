package org.scute.kit.inbox;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.kafka.common.TopicPartition;

/** Dates unread events by when they were first seen, since the broker gives only offsets. */
@Singleton
final class LagHistory {
    private static final int MOST_SIGHTINGS = 1000;

    private final Map<TopicPartition, Behind> behind = new HashMap<>();
    private final Map<TopicPartition, Long> storedUpTo = new HashMap<>();

    /** @param ends when each end of the partition that is not reached yet was first seen */
    private record Behind(long read, long end, Instant movedAt, NavigableMap<Long, Instant> ends) {}

    /** The consumer does not repeat an acknowledgement that the broker missed, so an event stored here counts as read. */
    synchronized void noteStored(TopicPartition partition, long offset) {
        storedUpTo.put(partition, offset + 1);
    }

    /** @param acknowledged the offset of the first event that the broker takes for unread */
    synchronized void note(TopicPartition partition, long acknowledged, long end, Instant now) {
        long read = Math.max(acknowledged, storedUpTo.getOrDefault(partition, 0L));
        Behind before = behind.remove(partition);
        if (read >= end) {
            return;
        }
        NavigableMap<Long, Instant> ends = before == null ? new TreeMap<>() : before.ends();
        ends.headMap(read, true).clear();
        if (ends.size() < MOST_SIGHTINGS) {
            ends.putIfAbsent(end, now);
        }
        behind.put(
                partition,
                new Behind(read, end, before != null && before.read() == read ? before.movedAt() : now, ends));
    }

    synchronized Unread.Lag at(Instant now) {
        long events = 0;
        Instant oldest = now;
        Instant moved = now;
        for (Behind partition : behind.values()) {
            events += partition.end() - partition.read();
            oldest = earlier(oldest, partition.ends().firstEntry().getValue());
            moved = earlier(moved, partition.movedAt());
        }
        return new Unread.Lag(events, Duration.between(oldest, now), Duration.between(moved, now));
    }

    private static Instant earlier(Instant one, Instant other) {
        return one.isBefore(other) ? one : other;
    }
}
