package org.scute.kit.inbox;

import java.util.List;
import java.util.function.Function;
import org.scute.events.Run;
import org.scute.events.Topics;
import org.scute.kit.refresh.Subject;

/** Finds a population's runs in the inbox, for the two services that compute them. */
public final class RunsOnFile {
    /** No job has this name. */
    private static final String LABEL = "runs-of";

    private RunsOnFile() {}

    /** @param subject the result that a run makes stale in this service */
    public static Route<Run> route(Function<Run, Subject> subject) {
        return Route.of(
                Topics.RUNS,
                run -> run.removed()
                        ? List.of(subject.apply(run))
                        : List.of(subject.apply(run), new Subject(LABEL, run.population())));
    }

    /** By name. */
    public static List<Run> of(String population, Inbox inbox) {
        return inbox.keysTouching(Topics.RUNS, new Subject(LABEL, population)).stream()
                .flatMap(key -> inbox.latest(Topics.RUNS, key).stream())
                .filter(run -> !run.removed())
                .toList();
    }
}
