package org.scute.demography.assessment;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.scute.demography.fish.SeasonStart;
import org.scute.events.Allocation;
import org.scute.events.Capture;
import org.scute.events.FittedRiver;
import org.scute.events.Peels;
import org.scute.events.RiverDraw;
import org.scute.events.VitalRates;
import org.scute.events.YearlyDeaths;
import org.scute.river.fit.NextNetting;

/** Assesses a population again as it stood one to five seasons ago. Each peel starts from the records of its time. */
public final class Retrospective {
    private static final int PEELS = 5;

    /** Enough for limits to within a few percent, at under half the size. */
    private static final int DRAWS = 400;

    private final SeasonStart seasons;
    private final int last;

    private Retrospective(SeasonStart seasons, int last) {
        this.seasons = seasons;
        this.last = last;
    }

    /** Oldest first. They stop where too little is left to fit. */
    public static List<Peels.Peel> peels(FieldData data, FittedRiver today) {
        return peels(data, today, () -> {});
    }

    /** @param between is run after each peel */
    public static List<Peels.Peel> peels(FieldData data, FittedRiver today, Runnable between) {
        SeasonStart seasons = data.census().seasonStart();
        List<Peels.Peel> peels = new ArrayList<>();
        int last = today.lastSurvey() - 1;
        while (peels.size() < PEELS) {
            FieldData then = new Retrospective(seasons, last).cut(data);
            VitalRates rates = Assessment.of(then).vitalRates();
            FittedRiver river = rates.fitted();
            if (river == null) {
                break;
            }
            peels.add(
                    0,
                    new Peels.Peel(
                            rates.withFitted(river.withDraws(
                                    RiverDraw.encode(river.decodedDraws().subList(0, DRAWS)))),
                            NextNetting.of(
                                            Assessment.evidence(then).records(),
                                            today.fit().checks().bySeason())
                                    .orElse(null)));
            last = Math.min(last, river.lastSurvey()) - 1;
            between.run();
        }
        return peels;
    }

    private FieldData cut(FieldData data) {
        FieldData.Monitoring monitoring = data.monitoring();
        return new FieldData(
                data.population(),
                data.submissions(),
                captures(data.captures()),
                until(data.stockings(), row -> season(row.date(), row.year())),
                data.mixedWaters().stream().map(this::cut).toList(),
                new FieldData.HabitatData(
                        data.habitat().setSubmissions(),
                        until(data.habitat().sets(), set -> seasons.seasonOf(set.date())),
                        FieldData.HabitatData.NONE.telemetry()),
                new FieldData.Monitoring(
                        until(monitoring.harvests(), row -> season(row.date(), row.year())),
                        until(monitoring.counts(), row -> row.year()),
                        monitoring.hearings().before(seasons.firstDayOf(last + 1))),
                data.captureFiles(),
                until(data.returns(), row -> season(row.date(), row.year())),
                until(data.elsewhere(), row -> season(row.date(), row.year())));
    }

    /** The population's share of an area is genetics' own, and is kept as it is today. */
    private FieldData.MixedWater cut(FieldData.MixedWater water) {
        Allocation.Share share = water.share();
        return new FieldData.MixedWater(
                water.area(),
                water.submissions(),
                water.adultFromMm(),
                new Allocation.Share(
                        share.population(),
                        share.share(),
                        share.adultShare(),
                        until(share.deaths(), YearlyDeaths::year),
                        null),
                captures(water.captures()),
                captures(water.allocated()));
    }

    private List<Capture> captures(List<Capture> all) {
        return until(all, row -> season(row.date(), row.year()));
    }

    /** A record with no year may be a late one, so it is dropped. */
    private int season(@Nullable LocalDate date, @Nullable Integer year) {
        return date != null ? seasons.seasonOf(date) : year == null ? Integer.MAX_VALUE : year;
    }

    private <T> List<T> until(List<T> rows, Function<T, Integer> season) {
        return rows.stream().filter(row -> season.apply(row) <= last).toList();
    }
}
