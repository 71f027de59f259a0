package org.scute.benchmarks.stack;

import static org.scute.benchmarks.stack.PastLimit.list;
import static org.scute.benchmarks.stack.PastLimit.posting;
import static org.scute.benchmarks.stack.PastLimit.text;

import java.util.function.Supplier;
import java.util.stream.Stream;

/** Simulated requests for analyses that are past a limit. */
final class AnalysisLimits {
    private static final String UNIT = "{'designatableUnit': '6', ";

    private AnalysisLimits() {}

    static Stream<PastLimit> all() {
        return Stream.of(ofJson(), ofDemography(), ofTagStudies(), ofSeriesAndHabitat(), ofProjection(), ofGenetics())
                .flatMap(some -> some);
    }

    private static Stream<PastLimit> ofJson() {
        return Stream.of(
                shared("JSON", "growth", "17 MB", "16 MB", () -> " ".repeat(17 << 20)),
                shared("JSON", "mixture", "129 MB", "128 MB", () -> " ".repeat(129 << 20)),
                shared(
                        "JSON",
                        "habitat-use",
                        "100,000 levels deep",
                        "32",
                        () -> "{'sites': [{'caught': 1, 'covariates': {'a': " + "[".repeat(100_000)));
    }

    private static Stream<PastLimit> ofDemography() {
        return Stream.of(
                own(
                        "schnabel",
                        "10,001 occasions",
                        "occasions",
                        () -> "{'occasions': [" + list(10_001, n -> "{'caught': 1, 'recaptured': 0, 'released': 1}")
                                + "]}"),
                own(
                        "growth",
                        "20,001 ages",
                        "distinct ages",
                        () -> "{'fish': [" + list(20_001, n -> "{'age': " + (1 + n / 1000.0) + ", 'lengthMm': 900}")
                                + "]}"),
                own(
                        "length-weight",
                        "2,000,001 fish",
                        "limit",
                        () -> "{'fish': [" + list(2_000_001, n -> "{'lengthMm':900,'weightKg':4}") + "]}"),
                tooOld(
                        "catch-curve",
                        () -> "{'catch': [{'age': 1, 'count': 9}, {'age': 2, 'count': 5}, {'age': 301, 'count': 1}]}"),
                own(
                        "length-comparison",
                        "101 groups",
                        "groups",
                        () -> "{'groups': [" + list(101, n -> "{'name': 'g" + n + "', 'lengthsMm': [800, 900]}")
                                + "]}"),
                own(
                        "age-length-key",
                        "2,000,001 fish",
                        "number of fish",
                        () -> "{'binMm': 50, 'aged': [{'age': 4, 'lengthMm': 600}], 'lengthsMm': ["
                                + list(2_000_001, n -> "600") + "]}"),
                own(
                        "stocking-survival",
                        "1,001 cohorts",
                        "cohorts",
                        () -> "{'surveyYear': 2020, 'annualSurvival': 0.9, 'cohorts': ["
                                + list(
                                        1001,
                                        n ->
                                                "{'yearClass': 2010, 'stocked': 900, 'meanLengthMm': 150, 'abundance': 90}")
                                + "]}"),
                tooOld(
                        "stocking-target",
                        () ->
                                "{'targetAdults': 500, 'firstYearSurvival': 0.5, 'annualSurvival': 0.9, 'ageAtMaturity': 20, 'maximumAge': 301}"));
    }

