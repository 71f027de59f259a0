package org.scute.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** An embargo keeps records from other agencies on every route, and leaves the results alone. */
class EmbargoTest {
    private final Client admin = SharedStack.get().admin();
    private final Client owner = admin.member("submitter");
    private final Client other = admin.member("submitter");
    private final String river = admin.population();
    private final String tag = Client.fresh("yellow").toUpperCase(Locale.ROOT);

    private String send(String query, String file) {
        return owner.send(query, file).orFail().json().path("id").asText();
    }

    private String embargoed(String day, String more) {
        return send(
                "kind=captures&population=" + river + more, "date,tag,total_length_mm\n" + day + "," + tag + ",1234\n");
    }

    @Test
    void othersLearnWhomToAskAndNothingMore() {
        String open = other.submit(river, "date,tag,total_length_mm\n2019-05-02," + tag + ",1200\n");
        String sent = embargoed("2021-05-14", "&embargoUntil=2099-01-01");
        other.restingOn("/populations/" + river + "/demography", open, sent);

        assertThat(other.api().get("/submissions/" + sent + "/records").status())
                .isEqualTo(403);
        for (String path : List.of(
                "/populations/" + river + "/records",
                "/populations/" + river + "/records?format=inp",
                "/fish/" + tag)) {
            assertThat(owner.text(path)).contains("2021");
            assertThat(other.text(path)).contains("2019").doesNotContain("2021-05-14", " 2021");
        }
        assertThat(other.get("/fish/" + tag).path("warnings").toString()).contains(owner.agency(), "2099-01-01");
        assertThat(other.get("/recaptures").path("items")).isEmpty();
        assertThat(other.page("/files/" + sent))
                .contains("under embargo until 2099-01-01")
                .doesNotContain("Clean records");
        assertThat(other.send("kind=captures&dryRun=true&population=" + river, "date,tag\n2021-05-14," + tag + "\n")
                        .json()
                        .path("warnings")
                        .toString())
                .doesNotContain("twice");
        assertThat(owner.get("/submissions/" + sent).path("warnings").toString())
                .contains("Results rest on them");

        assertThat(other.call("PATCH", "/submissions/" + sent, "{'embargoUntil': null}")
                        .status())
                .isEqualTo(403);
        assertThat(owner.call("PATCH", "/submissions/" + sent, "{}").isSuccess())
                .isFalse();
        owner.ok("PATCH", "/submissions/" + sent, "{'embargoUntil': null}");
        assertThat(other.text("/fish/" + tag)).contains("2021-05-14");
        assertThat(other.get("/recaptures").path("items")).hasSize(1);
    }

    @Test
    void aReplacementKeepsTheEmbargoAndTheOldFileFollowsIt() {
        String first = embargoed("2021-05-14", "&embargoUntil=2099-01-01");
        String second = embargoed("2021-05-15", "&replaces=" + first);
        assertThat(other.api().get("/fish/" + tag).status()).isEqualTo(403);

        owner.ok("PATCH", "/submissions/" + second, "{'embargoUntil': '2020-01-01'}");
        assertThat(other.text("/submissions/" + first + "/records")).contains("2021-05-14");
    }

    @Test
    void theListOfABaselinesFishIsCoveredToo() {
        String baseline = Client.fresh("baseline");
        String sent = send(
                "kind=baseline&embargoUntil=2099-01-01&baseline=" + baseline,
                "sample_id,population,L1\na1,North,101/103\na2,North,101/101\na3,South,103/105\na4,South,105/105\n");
        other.restingOn("/baselines/" + baseline, sent);

        assertThat(owner.text("/baselines/" + baseline + "/fish")).contains("a1");
        assertThat(other.api().get("/baselines/" + baseline + "/fish").status()).isEqualTo(403);
    }
}
