package org.scute.demography.pipeline;

import jakarta.inject.Singleton;
import java.util.Locale;
import org.scute.events.Destination;
import org.scute.kit.refresh.RefreshJob;
import org.scute.kit.refresh.RefreshQueue;
import org.scute.kit.refresh.Subject;

/** Keeps a water's fish in the {@link TagIndex}, and passes a change on to the populations that share its tags. */
@Singleton
class TagsJob implements RefreshJob {
    private static final String NAME = "tags";

    private final FieldRecords records;
    private final TagIndex index;
    private final RefreshQueue queue;

    TagsJob(FieldRecords records, TagIndex index, RefreshQueue queue) {
        this.records = records;
        this.index = index;
        this.queue = queue;
    }

    static Subject subject(Destination water) {
        return new Subject(NAME, water.key());
    }

    /** From its {@link Destination#key()}. */
    static Destination water(String key) {
        String[] parts = key.split(":", 2);
        return new Destination(Destination.Type.valueOf(parts[0].toUpperCase(Locale.ROOT)), parts[1]);
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Runnable refresh(String key) {
        Destination water = water(key);
        return records.captures(water)
                .map(captures -> index.changeTo(water, captures))
                .<Runnable>map(change -> () -> queue.markStale(index.apply(change).stream()
                        .filter(other -> other.type() == Destination.Type.POPULATION)
                        .map(other -> DemographyJob.subject(other.id()))
                        .toList()))
                .orElse(NOTHING_YET);
    }
}
