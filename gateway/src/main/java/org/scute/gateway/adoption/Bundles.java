package org.scute.gateway.adoption;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.scute.gateway.access.Identity;
import org.scute.gateway.inner.Call;
import org.scute.gateway.inner.Gate;
import org.scute.gateway.inner.Reply;
import org.scute.gateway.inner.Rule;
import org.scute.kit.http.Bodies;
import org.scute.kit.http.Problem;
import org.scute.kit.json.Json;
import org.scute.kit.sheet.Sheets;

/** The zip for a reviewer. Its records are fetched as the caller, so it holds none that the caller could not download. */
@Singleton
public class Bundles {
    private static final String GUIDE = """
            An adopted assessment, from Scute

            report.html       The report, as it was on the day of adoption.
            assessment.json   Who adopted it, when and why, and its headline.
            settings.json     The settings that it was computed with.
            forecast.json     The forecast and the fit, with every digit.
            sensitivity.json  The usual changes of assumptions, where a set was kept.
            draws.csv         Draws of the fit's last season, one to a row, where there is a fit.
            files.csv         The files that it rests on. Where one's records are not here, it says why.
            records/          The clean records that you may see, as Scute reads those files today.
                              Another agency's places are rounded, and its files' names and digests are withheld.

            The columns of draws.csv

            adults            The adults of both sexes. It is unseen times the fish of the adult classes.
                              Where the fit is relative, or the setting adults is given, the forecast scales them.
            unseen            The multiple that turns the fish that a harvest may count on into all of them.
            fish_*            The fish of each sex and size class, named by the class's smallest length.
            mortality_*       Their instantaneous natural mortality in a usual year.
            growth_*          Their yearly chance of moving up a class.
            death_rate_*      The share of the class that is reported dead each year.
            mortality_trend   The yearly change in log mortality.
            recruit_level     The wild recruits of a median year.
            recent_recruits   The mean of the wild recruits over the last 15 seasons.
            recruit_trend     The yearly change in the log of their level.
            female_share      The share of females among the recruits.
            immigrants        The adults that join each year.
            stocked_survival  The share of stocked yearlings that reach the first class.
            """;

    private final Assessments assessments;
    private final Gate gate;

    Bundles(Assessments assessments, Gate gate) {
        this.assessments = assessments;
        this.gate = gate;
    }

    public Response of(Identity who, String population, String id) {
        Assessment assessment = assessments.get(who, population, id);
        // Once the zip has begun, an outage can only break it off.
        gate.pass(who, Call.get("/api/v1/populations/" + population)).successBytes();
        StreamingOutput body = out -> {
            ZipOutputStream zip = new ZipOutputStream(out);
            write(who, assessment, zip);
            // Only a whole zip gets its directory, so one that was broken off cannot pass for whole.
            zip.finish();
        };
        return Response.ok(body, "application/zip")
                .header(
                        "Content-Disposition",
                        Bodies.attachment(population + "-assessment-"
                                + assessment.adopted().id() + ".zip"))
                .header("Cache-Control", "no-store")
                .build();
    }

    private void write(Identity who, Assessment assessment, ZipOutputStream zip) throws IOException {
        Adopted adopted = assessment.adopted();
        add(zip, "README.txt", GUIDE);
        add(zip, "report.html", assessments.report(adopted.population(), Integer.toString(adopted.id())));
        addJson(zip, "assessment.json", adopted);
        addJson(zip, "settings.json", assessment.settings());
        addJson(zip, "forecast.json", assessment.forecast());
        if (assessment.sensitivity() != null) {
            addJson(zip, "sensitivity.json", assessment.sensitivity());
        }
        Optional<String> draws = assessments.draws(adopted);
        if (draws.isPresent()) {
            add(zip, "draws.csv", draws.get());
        }
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (Assessment.AssessedFile file : assessment.files()) {
            rows.add(Arrays.asList(
                    file.id(),
                    file.kind(),
                    file.agency(),
                    file.receivedAt(),
                    file.filename(),
                    file.sha256(),
                    addRecords(who, file, zip)));
        }
        zip.putNextEntry(new ZipEntry("files.csv"));
        try (Sheets csv = Sheets.csv(zip, true)) {
            csv.start("files", List.of("submission", "kind", "agency", "received_at", "filename", "sha256", "records"));
            rows.forEach(csv::row);
        }
    }

    /** Gives their place in the zip, or why they are left out. */
    private String addRecords(Identity who, Assessment.AssessedFile file, ZipOutputStream zip) throws IOException {
        Reply reply = gate.pass(who, Call.get(Rule.SUBMISSIONS + "/" + file.id() + "/records?format=csv"));
        if (reply.status() / 100 == 4) {
            return "Left out. " + Json.read(reply.bytes(), Problem.class).detail();
        }
        if (!reply.isSuccess()) {
            throw new IOException("The records of " + file.id() + " gave "
                    + reply.withoutBody().status());
        }
        String name = "records/" + file.kind() + "-" + file.id() + ".csv";
        zip.putNextEntry(new ZipEntry(name));
        try (InputStream records = reply.body()) {
            records.transferTo(zip);
        }
        return name;
    }

    private static void addJson(ZipOutputStream zip, String name, Object value) throws IOException {
        add(zip, name, Json.mapper().writerWithDefaultPrettyPrinter().writeValueAsString(value));
    }

    private static void add(ZipOutputStream zip, String name, String text) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(text.getBytes(UTF_8));
    }
}
