package org.scute.gateway.web.overview;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.scute.events.ForecastIssued;
import org.scute.events.TrendSource;
import org.scute.gateway.adoption.InForce;
import org.scute.gateway.web.view.AdoptedWords;
import org.scute.gateway.web.view.Cell;
import org.scute.gateway.web.view.Direction;
import org.scute.gateway.web.view.Link;
import org.scute.gateway.web.view.QuotaWords;
import org.scute.gateway.web.view.Table;
import org.scute.gateway.web.view.Trends;
import org.scute.gateway.web.view.Words;
import org.scute.numerics.Finding;

/** Where one population stands, by its latest forecast. */
record Standing(
        ForecastIssued forecast,
        @Nullable Integer lastSurvey,
        @Nullable InForce inForce,
        boolean setsTarget) {
    static final List<String> HEADERS = List.of(
            "Population",
            "Chance of decline",
            "Trend a year",
            "Adults",
            "Against target",
            "Quota",
            "Years to recovery",
            "Last survey",
            "Findings");

    /** Departures from an adopted assessment first, then the likeliest declines, then failed checks, then the oldest surveys. */
    static final Comparator<Standing> MOST_PRESSING = Comparator.comparing((Standing each) ->
                    each.inForce == null || each.inForce.reasons().isEmpty())
            .thenComparingDouble(each -> -each.risk())
            .thenComparing(each -> !each.failedACheck())
            .thenComparing(each -> requireNonNullElse(each.lastSurvey, Integer.MAX_VALUE));

    private static final int STALE_YEARS = 5;

    /** A chance of decline that needs attention, though it is too low to call the population declining. */
    private static final double WORRYING = 0.75;

    /** Serious findings that only say that no survey has been sent, or that have words of their own here. */
    private static final Set<String> NO_NEWS = Set.of("trend-assumed", "adults-assumed", "poor-track-record");

    Direction direction() {
        return Direction.of(forecast.direction());
    }

    Link link() {
        return Link.to(forecast.name(), "/populations/" + forecast.population());
    }

    /** Why it needs attention; empty where it does not. */
    List<String> concerns(int thisYear) {
        List<String> concerns = new ArrayList<>();
        if (inForce != null && !inForce.reasons().isEmpty()) {
            concerns.add(departure(inForce));
        }
        if (failedACheck()) {
            concerns.add("The fit failed a check, so it gives no direction.");
            concerns.addAll(requireNonNullElse(forecast.mendFirst(), List.of()));
        }
        if (risk() > 0) {
            concerns.add("The chance of decline is " + Words.chance(risk()) + ".");
        }
        findings().stream()
                .filter(each -> each.severity() == Finding.Severity.SERIOUS && !NO_NEWS.contains(each.code()))
                .filter(each -> direction() != Direction.UNKNOWN || !each.code().equals("quasi-extinction-risk"))
                .map(Finding::message)
                .filter(message -> !concerns.contains(message))
                .toList()
                .forEach(concerns::add);
        if (has("poor-track-record")) {
            concerns.add("Its track record is poor.");
        }
        if (lastSurvey != null && thisYear - lastSurvey > STALE_YEARS) {
            concerns.add("The last survey was in " + lastSurvey + ".");
        }
        if (forecast.quota() != null && forecast.quota().expiredIn(thisYear)) {
            concerns.add("Its quota ran out in " + forecast.quota().lastYear() + ".");
        }
        return concerns;
    }

    static String departure(InForce of) {
        return "Its adopted assessment needs review. " + String.join(" ", Finding.messages(of.reasons()));
    }

    /** The usual target is a lake sturgeon's. */
    boolean hasTarget() {
        return setsTarget || !has("other-species");
    }

    List<Cell> row() {
        boolean assumed = forecast.adultsSource().equals("assumed");
        double share = forecast.adults().estimate() / forecast.target();
        String target = Words.count(forecast.target());
        Cell adults = Cell.fish(forecast.adults());
        Integer years = forecast.yearsToRecovery();
        Cell recovery = Cell.of(years == null ? "Over 100" : years == 0 ? "At target" : years);
        return Table.row(
                link(),
                Trends.chanceOfDecline(direction(), forecast.probabilityOfDecline()),
                Trends.rate(direction(), forecast.lambda(), forecast.trendSource()),
                assumed ? adults.noted("assumed").styled("assumed") : adults,
                !hasTarget()
                        ? Cell.of("No target").styled("assumed")
                        : assumed
                                ? Cell.of("Unknown").noted("target " + target).styled("assumed")
                                : Cell.of(Words.ofTarget(share))
                                        .noted("of " + target)
                                        .withBar(share, share, share),
                inForce == null
                        ? QuotaWords.cell(forecast.quota())
                        : AdoptedWords.cell(inForce.adopted(), forecast.quota()),
                !hasTarget()
                        ? null
                        : Trends.ifKnown(
                                direction(),
                                recovery.noted(forecast.startYear() == null ? null : "from " + forecast.startYear())),
                lastSurvey,
                forecast.warnings().isEmpty()
                        ? "None"
                        : Link.to(Words.plural(forecast.warnings().size(), "finding"), link().href() + "/checks"));
    }

    private double risk() {
        double decline = requireNonNullElse(forecast.probabilityOfDecline(), 0.0);
        return direction() != Direction.UNKNOWN && decline >= WORRYING ? decline : 0;
    }

    private boolean failedACheck() {
        return forecast.trendSource() == TrendSource.FITTED && direction() == Direction.UNKNOWN;
    }

    private boolean has(String code) {
        return findings().stream().anyMatch(each -> each.code().equals(code));
    }

    private List<Finding> findings() {
        return requireNonNullElse(forecast.findings(), List.of());
    }
}
