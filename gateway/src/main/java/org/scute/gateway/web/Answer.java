package org.scute.gateway.web;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.scute.gateway.web.view.Labels;
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.Text;
import org.scute.kit.http.Problem;
import org.scute.kit.http.ProblemException;
import org.scute.kit.http.Problems;
import org.scute.numerics.Refusal;

/** A value, or the reason why there is none: one missing result does not take a whole page with it. */
public record Answer<T>(@Nullable T value, int status, String reason) {
    public static <T> Answer<T> of(Supplier<T> work) {
        try {
            return new Answer<>(work.get(), 200, "");
        } catch (ProblemException | Refusal refused) {
            Problem problem = Problems.of(refused);
            return new Answer<>(null, problem.status(), Labels.withoutRoutes(problem.detail()));
        }
    }

    /** Its sections, or one that gives the reason. */
    public List<Section> sections(String id, String title, Function<T, List<Section>> draw) {
        return value != null
                ? draw.apply(value)
                : List.of(Section.of(id, title, status == 404 ? Text.absent(reason) : Text.problem(reason)));
    }
}
