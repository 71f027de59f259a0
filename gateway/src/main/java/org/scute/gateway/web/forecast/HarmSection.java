package org.scute.gateway.web.forecast;

import java.util.List;
import org.scute.gateway.web.view.Notes;
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.Table;
import org.scute.gateway.web.view.Text;
import org.scute.gateway.web.view.Words;

/** The harm that a growing population can bear, or the effort that a declining one needs. */
final class HarmSection {
    private static final String ELASTICITY = " Elasticity is how strongly growth answers to the rate.";

    private HarmSection() {}

    static Section of(Forecast forecast) {
        Forecast.Potential potential = forecast.recoveryPotential();
        return Section.of(
                "harm",
                "Harm and effort",
                Text.plain(Findings.harvest(forecast)),
                potential.mode().equals("harm") ? harm(forecast) : effort(potential),
                Notes.warnings(potential.warnings().stream()
                        .filter(warning -> !forecast.warnings().contains(warning))
                        .toList()),
                Table.of(
                                "The stages’ ages and lengths",
                                List.of("Stage", "Age (years)", "Total length (mm)"),
                                potential.stages(),
                                stage -> Table.row(
                                        Words.label(stage.stage()),
                                        stage.fromAge() + " to " + stage.toAge(),
                                        Words.count(stage.fromLengthMm()) + " to " + Words.count(stage.toLengthMm())))
                        .fold());
    }

    private static Table harm(Forecast forecast) {
        return Table.of(
                        "Allowable harm by stage",
                        List.of("Rate", "Value now", "Elasticity", "Greatest cut", "Fish a year"),
                        forecast.recoveryPotential().rates(),
                        rate -> Table.row(
                                Words.label(rate.rate()),
                                Words.number(rate.mean()),
                                Words.fixed(rate.elasticity(), 3),
                                rate.precautionary() <= -1
                                        ? "All of it"
                                        : Words.atMost(100 * rate.precautionary()) + "%",
                                rate.fishPerYear() == null ? null : Words.fishAtMost(rate.fishPerYear())))
                .explained(
                        "The most that one rate alone can be cut, with a margin for error, while the population still grows. The rows cannot be added. They hold only if the trend is right, and are not advice to harvest."
                                + ELASTICITY
                                + (forecast.adultsAssumed()
                                        ? " Adults are assumed, so no number of fish is given."
                                        : ""));
    }

    private static Table effort(Forecast.Potential potential) {
        return Table.of(
                        "Recovery effort by stage",
                        List.of("Rate", "Value now", "Elasticity", "Rise needed", "Room to rise", "Enough alone?"),
                        potential.rates(),
                        rate -> Table.row(
                                Words.label(rate.rate()),
                                Words.number(rate.mean()),
                                Words.fixed(rate.elasticity(), 3),
                                Words.change(rate.precautionary()),
                                Words.change(rate.headroom()),
                                rate.feasibility() >= 0 ? "Yes" : "No"))
                .explained("The rise in one rate alone, with a margin for error, that would bring the trend to "
                        + Words.growth(potential.targetLambda()) + " a year." + ELASTICITY);
    }
}
