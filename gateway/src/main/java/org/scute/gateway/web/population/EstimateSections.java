package org.scute.gateway.web.population;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.gateway.web.view.Block;
import org.scute.gateway.web.view.Cell;
import org.scute.gateway.web.view.Chart;
import org.scute.gateway.web.view.Labels;
import org.scute.gateway.web.view.Link;
import org.scute.gateway.web.view.Notes;
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.Table;
import org.scute.gateway.web.view.Text;
import org.scute.gateway.web.view.Words;
import org.scute.numerics.Estimate;

/** A population's estimates. A section with nothing to show is left out, and the last one says why. */
final class EstimateSections {
    private EstimateSections() {}

    static List<Section> of(Demography estimates) {
        return Stream.of(
                        abundance(estimates),
                        acoustic(estimates.acousticSurvival()),
                        stocking(estimates.stocking()),
                        missing(estimates))
                .filter(section -> !section.blocks().isEmpty())
                .toList();
    }

    /**
     * The section; or, where it has nothing to show, the data that are missing.
     *
     * @param names the pattern of the names of its estimates
     */
    static Section orMissing(Section section, Demography estimates, String names) {
        return section.blocks().isEmpty()
                ? Section.of(
                        section.id(),
                        section.title(),
                        Text.absent("The files hold no data for this yet."),
                        needs(estimates.notEstimated().stream()
                                .filter(each -> each.estimate().matches(names))
                                .toList()))
                : section;
    }

    private static Section missing(Demography estimates) {
        return Section.of(
                "missing",
                "Not estimated",
                Notes.plain(
                        "Still being computed",
                        estimates.pending().stream().map(Words::label).toList()),
                estimates.notEstimated().isEmpty()
                        ? Text.plain("Nothing lacks data.")
                        : needs(estimates.notEstimated()));
    }

    static Table needs(List<Demography.NotEstimated> missing) {
        return Table.of(
                "What is missing, and what data would do",
                List.of("Estimate", "What it needs"),
                missing,
                each -> Table.row(Words.label(each.estimate()), Labels.labelled(each.reason())));
    }

    private static Section abundance(Demography estimates) {
        List<Block> blocks = new ArrayList<>();
        if (estimates.captures() > 0 || estimates.allocatedFish() > 0) {
            blocks.add(Text.plain("The files hold %s of %s fish."
                            .formatted(Words.plural(estimates.captures(), "capture"), Words.count(estimates.fish()))
                    + (estimates.allocatedFish() == 0
                            ? ""
                            : " Genetics allocates " + Words.count(estimates.allocatedFish())
                                    + " fish to it from mixed waters.")
                    + (estimates.survival() == null
                            ? ""
                            : " Of the tagged adults, " + Words.withLimits(estimates.survival(), Words::percent)
                                    + " survive and stay each year.")));
        }
        List<String> warnings = new ArrayList<>(estimates.warnings());
        if (estimates.survivalFit() != null) {
            warnings.addAll(estimates.survivalFit().model().warnings());
        }
        if (!warnings.isEmpty()) {
            blocks.add(Notes.warnings(warnings.stream().distinct().toList()));
        }
        for (String stage : List.of("adult", "juvenile")) {
            List<Chart.Point> years = estimates.abundance().stream()
                    .filter(row -> row.stage().equals(stage))
                    .map(row -> new Chart.Point(row.year(), row.estimate(), row.lower(), row.upper()))
                    .toList();
            if (years.size() > 2) {
                blocks.add(new Chart(Words.label(stage) + "s", "Year", "Abundance (fish)")
                        .ofFish()
                        .dots("Estimate", "first", years)
                        .draw("By mark-recapture, with 95% limits."));
            }
        }
        if (!estimates.abundance().isEmpty()) {
            blocks.add(Table.of(
                            "Abundance by mark-recapture",
                            List.of("Year", "Stage", "Estimate (fish)", "Fish caught", "Recaptures"),
                            estimates.abundance(),
                            row -> Table.row(
                                    row.year(),
                                    Words.label(row.stage()),
                                    Cell.fish(row.estimate(), row.lower(), row.upper()),
                                    Words.count(row.fish()),
                                    row.recaptures()))
                    .explained(
                            "Schnabel estimates within each year, with 95% limits. The more recaptures, the surer the estimate.")
                    .foldPast(6));
        }
        if (!estimates.mixedWaterAdults().isEmpty()) {
            blocks.add(Table.of(
                            "Adults in mixed waters",
                            List.of("Area", "Year", "All adults there", "This population’s share", "Its adults"),
                            estimates.mixedWaterAdults(),
                            row -> Table.row(
                                    Link.to(row.area(), "/genetics/mixtures/" + row.area()),
                                    row.year(),
                                    Cell.fish(row.areaAdults()),
                                    Cell.share(row.share()),
                                    Cell.fish(row.adults())))
                    .explained("A lower bound: some of its adults are elsewhere."));
        }
        return new Section("abundance", "Abundance", blocks);
    }

