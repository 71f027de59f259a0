package org.scute.gateway.adoption;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.scute.events.FittedRiver;
import org.scute.events.RiverDraw;
import org.scute.kit.sheet.Sheets;

/** A fit's draws of its last season as CSV, a draw to a row. */
final class Draws {
    private Draws() {}

    static String csv(FittedRiver river) {
        Map<String, ToDoubleFunction<RiverDraw>> columns = columns(river);
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try (Sheets csv = Sheets.csv(text, false)) {
            csv.start("draws", List.copyOf(columns.keySet()));
            // They are stored as floats, and more digits would be noise.
            river.decodedDraws()
                    .forEach(draw -> csv.row(columns.values().stream()
                            .map(column -> Double.valueOf(Float.toString((float) column.applyAsDouble(draw))))
                            .toList()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString(UTF_8);
    }

    private static Map<String, ToDoubleFunction<RiverDraw>> columns(FittedRiver river) {
        Map<String, ToDoubleFunction<RiverDraw>> columns = new LinkedHashMap<>();
        columns.put(
                "adults",
                draw -> draw.unseen()
                        * Stream.of(draw.fish())
                                .flatMapToDouble(ofSex -> Arrays.stream(ofSex).skip(river.juvenileClasses()))
                                .sum());
        columns.put("unseen", RiverDraw::unseen);
        columns.put("mortality_trend", RiverDraw::mortalityTrend);
        columns.put("recruit_level", RiverDraw::recruitLevel);
        columns.put("recent_recruits", RiverDraw::recentRecruits);
        columns.put("recruit_trend", RiverDraw::recruitTrend);
        columns.put("female_share", RiverDraw::femaleShare);
        columns.put("immigrants", RiverDraw::immigrants);
        columns.put("stocked_survival", RiverDraw::stockedSurvival);
        for (int j = 0; j < river.classes(); j++) {
            int size = j;
            String from = Math.round(river.classFromMm().get(size)) + "mm";
            columns.put("death_rate_" + from, draw -> draw.deathRate(size, size >= river.juvenileClasses()));
            for (int x = 0; x < river.sexes(); x++) {
                int sex = x;
                String which = (river.sexes() == 1 ? "" : sex == 0 ? "male_" : "female_") + from;
                columns.put("fish_" + which, draw -> draw.fish()[sex][size]);
                columns.put("mortality_" + which, draw -> draw.mortality()[sex][size]);
                columns.put("growth_" + which, draw -> draw.growth()[sex][size]);
            }
        }
        return columns;
    }
}
