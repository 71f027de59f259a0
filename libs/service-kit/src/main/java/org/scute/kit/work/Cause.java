package org.scute.kit.work;

import org.jboss.logmanager.MDC;
import org.jspecify.annotations.Nullable;

/** The submission that set the current work off. It travels with events and refreshes, and stands in each log line. */
public final class Cause {
    /** Stands in a submission's place where someone changed settings, so that their work too passes a rebuild's. */
    public static final String SETTINGS = "settings";

    private static final String KEY = "submission";

    private Cause() {}

    public static @Nullable String current() {
        return MDC.get(KEY);
    }

    public static void during(@Nullable String submission, Runnable work) {
        if (submission != null) {
            MDC.put(KEY, submission);
        }
        try {
            work.run();
        } finally {
            MDC.remove(KEY);
        }
    }
}
