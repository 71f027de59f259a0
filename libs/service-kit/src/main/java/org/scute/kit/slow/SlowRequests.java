package org.scute.kit.slow;

import java.util.ArrayList;
import java.util.List;
import org.scute.kit.refresh.Subject;

/** The slow analyses that one refresh of a result asks for, each at most once. */
public final class SlowRequests {
    private final SlowResults results;
    private final Subject owner;
    private final List<SlowResults.Request> asked = new ArrayList<>();

    SlowRequests(SlowResults results, Subject owner) {
        this.results = results;
        this.owner = owner;
    }

    /** The stored answer for this input, or a pending one. It neither waits nor writes. */
    public <I, R> Answer<R> ask(SlowAnalysis<I, R> analysis, I input) {
        SlowResults.Task task = results.task(new Subject(analysis.name(), owner.id()), input, analysis.isLarge(input));
        Answer<R> answer = results.answer(task.subject(), task.digest(), analysis.resultType());
        asked.add(new SlowResults.Request(task, answer.settled()));
        return answer;
    }

    /**
     * Starts those that are pending, and drops any that an earlier refresh asked for and this one did not. Call it in
     * the step that stores the result.
     */
    public void start() {
        results.want(owner, asked);
    }
}
