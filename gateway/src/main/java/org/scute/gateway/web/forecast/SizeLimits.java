package org.scute.gateway.web.forecast;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scute.events.Readings.Potential;
import org.scute.gateway.web.Services;
import org.scute.gateway.web.view.Block;
import org.scute.gateway.web.view.Cell;
import org.scute.gateway.web.view.Field;
import org.scute.gateway.web.view.Form;
import org.scute.gateway.web.view.Notes;
import org.scute.gateway.web.view.Table;
import org.scute.gateway.web.view.Text;
import org.scute.gateway.web.view.Typed;
import org.scute.gateway.web.view.Words;
import org.scute.kit.json.Json;
import org.scute.numerics.Rounding;

/** Spawning potential: the eggs that a harvest leaves under a size limit. */
final class SizeLimits extends Enquiry {
    private static final List<Double> RATES = List.of(0.005, 0.01, 0.02, 0.03, 0.05, 0.1);
    private static final List<Field> FIELDS = List.of(
            Field.heading("Legal size", "With both blank, only mature fish are taken."),
            Field.number("minimumLengthMm", "Shortest legal (mm)", "").mentionedAs("legalSize"),
            Field.number("maximumLengthMm", "Longest legal (mm)", ""),
            Field.heading(
                    "The fish", "These start as the forecast’s inputs. Published models gives the source of each."),
            Field.number("asymptoticLengthMm", "Greatest mean length, L∞ (mm)", ""),
            Field.number("k", "Growth coefficient, k (a year)", ""),
            Field.number("t0", "Age at zero length, t₀ (years)", ""),
            Field.number("maturityAge", "Age at maturity (years)", ""),
            Field.number("maximumAge", "Maximum age (years)", ""),
            Field.number("survival", "Survival with no harvest", "From 0 to 1"));

    private final Forecast forecast;

    SizeLimits(Services services, Forecast forecast) {
        super("size-limits", "Size limits", services);
        this.forecast = forecast;
    }

    @Override
    Block introduction() {
        return Text.plain(
                "See how many of a young fish’s lifetime eggs a harvest would leave, under a size limit. This needs no survey, and so cannot say that a harvest is safe.");
    }

    @Override
    boolean isPossible() {
        return true;
    }

    @Override
    Typed suggestion() {
        return new Typed(Stream.of("asymptoticLengthMm", "k", "t0", "maturityAge", "maximumAge", "survival")
                .collect(Collectors.toMap(name -> name, this::suggested)));
    }

    @Override
    Form form(String action, Typed typed) {
        return Form.get(action, "Work it out", FIELDS);
    }

    @Override
    List<Block> answer(Typed typed) {
        Potential potential = analyse("spawning-potential", request(typed), Potential.class);
        Double half = potential.rateAtHalf();
        return List.of(
                Text.quotable((half == null ? "No yearly harvest" : "A yearly harvest of " + Words.percent(half))
                        + " of " + legal(typed) + " would halve the eggs."),
                Table.of(
                                "Spawning potential",
                                List.of("Share of legal fish a year", "Eggs left", "Fish taken, of 1,000 aged one"),
                                potential.rates(),
                                row -> Table.row(
                                        Rounding.percentAtMost(row.rate()),
                                        Cell.of(Words.wholePercent(row.ratio()))
                                                .withBar(row.ratio(), row.ratio(), row.ratio()),
                                        Words.count(1000 * row.harvestPerRecruit())))
                        .explained(
                                "For a survival of %s at every age, maturity at %s, and growth towards %s mm. It leaves out the doubt in each."
                                        .formatted(
                                                typed.text("survival"),
                                                typed.text("maturityAge"),
                                                typed.text("asymptoticLengthMm"))),
                Notes.warnings(potential.warnings()));
    }

    private String suggested(String name) {
        return BigDecimal.valueOf(forecast.input(name.equals("survival") ? "adultSurvival" : name)
                        .estimate())
                .round(new MathContext(3))
                .stripTrailingZeros()
                .toPlainString();
    }

    private static ObjectNode request(Typed typed) {
        ObjectNode request = Json.mapper().createObjectNode().putPOJO("rates", RATES);
        Stream.of("asymptoticLengthMm", "k", "t0", "survival").forEach(name -> request.put(name, typed.number(name)));
        Stream.of("maturityAge", "maximumAge").forEach(name -> request.put(name, typed.whole(name)));
        Scenario.legalSize(typed, request);
        return request;
    }

    private static String legal(Typed typed) {
        String sizes = Stream.of(Map.entry("minimumLengthMm", " from "), Map.entry("maximumLengthMm", " up to "))
                .filter(limit -> typed.has(limit.getKey()))
                .map(limit -> limit.getValue() + Words.count(typed.number(limit.getKey())) + " mm")
                .collect(Collectors.joining());
        return sizes.isEmpty() ? "the mature fish" : "the fish" + sizes;
    }
}
