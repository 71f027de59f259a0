package org.scute.benchmarks.demography;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.scute.demography.abundance.CountTrend;
import org.scute.demography.growth.TagGrowth;
import org.scute.demography.survival.CormackJollySeber.History;
import org.scute.demography.survival.Popan;
import org.scute.demography.survival.RobustDesign;
import org.scute.demography.survival.TagLoss;

/** Simulates studies of open populations, tags and counts, and puts each through its analysis. */
final class TagStudies {
    private static final int YEARS = 8;
    private static final double SURVIVAL = 0.9;

    private TagStudies() {}

    /** 600 fish, and 60 more each year. The trial is of those alive in the fifth year. */
    static Trial popan(Draws draws, double detection, double catchabilityLogSd) {
        List<History> histories = new ArrayList<>();
        int present = 0;
        for (int fish = 0; fish < 600 + 60 * (YEARS - 1); fish++) {
            int entry = fish < 600 ? 0 : 1 + (fish - 600) / 60;
            double chance = detection * draws.factor(catchabilityLogSd);
            var history = new StringBuilder("0".repeat(entry));
            boolean alive = true;
            for (int year = entry; year < YEARS; year++) {
                present += alive && year == 4 ? 1 : 0;
                history.append(alive && draws.chance(chance) ? '1' : '0');
                alive &= draws.chance(SURVIVAL);
            }
            keepIfCaught(histories, history);
        }
        var result = Popan.estimate(new Popan.PopanRequest(histories, null, null, null, null));
        return Trial.of(result.abundance().get(4), present, result.warnings(), "easier to catch");
    }

    /** 800 spawners and four nights a year. A fish that came stays away next year with chance 0.7, and one away with 0.4. */
    static Trial robustDesign(Draws draws, boolean ofSurvival) {
        List<History> histories = new ArrayList<>();
        for (int fish = 0; fish < 800; fish++) {
            var history = new StringBuilder();
            boolean alive = true;
            boolean away = draws.chance(0.5);
            for (int year = 0; year < YEARS; year++) {
                for (int night = 0; night < 4; night++) {
                    history.append(alive && !away && draws.chance(0.2) ? '1' : '0');
                }
                alive &= draws.chance(SURVIVAL);
                away = draws.chance(away ? 0.4 : 0.7);
            }
            keepIfCaught(histories, history);
        }
        var result = RobustDesign.estimate(new RobustDesign.RobustRequest(
                histories, Collections.nCopies(YEARS, 4), null, null, null, RobustDesign.Emigration.MARKOV, null));
        return ofSurvival
                ? Trial.of(result.survival().get(0), SURVIVAL, result.warnings(), "bound")
                : Trial.of(requireNonNull(result.emigration()), 0.7, result.warnings(), "bound");
    }

    private static void keepIfCaught(List<History> histories, StringBuilder history) {
        if (history.indexOf("1") >= 0) {
            histories.add(new History(history.toString(), 1, null));
        }
    }

    /** The second type is lost at 0.1 a year and the first at 0.02, over up to eight years. */
    static Trial tagLoss(Draws draws, int fish) {
        List<TagLoss.Recapture> recaptures = new ArrayList<>();
        while (recaptures.size() < fish) {
            double years = Math.ceil(draws.uniform(0.01, YEARS));
            boolean first = draws.chance(Math.exp(-0.02 * years));
            boolean second = draws.chance(Math.exp(-0.1 * years));
            if (first || second) {
                recaptures.add(new TagLoss.Recapture(
                        years,
                        first && second
                                ? TagLoss.Remaining.BOTH
                                : first ? TagLoss.Remaining.FIRST : TagLoss.Remaining.SECOND,
                        null));
            }
        }
        var result = TagLoss.estimate(new TagLoss.TagLossRequest(recaptures, null, null));
        return new Trial(
                result.tags().get(1).hazard(),
                0.1,
                result.tags().get(1).hazard().se() == null);
    }

    /** L∞ is 1,600 mm and k is 0.06. Growth varies by 30%, and increments are measured to 12 mm. The trial is of growth at 800 mm. */
    static Trial tagGrowth(Draws draws, int fish) {
        var grown = IntStream.range(0, fish)
                .mapToObj(any -> {
                    double length = draws.uniform(700, 1500);
                    double years = draws.uniform(0.5, YEARS);
                    double growth = (1600 - length) * -Math.expm1(-0.06 * years) * (1 + 0.3 * draws.normal());
                    return new TagGrowth.GrownFish(length, length + growth + 12 * draws.normal(), years);
                })
                .toList();
        var result = TagGrowth.estimate(new TagGrowth.TagGrowthRequest(grown, List.of(800.0, 1400.0), null, null));
        return Trial.of(result.yearlyGrowthMm().get(0), 800 * -Math.expm1(-0.06), result.warnings(), "barely known");
    }

    /** λ is 0.97, with real swings of 0.08 and errors of counting of 0.2. */
    static Trial countTrend(Draws draws, int years) {
        List<CountTrend.YearCount> series = new ArrayList<>();
        double fish = 1000;
        for (int year = 2000; year < 2000 + years; year++) {
            series.add(new CountTrend.YearCount(year, fish * Math.exp(0.2 * draws.normal()), null));
            fish *= 0.97 * Math.exp(0.08 * draws.normal());
        }
        var result = CountTrend.estimate(new CountTrend.CountTrendRequest(series, null));
        return Trial.of(result.lambda(), 0.97, result.warnings(), "too narrow");
    }
}
