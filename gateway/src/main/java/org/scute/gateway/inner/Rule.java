package org.scute.gateway.inner;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.scute.kit.http.Problem;
import org.scute.kit.http.ProblemException;
import org.scute.kit.http.Role;

/**
 * Which service answers a route, and who may call it. Ingest itself checks who owns a submission.
 *
 * @param bodyLimit in bytes
 */
public record Rule(String method, Pattern path, InnerService service, Role role, long bodyLimit) {
    /** Room for the form around a file. */
    public static final long FORM_BYTES = 64 << 10;

    /** A file of 200 MB in its form. Some kinds of file may be larger: see {@link Gate#bodyLimit}. */
    public static final long LARGEST_BODY = (200L << 20) + FORM_BYTES;

    public static final String SUBMISSIONS = "/api/v1/submissions";

    private static final long SMALL = 1L << 20;
    private static final long MEDIUM = 16L << 20;
    private static final long LARGE = 128L << 20;
    private static final String GENETICS =
            "genetic-diversity|self-assignment|mixture|baseline-accuracy|mixture-heterogeneity|recruitment-trend|effective-size";
    private static final String DEMOGRAPHY =
            "schnabel|cormack-jolly-seber|growth|length-weight|catch-curve|age-length-key|stocking-survival|stocking-target|arima|dickey-fuller|density-dependence|habitat-use|length-comparison|popan|robust-design|tag-loss|tag-growth|count-trend|survey-plan";
    private static final String PROJECTION =
            "matrix|projection|recovery-potential|recovery-time|nursery-model|viability|distribution-target|spawning-potential|forecast|rule-trial";
    private static final Pattern LEAVES_ITS_PLACE = Pattern.compile("(?i).*(;|/(\\.|%2e){1,2}(/|$)).*");

    /** A star stands for one segment. */
    private static final List<Rule> ALL = List.of(
            rule(
                    "GET",
                    "populations/*/(demography|further-analyses|exchange)",
                    InnerService.DEMOGRAPHY,
                    Role.VIEWER,
                    0),
            rule(
                    "GET",
                    "populations/*/(track-record|runs(/*)?|sensitivity|forecast|forecasts(/*(/changes)?)?)",
                    InnerService.PROJECTION,
                    Role.VIEWER,
                    0),
            rule(
                    "GET",
                    "(populations|areas|baselines)/*/records|(populations|areas|profiles)(/*)?|baselines",
                    InnerService.INGEST,
                    Role.VIEWER,
                    0),
            rule(
                    "GET",
                    "submissions(/*(/records|/file)?)?|fish/*|recaptures|templates/*|kinds(/*)?",
                    InnerService.INGEST,
                    Role.VIEWER,
                    0),
            rule(
                    "GET",
                    "archive/(populations|areas|baselines)|baselines/*/settings|areas/*/site-key",
                    InnerService.INGEST,
                    Role.VIEWER,
                    0),
            rule("GET", "(baselines|mixtures)/*(/*)?|mixtures", InnerService.GENETICS, Role.VIEWER, 0),
            rule("PUT", "(populations|areas|baselines)/*", InnerService.INGEST, Role.ADMIN, SMALL),
            rule("POST", "populations/*/sensitivity", InnerService.INGEST, Role.SUBMITTER, SMALL),
            rule("PUT", "populations/*/runs/*", InnerService.INGEST, Role.SUBMITTER, SMALL),
            rule("DELETE", "populations/*/runs/*", InnerService.INGEST, Role.SUBMITTER, 0),
            rule("DELETE", "(populations|areas|baselines)/*", InnerService.INGEST, Role.ADMIN, 0),
            rule("PUT", "profiles/*", InnerService.INGEST, Role.SUBMITTER, SMALL),
            rule("POST", "submissions", InnerService.INGEST, Role.SUBMITTER, LARGEST_BODY),
            rule("PATCH", "submissions/*", InnerService.INGEST, Role.SUBMITTER, SMALL),
            rule("DELETE", "(submissions|profiles)/*", InnerService.INGEST, Role.SUBMITTER, 0),
            rule("POST", "analyses/(" + GENETICS + ")", InnerService.GENETICS, Role.VIEWER, LARGE),
            rule("POST", "analyses/movement-rates", InnerService.DEMOGRAPHY, Role.VIEWER, LARGE),
            rule("POST", "analyses/(" + DEMOGRAPHY + ")", InnerService.DEMOGRAPHY, Role.VIEWER, MEDIUM),
            rule("POST", "analyses/(" + PROJECTION + ")", InnerService.PROJECTION, Role.VIEWER, MEDIUM));

    /** Whatever has no rule is never passed on. */
    public static Rule of(String method, String path) {
        List<Rule> ofPath = LEAVES_ITS_PLACE.matcher(path).matches()
                ? List.of()
                : ALL.stream().filter(rule -> rule.path.matcher(path).matches()).toList();
        if (ofPath.isEmpty()) {
            throw new ProblemException(Problem.of(
                            404,
                            path.startsWith("/api/v1/analyses/")
                                    ? "There is no such analysis. Give one of: "
                                            + String.join("|", DEMOGRAPHY, "movement-rates", GENETICS, PROJECTION)
                                                    .replace("|", ", ")
                                            + "."
                                    : "There is no such route. /api/v1/openapi.json lists them all.")
                    .coded(Problem.NO_ROUTE, null));
        }
        return ofPath.stream()
                .filter(rule -> rule.method.equals(method))
                .findFirst()
                .orElseThrow(() -> new ProblemException(
                        405,
                        "This route takes only "
                                + ofPath.stream().map(Rule::method).distinct().collect(Collectors.joining(" and "))
                                + "."));
    }

    private static Rule rule(String method, String path, InnerService service, Role role, long bodyLimit) {
        return new Rule(
                method, Pattern.compile("/api/v1/(" + path.replace("*", "[^/]+") + ")"), service, role, bodyLimit);
    }
}
