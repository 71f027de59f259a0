package org.scute.ingest.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.scute.events.Area;
import org.scute.events.Baseline;
import org.scute.events.Destination;
import org.scute.events.Kind;
import org.scute.events.Population;
import org.scute.events.PopulationSettings;
import org.scute.events.Topic;
import org.scute.events.Topics;
import org.scute.ingest.cell.Species;
import org.scute.ingest.reading.BadValue;
import org.scute.ingest.reading.ReadOptions;
import org.scute.ingest.settings.AssumptionRules;
import org.scute.ingest.settings.PopulationRules;
import org.scute.kit.db.Sql;
import org.scute.kit.http.Ids;
import org.scute.kit.http.Page;
import org.scute.kit.http.ProblemException;
import org.scute.kit.json.Json;
import org.scute.kit.outbox.Outbox;
import org.scute.kit.work.Cause;
import org.scute.numerics.Require;

/** The populations, areas, baselines and profiles. Saving one publishes it. */
@Singleton
@Transactional
public class Register {
    private static final String POPULATION = "population";
    private static final String AREA = "area";
    private static final String BASELINE = "baseline";
    private static final int DEEPEST_AREA = 8;

    private final Sql sql;
    private final Outbox outbox;

    Register(Sql sql, Outbox outbox) {
        this.sql = sql;
        this.outbox = outbox;
    }

    /** A saved set of options. */
    public record Profile(String name, ReadOptions options) {}

    /** Returns whether it is new. */
    public boolean save(String id, PopulationSettings settings) {
        Ids.checkName("name", settings.name());
        Ids.checkName("species", requireNonNullElse(settings.species(), Species.DEFAULT));
        PopulationRules.check(settings);
        AssumptionRules.checkLeavesASurvey(settings, kindsOnFile(id));
        boolean created = put(POPULATION, Ids.check(POPULATION, id), settings);
        publishChange(Topics.POPULATIONS, id, population(id));
        return created;
    }

    public boolean save(String id, Area.AreaSettings settings) {
        Ids.checkName("name", requireNonNullElse(settings.name(), Ids.check(AREA, id)));
        Require.between("allocationProbability", requireNonNullElse(settings.allocationProbability(), 1.0), 0.5, 1);
        Require.between("adultLengthMm", requireNonNullElse(settings.adultLengthMm(), 1100.0), 10, 4000);
        sql.lock("area parents");
        String ancestor = settings.parent();
        for (int depth = 0; ancestor != null; depth++) {
            Require.field(
                    !ancestor.equals(id) && depth < DEEPEST_AREA,
                    "parent",
                    "would put the area inside itself, or more than " + DEEPEST_AREA + " deep. Give another.");
            bringIntoBeing(Destination.area(Ids.check(AREA, ancestor, "parent")));
            ancestor = area(ancestor).settings().parent();
        }
        boolean created = put(AREA, id, settings);
        publishChange(Topics.AREAS, id, new Area(id, settings));
        return created;
    }

    public boolean save(String id, Baseline.BaselineSettings settings) {
        Ids.checkName("name", requireNonNullElse(settings.name(), Ids.check(BASELINE, id)));
        if (settings.populations() != null) {
            settings.populations()
                    .values()
                    .forEach(target -> Ids.check("population in populations", target, "populations"));
        }
        boolean created = put(BASELINE, id, settings);
        publishChange(Topics.BASELINES, id, new Baseline(id, settings));
        return created;
    }

    public boolean saveProfile(String agency, String name, ReadOptions options) {
        return put("profile of " + agency, Ids.check("profile", name), options);
    }

    /** An area or a baseline exists from when it is first named. */
    void bringIntoBeing(Destination destination) {
        if (destination.type() != Destination.Type.POPULATION) {
            String type = Json.name(destination.type());
            sql.update(
                    "insert into registration values (?, ?, ?, '{}', ?) on conflict do nothing",
                    destination.key(),
                    type,
                    Ids.check(type, destination.id()),
                    thisYear());
        }
    }

