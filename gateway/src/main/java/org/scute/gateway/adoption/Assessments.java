package org.scute.gateway.adoption;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.events.Thinning;
import org.scute.gateway.access.Identity;
import org.scute.gateway.inner.Call;
import org.scute.gateway.inner.Reply;
import org.scute.kit.db.Sql;
import org.scute.kit.http.Page;
import org.scute.kit.http.ProblemException;
import org.scute.kit.http.Role;
import org.scute.kit.json.Json;
import org.scute.numerics.Finding;

/** Reads the adopted assessments, and compares them with today's forecasts. */
@Singleton
public class Assessments {
    private static final String IN_FORCE =
            "select summary, reasons from assessment_watch join assessment using (population, number)";

    private final Sql sql;
    private final Projections projections;

    Assessments(Sql sql, Projections projections) {
        this.sql = sql;
        this.projections = projections;
    }

    /** The newest first. */
    public Page<Adopted> page(String population, @Nullable String after, int size) {
        return Page.of(
                sql.list(
                        "select summary from assessment where population = ? and number < ? order by number desc limit ?",
                        row -> Json.read(row.getString(1), Adopted.class),
                        population,
                        Page.numberAfter(after, Long.MAX_VALUE),
                        size + 1),
                size,
                each -> Integer.toString(each.id()));
    }

    /** Deletes the forecasts' old versions, but for those that were ever adopted. */
    public Thinning.Thinned thin(LocalDate before) {
        return projections.thin(new Thinning(
                before,
                sql.list("select summary from assessment", row -> Json.read(row.getString(1), Adopted.class)).stream()
                        .filter(each -> each.version() != null)
                        .map(each -> each.population() + "/" + each.version())
                        .toList()));
    }

    public Optional<InForce> inForce(String population) {
        return sql.first(IN_FORCE + " where population = ?", Assessments::inForce, population);
    }

    /** By population. */
    public Map<String, InForce> allInForce() {
        return sql.list(IN_FORCE, Assessments::inForce).stream()
                .collect(Collectors.toMap(each -> each.adopted().population(), each -> each));
    }

    /** It can be read while projection is down; the reasons are then the last known. */
    public Assessment get(Identity who, String population, String id) {
        int number = number(id);
        Optional<Departure> departure = comparedIfPossible(population, number);
        List<Finding> reasons = departure
                .map(Departure::reasons)
                .or(() -> inForce(population)
                        .filter(newest -> newest.adopted().id() == number)
                        .map(InForce::reasons))
                .orElse(List.of());
        return read(
                "summary, settings, files, forecast, sensitivity",
                population,
                number,
                row -> new Assessment(
                        Json.read(row.getString(1), Adopted.class),
                        seenBy(who, Json.read(row.getString(2), ObjectNode.class)),
                        Stream.of(Json.read(row.getString(3), Assessment.AssessedFile[].class))
                                .map(file -> file.seenBy(who))
                                .toList(),
                        Json.read(row.getString(4), JsonNode.class),
                        row.getString(5) == null ? null : Json.read(row.getString(5), JsonNode.class),
                        !reasons.isEmpty(),
                        reasons,
                        departure.map(Departure::comparedWith).orElse(null)));
    }

    /** As it was drawn on the day. */
    public String report(String population, String id) {
        return read("report", population, number(id), row -> row.getString(1));
    }

    /**
     * An adopted run is compared with that run today, for as long as it is kept as it was: the headline rests on other
     * assumptions, and may never have agreed with it.
     *
     * @return nothing while today's is being computed
     */
    public Optional<Departure> compare(String population, int number) {
        Outlook adopted = read("forecast", population, number, row -> Json.read(row.getString(1), Outlook.class));
        int thisYear = Year.now(ZoneOffset.UTC).getValue();
        Reply headline = projections.result(population, "forecast");
        Outlook latest = Projections.ifAny(headline).map(Outlook::of).orElse(null);
        String run = keptRun(population, number).orElse(null);
        if (run == null) {
            return headline.status() == 404
                    ? Optional.empty()
                    : Optional.of(Departure.of(
                            adopted,
                            latest,
                            latest == null ? "today’s settings" : "version " + latest.version(),
                            thisYear));
        }
        Reply reply = projections.result(population, "runs/" + Call.encode(run));
        Outlook today = Projections.ifAny(reply).map(Outlook::of).orElse(null);
        boolean behind =
                reply.status() == 404 || (today != null && latest != null && !today.restsOn(latest.submissions()));
        return behind ? Optional.empty() : Optional.of(Departure.of(adopted, today, "the run " + run, thisYear));
    }

    /** As CSV; nothing where nothing was fitted. */
    Optional<String> draws(Adopted of) {
        return read("draws", of.population(), of.id(), row -> Optional.ofNullable(row.getString(1)));
    }

    boolean holds(Adopted adopted, JsonNode forecast, @Nullable JsonNode sensitivity) {
        return read(
                "forecast, sensitivity",
                adopted.population(),
                adopted.id(),
                row -> row.getString(1).equals(Json.text(forecast))
                        && (row.getString(2) == null) == (sensitivity == null));
    }

    private Optional<Departure> comparedIfPossible(String population, int number) {
        try {
            return compare(population, number);
        } catch (ProblemException fault) {
            if (fault.problem().status() != 503) {
                throw fault;
            }
            return Optional.empty();
        }
    }

    private Optional<String> keptRun(String population, int number) {
        String name = read("summary", population, number, row -> Json.read(row.getString(1), Adopted.class))
                .run();
        if (name == null) {
            return Optional.empty();
        }
        Projections.RunDefinition then =
                read("run", population, number, row -> Json.read(row.getString(1), Projections.RunDefinition.class));
        return projections.definition(population, name).filter(then::equals).map(same -> name);
    }

    private <T> T read(String columns, String population, int number, Sql.RowReader<T> reader) {
        return sql.first(
                        "select " + columns + " from assessment where population = ? and number = ?",
                        reader,
                        population,
                        number)
                .orElseThrow(() -> ProblemException.notFound(
                        "The population has no such assessment. Check its number in the list of assessments."));
    }

    /** What is no number names no assessment. */
    private static int number(String id) {
        return id.matches("\\d{1,9}") ? Integer.parseInt(id) : 0;
    }

    private static JsonNode seenBy(Identity who, ObjectNode settings) {
        for (String degrees : List.of("latitude", "longitude")) {
            if (who.role() != Role.ADMIN && settings.hasNonNull(degrees)) {
                settings.put(degrees, Math.round(10 * settings.path(degrees).asDouble()) / 10.0);
            }
        }
        return settings;
    }

    private static InForce inForce(ResultSet row) throws SQLException {
        return new InForce(
                Json.read(row.getString(1), Adopted.class),
                List.of(Json.read(requireNonNullElse(row.getString(2), "[]"), Finding[].class)));
    }
}
