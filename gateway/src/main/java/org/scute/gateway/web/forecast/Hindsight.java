package org.scute.gateway.web.forecast;

import java.util.List;
import java.util.Set;
import org.scute.events.Readings.Issued;
import org.scute.events.Readings.TrackRecord;
import org.scute.events.TrendSource;
import org.scute.gateway.web.Answer;
import org.scute.gateway.web.Services;
import org.scute.gateway.web.view.Cell;
import org.scute.gateway.web.view.Notes;
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.Table;
import org.scute.gateway.web.view.Text;
import org.scute.gateway.web.view.Words;
import org.scute.numerics.Estimate;

/** Would Scute have been right? A forecast's track record, or the reason for none. */
public final class Hindsight {
    static final Hindsight NOT_KEPT = absent(
            "A stored version keeps only the finding of a poor track record. The population’s own report has today’s whole record.");

    /** The code of the forecast's finding. */
    static final String POOR = "poor-track-record";

    private static final String COMPUTING = "The track record is still being worked out. Look again in half a minute.";

    private final Answer<TrackRecord> answer;
    private final boolean relative;
    private final List<String> findings;

    private Hindsight(Answer<TrackRecord> answer, boolean relative, List<String> findings) {
        this.findings = findings;
        this.answer = answer;
        this.relative = relative;
    }

    /** A record that rests on other files than the forecast is not shown. */
    public static Hindsight of(Services services, Forecast latest) {
        if (!latest.isFitted()) {
            return absent(Decisions.needsFit(latest, "A track record"));
        }
        Answer<TrackRecord> answer =
                services.ask(Services.path("populations/%s/track-record", latest.population()), TrackRecord.class);
        TrackRecord found = answer.value();
        boolean computing = found == null
                ? answer.status() == 404
                : !Set.copyOf(found.submissions()).equals(Set.copyOf(latest.submissions()));
        return computing
                ? absent(COMPUTING)
                : new Hindsight(
                        answer, latest.fit() != null && latest.fit().relative(), Cautions.messages(latest, POOR));
    }

    static Hindsight absent(String reason) {
        return new Hindsight(new Answer<>(null, 404, reason), false, List.of());
    }

    public List<Section> sections() {
        return answer.sections("track-record", "Track record", found -> List.of(section(found)));
    }

    private static String sentence(TrackRecord found) {
        return "Today’s estimate is within the limits of %d of %s."
                .formatted(found.held(), Words.plural(found.peels().size(), "earlier fit"));
    }

    private Section section(TrackRecord found) {
        Double rho = found.mohnsRho();
        Double skill = found.skill();
        return Section.of(
                "track-record",
                "Track record",
                found.peels().isEmpty()
                        ? Text.absent("Too few seasons would be left to fit, were the last one dropped.")
                        : Text.quotable(sentence(found)),
                Notes.warnings(findings),
                Table.of(
                                "The fit, without its last seasons",
                                List.of(
                                        "Surveys up to",
                                        "Its forecast for " + found.latestSeason(),
                                        "Holds today’s estimate"),
                                found.peels(),
                                peel -> Table.row(peel.lastSeason(), adults(peel.adults()), yesOrNo(peel.held())))
                        .explained((relative
                                        ? "With no number of fish, each is a share of today’s estimate."
                                        : "Today’s estimate is " + Words.fishWithLimits(found.adults()) + ".")
                                + " It comes from the same model, so an error that every fit shares would not show."),
                Notes.plain(
                        "Bias",
                        rho == null
                                ? List.of()
                                : List.of(
                                        "On average, those fits put their last season’s adults %s %s today’s estimate of it. This is Mohn’s rho."
                                                .formatted(
                                                        Words.wholePercent(Math.abs(rho)),
                                                        rho < 0 ? "below" : "above"))),
                Notes.plain(
                        "Skill",
                        skill == null
                                ? List.of()
                                : List.of(
                                        "In foretelling the next season’s share of recaptures, they erred %s times as much as repeating the last share would have. Under 1 is skill."
                                                .formatted(Words.fixed(skill, 2)))),
                issued(found.issued()));
    }

    private static Table issued(List<Issued> versions) {
        return Table.of(
                        "Forecasts that were issued, and have since been surveyed",
                        List.of("Version", "Year", "Forecast", "Today’s estimate", "Held"),
                        versions.stream()
                                .flatMap(version -> version.years().stream()
                                        .map(year -> Table.row(
                                                Cell.of(version.version())
                                                        .noted(Words.day(version.issuedAt())
                                                                + (version.trendSource() == TrendSource.FITTED
                                                                        ? ""
                                                                        : ", not fitted")),
                                                year.year(),
                                                Cell.fish(year.forecast()),
                                                Cell.fish(year.today()),
                                                yesOrNo(year.held()))))
                                .toList())
                .foldPast(10);
    }

    private Cell adults(Estimate adults) {
        return relative ? Cell.of(adults, Words::wholePercent) : Cell.fish(adults);
    }

    private static String yesOrNo(boolean held) {
        return held ? "Yes" : "No";
    }
}
