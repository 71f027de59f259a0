package org.scute.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What becomes of a file, and what one sender can do to the others. The files are simulated. */
class SendingTest {
    private final Client admin = SharedStack.get().admin();
    private final Client owner = admin.member("submitter");
    private final String river = admin.population();

    private static JsonNode sent(Client who, String query, String file) {
        return who.send(query, file).orFail().json();
    }

    private static String id(Client who, String query, String file) {
        return sent(who, query, file).path("id").asText();
    }

    private JsonNode use(String id) {
        return admin.get("/submissions/" + id).path("use");
    }

    @Test
    void aHarvestIsUnusedUntilThereIsAFit() {
        String harvest = id(owner, "kind=harvest&population=" + river, "year,harvested\n2001,9\n2018,10\n");
        admin.forecast(river, harvest);
        assertThat(use(harvest).path("verdict").asText()).isEqualTo("unused");
        assertThat(owner.page("/files/" + harvest))
                .contains("No result uses this file")
                .doesNotContain("Done");

        String counts = id(
                owner,
                "kind=counts&scale=census&population=" + river,
                "year,count,se\n2016,900,90\n2017,920,90\n2018,880,90\n2019,910,90\n");
        admin.forecast(river, harvest, counts);
        assertThat(use(counts).path("verdict").asText()).isEqualTo("used");
        assertThat(use(harvest).path("verdict").asText()).isEqualTo("partly-used");
        assertThat(use(harvest).at("/reasons/0/rows").asInt()).isEqualTo(1);
    }

    @Test
    void aFileIsStoredOnceWhetherOrNotBadRowsMayBeSkipped() {
        String query = "kind=captures&population=" + river;
        String first = id(owner, query, "year,age\n2020,4\n");

        assertThat(id(owner, query + "&skipBadRows=true", "year,age\n2020,4\n")).isEqualTo(first);
        assertThat(sent(owner, query + "&skipBadRows=true&dryRun=true", "year,age\n2020,4\n")
                        .path("warnings")
                        .toString())
                .contains("already stored")
                .doesNotContain("twice");
    }

    @Test
    void everyKindIsComparedWithTheLiveFiles() {
        Map.of(
                        "stocking",
                        "year,stocked\n2012,500\n",
                        "sets",
                        "set_id,date\nA,2012-05-01\n",
                        "captures",
                        "year,TL (mm)\n2012,900\n",
                        "telemetry",
                        "fish,time,x,y\nA,2012-05-01 10:00,1,2\n",
                        "detections",
                        "date,transmitter,receiver\n2012-05-01,7,R\n")
                .forEach((kind, file) -> {
                    String query = "kind=" + kind + "&population=" + river;
                    String first = id(owner, query, file);
                    assertThat(sent(owner, query + "&dryRun=true", file + "\n")
                                    .path("warnings")
                                    .toString())
                            .contains(first, "2012");
                });
    }

    @Test
    void aFileStaysItsAgencysWhenAnAdminMendsIt() {
        String first = owner.submit(river, "year,age\n2020,4\n");
        String mended = id(admin, "kind=captures&population=" + river + "&replaces=" + first, "year,age\n2020,5\n");

        assertThat(owner.text("/submissions/" + mended + "/file")).contains("2020,5");
        assertThat(owner.submit(river, "year,age\n2020,5\n")).isEqualTo(mended);
    }

    @Test
    void genotypesThatCannotJoinTheOthersAreRefused() {
        String baseline = Client.fresh("baseline");
        String known = "kind=baseline&baseline=" + baseline;
        String mixed = "kind=mixture&area=" + Client.fresh("bay") + "&baseline=" + baseline;
        String fish = "sample_id,population,L1\na1,North,101/103\na2,South,105/105\n";
        id(owner, known, fish);
        id(owner, mixed, "sample_id,L1\nm1,101/103\n");
        Client other = admin.member("submitter");

        assertThat(other.send(known, fish).json().path("detail").asText()).contains("a1", "duplicate");
        assertThat(other.send(mixed, "sample_id,L9\nm2,101/103\n")
                        .json()
                        .path("detail")
                        .asText())
                .contains("no locus in common");
        assertThat(other.send(mixed + "x", "sample_id,L1\nm2,101/103\n")
                        .json()
                        .path("detail")
                        .asText())
                .contains("need the same");
        assertThat(other.send(mixed, "sample_id,L1\nm2,101/103\n").status()).isEqualTo(201);
    }
}
