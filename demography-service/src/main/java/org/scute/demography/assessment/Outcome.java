package org.scute.demography.assessment;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.scute.numerics.Refusal;

/** An estimate, or the reason why there is none. It has neither while it is pending. */
public record Outcome<T>(@Nullable T result, @Nullable String reason) {
    public static <T> Outcome<T> pending() {
        return new Outcome<>(null, null);
    }

    /** Runs an estimator. Only a refusal becomes a reason. Any other exception passes on, so that its job is logged and tried again. */
    public static <T> Outcome<T> of(Supplier<T> estimator) {
        try {
            return new Outcome<>(estimator.get(), null);
        } catch (Refusal refusal) {
            return new Outcome<>(null, refusal.reason());
        }
    }
}
