package org.scute.river.fit;

import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.scute.numerics.Objective;

/** A posterior on two tapes, so that two cores can share its search. Both give the same numbers. */
final class Twins implements Objective {
    private final Objective own;
    private final ForkJoinTask<Objective> other;

    /** @param another records the same posterior again, which goes on beside the caller's first steps */
    Twins(Objective own, Supplier<Objective> another) {
        this.own = own;
        other = ForkJoinTask.adapt(another::get).fork();
    }

    @Override
    public double value(double[] point) {
        return own.value(point);
    }

    @Override
    public double[] gradient(double[] point) {
        return own.gradient(point);
    }

    @Override
    public List<double[]> gradients(List<double[]> points) {
        return atEach(points, Objective::gradient);
    }

    /** Does some work from each point, in their order. Each tape takes the next point as soon as it is free. */
    List<double[]> atEach(List<double[]> points, BiFunction<Objective, double[], double[]> work) {
        double[][] results = new double[points.size()][];
        var next = new AtomicInteger();
        Consumer<Objective> share = tape -> {
            for (int i = next.getAndIncrement(); i < results.length; i = next.getAndIncrement()) {
                results[i] = work.apply(tape, points.get(i));
            }
        };
        ForkJoinTask<?> beside = ForkJoinTask.adapt(() -> {
                    if (next.get() < results.length) {
                        share.accept(other.join());
                    }
                })
                .fork();
        share.accept(own);
        beside.join();
        return List.of(results);
    }
}
