package org.scute.kit.http;

import io.quarkus.logging.Log;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.Priority;
import jakarta.inject.Inject;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Semaphore;
import org.scute.kit.work.OwnPool;
import org.scute.numerics.Abandoned;

/** Two analyses run at once in each service, sixteen wait, and the next is refused with 429. One whose caller goes away is stopped. */
@Analysis
@Interceptor
@Priority(Interceptor.Priority.APPLICATION)
public class AnalysisQueue {
    private static final int RUNNING = 2;
    private static final int WAITING = 16;
    private static final Semaphore ADMITTED = new Semaphore(RUNNING + WAITING);
    private static final Semaphore TURNS = new Semaphore(RUNNING, true);

    @Inject
    RoutingContext call;

    @AroundInvoke
    Object takeTurn(InvocationContext analysis) throws Exception {
        Bodies.required(analysis.getParameters().length == 0 ? "" : analysis.getParameters()[0]);
        if (!ADMITTED.tryAcquire()) {
            throw new ProblemException(429, WAITING + " analyses are already waiting. Try again in a few seconds.");
        }
        try {
            CompletableFuture<Boolean> gone = Hangup.of(call);
            TURNS.acquire();
            try {
                if (gone.isDone()) {
                    throw Hangup.problem();
                }
                return new OwnPool("analysis", Runtime.getRuntime().availableProcessors(), false)
                        .compute(() -> proceed(analysis), gone);
            } catch (Abandoned e) {
                Log.infof(
                        "Stopped the analysis %s, whose caller has gone",
                        analysis.getMethod().getName());
                throw Hangup.problem();
            } finally {
                TURNS.release();
            }
        } finally {
            ADMITTED.release();
        }
    }

    private static Object proceed(InvocationContext analysis) {
        try {
            return analysis.proceed();
        } catch (Exception e) {
            throw new CompletionException(e);
        }
    }
}
