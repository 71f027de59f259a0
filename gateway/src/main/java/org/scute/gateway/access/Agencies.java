package org.scute.gateway.access;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.scute.kit.db.Sql;
import org.scute.kit.http.Ids;
import org.scute.kit.http.Page;
import org.scute.kit.http.Preconditions;
import org.scute.kit.http.ProblemException;
import org.scute.kit.json.Differences;
import org.scute.numerics.Require;

@Singleton
@Transactional
public class Agencies {
    /** The agency of the admin token, under which the admins' own files are kept. Only admins belong to it. */
    public static final String ADMINS = "admin";

    /** Where an upgrade put the viewers and submitters who had belonged to {@link #ADMINS}. */
    static final String FORMER_ADMINS = "former-admin-agency";

    private final Sql sql;

    Agencies(Sql sql) {
        this.sql = sql;
    }

    public record AgencyView(String id, String name) {}

    /** @param changes in words, for the audit log */
    public record Saved(AgencyView agency, boolean created, String changes) {}

    /** Returns whether it is new. */
    public boolean save(String id, String name) {
        return save(id, name, Preconditions.NONE).created();
    }

    public Saved save(String id, String name, Preconditions demands) {
        sql.lock("agency " + Ids.check("agency", id).toLowerCase(Locale.ROOT));
        Optional<Agency> present = Agency.findByIdOptional(id);
        Require.field(
                !id.equals(ADMINS) && (present.isPresent() || !id.equalsIgnoreCase(ADMINS)),
                "id",
                "is kept for the admins' own files. Choose another.");
        AgencyView before = present.map(Agencies::view).orElse(null);
        demands.check(before);
        if (before == null) {
            Ids.checkNoTwin(
                    "id", sql.first("select id from agency where lower(id) = lower(?)", row -> row.getString(1), id));
        }
        Agency agency = present.orElseGet(Agency::new);
        agency.id = id;
        agency.name = Ids.checkName("name", name);
        agency.persist();
        return new Saved(view(agency), before == null, Differences.between(before, view(agency)));
    }

    public AgencyView get(String id) {
        return Agency.<Agency>findByIdOptional(id)
                .map(Agencies::view)
                .orElseThrow(() -> ProblemException.notFound(
                        "There is no such agency. An admin creates it with PUT /api/v1/agencies/{id}."));
    }

    boolean exists(String id) {
        return Agency.findByIdOptional(id).isPresent();
    }

    public Page<AgencyView> page(@Nullable String after, int size) {
        return Page.of(
                        Agency.<Agency>find("id > ?1 order by id", requireNonNullElse(after, ""))
                                .range(0, size)
                                .list(),
                        size,
                        agency -> agency.id)
                .map(Agencies::view);
    }

    private static AgencyView view(Agency agency) {
        return new AgencyView(agency.id, agency.name);
    }
}
