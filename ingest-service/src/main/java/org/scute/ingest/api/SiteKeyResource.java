package org.scute.ingest.api;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.scute.events.Destination;
import org.scute.events.Kind;
import org.scute.ingest.privacy.Veil;
import org.scute.ingest.records.CaptureRecord;
import org.scute.ingest.store.Contents;
import org.scute.ingest.store.Register;
import org.scute.ingest.store.Submission;
import org.scute.ingest.store.Submissions;
import org.scute.ingest.store.Veils;
import org.scute.kit.http.Caller;
import org.scute.kit.http.Page;

/** Results show a site whose name could hold a place by an alias. The agency that sent the name may have the key. */
@Path("/api/v1")
@Produces(MediaType.APPLICATION_JSON)
public class SiteKeyResource {
    private final Register register;
    private final Submissions submissions;
    private final Contents contents;
    private final Veils veils;

    SiteKeyResource(Register register, Submissions submissions, Contents contents, Veils veils) {
        this.register = register;
        this.submissions = submissions;
        this.contents = contents;
        this.veils = veils;
    }

    public record SiteAlias(String alias, String site) {}

    @GET
    @Path("/areas/{id}/site-key")
    @Operation(
            summary =
                    "The sites behind the aliases in an area's results, from the caller's own captures there and in the areas within")
    public Page<SiteAlias> key(@PathParam("id") String id, @Context HttpHeaders headers) {
        Caller caller = Caller.of(headers);
        Map<String, String> sites = new TreeMap<>();
        for (String area : register.areasWithin(id)) {
            submissions.live(Destination.area(area)).stream()
                    .filter(file -> file.kind == Kind.CAPTURES && caller.owns(file.agency))
                    .forEach(file -> addSites(file, sites));
        }
        return new Page<>(
                sites.entrySet().stream()
                        .map(each -> new SiteAlias(each.getKey(), each.getValue()))
                        .toList(),
                null);
    }

    private void addSites(Submission file, Map<String, String> sites) {
        Veil veil = veils.forOthers(file);
        contents.records(file, CaptureRecord.class, 0).forEachRemaining(capture -> {
            String site = capture.site();
            if (site != null && !veil.name(site).equals(site)) {
                sites.put(veil.name(site), site);
            }
        });
    }
}
