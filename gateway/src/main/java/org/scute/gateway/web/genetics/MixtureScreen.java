package org.scute.gateway.web.genetics;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.gateway.web.Services;
import org.scute.gateway.web.view.Cell;
import org.scute.gateway.web.view.Link;
import org.scute.gateway.web.view.Links;
import org.scute.gateway.web.view.Notes;
import org.scute.gateway.web.view.Screen;
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.Table;
import org.scute.gateway.web.view.Words;
import org.scute.numerics.Estimate;

/** An area's mixture, as the genetics service gives it, and its page. */
record MixtureScreen(
        String area,
        @Nullable String name,
        String baseline,
        int sampleSize,
        int loci,
        List<Share> populations,
        List<Share> groups,
        Breakdown bySite,
        Breakdown bySeason,
        Breakdown byStage,
        Breakdown byArea,
        @Nullable Trends recruitmentTrend,
        List<Allocated> allocation,
        List<String> pending,
        List<Missing> notEstimated,
        List<String> warnings) {

    record Share(String name, Estimate maximumLikelihood, Estimate bayesian) {}

    record Breakdown(List<Stratum> strata, @Nullable Test heterogeneity, List<String> warnings) {}

    record Stratum(String name, int sampleSize, List<Share> populations, List<String> warnings) {}

    record Test(double p) {}

    record Trends(
            int firstYearClass,
            int lastYearClass,
            boolean converged,
            Estimate meanTrend,
            boolean meanTrendIdentified,
            List<Trend> populations,
            List<String> warnings) {

        /** A direction is named only where the fit can support one. */
        String direction(Trend of) {
            if (of.trend() != null && !(converged && meanTrendIdentified)) {
                return converged ? "Cannot be told" : "Not converged";
            }
            return reading(of.trend(), "Rising", "Falling", "No clear trend");
        }
    }

    record Trend(
            String name, @Nullable Estimate trend, @Nullable Estimate relativeTrend) {}

    record Allocated(String population, boolean registered, int fish) {}

    boolean hasAliases() {
        return Stream.concat(bySite.strata().stream().map(Stratum::name), bySite.warnings().stream())
                .anyMatch(text -> text.contains("withheld-"));
    }

    /**
     * @param quota what can be taken, which follows the shares
     * @param sites the visitor's own, by alias
     */
    Screen screen(List<Section> quota, Map<String, String> sites) {
        List<Section> sections = new ArrayList<>();
        sections.add(Section.of(
                "shares",
                "Shares",
                shares("By population of origin", "Population", populations),
                shares("By reporting group", "Group", groups.size() < populations.size() ? groups : List.of()),
                Notes.warnings(warnings),
                Missing.notes(notEstimated, pending),
                Links.of(Link.to("The baseline: " + baseline, "/genetics/baselines/" + baseline))));
        sections.addAll(quota);
        Stream.of(
                        Map.entry("area", byArea),
                        Map.entry("site", bySite),
                        Map.entry("season", bySeason),
                        Map.entry("stage", byStage))
                .filter(each -> !each.getValue().strata().isEmpty()
                        || !each.getValue().warnings().isEmpty())
                .forEach(each -> sections.add(
                        breakdown(each.getKey(), each.getValue(), each.getKey().equals("site") ? sites : Map.of())));
        if (recruitmentTrend != null) {
            sections.add(trends(recruitmentTrend));
        }
        if (!allocation.isEmpty()) {
            sections.add(
                    Section.of(
                            "allocation",
                            "Allocation",
                            Table.of(
                                            "Fish given to their populations",
                                            List.of("Population", "Fish"),
                                            allocation,
                                            each -> each.registered()
                                                    ? Table.row(
                                                            Link.to(
                                                                    each.population(),
                                                                    Services.path(
                                                                            "/populations/%s", each.population())),
                                                            each.fish())
                                                    : Table.row(each.population(), "None: it is not registered"))
                                    .explained(
                                            "Fish of this area’s own files whose origin is sure enough count in their population’s estimates.")));
        }
        return Screen.of(
                requireNonNullElse(name, area),
                "A mixture of " + Words.count(sampleSize) + " fish, typed at " + loci + " loci.",
                sections);
    }

    private static Table shares(String title, String column, List<Share> shares) {
        return Table.of(
                        title,
                        List.of(column, "Share, Bayesian", "Share, maximum likelihood"),
                        shares,
                        each -> Table.row(
                                each.name(),
                                Cell.share(each.bayesian()),
                                Cell.of(each.maximumLikelihood(), Words::percent)))
                .explained(
                        "The share of the fish here that came from each, with 95% limits. The two methods should roughly agree.");
    }

    private Section breakdown(String by, Breakdown breakdown, Map<String, String> key) {
        Test test = breakdown.heterogeneity();
        String verdict = test == null
                ? ""
                : (test.p() < 0.05
                                ? " The mixtures differ by more than chance"
                                : " There is no clear difference between them")
                        + " (p " + (test.p() < 0.001 ? "" : "= ") + Words.p(test.p()) + ").";
        return Section.of(
                by,
                "By " + by,
                Table.of(
                                "Shares by " + by,
                                Stream.concat(
                                                Stream.of(Words.label(by)),
                                                populations.stream().map(Share::name))
                                        .toList(),
                                breakdown.strata(),
                                stratum -> Stream.concat(
                                                Stream.of(Cell.of(key.getOrDefault(stratum.name(), stratum.name()))
                                                        .noted(Words.count(stratum.sampleSize()) + " fish")),
                                                populations.stream()
                                                        .map(source -> stratum.populations().stream()
                                                                .filter(each -> each.name()
                                                                        .equals(source.name()))
                                                                .findFirst()
                                                                .map(each -> Cell.share(each.bayesian()))
                                                                .orElse(Cell.of(null))))
                                        .toList())
                        .explained("Bayesian shares, with 95% limits." + verdict),
                Notes.warnings(Stream.concat(
                                breakdown.warnings().stream(),
                                breakdown.strata().stream()
                                        .flatMap(stratum -> stratum.warnings().stream()
                                                .map(warning -> stratum.name() + ": " + warning)))
                        .toList()),
                Table.of(
                                "The key to your sites",
                                List.of("Your site", "Its alias"),
                                List.copyOf(new TreeMap<>(key).entrySet()),
                                site -> Table.row(site.getValue(), site.getKey()))
                        .explained(
                                "A name that could hold a place has an alias in results and workbooks. Only its own agency and admins see this key."));
    }

    /** The service's trends are slopes of log recruitment. */
    private static Section trends(Trends trends) {
        Function<Double, String> yearly = slope -> Words.change(Math.expm1(slope));
        return Section.of(
                "recruitment",
                "Recruitment",
                Table.of(
                                "Recruitment trends, year classes " + trends.firstYearClass() + " to "
                                        + trends.lastYearClass(),
                                List.of("Population", "Change a year", "Against the mean", "Reading"),
                                trends.populations(),
                                each -> Table.row(
                                        each.name(),
                                        Cell.of(each.trend(), yearly),
                                        Cell.of(each.relativeTrend(), yearly),
                                        Cell.of(trends.direction(each))
                                                .noted(
                                                        each.trend() == null || !trends.converged()
                                                                ? null
                                                                : reading(
                                                                        each.relativeTrend(),
                                                                        "better than the mean",
                                                                        "worse than the mean",
                                                                        ""))))
                        .explained(
                                "How the number of young has changed, judged from the lengths and origins of the fish. The mean change is "
                                        + Words.withLimits(trends.meanTrend(), yearly)
                                        + " a year. It depends on the assumed mortality and selectivity; the differences between populations are surer."),
                Notes.warnings(trends.warnings()));
    }

    private static String reading(@Nullable Estimate trend, String above, String below, String unclear) {
        if (trend == null) {
            return "Too few fish";
        }
        return trend.lower() != null && trend.lower() > 0
                ? above
                : trend.upper() != null && trend.upper() < 0 ? below : unclear;
    }
}
