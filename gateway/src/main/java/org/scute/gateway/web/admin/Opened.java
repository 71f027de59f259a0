package org.scute.gateway.web.admin;

import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.scute.gateway.web.view.Field;
import org.scute.gateway.web.view.Form;
import org.scute.gateway.web.view.Typed;
import org.scute.kit.http.Preconditions;
import org.scute.kit.http.Problem;

/** A form that changes something carries the ETag of what it was opened on, so that it cannot undo a newer change. */
final class Opened {
    static final Field FIELD = Field.hidden("opened");

    private Opened() {}

    static Typed on(String tag, Typed values) {
        return values.with(FIELD.name(), tag);
    }

    static Preconditions unchanged(Typed typed) {
        return new Preconditions(typed.optional(FIELD.name()), null);
    }

    /**
     * The form again after a refusal. Where it was out of date, it shows what is saved now, and lists what was typed.
     *
     * @param fresh the form as it would open now
     */
    static Form refused(Form typed, Problem problem, Supplier<Form> fresh) {
        if (!"changed-since".equals(problem.code())) {
            return typed.faulted(problem);
        }
        Form now = fresh.get();
        String differing = typed.inputs().stream()
                .filter(input -> !input.field().label().isEmpty()
                        && !input.value().equals(now.typed().text(input.field().name())))
                .map(input ->
                        input.field().label() + ": " + (input.value().isEmpty() ? "blank" : '"' + input.value() + '"'))
                .collect(Collectors.joining("; "));
        return now.faulted(Problem.of(
                412,
                "Someone has changed this since you opened it, so nothing was saved. The form now shows their version: make your change again."
                        + (differing.isEmpty() ? "" : " Yours differed in " + differing + ".")));
    }
}
