package org.scute.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scute.events.Destination;
import org.scute.events.Holdings;
import org.scute.events.Kind;
import org.scute.events.NetSets;
import org.scute.ingest.kinds.FileKind;
import org.scute.ingest.privacy.Aliases;
import org.scute.ingest.privacy.Veil;
import org.scute.ingest.reading.ReadOptions;
import org.scute.ingest.records.CaptureRecord;
import org.scute.kit.json.Json;

class PrivacyTest {
    private static final List<String> PLACES = List.of(
            "48.61234 -93.41234",
            "48.61234_-93.41234",
            "48,61234 93,41234",
            "N48.612 W93.412",
            "15U 469612 5384411",
            "469612E5384411N",
            "48°36'44\"N 93°24'44\"W",
            "48 36 44 N 93 24 44 W",
            "48 36.74N 93 24.74W");

    private static Veil veil(String... covariates) {
        return new Veil(
                new Aliases("secret"),
                ReadOptions.parse(Map.of("covariates", String.join(",", covariates))),
                Veil.Audience.OTHER_AGENCY);
    }

    private static Veil forEvents() {
        return new Veil(new Aliases("secret"), ReadOptions.NONE, Veil.Audience.EVENTS);
    }

    @Test
    void noTextOfACaptureCarriesAPlaceOut() {
        for (String place : PLACES) {
            String cell = ",\"" + place.replace("\"", "\"\"") + "\"";
            Reads<CaptureRecord> read = Reads.captures(
                    "date,site,set_id,gear,mark,sample_id,notes" + cell + "\n2021-05-14" + cell.repeat(7) + "\n");
            assertThat(Json.text(List.of(
                            FileKind.CAPTURES.leaving(read.first(), veil()),
                            FileKind.CAPTURES.leaving(read.first(), forEvents()).published(),
                            FileKind.CAPTURES.shown(read.report(), veil()))))
                    .as(place)
                    .doesNotContain("48", "93", "469612");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Upper rapids", "Site 12", "St. Mary's", "N2", "2021-N17", "Rivière-des-Prairies", "Pool 4a"})
    void aPlainNameIsShown(String site) {
        assertThat(siteShown(veil(), site)).isEqualTo(site);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"cbsjq8xv", "86W8JH6Q+XX", "15UVP6961284411", "filled.count.soap", "rkm 23.45", "4861 9341"})
    void anyOtherSiteGetsAnAliasThatOnlyTheSecretGives(String site) {
        assertThat(siteShown(veil(), site))
                .matches("withheld-[a-p]+")
                .isEqualTo(siteShown(veil(), site))
                .isNotEqualTo(siteShown(veil(), site + "1"))
                .isNotEqualTo(
                        siteShown(new Veil(new Aliases("other"), ReadOptions.NONE, Veil.Audience.OTHER_AGENCY), site));
    }

    @Test
    void onlyKnownAndDeclaredCovariatesLeave() {
        @SuppressWarnings("unchecked")
        FileKind<NetSets.NetSet, ?> kind = (FileKind<NetSets.NetSet, ?>) FileKind.of(Kind.SETS);
        Reads<NetSets.NetSet> read = Reads.of(
                kind,
                "set_id,date,Depth (m),spawning_distance,N_DEG,N_MIN,POINT_Y,Logs\nN1,2021-05-14,4,900,48,36,5218934,3\n"
                        .getBytes(UTF_8));
        assertThat(kind.leaving(read.first(), veil()).numbers()).containsOnlyKeys("depth_m");
        assertThat(kind.leaving(read.first(), forEvents()).numbers()).containsOnlyKeys("depth_m", "spawning_distance");
        assertThat(kind.leaving(read.first(), veil("Logs")).numbers()).containsOnlyKeys("depth_m", "logs");
        assertThat(read.warnings()).contains("point_y", "option covariates");
    }

    @Test
    void aMapAppliesToItsOwnAgencyOrToAllWhereAnAdminSentIt() {
        Holdings held = new Holdings(
                Destination.population("river"),
                List.of(
                        new Holdings.Held("track", Kind.TELEMETRY, "dnr", null, false),
                        new Holdings.Held("own", Kind.SUBSTRATE, "dnr", null, false),
                        new Holdings.Held("grid", Kind.SUBSTRATE, "rival", null, null),
                        new Holdings.Held("survey", Kind.SUBSTRATE, "hq", null, true)));
        assertThat(held.mapsFor("track")).containsExactly("own", "survey");
    }

    private static String siteShown(Veil veil, String site) {
        return FileKind.CAPTURES
                .leaving(Reads.captures("date,site\n2021-05-14," + site + "\n").first(), veil)
                .site();
    }
}
