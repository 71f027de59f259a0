package org.scute.gateway.web.overview;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.scute.events.ForecastIssued;
import org.scute.gateway.web.view.Cell;
import org.scute.gateway.web.view.Direction;
import org.scute.gateway.web.view.Link;
import org.scute.gateway.web.view.Table;
import org.scute.gateway.web.view.Trends;
import org.scute.gateway.web.view.Words;
import org.scute.numerics.Finding;

/** Where one population stands, by its latest forecast. */
record Standing(ForecastIssued forecast, @Nullable Integer lastSurvey) {
    static final List<String> HEADERS = List.of(
            "Population",
            "Chance of decline",
            "Trend a year",
            "Adults",
            "Against target",
            "Safe harvest",
            "Years to recovery",
            "Last survey",
            "Findings");

    /** The likeliest declines first, then poor fits, then the oldest surveys. */
    static final Comparator<Standing> MOST_PRESSING = Comparator.comparingDouble((Standing each) -> -each.risk())
            .thenComparing(each -> !each.fitsPoorly())
            .thenComparing(each -> requireNonNullElse(each.lastSurvey, Integer.MAX_VALUE));

    private static final int STALE_YEARS = 5;
    private static final Set<String> POOR_FITS = Set.of("fit-poor", "fit-not-converged", "fit-ambiguous");

    Direction direction() {
        return Direction.of(forecast.trendSource(), forecast.probabilityOfDecline());
    }

    Link link() {
        return Link.to(forecast.name(), "/populations/" + forecast.population());
    }

    /** Why it needs attention; empty where it does not. */
    List<String> concerns(int thisYear) {
        List<String> concerns = new ArrayList<>();
        if (direction().isDown()) {
            concerns.add("The chance of decline is " + Words.chance(risk()) + ".");
        }
        if (findings().stream().anyMatch(each -> each.code().equals("deaths-above-safe"))) {
            concerns.add("Reported deaths are above the safe harvest.");
        }
        if (fitsPoorly()) {
            concerns.add("The model fits its surveys poorly.");
        }
        if (lastSurvey != null && thisYear - lastSurvey > STALE_YEARS) {
            concerns.add("The last survey was in " + lastSurvey + ".");
        }
        return concerns;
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
                Trends.decline(forecast.trendSource(), forecast.probabilityOfDecline()),
                Trends.rate(forecast.lambda(), forecast.trendSource(), forecast.probabilityOfDecline()),
                assumed ? adults.noted("assumed").styled("assumed") : adults,
                assumed
                        ? Cell.of("Unknown").noted("target " + target).styled("assumed")
                        : Cell.of(Words.ofTarget(share)).noted("of " + target).withBar(share, share, share),
                Trends.harvest(forecast.safeHarvest()),
                recovery.noted(forecast.startYear() == null ? null : "from " + forecast.startYear())
                        .styled(direction() == Direction.UNKNOWN ? "assumed" : ""),
                lastSurvey,
                forecast.warnings().isEmpty()
                        ? "None"
                        : Link.to(Words.plural(forecast.warnings().size(), "finding"), link().href() + "/checks"));
    }

    private double risk() {
        return direction().isDown() ? requireNonNullElse(forecast.probabilityOfDecline(), 0.0) : 0;
    }

    private boolean fitsPoorly() {
        return findings().stream()
                .anyMatch(each -> POOR_FITS.contains(each.code()) && each.severity() == Finding.Severity.SERIOUS);
    }

    private List<Finding> findings() {
        return requireNonNullElse(forecast.findings(), List.of());
    }
}
