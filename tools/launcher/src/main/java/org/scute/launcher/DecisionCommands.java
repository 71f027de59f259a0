package org.scute.launcher;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.scute.launcher.client.Api;
import org.scute.launcher.client.EnquiryText;
import org.scute.launcher.client.Failure;
import org.scute.launcher.client.ForecastText;
import org.scute.launcher.client.JsonText;
import org.scute.launcher.client.QuotaText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that ask more of a population than its forecast. */
final class DecisionCommands {
    private static final int PATIENCE_SECONDS = 120;

    private DecisionCommands() {}

    /** Gives a request the fields of one option, such as {@code example}. */
    private static void assign(ObjectNode request, String words, String option, String example) {
        for (String part : words.split(",", -1)) {
            String[] pair = part.split("=", 2);
            if (pair.length < 2) {
                throw new Failure(Failure.USAGE, option + " has a part with no value. Write it like " + example + ".");
            }
            Assignments.apply(request, pair[0].strip(), pair[1].strip());
        }
    }

    abstract static class OnPopulation implements Callable<Integer> {
        @Mixin
        Remote remote;

        @Parameters(index = "0", paramLabel = "POPULATION")
        String population;

        String path(String result) {
            return "/populations/" + Api.encode(population) + "/" + result;
        }

        Api.Answer get(String result) throws IOException {
            return remote.api().get(path(result));
        }

        /** A result that follows its forecast by some seconds is waited for. */
        Api.Answer once(String result) throws IOException, InterruptedException {
            JsonNode files = get("forecast").orFail().json().path("submissions");
            Api.Answer answer = get(result);
            for (int waited = 0; waited < PATIENCE_SECONDS && isBehind(answer, files); waited++) {
                if (waited == 0) {
                    System.err.println("Waiting for the " + result + " to catch up with the forecast");
                }
                Thread.sleep(1000);
                answer = get(result);
            }
            return answer;
        }

        private static boolean isBehind(Api.Answer answer, JsonNode files) {
            return answer.status() == 404
                    || (answer.isSuccess() && !answer.json().path("submissions").equals(files));
        }

        Api.Answer analyse(String name, ObjectNode request) throws IOException {
            return remote.api().json("POST", "/analyses/" + name, request.toString());
        }
    }

    @Command(name = "track-record", description = "Show whether earlier fits and forecasts would have been right.")
    static final class TrackRecord extends OnPopulation {
        @Override
        public Integer call() throws IOException, InterruptedException {
            Api.Answer found = once("track-record");
            String finding =
                    ForecastText.trackRecordFinding(get("forecast").orFail().json());
            remote.show(found, json -> (finding + "\n\n" + EnquiryText.trackRecord(json)).stripLeading());
            return 0;
        }
    }

    @Command(
            name = "further-analyses",
            description =
                    "Show the POPAN, robust design, tag loss, tag growth and count trends that the records allow.")
    static final class FurtherAnalyses extends OnPopulation {
        @Override
        public Integer call() throws IOException, InterruptedException {
            remote.show(once("further-analyses"), JsonText::of);
            return 0;
        }
    }

    @Command(name = "survey-plan", description = "Compare up to six surveys by how much each would tell.")
    static final class SurveyPlan extends OnPopulation {
        @Option(
                names = "--plan",
                paramLabel = "NAME=VALUE,…",
                description =
                        "Such as years=10,effort=2. It may also have doubleTags=true, transmittersPerYear, countCv, rewardShare and youngIndexCv. Unless given, years is 5 and effort is 1: the netting of the last five seasons.")
        List<String> plans = List.of("effort=1", "effort=2", "transmittersPerYear=20");

        @Override
        public Integer call() throws IOException {
            ObjectNode request = Api.JSON.createObjectNode().put("population", population);
            ArrayNode listed = request.putArray("plans");
            for (String words : plans) {
                assign(
                        listed.addObject().put("name", words).put("years", 5).put("effort", 1),
                        words,
                        "--plan",
                        "years=10,effort=2");
            }
            remote.show(analyse("survey-plan", request), EnquiryText::surveyPlans);
            return 0;
        }
    }

    @Command(
            name = "rule-trial",
            description = "Try up to six harvest rules on a population for 40 years, and set catch against harm.")
    static final class RuleTrial extends OnPopulation {
        @Option(
                names = "--rule",
                paramLabel = "NAME=VALUE,…",
                description =
                        "Such as rate=0.05,closedBelow=750,fullAbove=1500, with the fields of the setting harvestRule. The word scute gives Scute's own rule.")
        List<String> rules = List.of("scute", "rate=0.012", "rate=0.05");

        @Override
        public Integer call() throws IOException {
            ObjectNode request = Api.JSON.createObjectNode().put("population", population);
            ArrayNode listed = request.putArray("rules");
            for (String words : rules) {
                ObjectNode rule = listed.addObject().put("name", words);
                if (!words.equals("scute")) {
                    assign(rule, words, "--rule", "rate=0.05,closedBelow=750");
                }
            }
            remote.show(analyse("rule-trial", request), QuotaText::ruleTrial);
            return 0;
        }
    }

    @Command(name = "area-quota", description = "Show the catch that the weakest river allows in mixed waters.")
    static final class AreaQuota implements Callable<Integer> {
        @Mixin
        Remote remote;

        @Parameters(paramLabel = "AREA")
        String area;

        @Override
        public Integer call() throws IOException {
            remote.show(remote.api().get("/areas/" + Api.encode(area) + "/quota"), QuotaText::area);
            return 0;
        }
    }

    @Command(
            name = "size-limits",
            description =
                    "Show the share of eggs that each harvest would leave, from the forecast's growth and survival.")
    static final class SizeLimits extends OnPopulation {
        @Option(
                names = "--shortest",
                paramLabel = "MM",
                description = "The shortest legal length. With no limits, only mature fish are taken.")
        @Nullable
        Double shortest;

        @Option(names = "--longest", paramLabel = "MM", description = "The longest legal length.")
        @Nullable
        Double longest;

        @Override
        public Integer call() throws IOException {
            JsonNode inputs = get("forecast").orFail().json().path("inputs");
            ObjectNode request =
                    Api.JSON.createObjectNode().putPOJO("rates", List.of(0.005, 0.01, 0.02, 0.03, 0.05, 0.1));
            request.set("survival", inputs.at("/adultSurvival/estimate"));
            List.of("asymptoticLengthMm", "k", "t0")
                    .forEach(name -> request.set(name, inputs.path(name).path("estimate")));
            List.of("maturityAge", "maximumAge")
                    .forEach(name -> request.put(
                            name, Math.round(inputs.path(name).path("estimate").asDouble())));
            if (shortest != null || longest != null) {
                request.putObject("legalSize").put("minimumLengthMm", shortest).put("maximumLengthMm", longest);
            }
            remote.show(analyse("spawning-potential", request), EnquiryText::spawningPotential);
            return 0;
        }
    }
}
