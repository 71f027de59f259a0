package org.scute.ingest.store;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.scute.events.Destination;
import org.scute.events.Kind;
import org.scute.ingest.reading.ReadOptions;
import org.scute.ingest.reading.Report;
import org.scute.kit.http.Caller;
import org.scute.kit.json.Json;

/** One file that an agency sent. Nothing of it is erased when it is withdrawn or replaced. */
@Entity
public class Submission extends PanacheEntityBase {
    public enum State {
        LIVE,
        WITHDRAWN,
        REPLACED
    }

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public Long number;

    public String id;
    public String agency;

    @Enumerated(EnumType.STRING)
    public Kind kind;

    @Enumerated(EnumType.STRING)
    public Destination.Type destinationType;

    public String destinationId;
    public @Nullable String baseline;
    public @Nullable String filename;
    public long bytes;
    public String sha256;
    /** Of the bytes, the agency, the destination and the options together. */
    String fingerprint;

    String options;
    String species;
    String report;

    boolean byAdmin;

    /** The version of the reader that last looked at the file. */
    int reviewedBy;

    @Enumerated(EnumType.STRING)
    public State state;

    public @Nullable String replacedBy;
    public Instant receivedAt;
    public @Nullable Instant endedAt;
    public @Nullable LocalDate embargoUntil;

    protected Submission() {}

    public Destination destination() {
        return new Destination(destinationType, destinationId);
    }

    public Report report() {
        return Json.read(report, Report.class);
    }

    public ReadOptions options() {
        return Json.read(options, ReadOptions.class);
    }

    /** Null where the caller may see its records; else whom to ask. */
    public @Nullable String embargoFor(Caller caller) {
        return caller.isKeptFrom(agency, embargoUntil)
                ? "The records of the file %s are under embargo until %s. Ask %s for them."
                        .formatted(id, embargoUntil, agency)
                : null;
    }
}
