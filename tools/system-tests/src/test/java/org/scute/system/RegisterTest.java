package org.scute.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scute.launcher.client.Api;
import org.scute.launcher.stack.DataFolder;

/** Through the API, no save undoes another, no id shadows another, and nothing archived is lost. */
class RegisterTest {
    private final Client admin = SharedStack.get().admin();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            populations | ""        | {'name': '%s', 'designatableUnit': '6'}
            areas       | ""        | {'name': '%s'}
            baselines   | /settings | {'name': '%s'}
            agencies    | ""        | {'name': '%s'}
            webhooks    | ""        | {'url': 'http://127.0.0.1:9/%s', 'populations': ['unit-2']}
            """)
    void aConditionalSaveUndoesNothingAndAnIdHasNoTwin(String register, String settings, String body) {
        String id = Client.fresh("pine");
        String path = "/" + register + "/" + id;
        Function<String, String> named = name -> body.formatted(name).replace('\'', '"');
        Api.Answer nothing = admin.api().get(path + settings);
        admin.api().replace(nothing, path, named.apply("first")).orFail();
        Api.Answer first = admin.api().get(path + settings);

        assertThat(admin.api()
                        .replace(nothing, path, named.apply("taken"))
                        .json()
                        .path("code")
                        .asText())
                .isEqualTo("id-taken");
        assertThat(admin.api().replace(first, path, named.apply("second")).status())
                .isEqualTo(200);
        assertThat(admin.api().replace(first, path, named.apply("stale")).status())
                .isEqualTo(412);
        assertThat(admin.text(path + settings)).contains("second");
        assertThat(admin.call("PUT", path, named.apply("bare")).status()).isEqualTo(200);
        assertThat(admin.get("/audit")
                        .path("items")
                        .valueStream()
                        .filter(entry -> entry.path("path").asText().endsWith(id))
                        .findFirst()
                        .orElseThrow()
                        .path("changes")
                        .asText())
                .containsSubsequence("second", "→", "bare");
        assertThat(admin.call("PUT", path.replace("pine", "Pine"), named.apply("twin"))
                        .json()
                        .path("detail")
                        .asText())
                .contains("capitals", id);
        admin.call("DELETE", path, "");
    }

    @Test
    void theAdminsOwnAgencyTakesNoOtherMembers() {
        assertThat(Stream.of("admin", "Admin")
                        .map(id -> admin.call("PUT", "/agencies/" + id, "{'name': 'x'}")
                                .status()))
                .containsOnly(422);
        assertThat(admin.call("POST", "/agencies/admin/tokens", "{'role': 'submitter'}")
                        .json()
                        .path("field")
                        .asText())
                .isEqualTo("role");
    }

    @Test
    void anArchivedPopulationLeavesTheListsAndComesBackWhole() throws Exception {
        String river = admin.population();
        String sent = admin.submit(river, "year\n2020\n");
        await().atMost(Client.PATIENCE)
                .until(() -> admin.api().all("/forecasts").toString().contains(sent));
        assertThat(admin.member("submitter")
                        .call("DELETE", "/populations/" + river, "")
                        .status())
                .isEqualTo(403);

        assertThat(SharedStack.get().run("archive", "population", river).exitCode())
                .isZero();

        assertThat(admin.api().all("/populations") + "" + admin.api().all("/forecasts")
                        + admin.page("/?find=" + river.substring(6)))
                .doesNotContain(river);
        assertThat(admin.api().all("/archive/populations").toString()).contains(river);
        assertThat(admin.page("/populations/" + river)).contains("(archived)").doesNotContain("Add data");
        assertThat(admin.send("kind=captures&dryRun=true&population=" + river, "year\n2021\n")
                        .json()
                        .path("code")
                        .asText())
                .isEqualTo("archived");
        admin.forecast(river, sent);

        admin.ok("PUT", "/populations/" + river, "{'name': 'Back', 'designatableUnit': '6'}");
        assertThat(admin.api().all("/populations").toString()).contains(river);
        admin.forecast(river, sent, admin.submit(river, "year\n2021\n"));
    }

    @Test
    void anAgencyHasTheKeyToItsOwnSitesAndAnArchivedAreaOrBaselineTakesNoFiles() {
        String bay = Client.fresh("bay");
        String baseline = Client.fresh("baseline");
        Client owner = admin.member("submitter");
        String ids = "&area=" + bay + "&baseline=" + baseline;
        String fish = IntStream.range(0, 20)
                .mapToObj(i -> "F" + i + "," + (i < 10 ? "North,1/1,1/2" : "South,2/2,3/3"))
                .collect(Collectors.joining("\n", "sample_id,population,L1,L2\n", "\n"));
        owner.send("kind=baseline&baseline=" + baseline, fish).orFail();
        owner.send(
                        "kind=mixture" + ids,
                        fish.replaceAll(",(North|South|population)", "").replace("F", "M"))
                .orFail();
        owner.send(
                        "kind=captures&area=" + bay,
                        IntStream.range(0, 20)
                                .mapToObj(i -> "2021-07-15,M" + i + ",Grid 44817")
                                .collect(Collectors.joining("\n", "date,sample_id,site\n", "\n")))
                .orFail();
        await().atMost(Client.PATIENCE)
                .ignoreExceptions()
                .until(() -> admin.text("/mixtures/" + bay).contains("withheld-"));

        assertThat(owner.page("/genetics/mixtures/" + bay))
                .contains("Grid 44817", "20 of the fish have no date, or were caught outside spring");
        assertThat(admin.member("viewer").page("/genetics/mixtures/" + bay))
                .contains("withheld-")
                .doesNotContain("44817");

        admin.call("DELETE", "/baselines/" + baseline, "").orFail();
        assertThat(owner.send("kind=mixture" + ids, "sample_id,L1,L2\nN1,1/1,1/2\n")
                        .json()
                        .path("field")
                        .asText())
                .isEqualTo("baseline");
        admin.call("DELETE", "/areas/" + bay, "").orFail();
        assertThat(owner.send("kind=captures&area=" + bay, "year\n2020\n").status())
                .isEqualTo(409);
        assertThat(Stream.of("/areas", "/baselines", "/mixtures")
                                .map(admin.api()::all)
                                .toList()
                        + admin.page("/genetics"))
                .doesNotContain(bay, baseline);
        assertThat(admin.get("/mixtures/" + bay).path("sampleSize").asInt()).isEqualTo(20);
    }

    @Test
    void aWebhookNamesOnlyPopulationsThatExistAndSaysWhyAPostFailed() throws IOException {
        String river = admin.population();
        assertThat(admin.call(
                                "PUT",
                                "/webhooks/" + river,
                                "{'url': 'http://127.0.0.1:9/', 'populations': ['no-such-river']}")
                        .json()
                        .path("field")
                        .asText())
                .isEqualTo("populations");
        try (ServerSocket plain = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
            admin.ok(
                    "PUT",
                    "/webhooks/" + river,
                    "{'url': 'https://127.0.0.1:" + plain.getLocalPort() + "/', 'populations': ['" + river + "']}");
            admin.ok("PUT", "/populations/" + river, "{'name': 'x', 'designatableUnit': '2'}");
            plain.setSoTimeout((int) Client.PATIENCE.toMillis());
            try (Socket call = plain.accept()) {
                call.getOutputStream().write("HTTP/1.1 400 Bad Request\r\n\r\n".getBytes(UTF_8));
                await().atMost(Client.PATIENCE)
                        .until(() -> admin.get("/webhooks/" + river)
                                .path("lastOutcome")
                                .asText()
                                .contains("TLS failed"));
            }
        } finally {
            admin.call("DELETE", "/webhooks/" + river, "");
        }
    }

    @Test
    void theAuditLogHasRefusedSignInsAndReportsAndCallsTokensByTheirLabels() {
        String agency = admin.member("viewer").agency();
        JsonNode token =
                admin.ok("POST", "/agencies/" + agency + "/tokens", "{'role': 'viewer', 'label': 'Field laptop'}");
        Client member = new Client(admin.address(), token.path("token").asText());
        member.text("/populations/unit-2/report");
        member.page("/populations/unit-2/report");
        admin.ok("DELETE", "/agencies/" + agency + "/tokens/" + token.path("id").asText(), "");
        for (String refused : List.of(member.token(), "nobodys")) {
            Client.send(HttpRequest.newBuilder(admin.address().resolve("/sign-in"))
                    .header("Content-Type", "application/x-www-form-urlencoded")
                    .POST(HttpRequest.BodyPublishers.ofString("token=" + refused)));
        }

        assertThat(admin.get("/audit?agency=" + agency).findValuesAsText("action"))
                .containsExactly("refused", "download", "sign-in", "download");
        assertThat(admin.page("/admin/audit"))
                .contains("Field laptop", "A stranger", "An unknown token")
                .doesNotContain("nobodys");
    }

    /** The released migrations, some rows of their day, and then the later ones, in a schema that is rolled back. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            gateway | gateway | 5 | update agency set name = 'Admin district'; insert into token values ('a', 'a', 'admin', 'ADMIN', null, now()), ('b', 'b', 'admin', 'SUBMITTER', null, now()) | select string_agg(name, ',' order by token.id) = 'Administrators,Admin district' from token join agency on agency.id = token.agency
            gateway | gateway | 5 | select 1 | select count(*) = 1 from agency
            ingest | ingest-service | 2 | insert into submission (id, agency, kind, destination_type, destination_id, bytes, sha256, fingerprint, options, species, report, state, received_at, by_admin) select own::text, 'admin', '', '', '', 0, '', '', '', '', '', '', now(), own from (values (true), (false)) v (own) | select string_agg(agency, ',' order by id) = 'former-admin-agency,admin' from submission
            """)
    void anUpgradeKeepsAnAgencyNamedAdminApart(String database, String module, int released, String rows, String holds)
            throws Exception {
        List<String> statements =
                new ArrayList<>(List.of("begin", "create schema earlier", "set local search_path = earlier"));
        try (Stream<Path> files = Files.list(RunningScute.HOME.resolve(module + "/src/main/resources/db/migration"))) {
            for (Path migration : files.sorted().toList()) {
                statements.add(Files.readString(migration));
            }
        }
        statements.add(3 + released, rows);
        statements.addAll(List.of("do $$ begin assert (" + holds + "); end $$", "rollback"));

        assumeTrue(
                new DataFolder(SharedStack.get().data()).runningDatabase().isPresent(),
                "The database is not the embedded one");
        assertThatNoException().isThrownBy(() -> SharedStack.get().sql(database, statements.toArray(String[]::new)));
    }
}