    private static Stream<PastLimit> ofTagStudies() {
        String open = "`cormack-jolly-seber`, `popan`";
        String rows = "`tag-loss`; `tag-growth`; `count-trend`";
        Supplier<String> longHistory = () -> "{'histories': [{'history': '" + "1".repeat(101) + "'}]}";
        return Stream.of(
                shared(open, "cormack-jolly-seber", "101 occasions", "occasions", longHistory),
                shared(open, "popan", "101 occasions of popan", "occasions", longHistory),
                own(
                        "robust-design",
                        "51 seasons",
                        "primary occasions",
                        () -> "{'histories': [{'history': '" + "1".repeat(102) + "'}], 'secondaryOccasions': ["
                                + list(51, n -> "2") + "]}"),
                shared(
                        rows,
                        "tag-loss",
                        "100,001 recaptures",
                        "recaptures",
                        () -> "{'recaptures': [" + list(100_001, n -> "{'yearsAtLarge': 1, 'remaining': 'both'}")
                                + "]}"),
                shared(
                        rows,
                        "tag-growth",
                        "20,001 fish",
                        "fish",
                        () -> "{'referenceLengthsMm': [800, 1200], 'fish': ["
                                + list(
                                        20_001,
                                        n -> "{'releaseLengthMm': 800, 'recaptureLengthMm': 850, 'yearsAtLarge': 2}")
                                + "]}"),
                shared(
                        rows,
                        "count-trend",
                        "2,001 years",
                        "years",
                        () -> "{'series': [" + list(2001, n -> "{'year': " + (n + 1) + ", 'count': 50}") + "]}"),
                new PastLimit("`survey-plan`", "7 plans", 422, "6 plans", (api, file) -> {
                    Steps.timeOneFile(api, "planned", SimulatedCaptures.csv(1, 400));
                    return posting(
                                    "/analyses/survey-plan",
                                    text(() -> "{'population': 'planned', 'plans': ["
                                            + list(7, n -> "{'name': 'p" + n + "', 'years': 5, 'effort': 1}") + "]}"))
                            .prepare(api, file);
                }));
    }

    private static Stream<PastLimit> ofSeriesAndHabitat() {
        return Stream.of(
                own(
                        "arima",
                        "10,001 values",
                        "series",
                        () -> "{'order': [1, 1, 1], 'series': [" + list(10_001, n -> "" + n % 7) + "]}"),
                own(
                        "dickey-fuller",
                        "100,001 values",
                        "series",
                        () -> "{'series': [" + list(100_001, n -> "" + n % 7) + "]}"),
                own(
                        "density-dependence",
                        "201 years",
                        "200",
                        () -> "{'yearClasses': ["
                                + list(201, n -> "{'year': " + (1800 + n) + ", 'count': " + n % 7 + "}") + "]}"),
                own(
                        "habitat-use",
                        "100,001 sites",
                        "sites",
                        () -> "{'sites': ["
                                + list(100_001, n -> "{'caught': 1, 'covariates': {'depth': " + n % 9 + "}}") + "]}"),
                own(
                        "movement-rates",
                        "21 substrates",
                        "substrates",
                        () -> "{'positions': ["
                                + list(
                                        21 * 12,
                                        n ->
                                                "{'fish': 'a', 'x': %d, 'y': 0, 'substrate': 's%d', 'time': '2020-06-01T%02d:%02d:00Z'}"
                                                        .formatted(n, n % 21, n / 60, n % 60))
                                + "]}"));
    }

    private static Stream<PastLimit> ofProjection() {
        String stages = "`matrix`, `projection`";
        return Stream.of(
                own(
                        "rule-trial",
                        "7 rules",
                        "rules",
                        () -> "{'population': 'any', 'rules': [" + list(7, n -> "{'name': 'r" + n + "'}") + "]}"),
                shared(
                        "Every projection",
                        "projection",
                        "a billion replicates",
                        "replicates",
                        () -> "{'matrices': [[[1]]], 'initial': [1], 'years': 100, 'replicates': 1000000000}"),
                own("recovery-potential", "a billion draws", "draws", () -> UNIT + "'draws': 1000000000}"),
                own(
                        "spawning-potential",
                        "1,001 rates",
                        "rates",
                        () ->
                                "{'asymptoticLengthMm': 1700, 'k': 0.06, 'maturityAge': 22, 'maximumAge': 90, 'survival': 0.94, 'rates': ["
                                        + list(1001, n -> "0.02") + "]}"),
                own(
                        "recovery-time",
                        "1,000 years of 100,000 runs",
                        "years × replicates",
                        () -> "{'designatableUnits': ['6'], 'strategy': 1, 'years': 1000, 'replicates': 100000}"),
                own(
                        "nursery-model",
                        "1,000 years of 100,000 runs",
                        "years × replicates",
                        () ->
                                "{'survival': [0.001, 0.5, 0.9], 'stageYears': [1, 10, 40], 'fertility': [0, 0, 9000], 'adults': 400, 'years': 1000, 'replicates': 100000}"),
                own(
                        "viability",
                        "1,000 years of 100,000 runs",
                        "years × replicates",
                        () -> UNIT + "'years': 1000, 'replicates': 100000}"),
                shared(
                        stages,
                        "matrix",
                        "201 stages",
                        "200",
                        () -> "{'matrix': [" + list(201, row -> "[" + list(201, column -> "1") + "]") + "]}"),
                shared(
                        stages,
                        "projection",
                        "1,001 matrices",
                        "matrices",
                        () -> "{'initial': [1], 'matrices': [" + list(1001, n -> "[[1]]") + "]}"));
    }

