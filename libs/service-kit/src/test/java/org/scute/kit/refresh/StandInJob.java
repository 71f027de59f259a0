package org.scute.kit.refresh;

import java.util.function.Function;

/** A job that does what a test tells it. */
public record StandInJob(String name, boolean patient, Function<String, Runnable> work) implements RefreshJob {
    public static StandInJob idle(String name, boolean patient) {
        return new StandInJob(name, patient, id -> NOTHING_YET);
    }

    @Override
    public Runnable refresh(String id) {
        return work.apply(id);
    }
}