    public Population population(String id) {
        return population(find(POPULATION, id, "An admin creates it with PUT /api/v1/populations/{id}."));
    }

    List<Kind> kindsOnFile(String population) {
        return sql.list(
                "select distinct kind from submission where destination_type = 'POPULATION' and destination_id = ? and state = 'LIVE'",
                row -> Kind.valueOf(row.getString(1)),
                population);
    }

    public Area area(String id) {
        return area(find(AREA, id, "It comes into being when a file is first sent to it."));
    }

    public Baseline baseline(String id) {
        return baseline(find(BASELINE, id, "It comes into being when a file is first sent to it."));
    }

    public Profile profile(String agency, String name) {
        return profile(find("profile of " + agency, name, "Save it with PUT /api/v1/profiles/{name}."));
    }

    public void deleteProfile(String agency, String name) {
        find("profile of " + agency, name, "GET /api/v1/profiles lists them.").delete();
    }

    public Page<Population> populations(@Nullable String after, int size) {
        return page(POPULATION, after, size).map(Register::population);
    }

    public Page<Area> areas(@Nullable String after, int size) {
        return page(AREA, after, size).map(Register::area);
    }

    public Page<Baseline> baselines(@Nullable String after, int size) {
        return page(BASELINE, after, size).map(Register::baseline);
    }

    public Page<Profile> profiles(String agency, @Nullable String after, int size) {
        return page("profile of " + agency, after, size).map(Register::profile);
    }

    /** Publishes every registration again, each in a transaction of its own. */
    @Transactional(Transactional.TxType.NEVER)
    public void republish() {
        republish(POPULATION, Topics.POPULATIONS, this::population);
        republish(AREA, Topics.AREAS, this::area);
        republish(BASELINE, Topics.BASELINES, this::baseline);
    }

    private <E> void publishChange(Topic<E> topic, String id, E settings) {
        Cause.during(Cause.SETTINGS, () -> outbox.publish(topic, id, settings));
    }

    private <E> void republish(String type, Topic<E> topic, Function<String, E> current) {
        for (String id : sql.list("select id from registration where type = ?", row -> row.getString(1), type)) {
            sql.transact(() -> {
                sql.lock(type + ":" + id);
                outbox.publish(topic, id, current.apply(id));
            });
        }
    }

    private boolean put(String type, String id, Object settings) {
        sql.lock(type + ":" + id);
        Registration saved = Registration.findById(type + ":" + id);
        boolean created = saved == null;
        if (saved == null) {
            saved = new Registration();
            saved.key = type + ":" + id;
            saved.type = type;
            saved.id = id;
            saved.firstYear = thisYear();
        }
        saved.settings = new String(Json.bytes(settings), UTF_8);
        saved.persist();
        return created;
    }

    private static int thisYear() {
        return LocalDate.now(ZoneOffset.UTC).getYear();
    }

    private static Registration find(String type, String id, String remedy) {
        return Registration.<Registration>findByIdOptional(type + ":" + id)
                .orElseThrow(() -> ProblemException.notFound(
                        "There is no " + type + " named " + BadValue.quoted(id) + ". " + remedy));
    }

    private static Page<Registration> page(String type, @Nullable String after, int size) {
        return Page.of(
                Registration.<Registration>find(
                                "from Registration r where r.type = ?1 and r.id > ?2 order by r.id",
                                type,
                                requireNonNullElse(after, ""))
                        .range(0, size)
                        .list(),
                size,
                each -> each.id);
    }

    private static Population population(Registration saved) {
        PopulationSettings settings = Json.read(saved.settings, PopulationSettings.class);
        return new Population(saved.id, requireNonNullElse(settings.startYear(), saved.firstYear), settings);
    }

    private static Area area(Registration saved) {
        return new Area(saved.id, Json.read(saved.settings, Area.AreaSettings.class));
    }

    private static Baseline baseline(Registration saved) {
        return new Baseline(saved.id, Json.read(saved.settings, Baseline.BaselineSettings.class));
    }

    private static Profile profile(Registration saved) {
        return new Profile(saved.id, Json.read(saved.settings, ReadOptions.class));
    }
}
