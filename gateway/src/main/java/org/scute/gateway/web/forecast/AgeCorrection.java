package org.scute.gateway.web.forecast;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scute.gateway.web.Services;
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.Text;
import org.scute.gateway.web.view.Words;

/** The setting that corrects ages read from fin rays. Where it is needed and unset, a finding says so. */
public record AgeCorrection(@Nullable Double ageExponent) {
    private static final int EXAMPLE_AGE = 30;

    /** None where ages are taken as read. */
    public static List<Section> sections(Services services, String population) {
        return services.ask(Services.path("populations/%s", population), AgeCorrection.class)
                .sections("ages", "Ages", AgeCorrection::sections);
    }

    private List<Section> sections() {
        return ageExponent == null || ageExponent == 1
                ? List.of()
                : List.of(Section.of(
                        "ages",
                        "Ages",
                        Text.plain(
                                "Each age read from a fin ray is raised to the power %s, so a fish read as %d counts as %s. Ages known from a mark or a year class are left alone."
                                        .formatted(
                                                ageExponent,
                                                EXAMPLE_AGE,
                                                Words.count(Math.pow(EXAMPLE_AGE, ageExponent))))));
    }
}
