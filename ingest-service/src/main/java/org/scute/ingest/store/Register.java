package org.scute.ingest.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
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
import org.scute.kit.http.Problem;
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
            Destination larger = Destination.area(Ids.check(AREA, ancestor, "parent"));
            if (!has(larger)) {
                requireNoTwin(AREA, ancestor, "parent");
            }
            bringIntoBeing(larger);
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

    /** Takes it off the lists, and keeps files from it, until it is saved again. Its files and results stay. */
    public void archive(Destination which) {
        find(Json.name(which.type()), which.id(), "Check the id.").archived = true;
    }

    public boolean has(Destination which) {
        return Registration.findById(which.key()) != null;
    }

    public boolean isArchived(Destination which) {
        return Registration.<Registration>findByIdOptional(which.key())
                .filter(saved -> saved.archived)
                .isPresent();
    }

    /** Runs work in one transaction, during which nobody else saves this registration. */
    public <T> T holding(Destination which, Supplier<T> work) {
        sql.lock(which.key());
        return work.get();
    }

    /** Refuses a file for what is archived, and for what would come into being beside its twin. */
    public void requireOpen(Destination to) {
        String type = Json.name(to.type());
        if (isArchived(to)) {
            throw new ProblemException(Problem.of(
                            409,
                            "The %s %s is archived, and takes no files. An admin brings it back by saving its settings."
                                    .formatted(type, to.id()))
                    .coded("archived", type));
        }
        if (!has(to)) {
            requireNoTwin(type, to.id(), type);
        }
    }

    private void requireNoTwin(String type, String id, String field) {
        sql.lock("new " + type + ":" + id.toLowerCase(Locale.ROOT));
        Ids.checkNoTwin(
                field,
                sql.first(
                        "select id from registration where type = ? and lower(id) = lower(?) and id <> ?",
                        row -> row.getString(1),
                        type,
                        id,
                        id));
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

    /** The area itself, and all that it pools. */
    public List<String> areasWithin(String id) {
        return sql.list("""
                with recursive inside (id) as (
                    select ?::text
                    union select r.id from registration r, inside where r.type = 'area' and r.settings::json ->> 'parent' = inside.id)
                select id from inside""", row -> row.getString(1), area(id).id());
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
        return populations(false, after, size);
    }

    public Page<Population> populations(boolean archived, @Nullable String after, int size) {
        return page(POPULATION, archived, after, size).map(Register::population);
    }

    public Page<Area> areas(@Nullable String after, int size) {
        return areas(false, after, size);
    }

    public Page<Area> areas(boolean archived, @Nullable String after, int size) {
        return page(AREA, archived, after, size).map(Register::area);
    }

    public Page<Baseline> baselines(@Nullable String after, int size) {
        return baselines(false, after, size);
    }

    public Page<Baseline> baselines(boolean archived, @Nullable String after, int size) {
        return page(BASELINE, archived, after, size).map(Register::baseline);
    }

    public Page<Profile> profiles(String agency, @Nullable String after, int size) {
        return page("profile of " + agency, false, after, size).map(Register::profile);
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
            requireNoTwin(type, id, "id");
            saved = new Registration();
            saved.key = type + ":" + id;
            saved.type = type;
            saved.id = id;
            saved.firstYear = thisYear();
        }
        saved.settings = new String(Json.bytes(settings), UTF_8);
        saved.archived = false;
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

    private static Page<Registration> page(String type, boolean archived, @Nullable String after, int size) {
        return Page.of(
                Registration.<Registration>find(
                                "from Registration r where r.type = ?1 and r.id > ?2 and r.archived = ?3 order by r.id",
                                type,
                                requireNonNullElse(after, ""),
                                archived)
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