    private static Stream<PastLimit> ofGenetics() {
        String every = "Every genetic analysis";
        return Stream.of(
                shared(
                        every,
                        "self-assignment",
                        "100,001 fish",
                        "number of fish",
                        () -> "{'baseline': " + baseline(100_001, 2) + "}"),
                shared(
                        every,
                        "self-assignment",
                        "301 populations",
                        "populations",
                        () -> "{'baseline': " + baseline(3010, 301) + "}"),
                shared(
                        "Its repeats",
                        "mixture",
                        "10,001 of bootstrap",
                        "bootstrap",
                        () -> "{'bootstrap': 10001, 'baseline': " + baseline(40, 2) + ", 'mixture': {" + caught(20, 2)
                                + "}}"),
                own(
                        "effective-size",
                        "40 fish at 10,000 loci",
                        "Pairs of loci",
                        () -> "{'baseline': {'loci': [" + list(10_000, n -> "'L" + n + "'") + "], 'fish': ["
                                + list(
                                        40,
                                        n -> "{'id': 'b%d', 'population': 'p', 'genotype': [%s]}"
                                                .formatted(
                                                        n,
                                                        list(
                                                                10_000,
                                                                locus -> (n + locus) % (2 + n % 7) == 0
                                                                        ? "'1/1'"
                                                                        : "'1/2'")))
                                + "]}}"),
                own(
                        "mixture-heterogeneity",
                        "41 mixtures",
                        "mixtures",
                        () -> "{'baseline': " + baseline(40, 2) + ", 'mixtures': ["
                                + list(41, n -> "{'name': 'm" + n + "', " + caught(20, 2) + "}") + "]}"),
                own(
                        "recruitment-trend",
                        "4,000 fish of 20 populations",
                        "square of the populations",
                        () ->
                                "{'growth': {'asymptoticLengthMm': 1800, 'k': 0.08, 't0': -2, 'sigma': 0.1}, 'mortality': 0.05, 'maximumAge': 50, 'baseline': "
                                        + baseline(400, 20) + ", 'mixture': {" + caught(4000, 20) + "}}"));
    }

    /** Each population has an allele of its own. */
    private static String baseline(int fish, int populations) {
        return "{'loci': ['L'], 'fish': ["
                + list(
                        fish,
                        n -> "{'id': 'b%d', 'population': 'p%d', %s}"
                                .formatted(n, n % populations, genotype(n % populations)))
                + "]}";
    }

    private static String caught(int fish, int populations) {
        return "'loci': ['L'], 'fish': ["
                + list(
                        fish,
                        n -> "{'id': 'm%d', 'year': %d, 'lengthMm': %d, %s}"
                                .formatted(n, 2010 + n % 7, 900 + n % 500, genotype(n % populations)))
                + "]";
    }

    private static String genotype(int population) {
        int allele = 100 + population % 200;
        return "'genotype': ['" + allele + "/" + allele + "']";
    }

    /** For an analysis that has a row of its own. */
    private static PastLimit own(String analysis, String name, String words, Supplier<String> json) {
        return shared("`" + analysis + "`", analysis, name, words, json);
    }

    private static PastLimit tooOld(String analysis, Supplier<String> json) {
        return new PastLimit("`" + analysis + "`", "age 301", 422, "300", posting("/analyses/" + analysis, text(json)));
    }

    private static PastLimit shared(String row, String analysis, String name, String words, Supplier<String> json) {
        return new PastLimit(row, name, 413, words, posting("/analyses/" + analysis, text(json)));
    }
}
