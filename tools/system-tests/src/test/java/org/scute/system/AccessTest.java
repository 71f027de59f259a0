package org.scute.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** Who may do and see what. */
class AccessTest {
    private final RunningScute stack = SharedStack.get();
    private final Client admin = stack.admin();

    @Test
    void eachRoleKeepsToItsOwn() {
        String river = admin.population();
        Client owner = admin.member("submitter");
        Client other = admin.member("submitter");
        Client viewer = admin.member("viewer");
        String id = owner.submit(river, "year\n2020\n");

        assertThat(new Client(stack.address(), "wrong")
                        .api()
                        .get("/populations")
                        .status())
                .isEqualTo(401);
        assertThat(viewer.send("kind=captures&population=" + river, "year\n2020\n")
                        .status())
                .isEqualTo(403);
        assertThat(other.call("DELETE", "/submissions/" + id, "").status()).isEqualTo(403);
        assertThat(other.api().get("/submissions/" + id + "/file").status()).isEqualTo(403);
        assertThat(other.send("kind=captures&population=" + river + "&replaces=" + id, "year\n2021\n")
                        .status())
                .isEqualTo(403);
        for (String path : List.of("/agencies/x", "/populations/x", "/areas/x", "/baselines/x", "/webhooks/x")) {
            assertThat(owner.call("PUT", path, "{}").status()).as(path).isEqualTo(403);
        }
        for (String path : List.of("/audit", "/dead-letters", "/webhooks", "/agencies/admin/tokens")) {
            assertThat(owner.api().get(path).status()).as(path).isEqualTo(403);
        }
        assertThat(owner.call("POST", "/rebuild", "").status()).isEqualTo(403);
        assertThat(viewer.get("/submissions/" + id).path("state").asText()).isEqualTo("live");
    }

    @Test
    void tokensAreListedExpiredAndRevokedAndNeverLogged() throws IOException {
        Client member = admin.member("viewer");
        String tokens = "/agencies/" + member.agency() + "/tokens";
        JsonNode listed = admin.get(tokens);
        assertThat(listed.toString()).doesNotContain(member.token());
        String token = tokens + "/" + listed.at("/items/0/id").asText();

        admin.ok("PATCH", token, "{'expiresAt': '2020-01-01T00:00:00Z'}");
        assertThat(member.api().get("/me").status()).isEqualTo(401);
        admin.ok("PATCH", token, "{'expiresAt': null}");
        assertThat(member.api().get("/me").status()).isEqualTo(200);
        admin.ok("DELETE", token, "");
        assertThat(member.api().get("/me").status()).isEqualTo(401);
        for (String service : List.of("gateway", "ingest", "demography", "projection", "genetics")) {
            assertThat(stack.log(service)).doesNotContain(member.token(), admin.token());
        }
    }

    @Test
    void exactPlacesAreForTheirOwnerOnEveryRoute() throws IOException {
        String river = Client.fresh("river");
        admin.ok(
                "PUT",
                "/populations/" + river,
                "{'name': 'x', 'latitude': 48.44321, 'longitude': -92.27654, 'status': 'threatened'}");
        Client owner = admin.member("submitter");
        Client other = admin.member("viewer");
        String tag = Client.fresh("T");
        String file = "date,tag,total_length_mm,latitude,longitude,site,notes\n2021-05-14," + tag
                + ",1234,48.44321,-92.27654,at 48.44321,near 48.44321\n2021-05-14,,48.44321 N,,,,\n";
        String id = owner.send("kind=captures&skipBadRows=true&population=" + river, file)
                .orFail()
                .json()
                .path("id")
                .asText();
        admin.forecast(river, id);
        String positions = owner.send(
                        "kind=telemetry&population=" + river,
                        "fish,time,x,y,latitude,longitude\nF,2021-05-14 10:00,48.44321,92.27654,48.44321,-92.27654\n")
                .orFail()
                .json()
                .path("id")
                .asText();

        String records = "/submissions/" + id + "/records";
        for (String path : List.of(
                records,
                records + "?format=csv",
                records + "?format=xlsx",
                records + "?format=dwca",
                "/populations/" + river + "/records",
                "/fish/" + tag,
                "/submissions/" + id,
                "/submissions/" + positions + "/records")) {
            assertThat(everyByteOf(owner, path)).as(path).contains("48.44321");
            assertThat(everyByteOf(other, path)).as(path).doesNotContain("48.44", "92.27");
        }
        for (String path : List.of(
                "/populations/" + river,
                "/populations/" + river + "/demography",
                "/populations/" + river + "/forecast",
                "/submissions?population=" + river)) {
            assertThat(everyByteOf(other, path)).as(path).doesNotContain("48.44321", "92.27654");
        }
        assertThat(other.get(records).at("/items/0/latitude").asDouble()).isEqualTo(48.4);
        assertThat(other.get(records).path("warnings").toString()).contains("rounded");
    }

