package org.scute.gateway.web.population;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.gateway.web.view.Block;
import org.scute.gateway.web.view.Chart;
import org.scute.gateway.web.view.Notes;
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.Table;
import org.scute.gateway.web.view.Text;
import org.scute.gateway.web.view.Words;
import org.scute.numerics.Finding;

/** What the lengths and ages of the fish show. */
final class BodySections {
    private BodySections() {}

    static Section growthAndSizes(Demography estimates) {
        List<Block> blocks = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        Demography.Growth growth = estimates.growth();
        if (growth != null) {
            blocks.add(new Chart("Growth", "Age (years)", "Total length (mm)")
                    .line(
                            "Fitted curve",
                            "first",
                            growth.curve().stream()
                                    .map(at -> Chart.Point.at(at.age(), at.lengthMm()))
                                    .toList())
                    .dots(
                            "Mean at age",
                            "hollow",
                            growth.observed().stream()
                                    .map(at -> Chart.Point.at(at.age(), at.meanLengthMm()))
                                    .toList())
                    .draw("From %s aged fish. Length in mm levels off near %s, at a pace k of %s a year."
                            .formatted(
                                    Words.count(growth.fish()),
                                    Words.withLimits(growth.asymptoticLengthMm(), Words::count),
                                    Words.number(growth.k().estimate()))));
            warnings.addAll(growth.warnings());
        }
        Demography.CatchCurve curve = estimates.catchCurve();
        if (curve != null) {
            blocks.add(catchCurve(curve));
            warnings.addAll(curve.warnings());
        }
        Demography.Sizes sizes = estimates.sizes();
        if (sizes != null && !sizes.lengths().isEmpty()) {
            blocks.add(new Chart("Sizes", "Total length (mm)", "Catch (fish)")
                    .bars(
                            "Fish",
                            sizes.binMm(),
                            sizes.lengths().stream()
                                    .map(bin -> Chart.Point.at(bin.fromMm() + sizes.binMm() / 2.0, bin.fish()))
                                    .toList())
                    .draw("All years, in bins of " + sizes.binMm() + " mm. The gear decides which sizes are caught."));
            blocks.add(condition(sizes, estimates.lengthWeight()));
        }
        if (estimates.lengthWeight() != null) {
            warnings.addAll(estimates.lengthWeight().warnings());
        }
        requireNonNullElse(estimates.findings(), List.<Finding>of()).stream()
                .filter(finding -> finding.code().equals("ages-uncorrected"))
                .forEach(finding -> warnings.add(finding.message()));
        if (!warnings.isEmpty()) {
            blocks.add(Notes.warnings(warnings));
        }
        return new Section("growth", "Growth and sizes", blocks);
    }

    private static Block catchCurve(Demography.CatchCurve curve) {
        return new Chart("Catch curve", "Age (years)", "Catch (fish)")
                .bars(
                        "Caught",
                        1,
                        curve.ages().stream()
                                .map(at -> Chart.Point.at(at.age(), at.count()))
                                .toList())
                .line(
                        "Steady decline",
                        "second",
                        curve.ages().stream()
                                .filter(at -> at.fitted() != null)
                                .map(at -> Chart.Point.at(at.age(), requireNonNull(at.fitted())))
                                .toList())
                .draw("The fall in catch from age %d implies a yearly survival of %s, if recruitment has been steady."
                        .formatted(
                                curve.firstAge(),
                                Words.withLimits(curve.chapmanRobson().survival(), Words::percent)));
    }

    static Section yearClasses(Demography estimates) {
        List<Chart.Point> counts = estimates.yearClasses().stream()
                .filter(each -> each.count() != null)
                .map(each -> Chart.Point.at(each.year(), requireNonNull(each.count())))
                .toList();
        if (counts.isEmpty()) {
            return Section.of("year-classes", "Year classes");
        }
        Demography.Density density = estimates.densityDependence();
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Chart("Year classes in the catch", "Year of hatching", "Catch (fish)")
                .bars("Caught", 1, counts)
                .dots(
                        "ARIMA forecast, with 95% limits",
                        "second",
                        density == null
                                ? List.of()
                                : density.forecast().stream()
                                        .map(at -> new Chart.Point(at.year(), at.estimate(), at.lower(), at.upper()))
                                        .toList())
                .draw("Aged fish by the year in which they hatched. Older classes have had longer to die."));
        if (density != null) {
            Demography.Residuals residuals = density.residuals();
            if (residuals != null) {
                List<Double> correlations = residuals.autocorrelations();
                blocks.add(new Chart("What the best ARIMA model leaves", "Lag (years)", "Autocorrelation (−1 to 1)")
                        .bars(
                                "Residuals",
                                1,
                                IntStream.range(0, correlations.size())
                                        .mapToObj(i -> Chart.Point.at(i + 1, correlations.get(i)))
                                        .toList())
                        .level("Limits of chance", residuals.noiseLimit(), -residuals.noiseLimit())
                        .draw("Bars within the lines are noise. The Ljung-Box p is "
                                + Words.p(residuals.ljungBox().p())
                                + (residuals.ljungBox().p() < 0.05
                                        ? ": the model leaves a pattern unexplained."
                                        : ": no pattern is evident.")));
            }
            blocks.add(Text.plain(density.verdict()));
            blocks.add(Table.of(
                            "The ARIMA models that were tried",
                            List.of("Order (p, d, q)", "Rank", "AIC", "Set aside because"),
                            density.candidates(),
                            each -> Table.row(
                                    each.order().stream().map(String::valueOf).collect(Collectors.joining(", ")),
                                    each.rank(),
                                    Words.fixed(each.aic(), 1),
                                    each.setAside()))
                    .explained("A lower AIC is a better fit for the number of terms.")
                    .fold());
            blocks.add(Notes.warnings(density.warnings()));
        }
        return new Section("year-classes", "Year classes", blocks);
    }

    private static Block condition(Demography.Sizes sizes, Demography.@Nullable LengthWeight weight) {
        List<Chart.Point> years = sizes.years().stream()
                .flatMap(year -> Stream.ofNullable(year.condition())
                        .map(each -> new Chart.Point(
                                year.year(), 100 * (each.estimate() - 1), excess(each.lower()), excess(each.upper()))))
                .toList();
        return new Chart("Condition", "Year", "Weight against the usual (%)")
                .dots("Mean, with 95% limits", "first", years)
                .draw("Above zero, fish were heavy for their length."
                        + (weight == null
                                ? ""
                                : " Weight grows as length to the power "
                                        + Words.withLimits(weight.slope(), slope -> Words.fixed(slope, 2)) + "."));
    }

    private static @Nullable Double excess(@Nullable Double ratio) {
        return ratio == null ? null : 100 * (ratio - 1);
    }
}
