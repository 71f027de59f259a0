package org.scute.demography.fitted;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.scute.demography.acoustic.Followed;
import org.scute.events.Yearlings;
import org.scute.numerics.Finding;
import org.scute.numerics.Refusal;
import org.scute.river.records.Records;

/** A population's {@link Records}: all that its fit rests on. It names no fish and no place. */
public record Evidence(Records records) {
    public static final int MOST_SEASONS = Records.MOST_SEASONS;

    /** @throws Refusal where there is nothing to fit */
    public static Evidence of(RiverRecords records) {
        return of(records, Assumptions.NONE);
    }

    /** @throws Refusal where there is nothing to fit */
    public static Evidence of(RiverRecords records, Assumptions assumed) {
        return new Evidence(new EvidenceReader(records, assumed).read());
    }

    /** Whether its fit may take more than a second or two. */
    public boolean large() {
        return records.large();
    }

    /** @deprecated Ask {@link #records}. */
    @Deprecated
    public int lastSeason() {
        return records.survey().lastSeason();
    }

    /** @deprecated Ask {@link #records}. */
    @Deprecated
    public double surveyedShare() {
        return requireNonNullElse(records.settings().surveyedShare(), 1.0);
    }

    /** @deprecated Ask {@link #records}. */
    @Deprecated
    public boolean shareSet() {
        return records.settings().surveyedShare() != null;
    }

    /** @deprecated Ask {@link #records}. */
    @Deprecated
    public List<Yearlings> stocked() {
        return records.stocked();
    }

    /** @deprecated Ask {@link #records}. */
    @Deprecated
    public List<Double> hours() {
        return records.hours();
    }

    /** @deprecated Ask {@link #records}. */
    @Deprecated
    public List<Finding> findings() {
        return records.findings();
    }

    /** @deprecated Ask {@link #records}. */
    @Deprecated
    public List<Followed> followed() {
        return records.transmitters().stream()
                .map(one -> new Followed(one.fitted(), one.audibleUntil(), one.heard(), one.lengthMm()))
                .toList();
    }
}