    @Test
    void oneFishHasOneTimelineAcrossAgenciesAndTags() {
        String river = admin.population();
        Client first = admin.member("submitter");
        Client second = admin.member("submitter");
        long serial = 71_604_238_915L;
        String external = Client.fresh("FLOY").toUpperCase(Locale.ROOT);
        first.submit(
                river,
                "date,pit,floy,total_length_mm,fate\n2015-05-14,3D9.%010X,%s,1400,dead\n".formatted(serial, external));
        JsonNode later = second.send(
                        "kind=captures&population=" + river,
                        "date,tag,total_length_mm\n2021-06-20,985%012d,1000\n".formatted(serial))
                .orFail()
                .json();

        assertThat(later.path("warnings").toString()).contains("shrinks", "after its reported death", "Row 2.");
        JsonNode fish = second.get("/fish/" + external);
        assertThat(fish.path("captures").findValuesAsText("date")).containsExactly("2015-05-14", "2021-06-20");
        assertThat(fish.at("/tags/0").asText()).isEqualTo("985.%012d".formatted(serial));
        assertThat(first.get("/recaptures").at("/items/0/agencies/0").asText()).isEqualTo(second.agency());
        assertThat(second.get("/recaptures").path("items")).isEmpty();

        second.ok("DELETE", "/submissions/" + later.path("id").asText(), "");
        assertThat(first.get("/fish/" + external).path("captures")).hasSize(1);
    }

    @Test
    void theAuditLogSaysWhoChangedOrDownloadedWhat() {
        Client member = admin.member("submitter");
        member.send("kind=captures&dryRun=true&population=unit-6", "year\n2020\n")
                .orFail();
        String id = member.submit(admin.population(), "year\n2020\n");
        member.text("/submissions/" + id + "/file");
        member.call("PUT", "/agencies/x", "{}");
        JsonNode entries = admin.get("/audit?agency=" + member.agency()).path("items");
        assertThat(entries.findValuesAsText("action")).containsExactly("refused", "download", "change");
        assertThat(entries.at("/2/created").asText()).endsWith(id);
    }

    @Test
    void theProvidersTokensCountOnlyWhenSoundAndMeantForScute() {
        LocalProvider provider = SharedStack.provider();
        String agency = admin.member("viewer").agency();
        Map<String, Object> claims = Map.of("scute_agency", agency, "scute_role", List.of("viewer", "submitter"));
        JsonNode me = new Client(stack.address(), provider.token(claims)).get("/me");
        assertThat(List.of(me.path("agency").asText(), me.path("role").asText()))
                .containsExactly(agency, "submitter");

        KeyPair strangers = LocalProvider.newKey();
        assertThat(statusWith(provider.token(claims, strangers))).isEqualTo(401);
        assertThat(statusWith(
                        provider.token(Map.of("scute_agency", agency, "scute_role", "admin", "aud", "another-app"))))
                .isEqualTo(401);
        assertThat(statusWith(
                        provider.token(Map.of("scute_agency", agency, "scute_role", "admin", "exp", 1_600_000_000))))
                .isEqualTo(401);
        assertThat(statusWith(provider.token(Map.of("scute_agency", "unregistered", "scute_role", "admin"))))
                .isEqualTo(403);
        assertThat(statusWith(provider.token(Map.of("scute_agency", agency)))).isEqualTo(403);
    }

    @Test
    void innerServicesAnswerOnlyTheGatewayButShowHealthAndMetrics() throws Exception {
        for (String service : List.of("ingest", "genetics", "demography", "projection")) {
            Matcher listening = Pattern.compile("Listening on: (\\S+)").matcher(stack.log(service));
            assertThat(listening.find()).isTrue();
            assertThat(plainGet(listening.group(1) + "/internal/backlog").statusCode())
                    .isEqualTo(401);
            assertThat(plainGet(listening.group(1) + "/q/health").statusCode()).isEqualTo(200);
            assertThat(plainGet(listening.group(1) + "/q/metrics").body())
                    .contains("scute_outbox_depth", "scute_refresh_queue_depth", "scute_stale_age_seconds")
                    .contains(service.equals("ingest") ? "jvm_memory" : "records_lag");
        }
        assertThat(plainGet(stack.address() + "/api/v1/status").body()).isEqualTo("{\"ready\":true}");
    }

    private int statusWith(String token) {
        return new Client(stack.address(), token).api().get("/populations").status();
    }

    private static HttpResponse<String> plainGet(String url) throws Exception {
        return HttpClient.newHttpClient()
                .send(HttpRequest.newBuilder(URI.create(url)).build(), HttpResponse.BodyHandlers.ofString());
    }

    /** Unpacked, where it is a zip archive. */
    private static String everyByteOf(Client client, String path) throws IOException {
        byte[] body = client.api().get(path).orFail().body();
        if (body[0] != 'P') {
            return new String(body, UTF_8);
        }
        Path file = Files.write(Files.createTempFile("export", ".zip"), body);
        StringBuilder all = new StringBuilder();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                all.append(new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
            }
        }
        Files.delete(file);
        return all.toString();
    }
}
