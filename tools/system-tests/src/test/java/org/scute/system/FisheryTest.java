package org.scute.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** Anglers' returns, fork lengths and fish that move between waters, from upload to page. */
class FisheryTest {
    private final Client admin = SharedStack.get().admin();
    private final Client owner = admin.member("submitter");
    private final Client other = admin.member("submitter");
    private final String tag = Client.fresh("st").toUpperCase(Locale.ROOT) + "-";

    @Test
    void aReturnIsSentSeenByOthersWithoutItsAnglerAndWithdrawn() {
        String river = admin.population();
        JsonNode sent = other.send(
                        "kind=returns&population=" + river,
                        "Date caught,Tag #,Kept?,Reward,Angler,Phone\n2019-07-14," + tag
                                + "1,Y,$100,Angler One,916-555-0142\n")
                .orFail()
                .json();
        String returns = sent.path("id").asText();
        assertThat(sent.path("warnings").toString()).contains("No capture names");
        String captures = owner.submit(river, "date,tag,total_length_mm,reward\n2015-05-01," + tag + "1,1200,100\n");
        admin.forecast(river, captures, returns);

        JsonNode fish = owner.get("/fish/" + tag + "1");
        assertThat(fish.path("captures")).hasSize(1);
        assertThat(fish.at("/returns/0/fate").asText()).isEqualTo("dead");
        assertThat(fish.at("/returns/0/reward").asDouble()).isEqualTo(100);
        assertThat(owner.get("/recaptures").at("/items/0/agencies/0").asText()).isEqualTo(other.agency());
        assertThat(owner.page("/fish?tag=" + tag + "1")).contains("Reported by anglers", "2019-07-14");
        for (String path : List.of(
                "/submissions/" + returns + "/records",
                "/populations/" + river + "/records?kind=returns&format=csv",
                "/fish/" + tag + "1")) {
            assertThat(List.of(owner.text(path), other.text(path)))
                    .allSatisfy(text -> assertThat(text).contains(tag + "1").doesNotContain("Angler", "555-0142"));
        }
        assertThat(owner.text("/submissions/" + returns)).doesNotContain("Angler", "Phone");
        assertThat(owner.api().get("/submissions/" + returns + "/file").status())
                .isEqualTo(403);
        assertThat(other.text("/submissions/" + returns + "/file")).contains("Angler One");
        assertThat(owner.call("DELETE", "/submissions/" + returns, "").status()).isEqualTo(403);

        other.ok("DELETE", "/submissions/" + returns, "");
        admin.forecast(river, captures);
        assertThat(owner.get("/fish/" + tag + "1").path("returns")).isEmpty();
        assertThat(owner.get("/recaptures").path("items")).isEmpty();
    }

    /** The truth is the generator's: 6% of the legal fish are taken, and 35% of the tags with no reward are reported. */
    @Test
    void theDemosFisheryIsMeasuredAndShownInThePageTheReportAndTheExport() {
        String path = "/populations/fished-river";
        JsonNode fit = admin.get(path + "/forecast").path("fit");
        String[] truth = Client.example("true-fishery.csv")
                .lines()
                .filter(line -> line.startsWith("2020,"))
                .findFirst()
                .orElseThrow()
                .split(",", -1);

        assertHolds(row(fit, "legalFish", "year", 2020), Double.parseDouble(truth[2]));
        assertHolds(row(fit, "harvestRate", "year", 2020), 0.06);
        assertHolds(row(fit, "reporting", "reward", 0), 0.35);
        assertThat(List.of(admin.page(path + "/checks"), admin.text(path + "/report")))
                .allSatisfy(page -> assertThat(page)
                        .contains(
                                "Legal fish",
                                "Share taken",
                                "Tags that anglers report",
                                "Fish of age 0",
                                "come on top of the harvest"));
        assertThat(admin.text(path + "/forecast?format=csv"))
                .contains("fit.harvestRate", "fit.legalFish", "fit.reporting", "fit.returns");
    }

    private static JsonNode row(JsonNode fit, String table, String key, int value) {
        return fit.path(table)
                .valueStream()
                .filter(row -> row.path(key).asInt() == value)
                .findFirst()
                .orElseThrow();
    }

    private static void assertHolds(JsonNode estimate, double truth) {
        assertThat(truth)
                .isBetween(
                        estimate.path("lower").asDouble(),
                        estimate.path("upper").asDouble());
    }

    @Test
    void forkLengthsAloneAreWarnedOfUntilSomethingConvertsThem() {
        String river = admin.population();
        String file = "date,tag,fork_length_mm\n2015-05-01," + tag + "1,1050\n";
        JsonNode sent =
                owner.send("kind=captures&population=" + river, file).orFail().json();
        assertThat(sent.path("warnings").toString()).contains("totalPerForkLength");
        once("/populations/" + river + "/forecast", has("fork-lengths-left-out"));

        admin.ok("PUT", "/populations/" + river, "{'name': 'A', 'designatableUnit': '6', 'totalPerForkLength': 1.1}");

        once("/populations/" + river + "/forecast", has("fork-lengths-converted"));
        assertThat(owner.send("kind=captures&dryRun=true&population=" + river, file.replace("2015", "2016"))
                        .orFail()
                        .json()
                        .path("warnings"))
                .isEmpty();
    }

    @Test
    void aFishThatAnotherAgencyMeetsElsewhereReachesItsRiverAndLeavesOnWithdrawal() {
        String home = admin.population();
        String away = admin.population();
        String marked = owner.submit(
                home, "date,tag,total_length_mm\n2015-05-01,%1$s1,1200\n2015-05-01,%1$s2,1300\n".formatted(tag));
        JsonNode before = admin.forecast(home, marked);
        assertThat(owner.get("/populations/" + home + "/exchange").path("waters"))
                .isEmpty();

        String met = other.submit(away, "date,tag,total_length_mm,site\n2018-06-01," + tag + "1,1240,Dam\n");

        once("/populations/" + home + "/forecast", has("counted-in-two-waters"));
        once("/populations/" + away + "/forecast", has("counted-in-two-waters"));
        JsonNode shared = owner.get("/populations/" + home + "/exchange").at("/waters/0");
        assertThat(shared.at("/water/id").asText()).isEqualTo(away);
        assertThat(List.of(
                        shared.path("markedHere").asInt(),
                        shared.path("markedThere").asInt()))
                .containsExactly(1, 0);
        assertThat(owner.get("/populations/" + away + "/exchange")
                        .at("/waters/0/markedThere")
                        .asInt())
                .isOne();
        assertThat(owner.page("/populations/" + home + "/estimates")).contains("Marked here, met there", away);

        other.ok("DELETE", "/submissions/" + met, "");

        JsonNode after = once(
                "/populations/" + home + "/forecast",
                has("counted-in-two-waters").negate());
        assertThat(after.path("adults")).isEqualTo(before.path("adults"));
        assertThat(owner.get("/populations/" + home + "/exchange").path("waters"))
                .isEmpty();
    }

    private static Predicate<JsonNode> has(String finding) {
        return result -> result.path("findings").findValuesAsText("code").contains(finding);
    }

    private JsonNode once(String path, Predicate<JsonNode> holds) {
        return await(path).atMost(Client.PATIENCE).ignoreExceptions().until(() -> admin.get(path), holds);
    }
}
