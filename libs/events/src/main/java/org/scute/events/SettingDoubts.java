package org.scute.events;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Settings that are possible, but are far likelier to be slips of a sign or a unit. Whoever saves one is told at once. */
public final class SettingDoubts {
    private SettingDoubts() {}

    /** @param message starts with the field's name */
    public record Doubt(String field, String message) {}

    public static List<Doubt> of(PopulationSettings given) {
        List<Doubt> doubts = new ArrayList<>();
        if (isLakeSturgeon(given.species())) {
            String range = "outside the lake sturgeon's range";
            outside(doubts, "latitude", given.latitude(), 32, 60, range + " of 32 to 60° N.");
            outside(
                    doubts,
                    "longitude",
                    given.longitude(),
                    -115,
                    -66,
                    range + " of -115 to -66°. West longitudes are negative.");
            outside(
                    doubts,
                    "adultLengthMm",
                    given.adultLengthMm(),
                    600,
                    2000,
                    "far from a lake sturgeon's 1,100 mm. Is it in millimetres?");
            outside(
                    doubts,
                    "asymptoticLengthMm",
                    given.asymptoticLengthMm(),
                    800,
                    3000,
                    "far from a lake sturgeon's 1,200 to 2,000 mm. Is it in millimetres?");
            outside(doubts, "k", given.k(), 0, 0.3, "far faster than a lake sturgeon grows.");
            outside(
                    doubts,
                    "adultSurvival",
                    given.adultSurvival(),
                    0.5,
                    1,
                    "so most adults would die each year. Is it the mortality?");
        } else {
            outside(
                    doubts,
                    "asymptoticLengthMm",
                    given.asymptoticLengthMm(),
                    requireNonNullElse(given.adultLengthMm(), 0.0),
                    Double.MAX_VALUE,
                    "so few fish would grow to the adult length. Is it in millimetres?");
        }
        outside(
                doubts,
                "lambda",
                given.lambda(),
                0.8,
                1.25,
                "a change of over a fifth every year. A steady population has 1.");
        return doubts;
    }

    /** A population that names no species is of lake sturgeon. */
    public static boolean isLakeSturgeon(@Nullable String species) {
        return species == null
                || species.toLowerCase(Locale.ROOT).matches(".*(lake.?sturgeon|fulvescens|esturgeon jaune).*");
    }

    private static void outside(
            List<Doubt> doubts, String field, @Nullable Double value, double least, double most, String why) {
        if (value != null && (value < least || value > most)) {
            doubts.add(new Doubt(
                    field,
                    "%s is %s, %s"
                            .formatted(
                                    field,
                                    BigDecimal.valueOf(value)
                                            .stripTrailingZeros()
                                            .toPlainString(),
                                    why)));
        }
    }
}
