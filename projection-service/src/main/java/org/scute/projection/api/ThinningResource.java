package org.scute.projection.api;

import jakarta.transaction.Transactional;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.ZoneOffset;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.scute.events.Thinning;
import org.scute.kit.db.Sql;

/** Deletes old versions of the forecasts, at an admin's word. */
@Path("/internal/thin")
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
class ThinningResource {
    private final Sql sql;

    ThinningResource(Sql sql) {
        this.sql = sql;
    }

    /** A population keeps its first version, its latest, and the last for each start year, which its track record judges. */
    @POST
    @Transactional
    @Operation(hidden = true)
    public Thinning.Thinned thin(Thinning asked) {
        // A version that is being issued may rest on draws that were stored long ago.
        sql.update("lock table river_draws in exclusive mode");
        int deleted =
                sql.update("""
                delete from forecast_version where issued_at < ? and version > 1 and id <> all (?)
                    and (population, version) not in (select population, max(version) from forecast_version
                        group by population, substring(summary from '"startYear":(\\d+)'))""", asked.before().atStartOfDay(ZoneOffset.UTC).toInstant(), asked.adopted());
        sql.update("""
                delete from river_draws where digest in (select digest from river_draws
                    except select substring(inputs from '"draws":"([0-9a-f]{64})"') from forecast_version)""");
        return new Thinning.Thinned(
                deleted,
                sql.first("select count(*) from forecast_version", row -> row.getLong(1))
                        .orElseThrow());
    }
}
