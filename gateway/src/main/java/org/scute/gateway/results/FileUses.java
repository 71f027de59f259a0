package org.scute.gateway.results;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import org.scute.gateway.access.Tokens;
import org.scute.gateway.inner.Call;
import org.scute.gateway.inner.InnerService;
import org.scute.gateway.inner.InnerServices;
import org.scute.kit.http.ProblemException;

/** Says what became of a file, by the results that it went to. Every caller gets the same answer. */
@Singleton
public class FileUses {
    private final InnerServices services;
    private final RestingResults resting;

    FileUses(InnerServices services, RestingResults resting) {
        this.services = services;
        this.resting = resting;
    }

    /** @param file a submission, as ingest gives it */
    public FileUse of(JsonNode file) {
        String state = file.path("state").asText();
        if (!state.equals("live")) {
            return FileUse.unused(
                    state,
                    file.path("rows").asLong(),
                    "This file was " + state + ", and no longer counts. Send it again if it should.");
        }
        try {
            return (file.hasNonNull("population") ? inPopulation(file) : inGenetics(file)).afterReading(file);
        } catch (ProblemException noResult) {
            // A result that is refused has its reason. One that is not computed yet, or whose service is down, will
            // come.
            return (noResult.problem().status() == 422
                            ? unused(file, "no-result", noResult.problem().detail())
                            : FileUse.WAITING)
                    .afterReading(file);
        }
    }

    private FileUse inPopulation(JsonNode file) {
        String id = file.path("population").asText();
        String kind = file.path("kind").asText();
        if (kind.equals("substrate") && lacksFiles("telemetry&population=" + id)) {
            return unused(
                    file,
                    "no-positions",
                    "A map is laid over the positions of fish, and there are none. Send a file of kind telemetry.");
        }
        JsonNode estimates = get(InnerService.DEMOGRAPHY, "populations/" + id + "/demography");
        if (!lists(estimates, file)) {
            return FileUse.WAITING;
        }
        JsonNode forecast = PopulationUse.OF_HABITAT.contains(kind)
                ? MissingNode.getInstance()
                : get(InnerService.PROJECTION, "populations/" + id + "/forecast");
        return forecast.isMissingNode() || lists(forecast, file)
                ? new PopulationUse(file, estimates, forecast, () -> records(file)).judged()
                : FileUse.WAITING;
    }

    private FileUse inGenetics(JsonNode file) {
        String kind = file.path("kind").asText();
        String area = file.path("area").asText();
        if (kind.equals("mixture")
                && lacksFiles("baseline&baseline=" + file.path("baseline").asText())) {
            return unused(
                    file,
                    "no-baseline",
                    "The baseline " + file.path("baseline").asText()
                            + " has no live file. Send one with kind=baseline; or, if its id is mistyped, replace this file.");
        }
        if (resting.on(file.path("id").asText()).isEmpty()) {
            return !kind.equals("baseline") && lacksFiles("mixture&area=" + area)
                    ? unused(
                            file,
                            "no-mixture",
                            "Records of mixed waters are split among populations by genetics, and " + area
                                    + " has no live mixture. Send one with kind=mixture.")
                    : FileUse.WAITING;
        }
        JsonNode result = get(
                InnerService.GENETICS,
                kind.equals("baseline") ? "baselines/" + file.path("baseline").asText() : "mixtures/" + area);
        return lists(result, file) ? FileUse.usedBut(List.of()) : FileUse.WAITING;
    }

    private List<JsonNode> records(JsonNode file) {
        List<JsonNode> records = new ArrayList<>();
        String after = "0";
        while (!after.isEmpty()) {
            JsonNode page =
                    get(InnerService.INGEST, "submissions/" + file.path("id").asText() + "/records?after=" + after);
            page.path("items").forEach(records::add);
            after = page.path("next").asText("");
        }
        return records;
    }

    private boolean lacksFiles(String ofKind) {
        return get(InnerService.INGEST, "submissions?state=live&limit=1&kind=" + ofKind)
                .path("items")
                .isEmpty();
    }

    private JsonNode get(InnerService service, String path) {
        return services.send(service, Tokens.ADMIN, Call.get("/api/v1/" + path)).read(JsonNode.class);
    }

    private static boolean lists(JsonNode result, JsonNode file) {
        return result.path("submissions").valueStream().anyMatch(file.path("id")::equals);
    }

    private static FileUse unused(JsonNode file, String code, String message) {
        return FileUse.unused(code, file.path("accepted").asLong(), message);
    }
}