    private static Section acoustic(Demography.@Nullable Acoustic acoustic) {
        return acoustic == null
                ? Section.of("transmitters", "Transmitters")
                : Section.of(
                        "transmitters",
                        "Transmitters",
                        Text.plain("Of %s adults with transmitters, %s survive and stay within hearing each year."
                                .formatted(
                                        Words.count(acoustic.fish()),
                                        Words.withLimits(acoustic.survival(), Words::percent))),
                        Notes.warnings(acoustic.warnings()));
    }

    private static Section stocking(Demography.@Nullable Stocking stocking) {
        if (stocking == null) {
            return Section.of("stocking", "Stocking");
        }
        Demography.StockingSurvival survival = stocking.survival();
        List<Chart.Point> curve = survival.curve().stream()
                .map(at -> percent(at.lengthMm(), at.estimate(), at.lower(), at.upper()))
                .toList();
        return Section.of(
                "stocking",
                "Stocking",
                Text.plain("The survey of " + stocking.surveyYear() + " puts the juveniles at "
                        + Words.fishWithLimits(stocking.juveniles()) + "."),
                Notes.warnings(survival.warnings()),
                new Chart("Survival by size at release", "Mean length at release (mm)", "First-year survival (%)")
                        .wide()
                        .line("Fitted", "first", curve)
                        .band("95% limits", "first", curve)
                        .dots(
                                "Year classes",
                                "ink",
                                survival.cohorts().stream()
                                        .filter(each -> each.meanLengthMm() != null && each.firstYearSurvival() <= 1)
                                        .map(each -> percent(
                                                requireNonNull(each.meanLengthMm()),
                                                each.firstYearSurvival(),
                                                null,
                                                null))
                                        .toList())
                        .draw(
                                "The share of stocked fish that live through their first year. A year class that comes out over 100% is not drawn."),
                Table.of(
                        "Stocked year classes",
                        List.of(
                                "Year class",
                                "Stocked (fish)",
                                "Mean length (mm)",
                                "Alive at the survey",
                                "First-year survival"),
                        survival.cohorts(),
                        each -> Table.row(
                                each.yearClass(),
                                Words.count((double) each.stocked()),
                                Words.number(each.meanLengthMm()),
                                Words.count(each.abundance()),
                                survival(each))));
    }

    private static Cell survival(Demography.Cohort cohort) {
        return cohort.firstYearSurvival() > 1
                ? Cell.of("Over 100%").noted("more than the stocking can explain")
                : Cell.share(new Estimate(
                        cohort.firstYearSurvival(),
                        null,
                        cohort.firstYearSurvivalLower(),
                        cohort.firstYearSurvivalUpper()));
    }

    static Section habitat(Demography.Habitat habitat) {
        List<Block> blocks = new ArrayList<>();
        if (!habitat.catchPerNetHour().isEmpty()) {
            blocks.add(Table.of(
                    "Catch rate",
                    List.of("Year", "Net sets", "Fish caught", "Fish per net-hour"),
                    habitat.catchPerNetHour(),
                    year -> Table.row(
                            year.year(),
                            year.sets(),
                            year.caught(),
                            Cell.of(new Estimate(year.estimate(), null, year.lower(), year.upper()), Words::number))));
        }
        Demography.Use use = habitat.use();
        if (use != null) {
            blocks.add(Table.of(
                            "What explains where fish are caught",
                            List.of("Covariate", "Weight of evidence"),
                            use.importance(),
                            each -> Table.row(
                                    each.covariate(), Cell.share(new Estimate(each.weight(), null, null, null))))
                    .explained(
                            "Fish were caught in %d of %d sets. A covariate’s weight is the summed support of the models that hold it."
                                    .formatted(use.present(), use.sites())));
            blocks.add(Table.of(
                            "The best habitat models",
                            List.of("Covariates", "ΔAICc", "Weight"),
                            use.models().stream().limit(8).toList(),
                            model -> Table.row(
                                    model.terms().isEmpty() ? "None" : String.join(" + ", model.terms()),
                                    Words.fixed(model.deltaAicc(), 1),
                                    Words.percent(model.weight())))
                    .explained("Models within 2 of the best are about as well supported.")
                    .fold());
            blocks.add(Notes.warnings(use.warnings()));
        }
        Demography.Movement movement = habitat.movement();
        if (movement != null) {
            blocks.add(
                    Table.of(
                                    "Movement by substrate",
                                    List.of("Substrate", "Steps", "Rate (metres a minute)"),
                                    movement.rates(),
                                    each -> Table.row(
                                            each.substrate(),
                                            Words.count(each.steps()),
                                            Cell.of(each.metresPerMinute(), Words::number)))
                            .explained(
                                    "From " + Words.count(movement.positionsUsed())
                                            + " telemetry positions, allowing for their error. A slower rate means that fish linger there."));
            blocks.add(Notes.warnings(movement.warnings()));
        }
        return new Section("habitat", "Habitat and movement", blocks);
    }

    private static Chart.Point percent(double x, double share, @Nullable Double lower, @Nullable Double upper) {
        return new Chart.Point(x, 100 * share, lower == null ? null : 100 * lower, upper == null ? null : 100 * upper);
    }
}
