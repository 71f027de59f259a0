package org.scute.gateway.web.forecast;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.scute.gateway.inner.Body;
import org.scute.gateway.web.Services;
import org.scute.gateway.web.view.Block;
import org.scute.gateway.web.view.Form;
import org.scute.gateway.web.view.Link;
import org.scute.gateway.web.view.Links;
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.Typed;
import org.scute.kit.http.ProblemException;
import org.scute.kit.http.Problems;
import org.scute.numerics.Refusal;

/** A question about a population that is put in a form, and answered by an analysis. Nothing is stored. */
public abstract sealed class Enquiry permits RuleTrials, SizeLimits, SurveyPlans {
    private final String id;
    private final String title;
    private final Services services;

    Enquiry(String id, String title, Services services) {
        this.id = id;
        this.title = title;
        this.services = services;
    }

    public static Enquiry sizeLimits(Services services, Forecast forecast) {
        return new SizeLimits(services, forecast);
    }

    public static Enquiry surveyPlans(Services services, Forecast forecast) {
        return new SurveyPlans(services, forecast);
    }

    public static Enquiry ruleTrials(Services services, Forecast forecast) {
        return new RuleTrials(services, forecast);
    }

    /** Its page: the form, filled with what was asked or else with a suggestion, under any answer. */
    public Section page(String base, Typed asked) {
        List<Block> blocks = new ArrayList<>(List.of(introduction()));
        if (!isPossible()) {
            return new Section(id, title, blocks);
        }
        Typed typed = isIn(asked) ? asked : suggestion();
        Form form = form(base + "/" + id, typed).filled(typed);
        try {
            if (isIn(asked)) {
                blocks.addAll(answer(typed));
                blocks.add(Links.of(Link.to("Report, with this in it", base + "/report?" + query(form))));
            }
            blocks.add(form);
        } catch (ProblemException | Refusal refused) {
            blocks.add(form.faulted(Problems.of(refused)));
        }
        return new Section(id, title, blocks);
    }

    /** Its part of a report; none where the address does not ask it. */
    List<Section> reported(Typed asked) {
        return isIn(asked) ? List.of(new Section(id, title, answer(asked))) : List.of();
    }

    <T> T analyse(String analysis, ObjectNode request, Class<T> type) {
        return services.send("POST", "analyses/" + analysis, Body.json(request)).read(type);
    }

    /** What it is for; or, where it is not possible, the data that would do. */
    abstract Block introduction();

    abstract boolean isPossible();

    abstract Typed suggestion();

    abstract Form form(String action, Typed typed);

    abstract List<Block> answer(Typed typed);

    private boolean isIn(Typed asked) {
        return form("", asked).fields().stream().anyMatch(field -> asked.has(field.name()));
    }

    private static String query(Form form) {
        return form.inputs().stream()
                .filter(input -> !input.value().isEmpty())
                .map(input -> Services.path("%s=%s", input.field().name(), input.value()))
                .collect(Collectors.joining("&"));
    }
}
