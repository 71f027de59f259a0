package org.scute.kit.slow;

import java.util.List;
import org.scute.kit.json.Json;
import org.scute.kit.refresh.RefreshJob;
import org.scute.kit.refresh.Subject;
import org.scute.numerics.Refusal;

/**
 * A slow function whose answers are stored by the digest of their input. A subclass is a bean:
 *
 * <pre>
 * &#64;Singleton
 * class FitJob extends SlowAnalysis&lt;Survey, Fit&gt; {
 *     FitJob(SlowResults results) {
 *         super("fit", Survey.class, Fit.class, results);
 *     }
 *
 *     protected Fit compute(String population, Survey survey) {
 *         return Model.fit(survey, Seed.forSubject(population));
 *     }
 *
 *     protected boolean isLarge(Survey survey) {
 *         return survey.captures().size() &gt; 10_000;
 *     }
 * }
 * </pre>
 *
 * A quick job asks for it, never waits, and is refreshed again once the answer is there:
 *
 * <pre>
 * public Runnable refresh(String population) {
 *     SlowRequests slow = slowResults.requestsOf(new Subject(name(), population));
 *     Answer&lt;Fit&gt; fit = slow.ask(fitJob, surveyOf(population));
 *     return () -&gt; {
 *         if (fit.settled()) {
 *             publish(fit);
 *         }
 *         slow.start();
 *     };
 * }
 * </pre>
 *
 * From the first mark to the last refresh one of the two jobs is always stale, so the backlog counts the subject
 * throughout. An analysis that nothing should wait for is asked for in the same way, and left out of the condition.
 *
 * @param <I> all that the answer depends on, beside the id. Like {@code R}, it must come back whole from {@link Json}
 */
public abstract class SlowAnalysis<I, R> extends SlowJob {
    private final String name;
    private final Class<I> inputType;
    private final Class<R> resultType;
    private final SlowResults results;

    protected SlowAnalysis(String name, Class<I> inputType, Class<R> resultType, SlowResults results) {
        this.name = name;
        this.inputType = inputType;
        this.resultType = resultType;
        this.results = results;
    }

    /**
     * Any exception but these two is logged and tried again, and is never stored.
     *
     * @throws Refusal where the data allow no result; its reason is the answer
     * @throws InputsMissing where rows that the input names have yet to arrive
     */
    protected abstract R compute(String id, I input);

    /** Large inputs queue apart, with {@link #threads} of their own, so however many there are they hold up no small one. */
    protected boolean isLarge(I input) {
        return false;
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final List<RefreshJob> lanes() {
        return List.of(this, new LargeLane());
    }

    @Override
    protected final Runnable refreshSlowly(String id) {
        return settle(id, false);
    }

    Class<R> resultType() {
        return resultType;
    }

    /**
     * Writes here, and not in the step that it returns. That step holds this subject's lock, and would then ask for the
     * owner's, while the owner's own step takes the two the other way round. Both writes are safe to repeat.
     */
    private Runnable settle(String id, boolean large) {
        var subject = new Subject(name, id);
        try {
            results.pending(subject, large).ifPresent(this::settle);
        } catch (InputsMissing e) {
            return NOTHING_YET;
        }
        results.tellOwner(subject);
        return NOTHING_YET;
    }

    private void settle(SlowResults.Task task) {
        try {
            String result = Json.text(compute(task.subject().id(), Json.read(task.input(), inputType)));
            // A result that cannot be read back, as one with a NaN, is a fault too, and must not be kept.
            Json.read(result, resultType);
            results.settle(task, result, null);
        } catch (Refusal refusal) {
            results.settle(task, null, refusal.reason().replace('\0', ' '));
        }
    }

    private final class LargeLane extends SlowJob {
        @Override
        public String name() {
            return SlowResults.lane(name, true);
        }

        @Override
        public int threads() {
            return SlowAnalysis.this.threads();
        }

        @Override
        protected int cores() {
            return SlowAnalysis.this.cores();
        }

        @Override
        protected Runnable refreshSlowly(String id) {
            return settle(id, true);
        }
    }
}
